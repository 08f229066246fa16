/** Working out basic values from the rows, and holding them against their bounds. */
import { copyOf, type Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { BlockVector } from '../factorization/block-vector.ts';
import { addColumn } from '../factorization/system.ts';
import { COMMON } from '../problem/problem.ts';
import type { Run } from './run.ts';

/** b + t·Δb */
export function shiftedRhs<T extends Numeric>({ arithmetic, system, shifts }: Run<T>): Vector<T> {
  const rhs = copyOf(arithmetic, system.rhs);
  if (shifts?.rhs) arithmetic.axpy(rhs, 0, shifts.t, shifts.rhs, 0, system.rowCount);
  return rhs;
}

/** b − Ax */
function residual<T extends Numeric>(run: Run<T>, values: Vector<T>): Vector<T> {
  const { arithmetic, system } = run;
  const rest = shiftedRhs(run);
  for (let j = 0; j < system.columnCount; j++)
    if (arithmetic.sign(values[j], 0) !== 0) addColumn(system, rest, arithmetic.neg(values[j]), j);
  return rest;
}

/** x_B ← x_B + B_T⁻¹(b − Ax) */
export function correctValues<T extends Numeric>(run: Run<T>): void {
  const { values } = run.point;
  const { size, index, value } = run.ftran.solveFor(residual(run, values));
  run.arithmetic.sparseAxpy(values, 0, run.arithmetic.one, index, value, 0, size);
  run.keysAsOf = null;
  run.version++;
}

/**
 * The values with those of the keys of S brought up to date after relaxed pivots: x_S ← x_S − B_i⁻¹·Σ a_j·Δx_j, in
 * the blocks where some column has moved. That needs neither V nor the common rows.
 */
export function currentValues<T extends Numeric>(run: Run<T>): Vector<T> {
  const { arithmetic, system, basis, form, point, keysAsOf } = run;
  if (!keysAsOf) return point.values;
  const { start, index, value } = system.matrix;
  const moved = new BlockVector(system);
  for (let j = 0; j < system.columnCount; j++) {
    if (form.columnBlock[j] === COMMON || arithmetic.compare(point.values[j], keysAsOf[j], 0) === 0) continue;
    const change = arithmetic.sub(point.values[j], keysAsOf[j]);
    moved.touchRows(index, system.split[j], start[j + 1]);
    arithmetic.sparseAxpy(moved.values, 0, change, index, value, system.split[j], start[j + 1]);
  }
  const values = copyOf(arithmetic, point.values);
  for (const block of moved.blocks.toArray()) {
    run.factors.blocks.solveColumn(block, moved.values);
    for (const key of basis.basicKeys(form.blockStart[block], form.blockStart[block + 1]))
      values[key] = arithmetic.sub(values[key], moved.values[basis.keyRow[key]]);
  }
  return values;
}

/** Those of some columns that are out of bounds, in rising order. */
export function violatedAmong<T extends Numeric>(run: Run<T>, columns: readonly number[]): number[] {
  const tolerance = run.safeguards.primalTolerance;
  return columns.filter((j) => run.point.violation(j, tolerance) !== 0).sort((a, b) => a - b);
}

/** It looks at the Working Basis first, where a violation is most often found. */
export function isFeasible<T extends Numeric>({ basis, point, safeguards }: Run<T>): boolean {
  const holds = (j: number): boolean => j === NONE || point.violation(j, safeguards.primalTolerance) === 0;
  return basis.workingColumns.every(holds) && basis.keys.every(holds);
}
