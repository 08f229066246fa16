import { expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { withStructure } from '../../../formats/load-lp.ts';
import { readLp } from '../../../formats/lp/read-lp.ts';
import { COMMON } from '../../../problem/problem.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { columnGroups } from '../../moment/look-ups.ts';
import { contains } from './geometry.ts';
import { brokenRows, sceneOf } from './scene.ts';
import { usesOf } from './uses.ts';

const form = exampleForm('two-plants');
const [cca, rosen] = ['cca', 'rosen'].map((strategy) => momentsOf(form, { strategy }));
const overtime = momentsOf(exampleForm('shared-overtime'), { strategy: 'general' });
const isInside = ({ limits, path }) => contains(limits, path.at(-1));

it('CCA stays inside both polygons', () => {
  expect(cca.flatMap((moment) => [1, 2].filter((block) => !isInside(sceneOf(moment, block))))).toEqual([]);
});

it('Rosen’s first bound has x1 = −8, outside its polygon but in view', () => {
  const firstBound = rosen.find(({ stage }) => stage.id === 'check');
  const scene = sceneOf(firstBound, 1);
  expect(scene.path.at(-1)).toMatchObject({ x: -8, pivot: 7 });
  expect(isInside(scene)).toBe(false);
  expect(scene.box.left).toBeLessThan(-8);
});

it('a point is outside exactly when a variable of its block is out of bounds', () => {
  for (const moment of [...rosen, ...overtime, ...momentsOf(form, { strategy: 'parametric' })])
    for (const block of [1, 2]) {
      const { columns } = columnGroups(moment.form)[block];
      const violated = columns.some((j) => moment.stage.state.violated.get(j));
      expect(isInside(sceneOf(moment, block))).toBe(!violated);
    }
});

it('a common row’s line is where the row is met, with the other block held', () => {
  // South stands at (5, 0), which takes 15 of the steel and 5 of the trucks.
  const moment = cca.find(({ pivot }) => pivot === 7);
  expect(sceneOf(moment, 1)).toMatchObject({
    common: [
      { a: 3, b: 2, c: 10 },
      { a: 2, b: 1, c: 8 },
    ],
    gain: { x: 5, y: 4 },
  });
  expect(brokenRows(moment, sceneOf(moment, 1)).map((row) => form.rowNames[row])).toEqual(['steel']);
});

it('a point is beyond a common row’s line exactly when it breaks the row', () => {
  for (const moment of [...cca, ...rosen, ...overtime, ...momentsOf(form, { strategy: 'parametric' })])
    for (const scene of [1, 2].map((block) => sceneOf(moment, block))) {
      const beyond = scene.common.filter((limit) => !contains([limit], scene.path.at(-1)));
      expect(beyond.map(({ row }) => row)).toEqual(brokenRows(moment, scene));
    }
});

it.each(['two-freights', 'minimum-orders', 'rush-order'])(
  'in %s the blocks’ shares add up to each row’s use',
  (id) => {
    for (const { form, stage } of momentsOf(exampleForm(id)))
      usesOf(form, stage.state, [...form.rowNames.keys()]).forEach(({ parts, total, limit }, row) => {
        expect([...parts.values()].reduce((a, b) => a + b, 0)).toBeCloseTo(total, 9);
        const over = { '<=': total - limit, '>=': limit - total, '=': Math.abs(total - limit) }[
          form.relation[row]
        ];
        if (row > 0) expect(over > 1e-9).toBe(stage.state.violated.has(form.logical[row]));
      });
  },
);

it('the path shows no pivot that is still to come', () => {
  for (const moment of cca) {
    const done = moment.stages.slice(0, moment.index + 1).some(({ id }) => id === 'update');
    expect(sceneOf(moment, 1).path.at(-1).pivot).toBeLessThanOrEqual(moment.pivot - (done ? 0 : 1));
  }
});

it('the axes stay still through a run, and two runs side by side share them', () => {
  const boxes = (moments, other) => new Set(moments.map((m) => JSON.stringify(sceneOf(m, 1, other).box)));
  expect(boxes(overtime).size).toBe(1);
  expect([...boxes(cca, rosen[0])]).toEqual([...boxes(rosen, cca[0])]);
  expect(boxes(cca, rosen[0])).not.toEqual(boxes(cca));
});

it('two variables in separate blocks share the whole problem’s polygon', () => {
  const text = 'max 3x + 5y\nst\nc1: x <= 4\nc2: 2y <= 12\nc3: 3x + 2y <= 18';
  const whole = standardForm(withStructure(readLp(text), 'detect').problem);
  const scenes = momentsOf(whole).map((moment) => sceneOf(moment, COMMON));
  expect(whole.shape.blocks).toBe(2);
  // The blocks alone reach (4, 6), which the common row cuts off.
  expect(scenes.find((scene) => !isInside(scene)).path.at(-1)).toMatchObject({ x: 4, y: 6 });
  expect(scenes.at(-1).path.at(-1)).toMatchObject({ x: 2, y: 6 });
  expect(isInside(scenes.at(-1))).toBe(true);
});

it('a problem with two variables and no blocks has a polygon of its own', () => {
  const { problem } = withStructure(readLp('max 3x + 2y\nst\nc1: x + y <= 4\nc2: x + 3y <= 6'), 'none');
  const { limits, path, extent } = sceneOf(momentsOf(standardForm(problem)).at(-1), COMMON);
  expect([limits.length, extent, path.at(-1)]).toEqual([4, 'bounded', { x: 4, y: 0, pivot: 1 }]);
});
