/** Draws small problems until the engine's own run of one shows the case asked for, in numbers fit for paper. */
import { numericSign, numericText, type Numeric } from '../../algebra/numeric.ts';
import { rational } from '../../algebra/rational.ts';
import { writeLp } from '../../formats/lp/write-lp.ts';
import { Prng, scramble } from '../../problem/prng.ts';
import { COMMON, type Problem } from '../../problem/problem.ts';
import { productionProblem, resource, use, type Resource } from '../../problem/production.ts';
import { standardForm, type StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Stage } from '../../simplex/stages.ts';
import { defaultStrategy } from '../../strategies/list.ts';
import { startRun } from '../../strategies/solve.ts';
import type { Exercise, ExerciseCase, ExerciseSpec } from './protocol.ts';

const MOST_PIVOTS = 9;
const LARGEST_DENOMINATOR = 6n;
const LARGEST_NUMERATOR = 200n;
const MOST_DRAWS = 50_000;

/** Letter case and spacing do not count, so a name gives the same problem however it is typed. */
function hashOf(...texts: string[]): number {
  const plain = texts.map((text) => text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase());
  return new TextEncoder().encode(plain.join('\n')).reduce((hash, byte) => scramble(hash + byte + 1), 0);
}

/** Mostly ones and twos, which keep the fractions small. */
function drawRow(
  random: Prng,
  name: string,
  block: string | null,
  first: number,
  products: number,
): Resource {
  const row = resource(name, block);
  for (let j = first; j < first + products; j++) {
    const coefficient = random.pick([0, 1, 1, 1, 2, 2, 3]);
    if (coefficient > 0) use(row, j, coefficient);
  }
  row.capacity = block === null ? random.integer(6, 24) : random.integer(4, 12);
  return row;
}

/** Two blocks of two products each, so that both have a polygon. A grow needs a coupling column, a flip a bound. */
function draw(random: Prng, shows: ExerciseCase): Problem {
  const products = ['x1', 'x2', 'x3', 'x4'].map((name) => ({ name, profit: random.integer(2, 9) }));
  const common = (shows === 'grow' ? ['c1'] : ['c1', 'c2']).map((name) => drawRow(random, name, null, 0, 4));
  const blocks = ['A', 'B'].map((block, i) =>
    [1, 2].map((r) => drawRow(random, `${block.toLowerCase()}${r}`, block, 2 * i, 2)),
  );
  if (shows === 'grow') {
    for (const rows of blocks) use(random.pick(rows), products.length, -1);
    products.push({ name: 'y', profit: -random.integer(1, 6) });
  }
  const problem = productionProblem(products, [...common, ...blocks.flat()]);
  if (shows !== 'flip') return problem;
  const [limited, upper] = [random.integer(0, products.length - 1), rational(random.integer(2, 6))];
  return { ...problem, columns: problem.columns.map((c, j) => (j === limited ? { ...c, upper } : c)) };
}

/** Each common row ties both blocks, and each block hangs together and is bounded alone. */
const isWellFormed = ({ rows, rowBlock }: Problem): boolean =>
  rows.every(({ columns }, r) => columns.length >= (rowBlock[r] === COMMON ? 3 : 1)) &&
  [1, 2].every((i) =>
    rows.some(({ columns }, r) => rowBlock[r] === i && columns.filter((j) => j < 4).length === 2),
  );

const isSmallFraction = (x: Numeric): boolean =>
  typeof x !== 'number' && x.d <= LARGEST_DENOMINATOR && (x.n < 0n ? -x.n : x.n) <= LARGEST_NUMERATOR;

/** The whole tableau is held to it, and not only the column that enters, since a student may choose another. */
function isFitForPaper(stage: Stage): boolean {
  const { values, stored, tableau = [], blockInverses, workingInverse = [] } = stage.state;
  // A step of length 0 is a lesson of its own, and would blur this one.
  if (stage.id === 'ratio' && numericSign(stage.length ?? 0) === 0) return false;
  return [
    stage.id === 'btran-3' ? [...stage.pi.values()] : [],
    stage.id === 'pricing' ? [...stage.priced.values()] : [],
    Array.from(values),
    ...[...stored, ...tableau].map((column) => [...column.values()]),
    ...[...blockInverses.values()].flat(),
    ...workingInverse,
  ].every((numbers) => numbers.every(isSmallFraction));
}

/** The whole run, if it is short and ends at an optimum. `watch` also holds every stage to small fractions. */
function shortRun(form: StandardForm, watch: boolean): { pivots: PivotSummary[]; optimum: Numeric } | null {
  const session = startRun(form, { strategy: defaultStrategy(form), arithmetic: 'exact', options: {} });
  const pivots: PivotSummary[] = [];
  while (pivots.length <= MOST_PIVOTS) {
    const frame = session.next(watch);
    if (!frame.stages.every(isFitForPaper)) return null;
    if (frame.kind === 'end')
      return frame.outcome.status === 'optimal' ? { pivots, optimum: frame.outcome.objective } : null;
    if (!isSmallFraction(frame.summary.objective)) return null;
    pivots.push(frame.summary);
  }
  return null;
}

export function exerciseOf({ shows, set, seed }: ExerciseSpec): Exercise {
  const random = new Prng(hashOf(shows, set, seed));
  // A block solved alone has nothing but Case 2, so that case counts only once the blocks are tied together.
  const showsCase = ({ updateCase, context }: PivotSummary): boolean =>
    String(updateCase) === shows && (updateCase !== 2 || context.block === null);
  // Left to chance, the case is mostly the last pivot's, and could be guessed from that.
  const end = random.integer(0, 2) === 0 ? undefined : -1;
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const problem = draw(random, shows);
    if (!isWellFormed(problem)) continue;
    const form = standardForm(problem);
    const run = shortRun(form, false)?.pivots.slice(0, end).some(showsCase) && shortRun(form, true);
    if (run)
      return {
        text: writeLp(problem, { exact: true }).text,
        optimum: numericText(run.optimum),
        cases: run.pivots.map(({ updateCase }) => String(updateCase)),
      };
  }
  throw new Error('No problem was found for this seed. Try another.');
}
