import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { isSmall, type State } from '../../../simplex/state.ts';
import { ENTRIES, slotsOf } from '../../figures/factors/entries.ts';
import type { Slot } from '../../figures/factors/vectors.ts';
import type { FactorId } from '../../moment/activity.ts';
import type { Notation } from '../../prose/display.ts';
import { col, row, type Atom } from '../../prose/prose.ts';
import { texNumber } from '../../prose/tex.ts';
import { atomTex } from '../../prose/write.ts';
import { displayed } from './layout.ts';

const SYMBOLS: readonly (readonly [FactorId, string])[] = [
  ['blocks', 'B_N'],
  ['working', '\\hat B_w'],
  ['v', '\\hat V'],
];

/** The three factors with their rows and columns named, as the page shows them. Nothing for a large problem. */
export function factorsOf(form: StandardForm, state: State, notation: Notation, lead: string): string {
  if (!isSmall(form)) return '';
  const name = (atom: Atom): string => atomTex(atom, form, notation);
  const tables = SYMBOLS.map(([factor, symbol]) => {
    const slots = slotsOf(form, state, factor);
    const named = (slot: Slot): boolean =>
      factor === 'blocks' ? form.rowBlock[slot.row] !== COMMON : slot.position !== null;
    const head = [symbol, ...slots.map((slot) => (named(slot) ? name(col(slot.column)) : ''))];
    const body = slots.map((line) => [
      name(factor === 'v' ? col(line.column) : row(line.row)),
      ...slots.map((slot) => {
        const { value } = ENTRIES[factor](form, state, line, slot, false);
        return value === undefined ? '' : texNumber(value, notation);
      }),
    ]);
    return [
      `\\arraycolsep=2.5pt\\def\\arraystretch{1.15}\\begin{array}{r|${'c'.repeat(slots.length)}}`,
      `${head.join(' & ')} \\\\ \\hline`,
      body.map((cells) => cells.join(' & ')).join(' \\\\\n'),
      '\\end{array}',
    ].join('\n');
  });
  return `\\paragraph{${lead}} $B_T = B_N \\hat B_w \\hat V$, where a blank is 0.\n{\\footnotesize\n${displayed(tables)}}`;
}
