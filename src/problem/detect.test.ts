import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readModel } from '../formats/read.ts';
import { detectStructures } from './detect.ts';
import { plants } from './plants.ts';
import { Prng } from './prng.ts';
import { COMMON, shapeOf } from './problem.ts';

function shuffled(model, seed) {
  const random = new Prng(seed);
  const place = random.shuffled([...model.columns.keys()]);
  const columns = [...model.columns];
  place.forEach((to, j) => (columns[to] = { ...model.columns[j], name: `v${to}` }));
  const rows = random
    .shuffled(model.rows)
    .map((row) => ({ ...row, columns: row.columns.map((j) => place[j]) }));
  return { ...model, columns, rows };
}

/** The blocks as sets of row names, whatever their order and numbers. */
function blocksOf({ rows }, { blockNames, rowBlock }) {
  const blocks = blockNames.map(() => []);
  rows.forEach((row, r) => rowBlock[r] !== COMMON && blocks[rowBlock[r] - 1].push(row.name));
  return blocks.map((names) => names.sort().join(' ')).sort();
}

const modelOf = (rows) => readModel(`max: a\nst\n${rows.join('\n')}\nend`).model;

test.each([
  [2, 0],
  [2, 1],
  [3, 3],
  [6, 2],
  [12, 0],
  [12, 3],
  [1000, 0],
  [1000, 5],
])('recovers %i shuffled plants with %i coupling columns', (blocks, coupling) => {
  const problem = plants(blocks, 2, coupling);
  const model = shuffled(problem, blocks);
  expect(blocksOf(model, detectStructures(model)[0])).toEqual(blocksOf(problem, problem));
});

test.each(['two-plants', 'shared-overtime'])('finds the marked blocks of %s', (id) => {
  const { model, structure } = readModel(readFileSync(`public/examples/${id}.lp`, 'utf8'));
  expect(blocksOf(model, detectStructures(model)[0])).toEqual(blocksOf(model, structure));
});

test('offers the same distinct forms in every order of rows and columns', () => {
  const [first, second] = [1, 2].map((seed) => {
    const model = shuffled(plants(2, 5, 1), seed);
    return detectStructures(model).map((structure) => blocksOf(model, structure).join('|'));
  });
  expect(first.length).toBeGreaterThan(1);
  expect(new Set(first).size).toBe(first.length);
  expect(second).toEqual(first);
});

test.each([
  ['independent rows', ['a + b <= 1', 'c + d <= 1'], { blocks: 2, commonRows: 0, couplingColumns: 0 }],
  [
    'a first stage',
    ['a + b - y <= 0', 'a - b <= 1', 'c + d - y <= 0', 'c - d <= 1', 'e + f - y <= 0', 'e - f <= 1'],
    { blocks: 3, commonRows: 0, couplingColumns: 1 },
  ],
  [
    'a transportation problem',
    ['a + b + c <= 5', 'd + e + f <= 5', 'a + d >= 1', 'b + e >= 2', 'c + f >= 3'],
    { blocks: 3, commonRows: 2, couplingColumns: 0 },
  ],
])('reads %s as a student would', (_, rows, shape) => {
  const model = modelOf(rows);
  expect(shapeOf({ ...model, ...detectStructures(model)[0] })).toMatchObject(shape);
});

test.each([
  ['one row', ['a + b <= 1']],
  ['dense rows', ['a + b + c <= 4', 'a + 2 b + c <= 5', '3 a + b + 2 c <= 6', 'a + b + 5 c <= 7']],
  ['two dense rows', ['a + b <= 4', 'a + 2 b <= 5']],
])('finds nothing in %s', (_, rows) => {
  expect(detectStructures(modelOf(rows))).toEqual([]);
});

/** Commodities on one ring of nodes. Each has some nodes that it never reaches, and some arcs have a joint capacity. */
function commodities(count, nodes) {
  const rows = [];
  const arc = (c, n) => `x${c}_${n % nodes}`;
  const chord = (c, n) => `w${c}_${n % nodes}`;
  for (let c = 0; c < count; c++)
    for (let n = 0; n < nodes; n++) {
      rows.push(`n${c}_${n}: ${arc(c, n)} + ${chord(c, n)} - ${arc(c, n + 1)} - ${chord(c, n + 5)} = 0`);
      if (n === 3) rows.push(`idle${c}: u${c} + v${c} = 1`, `empty${c}: 0 u${c} = 0`);
    }
  for (let n = 0; n < nodes; n += 2)
    rows.push(`joint${n}: ${Array.from({ length: count }, (_, c) => arc(c, n)).join(' + ')} <= 9`);
  return modelOf(rows);
}

test('gives a large model its commodities, each with its stray and empty rows', () => {
  const model = commodities(5, 40);
  const [{ rowBlock }] = detectStructures(model);
  const commodityOf = ({ name }) => (name.startsWith('joint') ? COMMON : Number(/\d/.exec(name)[0]) + 1);
  expect(rowBlock).toEqual(model.rows.map(commodityOf));
});

test('leaves the stray rows of a small model as blocks of their own, as old links expect', () => {
  const model = commodities(2, 18);
  const blocks = blocksOf(model, detectStructures(model)[0]);
  expect(blocks).toEqual(expect.arrayContaining(['idle0', 'idle1']));
});
