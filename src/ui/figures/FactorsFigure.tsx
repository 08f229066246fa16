import { lazy, Suspense, useRef, type CSSProperties } from 'react';
import { isSmall } from '../../simplex/state.ts';
import { FACTORS } from '../moment/activity.ts';
import type { Moment } from '../moment/moment.ts';
import { Symbols } from '../prose/Symbols.tsx';
import { Factor } from './factors/Factor.tsx';
import './factors/factors.css';
import { useTravel } from './factors/travel.ts';
import { factorWidths } from './factors/widths.ts';
import { Figure } from './Figure.tsx';
import { Scroller } from './sheet/Scroller.tsx';

const FactorsInPlay = lazy(() => import('./large/FactorsInPlay.tsx'));

/** Between the factors, in em, as in factors.css. */
const GAP = 0.7;

/** Factors of more rows than this would make a very long page one under another, so they scroll sideways. */
const MOST_STACKED = 10;

const FLOW =
  'BTRAN takes $C$ through the inverses from right to left, and FTRAN takes $d$ from left to right.';

function FactorTables({ moment }: { moment: Moment }) {
  const box = useRef<HTMLDivElement>(null);
  const [blocks, working, v] = FACTORS.map((factor) => factorWidths(moment, factor).reduce((a, b) => a + b));
  const parts = { '--pair': Math.max(blocks + GAP + working, v), '--single': Math.max(blocks, v) };
  useTravel(box, moment);
  return (
    <Scroller width={blocks + working + v + 2 * GAP} style={parts as CSSProperties}>
      <div
        ref={box}
        className={moment.form.rowNames.length > MOST_STACKED ? 'factors' : 'factors factors-wrapping'}
      >
        {FACTORS.map((factor) => (
          <Factor key={factor} factor={factor} />
        ))}
      </div>
    </Scroller>
  );
}

/** B_T = B_N · B̂w · V̂, with what the stage reads lit and the rest dimmed. */
export function FactorsFigure({ moment }: { moment: Moment }) {
  const small = isSmall(moment.form);
  return (
    <Figure
      moment={moment}
      name="factors"
      caption="The factors"
      aside={
        <>
          <Symbols>$B_T = B_N · B̂_w · V̂$</Symbols>
          {small && (
            <span className="figure-aside">
              <Symbols>{FLOW}</Symbols>
            </span>
          )}
        </>
      }
    >
      {small ? (
        <FactorTables moment={moment} />
      ) : (
        <Suspense>
          <FactorsInPlay />
        </Suspense>
      )}
    </Figure>
  );
}
