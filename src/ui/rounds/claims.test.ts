/** What the Decompose view says and draws, held to the problem's own numbers and to the simplex method's verdict. */
import katex from 'katex';
import { expect, test } from 'vitest';
import { decompositionOf, seededDecompositions } from '../../../test/decompositions.ts';
import { exampleForm } from '../../../test/moments.ts';
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import { allOperations } from '../../simplex/frames.ts';
import { contains } from '../figures/polygons/geometry.ts';
import { hasPolygon } from '../figures/polygons/scene.ts';
import { entryOf, range } from '../moment/look-ups.ts';
import { mathsTex, proseText } from '../prose/write.ts';
import { sketchOf } from './planes/sketch.ts';
import { allStops, heldAt, isCuts, isPrices, positionOfStop, stopAt, type Stop } from './stops.ts';
import { blockGrid } from './tables/block-grid.ts';
import { fold, typeFor, type Grid } from './tables/grid.ts';
import { masterGrid } from './tables/master-grid.ts';
import { narrateStop } from './telling/tell.ts';

const RUNS = [
  ...seededDecompositions(130),
  decompositionOf(exampleForm('two-plants'), 'dantzig-wolfe', 'exact', ['x1=1;x2=1']),
  decompositionOf(exampleForm('market-stall'), 'benders'),
];
const STOPS = RUNS.flatMap(allStops);
const value = (x?: Numeric | null) => numericValue(x ?? 0);
const close = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * (1 + Math.abs(a));

/** A sentence with each number in full, between ⟨ and ⟩. */
function said(stop: Stop): string {
  const { sentence, notes } = narrateStop(stop);
  const pieces = [sentence, ...notes].flat();
  const written = pieces.map((piece) =>
    typeof piece !== 'string' && piece.kind === 'number' ? `⟨${value(piece.value)}⟩` : piece,
  );
  return proseText(written, stop.form, 'fractions');
}

const theirs = ({ run }: Stop) => run.rival!.end.outcome;
const optimum = (stop: Stop) => {
  const outcome = theirs(stop);
  // An unbounded problem's optimum is beyond every bound that a plan reaches.
  return outcome.status === 'optimal'
    ? value(outcome.objective)
    : outcome.status === 'unbounded'
      ? Infinity * (stop.form.sense === 'max' ? 1 : -1)
      : NaN;
};

/** (c − Π₀A)·x, from the problem's own matrix. */
function worthAt(stop: Stop, x: ReadonlyMap<number, Numeric>): number {
  const prices = isPrices(stop) ? stop.round.prices : new Map<number, Numeric>();
  const weights = [...prices, [0, isPrices(stop) && stop.round.phase === 1 ? 0 : 1] as const];
  return [...x].reduce(
    (sum, [j, at]) =>
      sum - value(at) * weights.reduce((s, [r, w]) => s + value(w) * value(entryOf(stop.form, r, j)), 0),
    0,
  );
}

const heldPoints = (stop: Stop, block?: number) =>
  isPrices(stop) ? heldAt(stop).filter((p) => p.block === block && p.kind === 'point') : [];
const answerAt = (stop: Stop) => stop.round!.answers[stop.stage.block! - 1];
const better = ({ form }: Stop, a: number, b: number) => (form.sense === 'max' ? a - b : b - a);

const CLAIMS: [RegExp, (stop: Stop, ...found: string[]) => boolean][] = [
  [/optimum is at least[^⟨]*⟨(.+?)⟩/, (stop, x) => optimum(stop) >= Number(x) - 1e-9],
  [/optimum is at most[^⟨]*⟨(.+?)⟩/, (stop, x) => optimum(stop) <= Number(x) + 1e-9],
  [/is optimal, at ⟨(.+?)⟩/, (stop, x) => close(optimum(stop), Number(x))],
  [/the problem is infeasible|so the problem has none/, (stop) => theirs(stop).status === 'infeasible'],
  [/that is unbounded too|is known, it is unbounded/, (stop) => theirs(stop).status === 'unbounded'],
  [/unbounded,? if it is feasible|a ray of the whole problem\./, (stop) => theirs(stop).status !== 'optimal'],
  [/both find the problem (\w+)/, (stop, status) => theirs(stop).status === status],
  [
    /The master weighs (\d+) proposal/,
    (stop, count) => masterGrid(stop)!.columns.filter(({ part }) => part > 0).length === Number(count),
  ],
  [
    /brings \S+ to ⟨(.+?)⟩\. (?:The prices|No common)/,
    (stop, x) =>
      close(
        Number(x),
        [...stop.round!.values].reduce(
          (sum, [j, at]) => sum - value(at) * value(entryOf(stop.form, 0, j)),
          value(stop.form.rhs[0]),
        ),
      ),
  ],
  [
    /^(?!Each).*Its best plan has .*, and is worth ⟨(.+?)⟩/,
    (stop, x) => close(Number(x), worthAt(stop, answerAt(stop).values)),
  ],
  [
    /^(?!Each).*(?:beats|not beat) its price in the master, μ_i = ⟨(.+?)⟩/,
    (stop, mu) =>
      close(
        0,
        Math.max(
          ...heldPoints(stop, stop.stage.block).map(({ values }) =>
            better(stop, worthAt(stop, values), Number(mu)),
          ),
        ),
      ),
  ],
  [
    /is worth ⟨([^⟩]+)⟩\. That beats its price in the master, μ_i = ⟨(.+?)⟩, by ⟨(.+?)⟩/,
    (stop, worth, mu, gain) =>
      Number(gain) > 0 && close(better(stop, Number(worth), Number(mu)), Number(gain)),
  ],
  [
    /is worth ⟨([^⟩]+)⟩\. That does not beat its price in the master, μ_i = ⟨(.+?)⟩/,
    (stop, worth, mu) => better(stop, Number(worth), Number(mu)) < 1e-9,
  ],
  [
    /worth ⟨([^⟩]+)⟩\. The master’s estimate was θ_i = ⟨([^⟩]+)⟩, which is (not )?too/,
    (stop, worth, theta, not) => better(stop, Number(theta), Number(worth)) > 1e-9 === !not,
  ],
  [
    /prices (\S+) is indifferent: its proposals (.+) are \w+ worth ⟨(.+?)⟩/,
    (stop, name, numbers, worth) =>
      numbers.match(/\d+/g)!.every((number) => {
        const proposal = heldPoints(stop, stop.form.blockNames.indexOf(name) + 1).find(
          (each) => each.number === Number(number),
        );
        return close(worthAt(stop, proposal!.values), Number(worth));
      }),
  ],
  [
    /Here (.+) took less work/,
    ({ run }, name) =>
      run.end!.work.operations < allOperations(run.rival!.end.totals.operations) ===
      /Wolfe|Benders/.test(name),
  ],
];

test.each(CLAIMS)('%s holds wherever it is said', (pattern, holds) => {
  const saying = STOPS.flatMap((stop) => {
    const found = pattern.exec(said(stop));
    return found ? [{ stop, found }] : [];
  });
  expect(saying.length).toBeGreaterThan(0);
  expect(
    saying.filter(({ stop, found }) => !holds(stop, ...found.slice(1))).map(({ found }) => found.input),
  ).toEqual([]);
});

test('every stop reads as whole sentences, sets its formulas, and has an address of its own', () => {
  const titles = new Set<string>();
  for (const stop of STOPS) {
    const { title, sentence, formula, numbers } = narrateStop(stop);
    expect(proseText(sentence, stop.form, 'fractions')).toMatch(
      /^(?!.*(undefined|NaN|\[object| {2}| [.,:]))\S.*\.$/,
    );
    if (!titles.has(title) || stop.number === 2)
      for (const line of [formula ?? [], ...numbers])
        katex.renderToString(mathsTex(line, stop.form, 'fractions'));
    titles.add(title);
    expect(stopAt(stop.run, positionOfStop(stop))).toMatchObject({
      number: stop.number,
      index: stop.index,
      missed: false,
    });
  }
  expect([...titles]).toEqual(
    expect.arrayContaining([
      'The master, in Phase 1',
      'A block proposes a ray',
      'The master is unbounded',
      'A block sends a feasibility cut',
      'The master is infeasible',
      'The master seeks a feasible plan',
      'The blocks answer',
    ]),
  );
});

const cellsOf = ({ rows, columns, vectors }: Grid) =>
  [...columns, ...vectors].flatMap(({ cell }) => rows.map((_, r) => cell(r)));

test('a number’s explanation adds up to it', () => {
  let sums = 0;
  for (const stop of STOPS.filter(({ stage }) => stage.id === 'bounds'))
    for (const cell of [masterGrid(stop)!, blockGrid(stop)].flatMap(cellsOf)) {
      const terms = cell.explain?.().sum?.terms;
      if (!terms) continue;
      sums++;
      const total = terms.reduce(
        (sum, { sign, factors }) =>
          sum + factors.reduce((product, each) => product * value(each.value), sign as number),
        0,
      );
      if (!close(total, value(cell.value))) expect(total).toBe(value(cell.value));
    }
  expect(sums).toBeGreaterThan(2000);
});

test('the master’s table, as it stands, holds at the values beneath it and gives the master’s value', () => {
  const solved = STOPS.filter(
    (stop) =>
      stop.stage.id === 'master' && stop.round!.value !== null && !(isPrices(stop) && stop.round.phase === 1),
  );
  for (const stop of solved) {
    const { rows, columns, vectors } = masterGrid(stop)!;
    const left = (r: number) =>
      columns.reduce((sum, { cell, beneath }) => sum + value(cell(r).value) * value(beneath[0].value), 0);
    expect(left(0) + value(stop.form.rhs[0])).toBeCloseTo(value(stop.round!.value), 8);
    for (const r of range(1, rows.length)) {
      const [[sign], over] = [vectors[0].cell(r).text as string[], left(r) - value(vectors[1].cell(r).value)];
      expect(sign === '=' ? Math.abs(over) : sign === '≥' ? -over : sign === '' ? 0 : over).toBeLessThan(
        1e-8,
      );
    }
  }
  expect(solved.filter(isCuts).length).toBeGreaterThan(20);
  expect(solved.filter(isPrices).length).toBeGreaterThan(50);
});

test('on a polygon, the proposals, the blend and the best plan are inside, and nothing drawn beats the best', () => {
  const sketches = STOPS.flatMap((stop) =>
    stop.stage.block && hasPolygon(stop.form, stop.stage.block) ? [sketchOf(stop, stop.stage.block)] : [],
  );
  for (const { limits, points, blend, best, gain } of sketches)
    for (const point of [...points, blend, best].filter((each) => each !== null)) {
      expect(limits.filter((limit) => !contains([limit], point))).toEqual([]);
      if (best) expect(gain.x * (point.x - best.x) + gain.y * (point.y - best.y)).toBeLessThan(1e-9);
    }
  expect(sketches.length).toBeGreaterThan(100);
});

test('a table folds to its room, and keeps what has just come back', () => {
  const box = { width: 24, height: 14 };
  for (const stop of allStops(decompositionOf(exampleForm('five-plants'), 'dantzig-wolfe'))) {
    const grid = masterGrid(stop)!;
    const type = typeFor(grid, box, 'fractions');
    const { widths, heights, head } = fold(grid, stop.form, type, box, stop.stage.block ?? null);
    expect(type.font * widths.reduce((a, b) => a + b)).toBeLessThanOrEqual(box.width + 0.01);
    expect(type.font * heights.reduce((a, b) => a + b)).toBeLessThanOrEqual(box.height - 2.5 + 0.01);
    if (stop.stage.block && isPrices(stop) && stop.round.answers[stop.stage.block - 1].proposal)
      expect(head[1].some(({ styles }) => styles?.includes('entering'))).toBe(true);
  }
});
