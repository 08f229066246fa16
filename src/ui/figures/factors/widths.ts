/** The columns of a factor's table, in em. Its whole width stays the same through a run. */
import { COMMON } from '../../../problem/problem.ts';
import type { FactorId } from '../../moment/activity.ts';
import type { Moment } from '../../moment/moment.ts';
import { valueRoom } from '../matrix/frame.ts';
import { nameRoom } from '../sheet/sheet.ts';

/** Between a vector and the bracket beside it. */
const GAP = 0.35;

/** The order of the Working Basis at its largest. */
function largestOrder({ form, summaries, stage }: Moment): number {
  let order = form.blockStart[1];
  let largest = stage.state.workingRows.length;
  for (const move of summaries.flatMap(({ moves }) => moves)) {
    largest = Math.max(largest, order + Number(move === 'grow'));
    order += Number(move === 'grow') - Number(move === 'shrink');
  }
  return largest;
}

/** Columns of the identity hold one faint 1 each, and give their room to the others. */
function entryWidths(moment: Moment, factor: FactorId): number[] {
  const { form, stage } = moment;
  const rows = form.rowNames.length;
  const wide = Math.max(valueRoom(moment) - 0.15, nameRoom(form.columnNames, 0, 3.6) * 0.9);
  const narrow = Math.min(1.4, Math.max(0.9, 10 / rows));
  if (factor === 'blocks') return form.rowNames.map((_, r) => (form.rowBlock[r] === COMMON ? narrow : wide));
  const [order, largest] = [stage.state.workingRows.length, largestOrder(moment)];
  const rest = (largest - order) * wide + (rows - largest) * narrow;
  return form.rowNames.map((_, k) => (k < order ? wide : rest / (rows - order)));
}

export function factorWidths(moment: Moment, factor: FactorId): number[] {
  const { rowNames, columnNames } = moment.form;
  const number = valueRoom(moment);
  const rows = nameRoom(rowNames, 2, 6) + 0.2;
  const own = [number, GAP, ...entryWidths(moment, factor)];
  return factor === 'v' ? [nameRoom(columnNames, 2.4, 6) + 0.2, ...own, GAP, number, rows] : [rows, ...own];
}
