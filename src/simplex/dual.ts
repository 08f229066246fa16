import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { dualRatioTest } from './dual-ratio-test.ts';
import { FTRAN } from './meter.ts';
import type { ReducedCosts } from './reduced-costs.ts';
import type { Run, Steps } from './run.ts';
import { Breakdown } from './safeguards.ts';
import { ftranColumn } from './solves.ts';
import { dualStep, pivot } from './update.ts';
import { violatedAmong } from './values.ts';

/** How far apart, relatively, the pivot may be in its row and in its column. */
const PIVOT_AGREEMENT = 1e-7;
/** Floating point works the reduced costs out anew after this many pivots. */
const PIVOTS_BETWEEN_PRICINGS = 50;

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

/** A leaving variable whose pivot would be Case 1 or Case 2. */
function isCheap<T extends Numeric>({ basis, moves, arithmetic }: Run<T>, j: number): boolean {
  if (basis.position[j] !== NONE) return true;
  const v = moves.readRow(basis.keyRow[j]);
  return basis.workingColumns.every((_, s) => arithmetic.isZero(v[s]));
}

function chooseLeaving<T extends Numeric>(run: Run<T>): number | null {
  const { arithmetic, basis, point, context, observer } = run;
  const violated = violatedAmong(run, context.relaxed ? basis.workingColumns : basis.basicColumns());
  const cheap =
    run.settings.leaving === 'cheap' && !context.bland ? violated.filter((j) => isCheap(run, j)) : [];
  const rule = context.bland ? 'bland' : cheap.length > 0 ? 'cheap' : 'largest';
  let leaving: number | null = null;
  let largest = arithmetic.zero;
  for (const j of rule === 'bland' ? violated.slice(0, 1) : rule === 'cheap' ? cheap : violated) {
    const size = arithmetic.abs(arithmetic.sub(point.values[j], point.bound(j, point.violation(j, 0))));
    if (arithmetic.compare(size, largest, 0) <= 0) continue;
    leaving = j;
    largest = size;
  }
  run.meter.charge(FTRAN);
  observer?.add(() => ({ id: 'leaving', violations: observer.violations(violated), leaving, rule }));
  return leaving;
}

/** Dual pivots until no enforced bound is violated. False if a row proves the problem infeasible. */
export function* dualPivots<T extends Numeric>(run: Run<T>, costs: ReducedCosts<T>): Steps<boolean> {
  const { arithmetic, point, safeguards } = run;
  run.note({ phase: null });
  for (let pivots = 1; ; pivots++) {
    safeguards.check();
    if (!arithmetic.exact && pivots % PIVOTS_BETWEEN_PRICINGS === 0)
      costs.recompute(costs.d, arithmetic.one, arithmetic.one);
    const leaving = chooseLeaving(run);
    if (leaving === null) return true;
    const side = point.violation(leaving, 0);
    costs.priceRow(leaving);
    const entering = dualRatioTest(run, costs, leaving, side, true);
    if (!entering) return false;
    ftranColumn(run, entering.column);
    if (!pivotAgrees(run, costs, leaving)) continue;

    // A step backwards would spoil other reduced costs, so one that is a little wrong is shifted to 0.
    if (arithmetic.sign(entering.ratio, 0) < 0) costs.shiftTo(entering.column, arithmetic.zero);
    costs.carry(costs.d, entering.column, leaving);
    pivot(run, dualStep(run, leaving, side), !run.context.relaxed);
    safeguards.stepped(arithmetic.sign(entering.ratio, 0) < 0 ? arithmetic.zero : entering.ratio);
    yield;
  }
}
