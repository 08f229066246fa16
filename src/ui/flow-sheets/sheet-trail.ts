/** The way that a run has come through its strategy's sheet. */
import type { Context, StageId } from '../../simplex/stages.ts';
import type { Moment } from '../moment/moment.ts';
import type { Box, FlowSheet } from '../strategies/flow-sheets.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { route, type Arrow, type Diagram, type Trail } from './diagram.ts';
import { outlineOf } from './outline.ts';
import { boxId, isStop } from './sheet-diagram.ts';

export function sheetOf({ config, form }: Moment): FlowSheet {
  const { sheet, coupledSheet } = STRATEGY_WORDS[config.strategy];
  return form.shape.couplingColumns > 0 ? (coupledSheet ?? sheet) : sheet;
}

const matches = (box: Box, { step, phase }: Context, stage: StageId): boolean =>
  box.steps.includes(step) && (box.phase ?? phase) === phase && (box.stages?.includes(stage) ?? true);

/** Earlier pivots record only their own steps, so the steps between them are filled in by the shortest way. */
export function sheetTrail(moment: Moment, diagram: Diagram): Trail {
  const { lines } = sheetOf(moment);
  const sides = lines.flatMap(({ decision }) => (typeof decision?.side === 'object' ? [decision.side] : []));
  const boxes = [...sides, ...lines];
  const loop = sides.find(({ exits }) => exits.some(({ to }) => typeof to === 'object'));
  const taken = new Set<Arrow>();
  let here = boxId(lines[0]);
  let round = 1;

  const go = (wanted: (id: string) => boolean): void => {
    const way = route(diagram, here, wanted);
    way?.forEach((arrow) => taken.add(arrow));
    here = way ? (way.at(-1)?.to ?? here) : (diagram.shapes.find(({ id }) => wanted(id))?.id ?? here);
  };
  const enter = (box: Box | undefined): void => {
    if (box && boxId(box) !== here) go((id) => id === boxId(box));
  };
  const visit = (context: Context, stage: StageId): void => {
    if (context.round > round) enter(loop);
    round = Math.max(round, context.round);
    enter(boxes.find((box) => matches(box, context, stage)));
  };

  for (const { pivot, context } of outlineOf(moment.summaries).turns)
    if (pivot < moment.pivot) visit(context, 'update');
  for (const stage of moment.stages.slice(0, moment.index + 1)) {
    if (stage.id === 'verdict') go((id) => isStop(id, stage.outcome.status));
    else visit(stage.context, stage.id);
  }
  const leaving = sides.flatMap(({ exits }) => exits).find(({ step }) => step === moment.stage.context.step);
  for (const arrow of diagram.arrows)
    if (leaving && arrow.from === here && arrow.label?.text === leaving.when) taken.add(arrow);
  // A given basis is split before any step, and it takes the place of solving the blocks alone.
  return { taken: [...taken], here, current: moment.stage.context.step === 'start' ? null : here };
}
