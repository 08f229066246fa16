import { expect, onTestFinished, test, vi } from 'vitest';
import { formOfFile } from '../../test/runs.ts';
import { MINUS_ONE, ONE, rational, ZERO } from '../algebra/rational.ts';
import { dualOf } from '../problem/dual.ts';
import { plants } from '../problem/plants.ts';
import { standardForm } from '../problem/standard-form.ts';
import { decompose } from './decompose.ts';
import { Solver } from './solver.ts';
import { Whole } from './whole.ts';

function pivotsIn(whole, work) {
  const before = whole.work.pivots;
  work();
  return whole.work.pivots - before;
}

test.each(['primal', 'dual', 'cca'])(
  '%s needs no pivot for a new row or column that changes nothing',
  (strategy) => {
    for (const arithmetic of ['exact', 'float']) {
      const whole = new Whole(formOfFile('public/examples/two-plants.lp'), arithmetic);
      const solver = new Solver(whole, strategy);
      const { rows } = whole.part(1, whole.columnsOf(1));
      // x2 ends at its upper bound, which a list of the basic columns does not tell.
      const columns = [
        { lower: ZERO, upper: null },
        { lower: ZERO, upper: rational(3) },
      ];
      const program = { rows, columns, costs: [rational(5), rational(4)] };
      expect(pivotsIn(whole, () => solver.solve(program))).toBeGreaterThan(0);
      const grown = {
        rows: [...rows, { lower: null, upper: rational(99), columns: [0, 2], coefficients: [ONE, ONE] }],
        columns: [...columns, { lower: ZERO, upper: null }],
        costs: [...program.costs, MINUS_ONE],
      };
      expect(pivotsIn(whole, () => solver.solve(grown))).toBe(0);
    }
  },
);

test.each([
  ['dantzig-wolfe', plants(2)],
  ['benders', dualOf(plants(2))],
])('the master and each block of %s start from their last basis', (method, problem) => {
  const { solve } = Solver.prototype;
  const bySolver = new Map();
  const spy = vi.spyOn(Solver.prototype, 'solve').mockImplementation(function (program) {
    const { whole, strategy } = this;
    let solution;
    const cold = pivotsIn(whole, () => solve.call(new Solver(whole, strategy), program));
    const warm = pivotsIn(whole, () => (solution = solve.call(this, program)));
    if (solution.status === 'optimal') expect(pivotsIn(whole, () => solve.call(this, program))).toBe(0);
    bySolver.set(this, [...(bySolver.get(this) ?? []), { warm, cold }]);
    return solution;
  });
  onTestFinished(() => spy.mockRestore());
  const { outcome, rounds } = decompose(standardForm(problem), { method, arithmetic: 'float' });
  expect(outcome.status).toBe('optimal');
  expect(bySolver.size).toBe(3);
  for (const solves of bySolver.values()) {
    expect(solves.length).toBeGreaterThanOrEqual(rounds.length);
    // While the prices still swing, a block's last basis can be further from its optimum than the origin is.
    const late = (start) => solves.slice(-5).reduce((sum, pivots) => sum + pivots[start], 0);
    expect(late('warm')).toBeLessThan(late('cold'));
  }
});
