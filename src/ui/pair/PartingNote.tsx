import { Fragment, useMemo } from 'react';
import { allOperations } from '../../simplex/frames.ts';
import { counted, countText } from '../../formats/counts.ts';
import { ProseView } from '../prose/ProseView.tsx';
import type { Difference } from './differences.ts';
import { closingLines, openingLines, type Line } from './lecture-words.ts';
import { caseReason, moveReason } from './move-words.ts';
import type { Pair } from './pair.ts';
import { partingReason } from './parting-words.ts';
import type { Parting } from './parting.ts';
import './parting.css';
import { SIDES } from './sides.ts';
import { useFork } from './use-fork.ts';

function samePathSentence(pair: Pair): string {
  const pivots = pair.left.run.summaries.length;
  const [left, right] = SIDES.map((side) => {
    const { end } = pair[side].run;
    return end ? allOperations(end.totals.operations) : 0;
  });
  const path = pivots === 0 ? 'Neither needs a pivot' : `Both take the same ${counted(pivots, 'pivot')}`;
  return left === right
    ? `${path}, and each does ${counted(left, 'operation')}.`
    : `${path}. The work differs: ${pair.names.left} does ${counted(left, 'operation')}, and ${pair.names.right} ${countText(right)}.`;
}

/** The lecture's opening at the first stop, and its close once both have their verdicts. */
function framingLines({ left, right, joint, names }: Pair): Line[] | null {
  const runs = { left: left.run, right: right.run };
  if ([left, right].every(({ moment, run }) => run.end && moment?.stage.id === 'verdict'))
    return closingLines(runs, names);
  const stops = joint ? [joint.merged] : [left.moment, right.moment];
  return runs.left.config && runs.right.config && stops.every((at) => at?.pivot === 1 && at.index === 0)
    ? openingLines({ left: runs.left.config.strategy, right: runs.right.config.strategy }, names)
    : null;
}

const WHEN = { move: 'before', entering: 'at', leaving: 'at', case: 'in the update of' };

const REASONS = { move: moveReason, entering: partingReason, leaving: partingReason, case: caseReason };

interface Props {
  readonly pair: Pair;
  readonly parting: Parting;
  readonly here: Difference | null;
  /** Whether it opens and closes a lecture. Without the sides' words it only tells where the paths part. */
  readonly frames: boolean;
  /** Goes to the stop at which the paths part. */
  readonly onGo: (pivot: number) => void;
}

/** Why the sides differ at this stop. Elsewhere, where their paths first part: why, or the lecture's opening or close. */
export function PartingNote({ pair, parting, here, frames, onGo }: Props) {
  const first = typeof parting === 'number' ? parting : null;
  const forks = [useFork(pair.left, first), useFork(pair.right, first)];
  const [left, right] = SIDES.map((side, k) =>
    here ? pair[side].moment : forks[k] === 'failed' ? null : forks[k],
  );
  const { left: leftName, right: rightName } = pair.names;
  const reason = useMemo(
    () => left && right && REASONS[here ?? 'entering']({ left, right }, { left: leftName, right: rightName }),
    [here, left, right, leftName, rightName],
  );
  const pivot = pair.joint?.merged.pivot ?? 0;
  const framing = frames && !here ? framingLines(pair) : null;
  const heading =
    here && (pivot !== first || here === 'move' || here === 'case')
      ? `They differ ${WHEN[here]} pivot ${countText(pivot)}.`
      : first !== null
        ? `The paths part at pivot ${countText(first)}.`
        : parting === 'never'
          ? 'The paths never part.'
          : 'The paths are the same so far.';

  return (
    <section
      className="parting"
      data-figure="parting"
      data-here={here ?? undefined}
      aria-label="Where the paths part"
    >
      <div className="told" role="group" aria-label="Why">
        {framing ? (
          <p>
            {framing.map(([lead, text]) => (
              <Fragment key={lead}>
                {lead && <b>{lead} </b>}
                {text}{' '}
              </Fragment>
            ))}
            {heading}
          </p>
        ) : (
          <p>
            <b>{heading}</b> {left && reason && <ProseView prose={reason} form={left.form} />}
            {!here && parting === 'never' && samePathSentence(pair)}
            {!reason &&
              first !== null &&
              (forks.includes('failed')
                ? 'The reason could not be worked out. Go there to see each side’s choice.'
                : 'Working out why…')}
          </p>
        )}
      </div>
      {first !== null && !here && <button onClick={() => onGo(first)}>Go there</button>}
    </section>
  );
}
