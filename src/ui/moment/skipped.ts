import { COMMON } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Stage } from '../../simplex/stages.ts';
import { nonzeros } from './look-ups.ts';

/** Whether the structure leaves a stage with nothing to do. */
export function isSkipped(form: StandardForm, stage: Stage): boolean {
  switch (stage.id) {
    case 'btran-1':
    case 'btran-2':
      return stage.skipped;
    case 'btran-3':
      return stage.blocks.length === 0;
    case 'ftran-1':
      return form.columnBlock[stage.entering] === COMMON;
    case 'ftran-3':
      return stage.skipped || stage.state.workingRows.length === form.rowNames.length;
    case 'shift':
      return nonzeros(stage.costs).length + nonzeros(stage.rhs).length === 0;
    case 'restore':
      return !stage.costs && !stage.rhs;
    default:
      return false;
  }
}
