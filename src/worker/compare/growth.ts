/** Strategies against the plain simplex method, on one kind of problem with more and more blocks. */
import { allOperations } from '../../simplex/frames.ts';
import { structureOf, type Problem } from '../../problem/problem.ts';
import { randomProblem } from '../../problem/random.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { defaultOf, exactDefaultOf, OPTION_IDS, REPRESENTATION_OPTIONS } from '../../simplex/options.ts';
import { unmetNeed } from '../../strategies/list.ts';
import { solve } from '../../strategies/solve.ts';
import { SEEDS, type Effort, type Entrant, type GrowthJob, type Rung } from './growth-plan.ts';

/**
 * With every row common, the Working Basis is the whole basis: one sparse LU, and an eta for each pivot. Of the
 * engine's ways to keep a whole basis that does the least work, so the comparison gives it its due.
 */
export const PLAIN: Entrant = { strategy: 'primal', options: { 'working-inverse': 'product' } };
export const withoutBlocks = (problem: Problem): Problem => ({
  ...problem,
  ...structureOf(problem.rows.map(() => null)),
});

/** Large runs take shortcuts unasked, which would bend the lines at the size where they set in. */
const TEXTBOOK = Object.fromEntries(
  OPTION_IDS.filter((id) => defaultOf(id) !== exactDefaultOf(id) && !REPRESENTATION_OPTIONS.includes(id)).map(
    (id) => [id, exactDefaultOf(id)],
  ),
);

function effortOf(problems: readonly Problem[], { strategy, options }: Entrant): Effort | null {
  const chosen = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== 'auto'));
  const sum = { pivots: 0, operations: 0, pricing: 0 };
  for (const form of problems.map(standardForm)) {
    if (unmetNeed(strategy, form)) return null;
    const { outcome, totals } = solve(form, {
      strategy,
      options: { ...TEXTBOOK, ...chosen },
      arithmetic: 'float',
    });
    if (outcome.status !== 'optimal') return null;
    sum.pivots += totals.pivots / problems.length;
    sum.operations += allOperations(totals.operations) / problems.length;
    sum.pricing += totals.operations.pricing / problems.length;
  }
  return sum;
}

export function rungOf({ kind, entrants }: GrowthJob, blocks: number): Rung {
  const problems = SEEDS.map((seed) => randomProblem({ ...kind, blocks, seed }));
  return {
    blocks,
    plain: effortOf(problems.map(withoutBlocks), PLAIN),
    entrants: entrants.map((entrant) => effortOf(problems, entrant)),
  };
}
