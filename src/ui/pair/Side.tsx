import { memo, useMemo } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Sheet } from '../figures/Sheet.tsx';
import type { Moment } from '../moment/moment.ts';
import { narrate } from '../narration/narrate.ts';
import { RunNotices } from '../player/RunNotices.tsx';
import { Timeline } from '../player/timeline/Timeline.tsx';
import { veil, veilMoment } from '../player/veil.ts';
import { atomsOf } from '../prose/prose.ts';
import { proseText } from '../prose/write.ts';
import type { Pair } from './pair.ts';
import type { ComparePanel } from './panels.ts';
import type { SideId } from './sides.ts';
import { SideStage } from './SideStage.tsx';

const PARTS = { factors: ['factors'], matrix: ['matrix'] } as const;

const namedAt = (moment: Moment) => atomsOf(narrate(moment).sentence);

/** A long run reports many times a second, and a sheet need not be drawn again for that. */
const SideSheet = memo(function SideSheet({
  moment,
  part,
  veiled,
}: {
  moment: Moment;
  part: keyof typeof PARTS;
  veiled: boolean;
}) {
  const shown = useMemo(() => (veiled ? veilMoment(moment) : moment), [veiled, moment]);
  return <Sheet moment={shown} parts={PARTS[part]} named={namedAt} veiled={veiled} />;
});

const textOf = (moment: Moment): string => proseText(narrate(moment).sentence, moment.form, 'fractions');

interface Props {
  readonly pair: Pair;
  readonly side: SideId;
  /** Null leaves only the notices. */
  readonly panels: readonly ComparePanel[] | null;
  readonly veiled: boolean;
}

/** One run's column: its timeline, its words and its sheet. */
export function Side({ pair, side, panels, veiled }: Props) {
  const { moment, run, spec } = pair[side];
  const before = side === 'right' && pair.joint?.idle.length === 0 ? pair.left.moment : null;
  const agrees = useMemo(
    () => before !== null && moment !== null && textOf(before) === textOf(moment),
    [before, moment],
  );
  const among = <Id extends ComparePanel>(...ids: Id[]) => ids.filter((id) => panels?.includes(id));
  return (
    <div className="compare-side" data-side={side} role="group" aria-label={pair.names[side]}>
      <RunNotices playback={pair[side]} onSetup={(setup) => pair.setSetup(side, setup)} />
      {!run.failure && panels && (
        <>
          <Timeline playback={veiled ? veil(pair[side]) : pair[side]} />
          {among('stage', 'matrix', 'factors').map((id) => (
            <div key={id} data-panel={id} data-side={side}>
              <ErrorBoundary resetKey={moment}>
                {moment &&
                  (id === 'stage' ? (
                    <SideStage
                      moment={moment}
                      spec={spec}
                      idle={pair.joint?.idle.includes(side) ?? false}
                      sameAs={agrees ? pair.names.left : null}
                    />
                  ) : (
                    <SideSheet moment={moment} part={id} veiled={veiled} />
                  ))}
              </ErrorBoundary>
            </div>
          ))}
        </>
      )}
    </div>
  );
}
