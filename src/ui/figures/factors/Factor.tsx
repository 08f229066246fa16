import { lazy, Suspense, useMemo, useState, type CSSProperties } from 'react';
import type { State } from '../../../simplex/state.ts';
import { activityOf, type FactorId } from '../../moment/activity.ts';
import { useDisplay } from '../../prose/display.ts';
import { Symbols } from '../../prose/Symbols.tsx';
import { Term } from '../../prose/Term.tsx';
import { sourcesOf } from '../explain/explanation.ts';
import { usePointed } from '../explain/pointed.ts';
import { useFrame } from '../Figure.tsx';
import { sheetWidth } from '../sheet/sheet.ts';
import { SheetTable } from '../sheet/SheetTable.tsx';
import { ActivityTag } from './ActivityTag.tsx';
import { factorSheet } from './factor-sheet.ts';
import { blockKeptAs, vKeptAs, workingKeptAs } from './words.ts';

const Representations = lazy(() => import('./Representations.tsx'));

const NAMES = {
  blocks: { spoken: 'B N', matrix: '$B_N$', inverse: '$A_i$, $B_i^{−1}$', source: 'block-inverse:' },
  working: {
    spoken: 'the Working Basis',
    matrix: '$B̂_w$',
    inverse: '$B̂_w^{−1}$',
    source: 'working-inverse:',
  },
  v: { spoken: 'V', matrix: '$V̂$', inverse: '$V̂^{−1}$', source: 'v:' },
};

/** The glossary's entries for a factor and for its inverse. */
const TERMS = {
  blocks: ['key-basis', 'block-inverse'],
  working: ['working-factor', 'working-inverse'],
  v: ['v-factor', 'v-factor'],
} as const;

function keptAs(state: State, factor: FactorId): string {
  if (factor === 'v') return `$V$: ${vKeptAs(state)}`;
  if (factor === 'working') return `Working Basis: ${workingKeptAs(state)}`;
  const ways = new Set([...state.blockRepresentations.values()].map(blockKeptAs));
  return ways.size === 0 ? 'No blocks, so $B_N$ is the identity' : `Blocks: ${[...ways].join('; ')}`;
}

/** A factor shows the side that the stage reads, unless the reader has turned it. A sum's sources come first. */
export function Factor({ factor }: { factor: FactorId }) {
  const { moment } = useFrame();
  const { form, stage } = moment;
  const reveal = useDisplay((display) => display.reveal);
  const [turned, setTurned] = useState<boolean | null>(null);
  const [listing, setListing] = useState(false);
  const names = NAMES[factor];
  const activity = activityOf(form, stage, factor);
  const natural = factor !== 'v' && activity === 'read';
  const sourced = sourcesOf(usePointed(stage)?.sum).some(({ spot }) => spot?.startsWith(names.source));
  const inverse = sourced ? factor !== 'v' : (turned ?? natural);
  const sheet = useMemo(
    () => factorSheet(moment, factor, inverse, reveal),
    [moment, factor, inverse, reveal],
  );
  const trees =
    factor === 'blocks' && [...stage.state.blockRepresentations.values()].some(({ tree }) => tree);
  const after = factor === 'v' ? sheet.widths.slice(-3).reduce((a, b) => a + b) : 0;
  const lists = trees ? 'trees' : 'etas';
  return (
    <div
      className="factor"
      data-factor={factor}
      data-activity={activity}
      style={{ width: `${sheetWidth(sheet)}em` }}
    >
      <div
        className="factor-head"
        style={
          { '--before': `${sheet.widths[0] + sheet.widths[1]}em`, '--after': `${after}em` } as CSSProperties
        }
      >
        <span className="factor-name">
          <Term id={TERMS[factor][inverse ? 1 : 0]}>
            <Symbols>{inverse ? names.inverse : names.matrix}</Symbols>
          </Term>
        </span>
        <ActivityTag stage={stage} activity={activity} />
        <span className="factor-buttons">
          <button
            type="button"
            aria-label={`inverse of ${names.spoken}`}
            aria-pressed={inverse && !listing}
            onClick={() => {
              const wanted = listing || !inverse;
              setTurned(wanted === natural ? null : wanted);
              setListing(false);
            }}
          >
            inverse
          </button>
          <button
            type="button"
            aria-label={`${lists} of ${names.spoken}`}
            aria-pressed={listing}
            onClick={() => setListing(!listing)}
          >
            {lists}
          </button>
        </span>
      </div>
      <div className={listing ? 'factor-body factor-listing' : 'factor-body'}>
        <SheetTable sheet={sheet} />
        {listing && (
          <div className="factor-list" role="group" aria-label={`How ${names.spoken} is kept`} tabIndex={0}>
            <Suspense>
              <Representations factor={factor} />
            </Suspense>
          </div>
        )}
      </div>
      <p className="factor-kept">
        <Term id={factor === 'v' ? 'v' : 'representation'}>
          <Symbols>{keptAs(stage.state, factor)}</Symbols>
        </Term>
      </p>
    </div>
  );
}
