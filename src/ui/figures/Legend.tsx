import { Symbols } from '../prose/Symbols.tsx';
import { Term } from '../prose/Term.tsx';
import type { TermId } from '../prose/terms.ts';

/** Each key's sample, and what it means. */
const KEYS = {
  key: ['key', 'in its block'],
  working: ['WB', 'Working Basis'],
  pseudobasic: ['ps', 'pseudobasic'],
  entering: ['', 'enters'],
  leaving: ['', 'leaves'],
  attractive: ['1', 'attractive'],
  read: ['1', 'read'],
  written: ['1', 'written'],
  violated: ['1', 'out of bounds'],
  ghost: ['1', 'not computed'],
  computed: ['1', 'computed by GBBF too'],
  pivot: ['1', 'pivot'],
} as const;

export type LegendKey = keyof typeof KEYS;

const TERMS: Partial<Record<LegendKey, TermId>> = {
  key: 'key',
  working: 'working-basis',
  pseudobasic: 'pseudobasic',
  attractive: 'attractive',
};

export function Legend({ keys, note }: { keys: readonly (LegendKey | false)[]; note?: string }) {
  return (
    <ul className="legend" aria-label="Legend">
      {keys.map(
        (key) =>
          key && (
            <li key={key}>
              <span className={`legend-sample ${key}`} aria-hidden={KEYS[key][0].length < 2}>
                <span>{KEYS[key][0]}</span>
              </span>{' '}
              {TERMS[key] ? <Term id={TERMS[key]}>{KEYS[key][1]}</Term> : KEYS[key][1]}
            </li>
          ),
      )}
      {note && (
        <li className="legend-note">
          <Symbols>{note}</Symbols>
        </li>
      )}
    </ul>
  );
}
