import { rational } from '../src/algebra/rational.ts';
import { Prng } from '../src/problem/prng.ts';
import { structureOf, type Bound, type Column, type Problem, type Row } from '../src/problem/problem.ts';
import { OPTIONS, REPRESENTATION_OPTIONS, type Options } from '../src/simplex/options.ts';
import { strategyOf, type StrategyId } from '../src/strategies/list.ts';

const bound = (value: number | null): Bound => (value === null ? null : rational(value));

/** Limits of every kind around a value, often touching it, so that the problem is degenerate. */
function limitsAround(random: Prng, value: number, kinds: string): { lower: Bound; upper: Bound } {
  const kind = random.pick([...kinds]);
  const slack = (): number => random.pick([0, 0, 1, 2, 5]);
  if (kind === '=') return { lower: bound(value), upper: bound(value) };
  return {
    lower: bound(kind === '0' ? Math.min(0, value) : '>r'.includes(kind) ? value - slack() : null),
    upper: bound('<r'.includes(kind) ? value + slack() : null),
  };
}

/**
 * A block-angular problem that tries to be difficult: degenerate, with free, boxed and fixed columns, rows of every
 * kind, unbounded blocks, and blocks that are infeasible at y₀. Most have a planted point; the rest may have none.
 * `size` multiplies the number of blocks and the size of each.
 */
export function awkwardProblem(seed: number, size = 1): Problem {
  const random = new Prng(seed);
  const shape = random.pick(['plain', 'plain', 'coupled', 'coupled', 'no-common-rows', 'gub', 'network']);
  const planted = random.next() < 0.8;
  const columnKinds = random.pick(['0', '0rrrrrrr', 'r', '0000rrr<>f=']);
  const rowKinds = random.pick(['<', '<<>', '<<<>>=r']);
  const columns: Column[] = [];
  const point: number[] = [];
  const addColumns = (count: number): number[] =>
    Array.from({ length: count }, () => {
      point.push(random.pick([0, 0, 1, 2, 3]));
      const limits = limitsAround(random, point[columns.length], columnKinds);
      return columns.push({ name: `x${point.length}`, cost: rational(random.integer(-3, 6)), ...limits }) - 1;
    });

  const rows: Row[] = [];
  const marks: (string | null)[] = [];
  const addRow = (block: string | null, entries: (readonly [number, number])[]): void => {
    const terms = entries.filter(([, a]) => a !== 0);
    const activity = terms.reduce((sum, [j, a]) => sum + a * point[j], planted ? 0 : random.integer(-2, 2));
    rows.push({
      name: `r${rows.length + 1}`,
      columns: terms.map(([j]) => j),
      coefficients: terms.map(([, a]) => rational(a)),
      ...limitsAround(random, activity, rowKinds),
    });
    marks.push(block);
  };
  const drawn = (among: number[]): [number, number][] =>
    among.map((j) => [j, random.pick([0, 0, 0, 1, 1, 1, 2, 3, -1, -2])]);

  const coupling = addColumns(shape === 'coupled' || shape === 'no-common-rows' ? random.integer(1, 3) : 0);
  for (let block = random.integer(2, 3 * size); block > 0; block--) {
    const order = shape === 'gub' ? 1 : random.integer(shape === 'network' ? 2 : 1, 3 * size);
    const own = addColumns(random.integer(1, 4 * size));
    const arcs = own.map(() => random.sample(order + 1, 2));
    const incidence = (node: number): [number, number][] =>
      own.map((j, k) => [j, arcs[k][0] === node ? 1 : arcs[k][1] === node ? -1 : 0]);
    for (let r = 0; r < order; r++)
      addRow(`B${block}`, shape === 'network' ? incidence(r) : drawn([...coupling, ...own]));
  }
  addColumns(random.pick([0, 0, 1]));
  if (shape !== 'no-common-rows')
    for (let r = random.integer(1, 2 + size); r > 0; r--) addRow(null, drawn([...columns.keys()]));

  const sense = random.pick(['min', 'max', 'max'] as const);
  return {
    sense,
    objectiveName: 'cost',
    objectiveConstant: rational(random.integer(0, 1)),
    columns,
    rows,
    ...structureOf(marks),
  };
}

/** Random values for a strategy's own options, and for the representations if they are asked for. */
export function randomOptions(seed: number, strategy: StrategyId, representations: boolean): Options {
  const random = new Prng(seed);
  const ids = [...strategyOf(strategy).options, ...(representations ? REPRESENTATION_OPTIONS : [])];
  return Object.fromEntries(
    ids.flatMap((id) => {
      const option = OPTIONS[id];
      if (option.kind === 'point' || option.kind === 'columns') return [];
      return [[id, random.pick(option.kind === 'choice' ? option.values : ['1', '1', '3'])]];
    }),
  );
}
