import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { largestLimit, type System } from './system.ts';

/** The engine works on row[r] · a_rj · column[j], so x_j = column[j] · x′_j. Powers of two, which round nothing. */
export interface Scaling {
  readonly row: Float64Array;
  readonly column: Float64Array;
}

/** A matrix whose entries lie within this factor of 1 is left as it is, so its numbers stay the user's. */
const WELL_SCALED = 32;
/** Costs may be larger, since the objective row is never a pivot row. */
const LARGEST_COST = 1024;
/** Tolerances are absolute, so a problem whose right-hand sides and bounds are all below this gets a finer unit. */
const SMALLEST_LIMIT = 1 / 1024;
const PASSES = 6;

const bits = new DataView(new ArrayBuffer(8));

/** The nearest power of two, on a logarithmic scale. Clearing the fraction's bits is far quicker than a logarithm. */
function powerOfTwo(x: number): number {
  if (!(x > 1e-300 && x < 1e300)) return x > 0 && x < Infinity ? 2 ** Math.round(Math.log2(x)) : 1;
  bits.setFloat64(0, x * Math.SQRT2);
  bits.setUint32(0, bits.getUint32(0) & 0xfff00000);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** Geometric scaling of rows and columns in turn, and then each column to a largest entry near 1. */
function equilibrate<T extends Numeric>(system: System<T>, size: Float64Array, { row, column }: Scaling) {
  const { start, index } = system.matrix;
  const least = new Float64Array(system.rowCount);
  const most = new Float64Array(system.rowCount);
  for (let pass = 0; pass <= PASSES; pass++) {
    least.fill(Infinity);
    most.fill(0);
    for (let j = 0; j < system.form.objectiveColumn; j++) {
      let [low, high] = [Infinity, 0];
      for (let k = start[j]; k < start[j + 1]; k++) {
        if (index[k] === 0) continue;
        low = Math.min(low, size[k] * row[index[k]]);
        high = Math.max(high, size[k] * row[index[k]]);
      }
      if (pass > 0) column[j] = powerOfTwo(pass < PASSES ? 1 / Math.sqrt(low * high) : 1 / high);
      for (let k = start[j]; k < start[j + 1]; k++) {
        least[index[k]] = Math.min(least[index[k]], size[k] * column[j]);
        most[index[k]] = Math.max(most[index[k]], size[k] * column[j]);
      }
    }
    if (pass === PASSES) break;
    for (let r = 1; r < system.rowCount; r++) row[r] = powerOfTwo(1 / Math.sqrt(least[r] * most[r]));
  }
}

/** Null in exact arithmetic, and where the problem needs none. */
export function scalingOf<T extends Numeric>(system: System<T>): Scaling | null {
  const { arithmetic, form } = system;
  if (arithmetic.exact) return null;
  const { start, index, value } = system.matrix;
  const size = new Float64Array(start[form.objectiveColumn]);
  let uneven = false;
  for (let k = 0; k < size.length; k++) {
    size[k] = Math.abs(arithmetic.toNumber(value[k]));
    if (index[k] > 0 && (size[k] > WELL_SCALED || size[k] * WELL_SCALED < 1)) uneven = true;
  }
  const row = new Float64Array(system.rowCount).fill(1);
  const column = new Float64Array(system.columnCount).fill(1);
  if (uneven) equilibrate(system, size, { row, column });

  let cost = 0;
  for (let j = 0; j < form.objectiveColumn; j++)
    if (start[j] < start[j + 1] && index[start[j]] === 0) cost = Math.max(cost, size[start[j]] * column[j]);
  row[0] = powerOfTwo(Math.min(Math.max(cost, 1), LARGEST_COST) / cost);
  // A logical keeps its coefficient of ±1.
  for (let r = 0; r < system.rowCount; r++) column[form.logical[r]] = 1 / row[r];

  const limit = largestLimit(system, (j) => column[j]);
  const unit = limit < SMALLEST_LIMIT ? powerOfTwo(limit) : 1;
  if (!uneven && row[0] === 1 && unit === 1) return null;
  // The same unit for every row and column leaves the matrix as it is.
  return { row: row.map((factor) => factor / unit), column: column.map((factor) => factor * unit) };
}

export function scaled<T extends Numeric>(system: System<T>, { row, column }: Scaling): System<T> {
  const { arithmetic, matrix } = system;
  const times = (x: T, factor: number): T => arithmetic.fromNumber(arithmetic.toNumber(x) * factor);
  const map = (x: Vector<T>, factor: (i: number) => number): Vector<T> => {
    const y = arithmetic.vector(x.length);
    for (let i = 0; i < x.length; i++) y[i] = times(x[i], factor(i));
    return y;
  };
  const value = arithmetic.vector(matrix.value.length);
  for (let j = 0; j < system.columnCount; j++)
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++)
      value[k] = times(matrix.value[k], row[matrix.index[k]] * column[j]);
  return {
    ...system,
    matrix: { ...matrix, value },
    rhs: map(system.rhs, (r) => row[r]),
    lower: map(system.lower, (j) => 1 / column[j]),
    upper: map(system.upper, (j) => 1 / column[j]),
  };
}
