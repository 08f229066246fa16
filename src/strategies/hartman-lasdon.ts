import type { Numeric } from '../algebra/numeric.ts';
import { COUPLING } from '../problem/problem.ts';
import { UPDATE } from '../simplex/meter.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { minimize, swapPseudobasic } from '../simplex/update.ts';

const PIVOTS_BETWEEN_SHRINKS = 5;
/** Floating point takes no logical whose pivot is less than this share of the best one's. */
const WEAKEST_LOGICAL = 0.1;

/**
 * A logical as the key of a pseudobasic row is Winkler's smaller block basis. It is the row's own, else the
 * lowest with d̂_r ≠ 0; for the logicals, those entries are row r of B_i⁻¹.
 */
function swapForLogical<T extends Numeric>(run: Run<T>, row: number): void {
  const { arithmetic, form, basis, factors } = run;
  if (basis.keys[row] > form.objectiveColumn) return;
  const block = form.rowBlock[row];
  const first = form.blockStart[block];
  const entries = arithmetic.vector(form.blockStart[block + 1] - first);
  entries[row - first] = arithmetic.one;
  factors.blocks.inverse(block).btran(entries, 0);
  const least = arithmetic.exact ? 0 : WEAKEST_LOGICAL * arithmetic.largest(entries, 0, entries.length);
  let chosen = row - first;
  for (let i = 0; arithmetic.sign(entries[chosen], least) === 0; i++) chosen = i;
  run.ftran.stage1(form.logical[first + chosen]);
  run.meter.charge(UPDATE);
  swapPseudobasic(run, row, 'logical');
}

/** They found it fastest to keep y out of Phase 1 unless it is needed, since the Working Basis then stays small. */
function* primalPivots<T extends Numeric>(run: Run<T>): Steps {
  const everyColumn = { groups: ['all'], minimal: false } as const;
  if (run.settings['phase-1-y'] === 'needed' && run.form.shape.couplingColumns > 0) {
    run.enter('y-held');
    const admitted = Uint8Array.from(run.form.columnBlock, (block) => Number(block !== COUPLING));
    yield* new PrimalLoop(run, { ...everyColumn, admitted }).findFeasible();
    run.enter('main');
  }
  return yield* new PrimalLoop(run, everyColumn).solve();
}

/** §4.3-1. The path is the plain simplex method's, and only the housekeeping differs from `primal`. */
export function* hartmanLasdon<T extends Numeric>(run: Run<T>): Steps {
  const pivots = primalPivots(run);
  for (;;) {
    // Step 1: a primal pivot, after which the Working Basis may be larger than it need be.
    const next = pivots.next();
    if (next.done) return next.value;
    const { updateCase, leaving } = run.log;
    yield;

    // Step 2: a key that has turned pseudobasic is dropped from its block.
    if (updateCase === 'grow') swapForLogical(run, run.basis.keyRow[leaving]);

    // Step 3: now and then, look for rows that the Working Basis can lose.
    if (run.pivots % PIVOTS_BETWEEN_SHRINKS === 0) minimize(run);
  }
}
