/** Floating point's own certificate: its numbers are cleaned of noise and put within their limits, then checked. */
import type { Vector } from '../../algebra/arithmetic.ts';
import { SparseVector } from '../../algebra/sparse.ts';
import { NONE } from '../../factorization/basis.ts';
import { wholePrices } from '../../factorization/btran.ts';
import { columnDot } from '../../factorization/system.ts';
import type { Status, Verdict } from '../outcome.ts';
import type { Run } from '../run.ts';
import * as certificate from './certificate.ts';
import { rayOf } from './conclude.ts';

/**
 * What may be the remains of a 0, as a share of the largest entry or of 1 if that is less. Each is tried in turn:
 * beside a huge coefficient, what looks like noise may be needed.
 */
const NOISES = [1e-12, 0, 1e-10, 1e-8];

/** A copy of a scaled vector without its noise, in the user's units. */
function cleaned(
  run: Run<number>,
  x: Vector<number>,
  share: number,
  unscaled: (entry: number, i: number) => number,
): Float64Array {
  const noise = share * Math.min(1, run.arithmetic.largest(x, 0, x.length));
  const clean = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) if (!(Math.abs(x[i]) <= noise)) clean[i] = unscaled(x[i], i);
  return clean;
}

/** Put within its bounds, so that whatever that breaks shows in the rows. */
function pointOf(run: Run<number>, noise: number): Float64Array {
  const { given, units, point } = run;
  const x = cleaned(run, point.values, noise, (value, j) => units.value(j, value));
  for (let j = 0; j < x.length; j++) {
    x[j] = Math.max(x[j], certificate.boundOf(given, j, -1) ?? -Infinity);
    x[j] = Math.min(x[j], certificate.boundOf(given, j, 1) ?? Infinity);
  }
  return x;
}

/** Π for the C in `run.btran`, after one more BTRAN for what the first has left of C − Π·B_T. */
function refinedPrices({ arithmetic, system, factors, basis, btran }: Run<number>): Vector<number> {
  const pi = wholePrices(factors, btran.costs);
  const c = new Float64Array(system.columnCount);
  for (let k = 0; k < btran.costs.size; k++) c[btran.costs.index[k]] = btran.costs.value[k];
  const rest = new SparseVector(arithmetic);
  for (const j of basis.basicColumns()) rest.push(j, c[j] - columnDot(system, j, pi));
  // The solves drop whatever is as small as rounding noise, so the rest is scaled up for them.
  const size = arithmetic.largest(rest.value, 0, rest.size);
  if (size === 0) return pi;
  for (let k = 0; k < rest.size; k++) rest.value[k] /= size;
  arithmetic.axpy(pi, 0, size, wholePrices(factors, rest), 0, pi.length);
  return pi;
}

/** With the price 0 for each row whose logical would move without limit. `toward` is the way that Π·a_j moves one. */
function pricesOf(
  run: Run<number>,
  pi: Vector<number>,
  noise: number,
  subject: number,
  toward: number,
): Float64Array {
  const { given, units, form } = run;
  const prices = cleaned(run, pi, noise, (price, r) => units.rate(price, subject, form.logical[r]));
  form.logical.forEach((j, r) => {
    const way = toward * Math.sign(columnDot(given, j, prices));
    if (way !== 0 && certificate.boundOf(given, j, way) === null) prices[r] = 0;
  });
  prices[0] = subject === NONE ? 0 : 1;
  return prices;
}

function checksOf(
  run: Run<number>,
  status: Status,
  tolerance: number,
): (noise: number, otherNoise: number) => Verdict | null {
  const { given, units, form } = run;
  if (status === 'unbounded') {
    const ray = rayOf(run);
    const allowed = (rate: number, j: number): number =>
      certificate.boundOf(given, j, rate) === null ? units.rate(rate, j, run.ray.column) : 0;
    return (noise, other) =>
      certificate.unbounded(given, pointOf(run, noise), cleaned(run, ray, other, allowed), tolerance);
  }
  if (status === 'optimal') run.btran.pick(form.objectiveColumn);
  const pi = refinedPrices(run);
  if (status === 'optimal')
    return (noise, other) =>
      certificate.optimal(
        given,
        pointOf(run, noise),
        pricesOf(run, pi, other, form.objectiveColumn, -run.goal),
        tolerance,
      );
  // A pivot row may prove infeasibility on either side.
  const onSide = (noise: number, side: number): Verdict | null =>
    certificate.infeasible(given, pricesOf(run, pi, noise, NONE, side), tolerance);
  return (_, noise) => onSide(noise, 1) ?? onSide(noise, -1);
}

/** The verdict, if the run's own numbers prove it within a tolerance. The check is not counted as work. */
export function certifyWithin(run: Run<number>, status: Status, tolerance: number): Verdict | null {
  return run.meter.uncounted(() => {
    const check = checksOf(run, status, tolerance);
    const isFeasible = (noise: number): boolean =>
      certificate.feasible(run.given, pointOf(run, noise), tolerance) !== null;
    const pointNoise = status === 'infeasible' ? 0 : NOISES.find(isFeasible);
    if (pointNoise === undefined) return null;
    for (const noise of NOISES) {
      const verdict = check(pointNoise, noise);
      if (verdict) return verdict;
    }
    return null;
  });
}
