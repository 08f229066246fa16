/**
 * Checks a verdict on the problem as given, with no use of the factors: they only propose the numbers.
 *
 * No tolerance here is absolute, since that would prove nothing where scales are mixed. Bounds hold exactly, and a
 * sum may be off only by a share of its own terms. So each part of a certificate is exact for a problem whose
 * numbers differ from the given ones by that share of themselves. Exact arithmetic ignores the share.
 */
import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { addColumn, columnDot, wayOf, type System } from '../../factorization/system.ts';
import type { Verdict } from '../outcome.ts';
import type { Entries } from '../state.ts';

function nonzeros<T extends Numeric>({ arithmetic }: System<T>, x: Vector<T>): Entries {
  const entries = new Map<number, Numeric>();
  for (let i = 0; i < x.length; i++) if (arithmetic.sign(x[i], 0) !== 0) entries.set(i, x[i]);
  return entries;
}

const sizeOf = (x: Numeric): number => (typeof x === 'number' ? Math.abs(x) : 0);

export const boundOf = <T extends Numeric>(system: System<T>, j: number, side: number): T | null =>
  system.bounded[j] & wayOf(side) ? (side > 0 ? system.upper : system.lower)[j] : null;

/** y·a_j, or 0 where that is within the tolerance of Σ|y_r·a_rj|. Null where floating point has overflowed. */
function product<T extends Numeric>(system: System<T>, j: number, y: Vector<T>, tolerance: number): T | null {
  const { arithmetic, matrix } = system;
  const { start, index, value } = matrix;
  let terms = 0;
  for (let k = start[j]; k < start[j + 1]; k++) terms += sizeOf(value[k]) * sizeOf(y[index[k]]);
  if (!Number.isFinite(terms)) return null;
  const sum = columnDot(system, j, y);
  return arithmetic.sign(sum, tolerance * terms) === 0 ? arithmetic.zero : sum;
}

/** If Ax = b, each row within the tolerance of its Σ|a_rj·x_j|, then that sum for the objective row. Else null. */
function meetsRows<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
  b: Vector<T>,
  tolerance: number,
): number | null {
  const { arithmetic, matrix, rowCount } = system;
  const { start, index, value } = matrix;
  const sum = arithmetic.vector(rowCount);
  const terms = new Float64Array(rowCount);
  for (let j = 0; j < system.columnCount; j++) {
    if (!Number.isFinite(sizeOf(x[j]))) return null;
    if (arithmetic.sign(x[j], 0) === 0) continue;
    addColumn(system, sum, x[j], j);
    for (let k = start[j]; k < start[j + 1]; k++) terms[index[k]] += sizeOf(value[k]) * sizeOf(x[j]);
  }
  const holds = terms.every(
    (size, r) =>
      Number.isFinite(size + sizeOf(b[r])) && arithmetic.compare(sum[r], b[r], tolerance * size) === 0,
  );
  return holds ? terms[0] : null;
}

/** As `meetsRows`, for a point that is also within its bounds. */
export function feasible<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
  tolerance: number,
): number | null {
  for (let j = 0; j < system.columnCount; j++)
    for (let side = -1; side <= 1; side += 2) {
      const bound = boundOf(system, j, side);
      if (bound !== null && system.arithmetic.compare(x[j], bound, 0) === side) return null;
    }
  return meetsRows(system, x, system.rhs, tolerance);
}

/** The point is feasible, and the columns that the prices would move gain nothing on the way to their bounds. */
export function optimal<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
  pi: Vector<T>,
  tolerance: number,
): Verdict | null {
  const { arithmetic, form } = system;
  const z = form.objectiveColumn;
  const objectiveTerms = feasible(system, x, tolerance);
  if (objectiveTerms === null || arithmetic.compare(pi[0], arithmetic.one, 0) !== 0) return null;
  let gap = arithmetic.zero;
  for (let j = 0; j < system.columnCount; j++) {
    const rate = product(system, j, pi, tolerance);
    if (rate === null) return null;
    const way = (form.sense === 'min' ? 1 : -1) * arithmetic.sign(rate, 0);
    if (j === z || way === 0) continue;
    const bound = boundOf(system, j, way);
    if (bound === null) return null;
    gap = arithmetic.add(gap, arithmetic.abs(arithmetic.mul(rate, arithmetic.sub(bound, x[j]))));
  }
  if (arithmetic.sign(gap, tolerance * objectiveTerms) !== 0) return null;
  return { status: 'optimal', objective: x[z], values: x, prices: nonzeros(system, pi), tolerance };
}

/** The rows, added with these multipliers, give an equation that no point within the bounds satisfies. */
export function infeasible<T extends Numeric>(
  system: System<T>,
  y: Vector<T>,
  tolerance: number,
): Verdict | null {
  const { arithmetic, rhs, rowCount, columnCount } = system;
  const rates = arithmetic.vector(columnCount);
  for (let j = 0; j < columnCount; j++) {
    const rate = product(system, j, y, tolerance);
    if (rate === null) return null;
    rates[j] = rate;
  }
  const total = arithmetic.dot(y, 0, rhs, 0, rowCount);
  let totalTerms = 0;
  for (let r = 0; r < rowCount; r++) totalTerms += sizeOf(y[r]) * sizeOf(rhs[r]);
  const entries = nonzeros(system, rates);
  for (const side of [-1, 1]) {
    const bounds = [...entries.keys()].map((j) => ({
      j,
      at: boundOf(system, j, side * arithmetic.sign(rates[j], 0)),
    }));
    if (bounds.some(({ at }) => at === null)) continue;
    const terms = bounds.map(({ j, at }) => arithmetic.mul(rates[j], at ?? arithmetic.zero));
    const value = terms.reduce((sum, term) => arithmetic.add(sum, term), arithmetic.zero);
    const size = terms.reduce((sum, term) => sum + sizeOf(term), totalTerms);
    if (arithmetic.compare(total, value, tolerance * size) !== side) continue;
    const reach = { side: side > 0 ? ('upper' as const) : ('lower' as const), value };
    return {
      status: 'infeasible',
      multipliers: nonzeros(system, y),
      rates: entries,
      total,
      reach,
      tolerance,
    };
  }
  return null;
}

/** The point is feasible, and the ray keeps every row, meets no bound, and improves z. */
export function unbounded<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
  ray: Vector<T>,
  tolerance: number,
): Verdict | null {
  const { arithmetic, form } = system;
  const objectiveTerms = meetsRows(system, ray, arithmetic.vector(system.rowCount), tolerance);
  const entries = nonzeros(system, ray);
  const holds =
    objectiveTerms !== null &&
    feasible(system, x, tolerance) !== null &&
    [...entries.keys()].every((j) => boundOf(system, j, arithmetic.sign(ray[j], 0)) === null) &&
    arithmetic.sign(ray[form.objectiveColumn], tolerance * objectiveTerms) ===
      (form.sense === 'max' ? 1 : -1);
  return holds ? { status: 'unbounded', values: x, ray: entries, tolerance } : null;
}
