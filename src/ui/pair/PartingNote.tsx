import { useMemo, useRef } from 'react';
import { counted, countText } from '../../formats/counts.ts';
import { allOperations } from '../../worker/compare/measures.ts';
import { useFit } from '../narration/use-fit.ts';
import { useDisplay } from '../prose/display.ts';
import { ProseView } from '../prose/ProseView.tsx';
import { atPivot } from '../store/position.ts';
import type { Pair } from './pair.ts';
import { partingReason } from './parting-words.ts';
import type { Parting } from './parting.ts';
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

/** Where the paths part, and why. */
export function PartingNote({ pair, parting }: { pair: Pair; parting: Parting }) {
  const pivot = typeof parting === 'number' ? parting : null;
  const forks = [useFork(pair.left, pivot), useFork(pair.right, pivot)];
  const [left, right] = forks.map((fork) => (fork === 'failed' ? null : fork));
  const { left: leftName, right: rightName } = pair.names;
  const reason = useMemo(
    () => left && right && partingReason({ left, right }, { left: leftName, right: rightName }),
    [left, right, leftName, rightName],
  );
  const body = useRef<HTMLDivElement>(null);
  useFit(
    body,
    reason,
    useDisplay((display) => display.notation),
  );

  return (
    <section className="parting" data-figure="parting" aria-label="Where the paths part">
      <h2>
        {pivot !== null
          ? `The paths part at pivot ${countText(pivot)}`
          : parting === 'never'
            ? 'The paths never part'
            : 'The paths are the same so far'}
      </h2>
      {pivot !== null && <button onClick={() => pair.goTo(atPivot(pivot))}>Go there</button>}
      <div ref={body} className="told" role="group" aria-label="Why" tabIndex={0}>
        <p>
          {left && reason && <ProseView prose={reason} form={left.form} />}
          {parting === 'never' && samePathSentence(pair)}
          {pivot !== null && forks.includes(null) && !forks.includes('failed') && 'Working out why…'}
          {forks.includes('failed') &&
            'The reason could not be worked out. Go there to see each side’s choice.'}
        </p>
      </div>
    </section>
  );
}
