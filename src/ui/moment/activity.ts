/** Which factors a stage reads and which it changes. */
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Stage } from '../../simplex/stages.ts';
import { isMove } from './workings.ts';

export const FACTORS = ['blocks', 'working', 'v'] as const;
export type FactorId = (typeof FACTORS)[number];

/** `idle`: the stage is not about the factors at all, so none is dimmed. */
export type Activity = 'read' | 'written' | 'skipped' | 'unused' | 'idle';

const STAGE_FACTOR: Partial<Record<Stage['id'], FactorId>> = {
  'btran-1': 'v',
  'btran-2': 'working',
  'btran-3': 'blocks',
  'ftran-1': 'blocks',
  'ftran-2': 'working',
  'ftran-3': 'v',
};

/** The blocks whose inverses a stage reads or, in a move, changes. */
export function blocksInPlay(form: StandardForm, stage: Stage): readonly number[] {
  if (!isMove(stage)) return stage.work.blocksRead;
  return stage.blockEta && stage.row !== null ? [form.rowBlock[stage.row]] : [];
}

export function activityOf(form: StandardForm, stage: Stage, factor: FactorId): Activity {
  const inPlay = blocksInPlay(form, stage).length > 0;
  if (isMove(stage)) {
    const written = factor === 'blocks' ? inPlay : stage.move !== null && stage.move !== 'replace-block';
    return written ? 'written' : 'unused';
  }
  const own = STAGE_FACTOR[stage.id];
  if (factor === 'blocks' && inPlay) return 'read';
  if (own !== factor) return own ? 'unused' : 'idle';
  return factor === 'blocks' || ('skipped' in stage && stage.skipped) ? 'skipped' : 'read';
}
