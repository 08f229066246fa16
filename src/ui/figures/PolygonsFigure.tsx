import { COMMON } from '../../problem/problem.ts';
import { isSmall } from '../../simplex/state.ts';
import { range } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { focusBlocks } from '../moment/workings.ts';
import { Figure } from './Figure.tsx';
import { Legend } from './Legend.tsx';
import { BlockView, hasPolygon } from './polygons/BlockView.tsx';
import './polygons/polygons.css';

function shownBlocks(moment: Moment): number[] {
  const { form } = moment;
  const count = form.blockNames.length;
  if (count === 0 || (hasPolygon(moment, COMMON) && !hasPolygon(moment, COMMON + 1))) return [COMMON];
  if (isSmall(form)) return range(COMMON + 1, count + 1);
  return [...focusBlocks(moment), ...(form.shape.commonRows > 0 ? [COMMON] : [])].slice(0, 1);
}

function noteFor(moment: Moment, blocks: readonly number[]): string {
  const { form, config, stage } = moment;
  if (!hasPolygon(moment, COMMON)) {
    if (form.blockNames.length === 0) return 'This problem has no blocks. These bars are its values.';
    if (!isSmall(form))
      return blocks[0] > COMMON ? 'The block in play.' : 'No block is in play at this stage.';
  }
  if (!blocks.some((block) => hasPolygon(moment, block))) {
    const trees = blocks.some((block) => stage.state.blockRepresentations.get(block)?.tree);
    return trees
      ? 'A network’s keys are the arcs of a spanning tree. A dashed arc leaves, and a heavy one has entered.'
      : 'Only a block with two variables has a polygon. These bars are the values.';
  }
  const moving = (form.shape.couplingColumns > 0 && blocks[0] !== COMMON) || config.strategy === 'parametric';
  return `Numbers are pivots. A hollow point is outside.${moving ? ' Dashed: the region at the start.' : ''}`;
}

/** Each block on its own. `alongside` is another run of the same problem, whose figure gets the same axes. */
export function PolygonsFigure({ moment, alongside }: { moment: Moment; alongside?: Moment }) {
  const { form } = moment;
  const blocks = shownBlocks(moment);
  return (
    <Figure
      moment={moment}
      name="polygons"
      caption="The blocks"
      legend={<Legend keys={[]} note={noteFor(moment, blocks)} />}
    >
      <div
        className={isSmall(form) ? 'block-views' : 'block-views block-views-large'}
        role="group"
        aria-label="Each block alone"
        tabIndex={blocks.length > 2 || !blocks.every((block) => hasPolygon(moment, block)) ? 0 : undefined}
      >
        {blocks.map((block) => (
          <BlockView key={block} moment={moment} block={block} alongside={alongside} />
        ))}
      </div>
    </Figure>
  );
}
