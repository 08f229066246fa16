import { expect, test } from 'vitest';
import { exact, formOfFile, watch } from '../../test/runs.ts';
import { numericText } from '../algebra/numeric.ts';
import { traceRecords } from './trace.ts';

const twoPlants = formOfFile('public/examples/two-plants.lp');
const sharedOvertime = formOfFile('public/examples/shared-overtime.lp');
const BLOCKS = ['x1/s_a2 2 25', 'x2/s_a1 2 31', 'x3/s_b2 2 71', 'x4/s_b1 2 83'];

const told = ({ pivots, path }) =>
  pivots.map(({ summary }, i) => `${path[i]} ${summary.updateCase} ${numericText(summary.objective)}`);

test('cca on two-plants', () => {
  const run = watch(twoPlants, exact('cca'));
  const rest = [
    's_a2/s_trucks 1 81',
    's_b1/x4 2 69',
    's_trucks/x1 3 68',
    's_a1/s_steel 1 60',
    'x4/s_b1 2 64',
  ];
  expect(told(run)).toEqual([...BLOCKS, ...rest]);
  expect(run.pivots.map(({ summary }) => summary.feasible).slice(3)).toEqual([
    false,
    false,
    false,
    false,
    true,
    true,
  ]);
  expect(run.end.outcome.values.slice(0, 4).map(numericText)).toEqual(['0', '3', '5', '4']);
});

test('rosen on two-plants finds x1 = −8 at its first bound, and exchanges it for s_a2', () => {
  const run = watch(twoPlants, exact('rosen'));
  expect(told(run)).toEqual([
    ...BLOCKS,
    's_a2/s_trucks 1 81',
    's_b1/s_steel 1 54',
    's_trucks/s_b1 1 72',
    's_a1/x1 1 64',
  ]);
  const { bound, violations } = run.stages.find(({ id }) => id === 'check');
  expect([bound, ...violations.map(({ value }) => value)].map(numericText)).toEqual(['72', '-8']);
  const { move, arriving, displaced } = run.pivots[7].stages.find(({ id }) => id === 'rearrange');
  expect([move, twoPlants.columnNames[arriving], twoPlants.columnNames[displaced]]).toEqual([
    'exchange',
    'x1',
    's_a2',
  ]);
});

test('general on shared-overtime grows and shrinks in Step 6', () => {
  const run = watch(sharedOvertime, exact('general'));
  const stepSix = ['y/s_steel 1 51', 's_a1/x2 grow 53', 's_b1/s_a1 grow 55'];
  expect(told(run)).toEqual(['x1/s_a2 2 16', 'x2/s_a1 2 25', 'x3/s_b1 2 46', ...stepSix]);
  expect(run.pivots[4].summary).toMatchObject({
    moves: ['grow', 'replace-working', 'shrink'],
    context: { step: 'general-6' },
  });
});

test('general starts from a given y₀, and moves a y that rests between its bounds either way', () => {
  for (const [y0, direction] of [
    ['y=1/2', 1],
    ['y=9', -1],
  ]) {
    const { stages, end } = watch(sharedOvertime, exact('general', { y0 }));
    const y = sharedOvertime.columnNames.indexOf('y');
    expect(`y=${numericText(stages[0].state.values[y])}`).toBe(y0);
    expect(stages.find(({ id, entering }) => id === 'ratio' && entering === y).direction).toBe(direction);
    expect(numericText(end.outcome.objective)).toBe('55');
  }
});

test("a student's choice enters, and one that does not attract is ignored", () => {
  const choose = (name) =>
    watch(twoPlants, {
      ...exact('cca'),
      choices: [{ pivot: 1, column: twoPlants.columnNames.indexOf(name) }],
    });
  expect(choose('x2').path[0]).toBe('x2/s_a1');
  expect(numericText(choose('x2').end.outcome.objective)).toBe('64');
  expect(choose('s_a1').path).toEqual(watch(twoPlants, exact('cca')).path);
});

test('a trace tells the run by name', () => {
  const records = [...traceRecords(twoPlants, exact('rosen'))];
  const types = ['problem', 'start', ...Array(7).fill('pivot'), 'rearrange', 'pivot', 'verdict'];
  expect(records.map(({ type }) => type)).toEqual(types);
  expect(records[2]).toMatchObject({
    step: 'blocks',
    moves: ['replace-block'],
    btran: [
      {
        c: { z: '1' },
        pi: { profit: '1', steel: '0', trucks: '0', a1: '0', a2: '0' },
        priced: { x1: '5', x2: '4' },
      },
    ],
    ftran: { z: '-5', s_steel: '3', s_trucks: '2', s_a1: '1', s_a2: '2' },
    blocksRead: { ftran: [1] },
  });
  const certificate = { profit: '1', steel: '2', b1: '1', b2: '1' };
  expect(records.at(-1)).toEqual({ type: 'verdict', status: 'optimal', objective: '64', certificate });
});
