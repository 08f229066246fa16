/** "Fix y at its current value" (§3.5-2), which leaves a basis with no coupling column in it. */
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { COUPLING } from '../../problem/problem.ts';
import { BTRAN } from '../../simplex/meter.ts';
import type { Run, Steps } from '../../simplex/run.ts';
import { ftranColumn } from '../../simplex/solves.ts';
import type { StepId } from '../../simplex/stages.ts';
import { pivot } from '../../simplex/update.ts';

/**
 * B_N⁻¹ takes a pseudobasic key or a common logical to a unit column, so y's row of Bw⁻¹ is its pivot row among
 * them, and that row is not zero. The lowest with a nonzero replaces y; in floating point, the largest.
 */
function replacementOf<T extends Numeric>(run: Run<T>, y: number): number {
  const { arithmetic, basis, factors, form } = run;
  const row = arithmetic.vector(basis.order);
  row[basis.position[y]] = arithmetic.one;
  factors.working.btran(row, 0);
  run.meter.charge(BTRAN);
  const candidates = basis.workingRows
    .map((r, i) => ({ column: basis.keys[r] === NONE ? form.logical[r] : basis.keys[r], entry: row[i] }))
    .filter(({ column, entry }) => !basis.isBasic(column) && arithmetic.sign(entry, 0) !== 0)
    .map(({ column, entry }) => ({
      column,
      size: arithmetic.exact ? 0 : Math.abs(arithmetic.toNumber(entry)),
    }));
  return candidates.sort((a, b) => b.size - a.size || a.column - b.column)[0].column;
}

/** Each basic coupling column leaves in a step of length 0, and rests where it is, even between its bounds. */
export function* fixCoupling<T extends Numeric>(run: Run<T>, step: StepId): Steps<void> {
  const { arithmetic, basis, point, units, safeguards } = run;
  run.enter(step);
  for (const leaving of run.groups.columns(COUPLING).filter((j) => basis.isBasic(j))) {
    const entering = replacementOf(run, leaving);
    run.observer?.add(() => ({
      id: 'fix',
      leaving,
      value: units.value(leaving, point.values[leaving]),
      entering,
    }));
    ftranColumn(run, entering);
    const side = point.location(leaving, safeguards.primalTolerance);
    pivot(run, { leaving, side, change: arithmetic.zero }, true);
    yield;
  }
}
