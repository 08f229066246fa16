/** Seeded problems that Dantzig–Wolfe or Benders fits. */
import { fits, type MethodId } from '../src/decomposition/methods.ts';
import { dualOf } from '../src/problem/dual.ts';
import { columnBlocks, COMMON, type Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';

/** The blocks' columns leave the common rows, which thus become a first stage. The planted point is often lost. */
function twoStage(problem: Problem): Problem {
  const blocks = columnBlocks(problem);
  const rows = problem.rows.map((row, r) => {
    const kept = (_: unknown, k: number) =>
      problem.rowBlock[r] !== COMMON || blocks[row.columns[k]] <= COMMON;
    return { ...row, columns: row.columns.filter(kept), coefficients: row.coefficients.filter(kept) };
  });
  return { ...problem, rows };
}

/**
 * `count` problems, from seeds 1, 2, … of a family: each as it is or as its dual, whichever the method fits, and with
 * a first stage where neither does. The dual of an unbounded problem is infeasible, so both methods meet many.
 */
export function* decomposable(
  method: MethodId,
  count: number,
  family: (seed: number) => Problem,
): Generator<{ problem: Problem; seed: number }> {
  for (let seed = 1; seed <= count; seed++) {
    const drawn = family(seed);
    const staged = twoStage(drawn);
    const problem = [drawn, dualOf(drawn), staged, dualOf(staged)].find((each) =>
      fits(method, standardForm(each)),
    );
    if (!problem) throw new Error(`${method} fits no form of seed ${seed}`);
    yield { problem, seed };
  }
}
