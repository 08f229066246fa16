import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from './index.ts';

const { pivots, solve } = library;
const PLANTS = readFileSync('public/examples/two-plants.lp', 'utf8');

test('the library exports these and no more', () => {
  expect(Object.keys(library).sort()).toEqual(['pivots', 'solve']);
});

test('solve takes a strategy, an arithmetic, options and a structure', () => {
  expect(solve(PLANTS)).toMatchObject({ strategy: 'cca', objectiveExact: '64', pivots: 9, blocks: 2 });
  expect(solve(PLANTS, { strategy: 'rosen' })).toMatchObject({
    values: { x2: 3 },
    duals: { steel: 2 },
    pivots: 8,
  });
  expect(solve(PLANTS, { arithmetic: 'float' })).toMatchObject({ objective: 64, objectiveExact: null });
  expect(solve(PLANTS, { structure: 'none' })).toMatchObject({ objective: 64, blocks: 0 });
  expect(solve(PLANTS, { dec: 'NBLOCKS 1\nBLOCK 1\na1\na2' })).toMatchObject({ objective: 64, blocks: 1 });
  const regenerated = solve(PLANTS, { options: { v: 'regenerated', candidates: 1, form: undefined } });
  expect(regenerated.operations).not.toEqual(solve(PLANTS).operations);
});

test('ranges come on request, and only from an optimum', () => {
  expect(solve(PLANTS)).not.toHaveProperty('ranges');
  expect(solve(PLANTS, { ranges: true }).ranges).toMatchObject({
    rhs: { steel: ['19', '33'], trucks: ['8', null] },
    costs: { x1: [null, '6'], x2: ['10/3', '5'] },
  });
  expect(solve('max x\nst\n a: x >= 1', { ranges: true }).ranges).toBeNull();
  expect(() => solve(PLANTS, { ranges: 'no' as never })).toThrow('true or false');
});

test('pivots yields each pivot by name, and returns what solve does', () => {
  const run = pivots('max 3x + 2y\nst\n a: 2x <= 3\n b: x + y <= 4', {
    strategy: 'primal',
    structure: 'none',
  });
  const common = { updateCase: 1, block: null };
  expect([run.next().value, run.next().value]).toEqual([
    { ...common, number: 1, entering: 'x', leaving: 's_a', objective: 4.5, objectiveExact: '9/2' },
    { ...common, number: 2, entering: 'y', leaving: 's_b', objective: 9.5, objectiveExact: '19/2' },
  ]);
  expect(run.next()).toMatchObject({ done: true, value: { objectiveExact: '19/2', pivots: 2 } });

  const plants = pivots(PLANTS);
  const blocks = [];
  let step = plants.next();
  for (; !step.done; step = plants.next()) blocks.push(step.value.block);
  expect([...new Set(blocks)]).toEqual([1, 2, null]);
  expect(step.value).toEqual({ ...solve(PLANTS), solveMs: expect.any(Number) });
});

test('a warning is heard with its place', () => {
  const heard: string[] = [];
  solve('max x\nst\n a: x <= 1.5\ngeneral\n x\nend', { onWarning: (message) => heard.push(message) });
  expect(heard).toEqual([expect.stringMatching(/integer/i)]);
});

test.for([
  ['max x\nst\n a: x <= <= 1', {}, /^Line 3, column \d+: /],
  [PLANTS, { dec: 'NBLOCKS 1\nBLOCK 1\nnowhere' }, /^\.dec: Line 3.*nowhere/],
  [Buffer.from(PLANTS), {}, /as strings/],
  [PLANTS, 'rosen', /as an object/],
  [PLANTS, { stratgy: 'rosen' }, /no setting “stratgy”/],
  [PLANTS, { strategy: 'rozen' }, /no strategy “rozen”. There are: cca, rosen/],
  [PLANTS, { strategy: 'gub' }, /gub needs blocks of one row each/],
  [PLANTS, { arithmetic: 'double' }, /no arithmetic “double”/],
  [PLANTS, { options: { speed: 1 } }, /no option “speed”/],
  [PLANTS, { options: { form: 'dual' } }, /form does not apply to cca/],
  [PLANTS, { options: { candidates: 0 } }, /candidates cannot be "0"/],
  [PLANTS, { dec: '', structure: 'none' }, /not both/],
])('bad input throws at once: $2', ([text, options, message]) => {
  for (const call of [solve, pivots])
    expect(() => call(text, options)).toThrow(
      expect.objectContaining({ name: 'InputError', message: expect.stringMatching(message) }),
    );
});
