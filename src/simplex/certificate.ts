/**
 * Checks a verdict on the problem as given, with no use of the factors: they only propose the numbers.
 * Exact arithmetic ignores every tolerance here.
 */
import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { addColumn, columnDot, largestLimit, wayOf, type System } from '../factorization/system.ts';
import type { Outcome } from './outcome.ts';
import type { Entries } from './state.ts';

/** A bound, a row or the sign of a reduced cost may be off by this much, relative to its own size… */
const TOLERANCE = 1e-6;
/** …and by this share of the terms that were added up to get it. */
const ROUNDING = 1e-9;

function nonzeros<T extends Numeric>({ arithmetic }: System<T>, x: Vector<T>): Entries {
  const entries = new Map<number, Numeric>();
  for (let i = 0; i < x.length; i++) if (arithmetic.sign(x[i], 0) !== 0) entries.set(i, x[i]);
  return entries;
}

const sizeOf = <T extends Numeric>({ arithmetic }: System<T>, x: T): number =>
  arithmetic.exact ? 0 : Math.abs(arithmetic.toNumber(x));

/** What a value near 0 is measured against: 1, or less in a problem that is tiny throughout. */
const unitOf = <T extends Numeric>(system: System<T>): number =>
  system.arithmetic.exact ? 1 : Math.min(1, largestLimit(system) || 1);

const boundOf = <T extends Numeric>(system: System<T>, j: number, side: number): T | null =>
  system.bounded[j] & wayOf(side) ? (side > 0 ? system.upper : system.lower)[j] : null;

/** Σ|a_rj·y_r| */
function columnTerms<T extends Numeric>(system: System<T>, j: number, y: Vector<T>): number {
  const { start, index, value } = system.matrix;
  let sum = 0;
  for (let k = start[j]; k < start[j + 1]; k++) sum += sizeOf(system, value[k]) * sizeOf(system, y[index[k]]);
  return sum;
}

/** Ax, and for each row Σ|a_rj·x_j|. */
function activity<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
): { sum: Vector<T>; terms: Float64Array } {
  const { start, index, value } = system.matrix;
  const sum = system.arithmetic.vector(system.rowCount);
  const terms = new Float64Array(system.rowCount);
  for (let j = 0; j < system.columnCount; j++) {
    if (system.arithmetic.sign(x[j], 0) === 0) continue;
    addColumn(system, sum, x[j], j);
    for (let k = start[j]; k < start[j + 1]; k++)
      terms[index[k]] += sizeOf(system, value[k]) * sizeOf(system, x[j]);
  }
  return { sum, terms };
}

/** For a feasible point: how near each column must be to a bound to count as on it. Otherwise null. */
function margins<T extends Numeric>(system: System<T>, x: Vector<T>): Float64Array | null {
  const { arithmetic, rhs, form } = system;
  const { sum, terms } = activity(system, x);
  const unit = unitOf(system);
  const margin = Float64Array.from(
    system.bounded,
    (_, j) => TOLERANCE * Math.max(unit, sizeOf(system, x[j])),
  );
  if (!margin.every(Number.isFinite) || !terms.every(Number.isFinite)) return null;
  for (let r = 0; r < system.rowCount; r++) {
    const allowed = TOLERANCE * unit + ROUNDING * terms[r];
    if (arithmetic.compare(sum[r], rhs[r], allowed) !== 0) return null;
    margin[form.logical[r]] = allowed;
  }
  const within = (j: number, side: number): boolean => {
    const bound = boundOf(system, j, side);
    return bound === null || side * arithmetic.compare(x[j], bound, margin[j]) <= 0;
  };
  return margin.every((_, j) => within(j, -1) && within(j, 1)) ? margin : null;
}

export function crossedBounds<T extends Numeric>(system: System<T>): Outcome | null {
  const crossed = system.bounded.findIndex((_, j) => {
    const [lower, upper] = [boundOf(system, j, -1), boundOf(system, j, 1)];
    return lower !== null && upper !== null && system.arithmetic.compare(lower, upper, 0) > 0;
  });
  return crossed < 0 ? null : { status: 'infeasible', crossed };
}

/** The point is feasible, and each column that the prices would move is at the bound that stops it. */
export function optimal<T extends Numeric>(system: System<T>, x: Vector<T>, pi: Vector<T>): Outcome | null {
  const { arithmetic, form, matrix } = system;
  const z = form.objectiveColumn;
  const margin = margins(system, x);
  if (!margin || arithmetic.compare(pi[0], arithmetic.one, ROUNDING) !== 0) return null;
  let largestCost = 0;
  for (let k = 0; k < matrix.start[z]; k++)
    if (matrix.index[k] === 0) largestCost = Math.max(largestCost, sizeOf(system, matrix.value[k]));
  for (let j = 0; j < system.columnCount; j++) {
    const allowed = TOLERANCE * Math.min(1, largestCost) + ROUNDING * columnTerms(system, j, pi);
    if (!Number.isFinite(allowed)) return null;
    const way = (form.sense === 'min' ? 1 : -1) * arithmetic.sign(columnDot(system, j, pi), allowed);
    if (j === z || way === 0) continue;
    const bound = boundOf(system, j, way);
    if (bound === null || arithmetic.compare(x[j], bound, margin[j]) !== 0) return null;
  }
  return { status: 'optimal', objective: x[z], values: x, prices: nonzeros(system, pi) };
}

/** The rows, added with these multipliers, give an equation that no point within the bounds satisfies. */
export function infeasible<T extends Numeric>(system: System<T>, y: Vector<T>): Outcome | null {
  const { arithmetic, rhs, rowCount, columnCount } = system;
  const rates = arithmetic.vector(columnCount);
  const noise = ROUNDING * Math.min(1, arithmetic.largest(y, 0, rowCount));
  for (let j = 0; j < columnCount; j++) {
    const rate = columnDot(system, j, y);
    if (arithmetic.sign(rate, ROUNDING * columnTerms(system, j, y) + noise) !== 0) rates[j] = rate;
  }
  const total = arithmetic.dot(y, 0, rhs, 0, rowCount);
  const entries = nonzeros(system, rates);
  for (const side of [-1, 1]) {
    const bounds = [...entries.keys()].map((j) => ({
      j,
      at: boundOf(system, j, side * arithmetic.sign(rates[j], 0)),
    }));
    if (bounds.some(({ at }) => at === null)) continue;
    const terms = bounds.map(({ j, at }) => arithmetic.mul(rates[j], at ?? arithmetic.zero));
    const value = terms.reduce((sum, term) => arithmetic.add(sum, term), arithmetic.zero);
    const size = terms.reduce((sum, term) => sum + sizeOf(system, term), sizeOf(system, total));
    if (side * arithmetic.compare(value, total, 1e-3 * ROUNDING * size + noise * unitOf(system)) >= 0)
      continue;
    const reach = { side: side > 0 ? ('upper' as const) : ('lower' as const), value };
    return { status: 'infeasible', multipliers: nonzeros(system, y), rates: entries, total, reach };
  }
  return null;
}

/** The point is feasible, and the ray keeps every row, meets no bound, and improves z. */
export function unbounded<T extends Numeric>(
  system: System<T>,
  x: Vector<T>,
  ray: Vector<T>,
): Outcome | null {
  const { arithmetic, form } = system;
  const { sum, terms } = activity(system, ray);
  const noise = ROUNDING * arithmetic.largest(ray, 0, ray.length);
  const entries = nonzeros(system, ray);
  const holds =
    margins(system, x) !== null &&
    terms.every(
      (size, r) => Number.isFinite(size) && arithmetic.sign(sum[r], TOLERANCE * size + noise) === 0,
    ) &&
    [...entries.keys()].every((j) => boundOf(system, j, arithmetic.sign(ray[j], 0)) === null) &&
    arithmetic.sign(ray[form.objectiveColumn], ROUNDING * terms[0]) === (form.sense === 'max' ? 1 : -1);
  return holds ? { status: 'unbounded', values: x, ray: entries } : null;
}
