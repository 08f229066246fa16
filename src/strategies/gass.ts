import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import { FTRAN } from '../simplex/meter.ts';
import { shrinkableRow } from '../simplex/partners.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import { survey } from '../simplex/reduced-costs.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { swapPseudobasic } from '../simplex/update.ts';
import { reachFeasibility } from './general.ts';
import { optionalRatioRule } from './steps/ratio-rule.ts';

/** Each column in turn becomes the key of the lowest pseudobasic row that is not yet used and that it can hold. */
function swapIn<T extends Numeric>(run: Run<T>, columns: readonly number[]): void {
  const used = new Set<number>();
  for (const j of columns) {
    if (used.size === run.basis.order - run.system.commonCount) return;
    run.ftran.stage1(j);
    run.meter.charge(FTRAN);
    const row = shrinkableRow(run, j, run.ftran.dHat, used);
    if (row === NONE) continue;
    swapPseudobasic(run, row, 'attractive');
    used.add(row);
  }
}

/** §4.2-2, Gass's Dualplex method. */
export function* gass<T extends Numeric>(run: Run<T>): Steps {
  const { arithmetic, basis, form, groups, point } = run;
  const admitted = new Uint8Array(run.system.columnCount);
  const reducedCosts = arithmetic.vector(admitted.length);
  // With a row on y alone, its logical and the other columns of no block are part of the first stage.
  const y = [...groups.columns(COUPLING), ...(form.shape.commonRows > 0 ? groups.columns(COMMON) : [])];

  // Step 1: optimize each block, at a y that suits them all (§4.2-3).
  if (!(yield* reachFeasibility(run, optionalRatioRule(run)))) return 'infeasible';

  let attractive: readonly number[] = [];
  for (let round = 1; ; round++) {
    // Step 2: only coupling columns and keys may enter, and the attractive columns that found no row.
    run.enter('restricted', { round });
    for (const j of [...y, ...basis.keys.subarray(run.system.commonCount), ...attractive]) admitted[j] = 1;
    run.observer?.add(() => ({
      id: 'restrict',
      admitted: groups.columns('all').filter((j) => admitted[j] && point.freedom[j]),
      d: null,
    }));
    const before = point.values[form.objectiveColumn];
    if ((yield* new PrimalLoop(run, { groups: groups.order, admitted }).optimize()) === 'unbounded')
      return 'unbounded';

    // Step 3: price every column, and swap those that attract for pseudobasic keys.
    run.enter('swap');
    attractive = survey(run, 'objective', reducedCosts).filter((j) => !admitted[j]);
    if (attractive.length === 0) return 'optimal';
    swapIn(run, attractive);

    // After a round with no progress no column is shut out again, or the rounds could cycle.
    if (run.safeguards.progress(before, point.values[form.objectiveColumn]) !== 0) admitted.fill(0);
  }
}
