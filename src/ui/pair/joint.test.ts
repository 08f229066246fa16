import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { atPivot, END, positionOf } from '../store/position.ts';
import { jointAt } from './joint.ts';

const plants = exampleForm('two-plants');
const [rosen, cca] = ['rosen', 'cca'].map((strategy) => momentsOf(plants, { strategy }));

function at(left, right, position) {
  const inPivot = (moments) =>
    moments && (moments.find(({ pivot }) => pivot === position.pivot) ?? moments.at(-1));
  const given = { left: inPivot(left), right: inPivot(right) };
  return jointAt(
    given,
    position,
    Object.values(given).every((moment) => !moment || moment.atEnd),
  );
}

const name = (moment) => `${moment.pivot}.${moment.index}`;
const stages = ({ moments }) => [moments.left?.stage.id, moments.right?.stage.id];
const stop = (pivot, stage, part = 1) => ({ pivot, stage, part });

test.each(['two-plants', 'shared-overtime'])(
  'on %s, every pair shows every stage of both sides in order, each stop under an address of its own',
  (example) => {
    const form = exampleForm(example);
    const runs = fittingStrategies(form).map((strategy) => momentsOf(form, { strategy }));
    for (const [k, left] of runs.entries())
      for (const right of runs.slice(k)) {
        const seen = { left: [], right: [] };
        for (let pivot = 1; pivot <= Math.max(left.at(-1).pivot, right.at(-1).pivot); pivot++) {
          const { merged } = at(left, right, atPivot(pivot));
          merged.stages.forEach(({ id }, index) => {
            const joint = at(left, right, positionOf(merged, index));
            expect(joint.merged.index).toBe(index);
            expect(stages(joint)).toContain(id);
            for (const side of ['left', 'right'])
              if (seen[side].at(-1) !== name(joint.moments[side])) seen[side].push(name(joint.moments[side]));
          });
        }
        expect(seen).toEqual({ left: left.map(name), right: right.map(name) });
      }
  },
);

test('both sides reach FTRAN, the ratio test and the update together', () => {
  for (let pivot = 1; pivot <= 8; pivot++)
    for (const id of ['ftran-1', 'ratio', 'update'])
      expect(stages(at(rosen, cca, stop(pivot, id)))).toEqual([id, id]);
});

test('a side waits while the other has stages of its own', () => {
  const joint = at(rosen, cca, stop(8, 'check'));
  expect(stages(joint)).toEqual(['check', 'pricing']);
  expect(joint.idle).toEqual(['right']);
});

test('a side that has ended stays at its verdict', () => {
  expect(stages(at(rosen, cca, stop(9, 'update')))).toEqual(['verdict', 'update']);
  expect(stages(at(rosen, cca, atPivot(10)))).toEqual(['verdict', 'btran-1']);
  expect(stages(at(rosen, cca, END))).toEqual(['verdict', 'verdict']);
});

test('a place that neither side has is reported', () => {
  expect(at(rosen, cca, stop(6, 'ratio')).missed).toBeNull();
  expect(at(rosen, cca, stop(6, 'dual-ratio')).missed).toBe('stage');
  expect(at(rosen, cca, atPivot(11)).missed).toBe('pivot');
});

test('one side goes alone where the other does not run', () => {
  expect(stages(at(null, cca, stop(7, 'update', 2)))).toEqual([undefined, 'update']);
  expect(at(null, null, END)).toBeNull();
});
