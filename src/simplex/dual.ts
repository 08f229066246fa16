import type { Numeric } from '../algebra/numeric.ts';
import { noteBound } from './bound.ts';
import { dualRatioTest } from './dual-ratio-test.ts';
import { LeavingRule } from './leaving.ts';
import type { ReducedCosts } from './reduced-costs.ts';
import type { Run, Steps } from './run.ts';
import { Breakdown } from './safeguards.ts';
import { ftranColumn } from './solves.ts';
import { dualStep, pivot } from './update.ts';

/** How far apart, relatively, the pivot may be in its row and in its column. */
const PIVOT_AGREEMENT = 1e-7;
/** Floating point works the reduced costs out anew after this many pivots, and one more for so many rows. */
const PIVOTS_BETWEEN_PRICINGS = 50;
const ROWS_A_PIVOT = 50;

/**
 * Floating point: the pivot is the same in the last row as in the last column. If not, the factors are made
 * afresh and the result is false. Fresh factors that disagree even in sign are of no use.
 */
export function pivotAgrees<T extends Numeric>(
  run: Run<T>,
  costs: ReducedCosts<T>,
  leaving: number,
): boolean {
  const { arithmetic, ftran } = run;
  if (arithmetic.exact) return true;
  const inRow = arithmetic.toNumber(costs.row.get(ftran.column));
  const inColumn = -arithmetic.toNumber(ftran.updated.get(leaving));
  if (Math.abs(inRow - inColumn) < PIVOT_AGREEMENT * Math.abs(inRow)) return true;
  if (run.safeguards.reinvert()) return false;
  if (inRow * inColumn > 0) return true;
  throw new Breakdown('singular');
}

/** Dual pivots until no enforced bound is violated. False if a row proves the problem infeasible. */
export function* dualPivots<T extends Numeric>(run: Run<T>, costs: ReducedCosts<T>): Steps<boolean> {
  const { arithmetic, point, safeguards } = run;
  const rule = new LeavingRule(run);
  const period = PIVOTS_BETWEEN_PRICINGS + Math.floor(run.system.rowCount / ROWS_A_PIVOT);
  const { longStep } = run.dualOptions;
  run.note({ phase: null });
  for (let pivots = 1; ; pivots++) {
    safeguards.check();
    if (!arithmetic.exact && pivots % period === 0) costs.recompute(costs.d, arithmetic.one, arithmetic.one);
    if (!run.context.relaxed) noteBound(run, costs);
    const leaving = rule.choose();
    if (leaving === null) return true;
    const side = point.violation(leaving, 0);
    costs.priceRow(leaving);
    const entering = dualRatioTest(run, costs, leaving, side, true);
    if (!entering) return false;
    ftranColumn(run, entering.column);
    if (!pivotAgrees(run, costs, leaving)) continue;

    if (longStep && entering.flips.length > 0) rule.moved(longStep.flip(entering.flips, leaving));
    rule.weights?.carry(leaving, costs.rho);
    rule.moved(run.ftran.updated);
    rule.suspect(entering.column);
    // A step backwards would spoil other reduced costs, so one that is a little wrong is shifted to 0.
    if (arithmetic.sign(entering.ratio, 0) < 0) costs.shiftTo(entering.column, arithmetic.zero);
    costs.carry(costs.d, entering.column, leaving);
    pivot(run, dualStep(run, leaving, side), !run.context.relaxed);
    safeguards.stepped(arithmetic.sign(entering.ratio, 0) < 0 ? arithmetic.zero : entering.ratio);
    yield;
  }
}
