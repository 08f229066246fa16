import { expect, test } from 'vitest';
import { exampleForm } from '../../../../test/moments.ts';
import { randomProblem } from '../../../problem/random.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { solve, startRun } from '../../../strategies/solve.ts';
import { kindOf, sizesOf } from '../../../worker/compare/growth-plan.ts';
import { PLAIN, rungOf, withoutBlocks } from '../../../worker/compare/growth.ts';
import { portable } from '../../store/setup.ts';
import { labelCrossings } from './crossings.ts';
import { crossingOf, findingOf } from './findings.ts';

const kind = kindOf(exampleForm('two-plants').shape);
const entrants = ['rosen', 'cca', 'gub'].map((strategy) => ({ strategy, options: {} }));

test('the problems are of the kind on screen, and their sizes double', () => {
  expect(kind).toEqual({ rowsPerBlock: 2, columnsPerBlock: 2, commonRows: 2, couplingColumns: 0 });
  expect(sizesOf(kind)).toEqual([2, 4, 8, 16, 32, 64, 128, 256]);
  expect(portable({ form: 'dual', y0: 'y=2', basis: 'x1' })).toEqual({ form: 'dual' });
});

test('the plain method solves the same problem, on one factorization of every row, pricing every column', () => {
  const problem = randomProblem({ ...kind, blocks: 16, seed: 1 });
  const [form, whole] = [problem, withoutBlocks(problem)].map(standardForm);
  const config = { ...PLAIN, arithmetic: 'float' };
  const { stages } = startRun(whole, config).next(true);
  expect(stages[0].state.workingRows).toHaveLength(form.rowNames.length);
  expect(stages.find(({ id }) => id === 'pricing').group).toBe('all');
  const exact = solve(form, { strategy: 'cca', arithmetic: 'exact', options: {} }).outcome.objective;
  expect(solve(whole, config).outcome.objective).toBeCloseTo(Number(exact.n) / Number(exact.d), 6);
});

test('the plain method wins on a toy, and loses once there are many blocks', () => {
  const rungs = [2, 64].map((blocks) => rungOf({ kind, entrants }, blocks));
  expect([0, 1, 2].map((k) => crossingOf(rungs, k))).toEqual([64, 64, null]);
  expect(findingOf(rungs, 2)).toBe('cannot solve these problems.');
});

test.each([
  [[2, 0.5, 1.5, 0.8, 0.25], 'beats the plain method from 16 blocks on, and does 25% of its work at 32.'],
  [[0.5, 0.4], 'beats the plain method from 2 blocks on, and does 40% of its work at 4.'],
  [[0.5, 1.2], 'has not overtaken the plain method: it does 120% of its work at 4 blocks.'],
])('a crossing counts only if it lasts: %j', (shares, finding) => {
  const rungs = shares.map((share, k) => ({
    blocks: 2 << k,
    plain: { operations: 1 },
    entrants: [{ operations: share }],
  }));
  expect(findingOf(rungs, 0)).toBe(finding);
});

test.each([22, 28, 40])('in a plot %i em wide no crossing’s line runs through the other’s words', (width) => {
  const places = Array.from({ length: 8 }, (_, k) => 3.5 + (k * (width - 4.2)) / 7);
  let pairs = 0;
  for (const rosen of places)
    for (const cca of places) {
      const labels = labelCrossings(
        [
          { name: 'Rosen', x: rosen },
          { name: 'CCA', x: cca },
        ],
        width,
      );
      const [lower, upper] = labels.toSorted((a, b) => a.level - b.level);
      const span = ({ x, text, leftward }) =>
        leftward ? [x - 0.54 * text.length, x] : [x, x + 0.54 * text.length];
      const [from, to] = span(upper);
      expect(from < lower.x && lower.x < to, `${rosen} ${cca}`).toBe(false);
      expect(labels.flatMap(span).filter((x) => x < 0 || x > width)).toEqual([]);
      pairs++;
    }
  expect(pairs).toBe(64);
});
