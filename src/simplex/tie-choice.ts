import type { Numeric } from '../algebra/numeric.ts';
import { NONE } from '../factorization/basis.ts';
import { COMMON } from '../problem/problem.ts';
import type { Run } from './run.ts';
import { PIVOT_TOLERANCE } from './safeguards.ts';
import type { Direction } from './stages.ts';

/** After the ratio test of the column in `run.ftran`: the student's variable leaves, if it ties with the one found. */
export function grantLeaving<T extends Numeric>(
  run: Run<T>,
  direction: Direction,
  commonRows: boolean,
): void {
  const { arithmetic, point, ratioTest, ftran, form } = run;
  if (ratioTest.leaving === NONE) return;
  for (const j of run.wanted('leaving')) {
    const rate = j === ftran.column ? arithmetic.one : arithmetic.neg(ftran.updated.get(j));
    const way = direction * arithmetic.sign(rate, PIVOT_TOLERANCE);
    const side = way === 0 ? 0 : point.blockingSide(j, way);
    if (side === 0 || (!commonRows && j !== ftran.column && form.columnBlock[j] === COMMON)) continue;
    const ratio = arithmetic.abs(arithmetic.div(arithmetic.sub(point.bound(j, side), point.values[j]), rate));
    if (arithmetic.compare(ratio, ratioTest.length, PIVOT_TOLERANCE) !== 0) continue;
    ratioTest.leaving = j;
    ratioTest.side = side;
    return;
  }
}
