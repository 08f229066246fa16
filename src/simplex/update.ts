/** The updating procedure of Fig. 2, with the branches that coupling columns add (Fig. 1). */
import { copyOf, type Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import { UPDATE } from './meter.ts';
import { partnerOf, shrinkablePosition, shrinkableRow } from './partners.ts';
import type { Run } from './run.ts';
import type { Direction, Move, Obstacle, RearrangeReason } from './stages.ts';

/** In floating point, an entry of V this small is rounding error, and does not make a pivot Case 3. */
const V_TOLERANCE = 1e-11;
const BOUND_TOLERANCE = 1e-11;

/** The column in `run.ftran` changes by `change`, and `leaving` ends on a side of its range; 0 is between. */
export interface Step<T> {
  readonly leaving: number;
  readonly side: number;
  readonly change: T;
}

/** A primal pivot's step: the one that the ratio test has just found. */
export function primalStep<T extends Numeric>(
  { arithmetic, ratioTest }: Run<T>,
  direction: Direction,
): Step<T> {
  const { leaving, side, length } = ratioTest;
  return { leaving, side, change: direction > 0 ? length : arithmetic.neg(length) };
}

/** A dual pivot's step: the one that takes the leaving variable to its bound. */
export function dualStep<T extends Numeric>(
  { arithmetic, point, ftran }: Run<T>,
  leaving: number,
  side: number,
): Step<T> {
  const excess = arithmetic.sub(point.values[leaving], point.bound(leaving, side));
  return { leaving, side, change: arithmetic.div(excess, ftran.updated.get(leaving)) };
}

/** With `minimal` false, the Working Basis is not shrunk afterwards. */
export function pivot<T extends Numeric>(run: Run<T>, step: Step<T>, minimal: boolean): void {
  const { basis, ftran, moves, log } = run;
  const { leaving } = step;
  const row = basis.keyRow[leaving];
  run.observer?.yardstick.begin();
  log.entering = ftran.column;
  log.leaving = leaving;
  // A primal pivot stalls when nothing moves, and a dual one when z, the first working column, does not.
  const stalled =
    run.arithmetic.sign(step.change, 0) === 0 ||
    (run.context.phase === null && run.arithmetic.isZero(ftran.dBar[0]));
  log.repeats = run.circuit.note(run.pivots + 1, ftran.column, leaving, stalled);
  if (leaving === ftran.column) log.updateCase = 'flip';
  else if (basis.position[leaving] !== NONE) log.updateCase = 1;
  else prepareKey(run, row);

  if (log.updateCase === 'flip') {
    run.observer?.moves.open(null, null, null, leaving);
    takeStep(run, step);
    close(run, null, COMMON, null);
  } else if (log.updateCase === 2) {
    run.observer?.moves.open('replace-block', row, null, ftran.column);
    takeStep(run, step);
    moves.replaceBlock(row, ftran);
    close(run, 'replace-block', run.form.rowBlock[row], null);
  } else {
    const position = basis.position[leaving];
    run.observer?.moves.open('replace-working', null, position, ftran.column);
    takeStep(run, step);
    moves.replaceWorking(position, ftran);
    close(run, 'replace-working', COMMON, null);
    if (minimal && basis.order > run.system.commonCount) restoreMinimality(run, position, row);
  }
  run.pivots++;
}

/** A key leaves. Its row of V decides the case, and unless that is Case 2 the key first joins the Working Basis. */
function prepareKey<T extends Numeric>(run: Run<T>, row: number): void {
  const { basis, ftran, arithmetic, form, log } = run;
  const v = run.moves.readRow(row);
  let first = 0;
  while (first < basis.order && arithmetic.sign(v[first], V_TOLERANCE) === 0) first++;
  const partner = first < basis.order ? partnerOf(run, row, v) : NONE;
  const fits = form.columnBlock[ftran.column] !== COUPLING && !arithmetic.isZero(ftran.dHat.get(row));
  log.updateCase = partner !== NONE ? 3 : first === basis.order && fits ? 2 : 'grow';
  if (log.updateCase === 3) exchange(run, row, v, partner, null);
  if (log.updateCase !== 'grow') return;
  run.observer?.moves.explainGrow(obstacleOf(run, v));
  grow(run, row, v, null);
}

/** What stands in the way of giving a row a new key, so that the Working Basis has to grow. */
function obstacleOf<T extends Numeric>(run: Run<T>, v: Vector<T>): Obstacle {
  const { arithmetic, basis, form, ftran } = run;
  const met = basis.workingColumns.filter((_, s) => arithmetic.sign(v[s], V_TOLERANCE) !== 0);
  if (met.some((j) => form.columnBlock[j] !== COUPLING)) return 'weak-partner';
  if (met.length > 0) return 'coupling-partners';
  return form.columnBlock[ftran.column] === COUPLING ? 'coupling-enters' : 'weak-entering';
}

function takeStep<T extends Numeric>(run: Run<T>, { leaving, side, change }: Step<T>): void {
  const { arithmetic, point, ftran } = run;
  const { values } = point;
  const { size, index, value } = ftran.updated;
  run.observer?.yardstick.count();
  if (arithmetic.sign(change, 0) !== 0) {
    if (run.context.relaxed) run.keysAsOf ??= copyOf(arithmetic, values);
    values[ftran.column] = arithmetic.add(values[ftran.column], change);
    arithmetic.sparseAxpy(values, 0, arithmetic.neg(change), index, value, 0, size);
  }
  if (side !== 0 && arithmetic.compare(values[leaving], point.bound(leaving, side), BOUND_TOLERANCE) === 0)
    values[leaving] = point.bound(leaving, side);
  point.freedom[ftran.column] = 0;
  point.rest(leaving, side);
  run.observer?.yardstick.resume();
}

/**
 * Only the column that has just entered can be nonzero in a pseudobasic row, so one shrink is enough. In floating
 * point a row may also have been added in place of an exchange on a weak pivot, and is offered to the others.
 */
function restoreMinimality<T extends Numeric>(run: Run<T>, position: number, leftRow: number): void {
  const row = shrinkableRow(run, run.ftran.column, run.ftran.dHat);
  if (row !== NONE) return shrink(run, row, position, null);
  if (run.arithmetic.exact || run.log.updateCase !== 'grow') return;
  const other = shrinkablePosition(run, leftRow);
  if (other !== NONE) shrink(run, leftRow, other, null);
}

/** `v` is the row of V. A move with no reason belongs to a pivot. */
export function exchange<T extends Numeric>(
  run: Run<T>,
  row: number,
  v: Vector<T>,
  position: number,
  reason: RearrangeReason | null,
): void {
  run.observer?.moves.open('exchange', row, position, run.basis.keys[row]);
  run.moves.exchange(row, v, position, reason ? null : run.ftran);
  close(run, 'exchange', run.form.rowBlock[row], reason);
}

export function grow<T extends Numeric>(
  run: Run<T>,
  row: number,
  v: Vector<T>,
  reason: RearrangeReason | null,
): void {
  run.observer?.moves.open('grow', row, run.basis.order, run.basis.keys[row]);
  run.moves.grow(row, v, reason ? null : run.ftran);
  close(run, 'grow', COMMON, reason);
}

function shrink<T extends Numeric>(
  run: Run<T>,
  row: number,
  position: number,
  reason: 'minimal' | null,
): void {
  run.observer?.moves.open('shrink', row, position, run.basis.workingColumns[position]);
  run.moves.shrink(row, position);
  close(run, 'shrink', run.form.rowBlock[row], reason);
}

/** Shrinks until no Type A working column is nonzero in a pseudobasic row. */
export function minimize<T extends Numeric>(run: Run<T>): void {
  for (const row of run.basis.workingRows.slice(run.system.commonCount).sort((a, b) => a - b)) {
    const position = shrinkablePosition(run, row);
    if (position !== NONE) shrink(run, row, position, 'minimal');
  }
  run.meter.charge(UPDATE);
}

/** The column whose FTRAN 1 is in `run.ftran` becomes the key of a pseudobasic row. */
export function swapPseudobasic<T extends Numeric>(run: Run<T>, row: number, reason: RearrangeReason): void {
  const { column, dHat } = run.ftran;
  run.observer?.moves.open('swap-pseudobasic', row, null, column);
  run.moves.swapPseudobasic(row, column, dHat);
  close(run, 'swap-pseudobasic', run.form.rowBlock[row], reason);
}

function close<T extends Numeric>(
  run: Run<T>,
  move: Move | null,
  block: number,
  reason: RearrangeReason | null,
): void {
  run.meter.charge(UPDATE);
  run.version++;
  if (move) run.log.moves.push(move);
  const reinverted = move ? run.safeguards.maintain(block) : [];
  if (reinverted.length > 0) {
    const pivot = run.pivots + 1;
    run.lastInversion = { pivot, inverses: reinverted, operations: run.meter.lastCharge };
  }
  run.observer?.moves.close(reinverted, reason);
}
