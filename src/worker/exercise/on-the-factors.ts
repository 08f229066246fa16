/** An exercise whose answers depend on which columns are keys, so that a tableau does not give them. */
import { add, mul, rational, ZERO } from '../../algebra/rational.ts';
import type { Prng } from '../../problem/prng.ts';
import type { Problem } from '../../problem/problem.ts';
import { standardForm, type StandardForm } from '../../problem/standard-form.ts';
import type { Stage } from '../../simplex/stages.ts';
import { UnusableOption } from '../../simplex/start/option-fault.ts';
import { draw, isWellFormed } from './draw.ts';
import type { Exercise } from './protocol.ts';
import { shortRun, type ShortRun } from './short-run.ts';

export interface Found {
  readonly problem: Problem;
  readonly start: Exercise['start'];
  readonly run: ShortRun;
}

const BLOCK_COLUMNS = [
  ['x1', 'x2', 's_a1', 's_a2'],
  ['x3', 'x4', 's_b1', 's_b2'],
];
const COMMON_LOGICALS = ['s_c1', 's_c2'];
const [FEWEST_PIVOTS, MOST_PIVOTS] = [3, 6];
/** Case 3 comes within this many. */
const EARLY = 3;

/** Two keys in each block, and two working columns, of which at least one is a block's: so V is not zero. */
function drawBasis(random: Prng): { keys: string[]; basis: string[] } {
  const blocks = BLOCK_COLUMNS.map((names) => random.shuffled(names));
  const keys = blocks.flatMap((names) => names.slice(0, 2));
  const [first, ...spare] = random.shuffled(blocks.flatMap((names) => names.slice(2)));
  return { keys, basis: [...keys, first, random.pick([...spare, ...COMMON_LOGICALS])] };
}

/** The right sides at which these columns are basic with small whole values, and so feasible. */
function withBasicPoint(random: Prng, problem: Problem, basis: readonly string[]): Problem {
  const valueOf = (name: string) => (basis.includes(name) ? rational(random.integer(1, 6)) : ZERO);
  const x = problem.columns.map(({ name }) => valueOf(name));
  const rows = problem.rows.map((row) => ({
    ...row,
    upper: row.columns.reduce(
      (sum, j, k) => add(sum, mul(row.coefficients[k], x[j])),
      valueOf(`s_${row.name}`),
    ),
  }));
  return { ...problem, rows };
}

/** The key's own block has a column in V, so only the key's row of V tells this pivot from a Case 3. */
const isTellingCase2 = ({ columnBlock }: StandardForm, stage: Stage): boolean =>
  stage.id === 'update' &&
  stage.updateCase === 2 &&
  stage.before.workingColumns.some((j) => columnBlock[j] === columnBlock[stage.leaving]);

/** Each call of the result makes one draw. */
export function onTheFactors(random: Prng): () => Found | null {
  return () => {
    const drawn = draw(random, 'factors');
    if (!isWellFormed(drawn)) return null;
    const { keys, basis } = drawBasis(random);
    const problem = withBasicPoint(random, drawn, basis);
    const form = standardForm(problem);
    const listed = (names: string[]): string =>
      form.columnNames.filter((name) => names.includes(name)).join(';');
    const start = { basis: listed(basis), keys: listed(keys) };
    try {
      const cases = shortRun(form, false, start)?.pivots.map(({ updateCase }) => updateCase) ?? [];
      // Case 1 is left to chance, or the last case could be found by elimination.
      const mixed = cases.length >= FEWEST_PIVOTS && cases.includes(2) && cases.slice(0, EARLY).includes(3);
      const run = mixed && cases.length <= MOST_PIVOTS ? shortRun(form, true, start) : null;
      return run?.stages.some((stage) => isTellingCase2(form, stage)) ? { problem, start, run } : null;
    } catch (error) {
      // The columns that were drawn are dependent.
      if (error instanceof UnusableOption) return null;
      throw error;
    }
  };
}
