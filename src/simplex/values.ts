/** Working out basic values from the rows, and holding them against their bounds. */
import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import type { Ftran } from '../factorization/ftran.ts';
import { addColumn } from '../factorization/system.ts';
import type { Run } from './run.ts';

/** b + t·Δb */
export function shiftedRhs<T extends Numeric>({ arithmetic, system, shifts }: Run<T>): Vector<T> {
  const rhs = arithmetic.vector(system.rowCount);
  arithmetic.copy(rhs, 0, system.rhs, 0, system.rowCount);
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
  run.keysStale = false;
  run.version++;
}

/** The same for the keys of S alone, when the working columns' values are right: B_N⁻¹ is all that it needs. */
export function correctKeys<T extends Numeric>(run: Run<T>, ftran: Ftran<T>, values: Vector<T>): void {
  const { keys, workingIndex } = run.basis;
  const { size, index, value } = ftran.load(residual(run, values));
  for (let k = 0; k < size; k++) {
    const r = index[k];
    if (workingIndex[r] === NONE) values[keys[r]] = run.arithmetic.add(values[keys[r]], value[k]);
  }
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
