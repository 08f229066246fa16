import type { Numeric } from '../algebra/numeric.ts';
import { addColumn } from '../factorization/system.ts';
import { Prng } from '../problem/prng.ts';
import { FTRAN } from '../simplex/meter.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import { ReducedCosts } from '../simplex/reduced-costs.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { isSmall } from '../simplex/state.ts';
import { correctValues, violatedAmong } from '../simplex/values.ts';
import { solveBlocks } from './steps/blocks.ts';
import { Homotopy } from './steps/homotopy.ts';

/** The least margin by which `spreadBreakpoints` keeps a value off its bound, or a reduced cost off 0. */
const MARGIN = 1e-3;

/** Δb = Σ a_j·δ_j, which moves each basic variable by its δ_j. The objective row follows from the others. */
function shiftRhs<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  moves: ReadonlyMap<number, T>,
): void {
  if (moves.size === 0) return;
  const rhs = (costs.shifts.rhs ??= run.arithmetic.vector(run.system.rowCount));
  for (const [j, change] of moves) addColumn(run.system, rhs, change, j);
  rhs[0] = run.arithmetic.zero;
  correctValues(run);
  run.meter.charge(FTRAN);
}

/**
 * Shifts that end exactly on a bound put every breakpoint at t = 1, and a large problem would spend its pivots
 * there, on ties. Random margins spread them out.
 */
function spreadBreakpoints<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  shifted: Map<number, T>,
): void {
  const { arithmetic, point, basis } = run;
  const random = new Prng(1);
  const size = (x: T): number => Math.abs(arithmetic.toNumber(x));
  const margin = (shift: T): number => (MARGIN + size(shift)) * (1 + random.next());
  const moves = new Map<number, T>();
  for (const j of run.groups.columns('all')) {
    const side = basis.isBasic(j) ? point.location(j, MARGIN) : 0;
    if (!basis.isBasic(j) && size(costs.d[j]) < MARGIN) costs.perturb(j, margin(costs.shifts.costs[j]));
    if (side === 0) continue;
    const range = point.has(j, -side)
      ? size(arithmetic.sub(point.bound(j, -side), point.values[j]))
      : Infinity;
    const inwards = Math.min(margin(shifted.get(j) ?? arithmetic.zero), (range * (1 + random.next())) / 4);
    moves.set(j, arithmetic.fromNumber(-side * inwards));
  }
  shiftRhs(run, costs, moves);
}

/** Makes the present basis optimal: each attractive reduced cost goes to 0, each violated value to its bound. */
function shiftToOptimal<T extends Numeric>(run: Run<T>): ReducedCosts<T> {
  const { arithmetic, point } = run;
  const costs = new ReducedCosts(run);
  const violated = violatedAmong(run, run.basis.basicColumns());
  const violations = run.observer?.violations(violated);
  const toBound = (j: number): T => arithmetic.sub(point.bound(j, point.violation(j, 0)), point.values[j]);
  const moves = new Map(violated.map((j) => [j, toBound(j)]));
  shiftRhs(run, costs, moves);
  if (!arithmetic.exact && !isSmall(run.form)) spreadBreakpoints(run, costs, moves);
  costs.announce(violations);
  return costs;
}

/** §4.1-4 and §4.3-3, Orchard-Hays's block-product algorithm. */
export function* parametric<T extends Numeric>(run: Run<T>): Steps {
  // Step 1: optimize each block.
  if ((yield* solveBlocks(run)) === 'infeasible') return 'infeasible';

  // Step 2: shift the problem until that solution is optimal. That is t = 1.
  run.enter('shift');
  const homotopy = new Homotopy(run, shiftToOptimal(run));

  // Step 3: take t to 0, with a pivot wherever the basis would stop being optimal.
  run.enter('parameter');
  let limit = homotopy.descend();
  while (limit && (limit.kind === 'value' ? homotopy.dualPivot(limit) : homotopy.primalPivot(limit))) {
    yield;
    limit = homotopy.descend();
  }
  if (limit?.kind === 'cost') run.enter('restore');
  homotopy.restore();
  if (!limit) return 'optimal';
  if (limit.kind === 'value') return 'infeasible';

  // Step 4: a ray means unbounded only if the problem as given is feasible, which Phase 1 decides.
  return yield* new PrimalLoop(run, { groups: run.groups.order }).solve();
}
