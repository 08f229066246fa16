import { blocksInPlay } from '../../moment/activity.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, workingsOf } from '../../moment/workings.ts';
import { useHighlight } from '../../prose/highlight.ts';
import { areaOf, type Atlas } from './atlas.ts';
import { screenX, screenY, type View } from './paint.ts';

/** However far the view is zoomed out, a mark is at least this large, in pixels. */
const [LEAST_BLOCK, LEAST_COLUMN] = [10, 3];

/** Over the canvas: the blocks in play, the Working Basis's columns, and the entering and leaving columns. */
export function StageMarks({ moment, atlas, view }: { moment: Moment; atlas: Atlas; view: View }) {
  const { form, stage } = moment;
  const { entering, leaving } = workingsOf(moment);
  const lit = useHighlight((highlight) => highlight.column);
  const widened = (from: number, to: number, least: number) =>
    to - from >= least ? [from, to] : [(from + to - least) / 2, (from + to + least) / 2];
  const spanOf = (j: number) =>
    widened(
      screenX(view, atlas.xs[atlas.place[j]]),
      screenX(view, atlas.xs[atlas.place[j] + 1]),
      LEAST_COLUMN,
    );

  let lastCorner = -Infinity;
  const blocks = blocksInPlay(form, stage).map((block) => {
    const area = areaOf(form, atlas, block);
    const [left, right] = widened(screenX(view, area.left), screenX(view, area.right), LEAST_BLOCK);
    const [top, bottom] = widened(screenY(view, area.top), screenY(view, area.bottom), LEAST_BLOCK);
    // Full pricing reads every block, and most of their marks would be out of view or on top of one another.
    if (right < 0 || left > view.width || Math.abs(left - lastCorner) < LEAST_BLOCK / 2) return '';
    lastCorner = left;
    return `M${left},${top}H${right}V${bottom}H${left}Z`;
  });
  const working = stage.state.workingColumns.map((j) => {
    const [left, right] = spanOf(j);
    return `M${left},${view.height}v-7H${right}v7Z`;
  });
  function column(j: number | null, mark: 'entering' | 'leaving' | 'lit') {
    if (j === null) return null;
    const [left, right] = spanOf(j);
    const middle = (left + right) / 2;
    const sides = right - left > 2 * LEAST_COLUMN ? [left, right] : [middle];
    return (
      <g className={`mark-${mark}`}>
        <path className="mark-line" d={sides.map((x) => `M${x},0V${view.height}`).join('')} />
        {mark === 'entering' && <path className="mark-head" d={`M${middle - 6},0h12l-6,9Z`} />}
        {mark === 'leaving' && <path className="mark-head" d={`M${middle - 6},19h12l-6,-9Z`} />}
      </g>
    );
  }
  return (
    <svg className="stage-marks" aria-hidden="true">
      <path className={isMove(stage) ? 'mark-written' : 'mark-read'} d={blocks.join('')} />
      <path className="mark-working" d={working.join('')} />
      {column(lit, 'lit')}
      {column(entering, 'entering')}
      {column(leaving, 'leaving')}
    </svg>
  );
}
