/** Rows for the variables' bounds, where a problem has any but the usual 0 ≤ x. */
import { isZero } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Side } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment/moment.ts';
import { col, say } from '../../prose/prose.ts';
import type { Cell } from '../sheet/sheet.ts';
import type { Strip } from './frame.ts';

export const showsBounds = (form: StandardForm, side: Side): boolean =>
  form[side].some(
    (bound, j) => j !== form.objectiveColumn && (side === 'upper' ? bound : !bound || !isZero(bound)),
  );

function boundCell({ form, stage }: Moment, side: Side, column: number): Cell {
  const value = form[side][column];
  if (!value) return { text: [side === 'lower' ? '−∞' : '∞'], styles: ['faint'] };
  const read =
    stage.id === 'ratio' &&
    stage.candidates.some(
      ({ column: j, limit }) => j === column && typeof limit !== 'string' && limit.side === side,
    );
  return {
    spot: `${side}:${column}`,
    value,
    styles: [read && 'read'],
    explain: () => ({ words: say`The ${side} bound of ${col(column)}` }),
  };
}

export const boundRows = (moment: Moment): Strip[] =>
  (['lower', 'upper'] as const)
    .filter((side) => showsBounds(moment.form, side))
    .map((side) => ({
      label: side === 'lower' ? 'at least' : 'at most',
      cell: (column) => boundCell(moment, side, column),
    }));
