import { expect, test } from 'vitest';
import { loadProblem } from '../../formats/load.ts';
import { writeLp, writeMps } from '../../formats/write.ts';
import { plants } from '../../problem/plants.ts';
import { Prng } from '../../problem/prng.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import { EMPTY, patternOf } from './pattern.ts';
import { tasks } from './tasks.ts';

const inputOf = (text: string) => ({ name: 'model', text, dec: null, assigned: null });
const blocksOf = ({ rowBlock, blockNames }) => rowBlock.map((block) => blockNames[block - 1] ?? null);

test('moving a row changes the marks and nothing else', () => {
  const text =
    '\\ mine\nmax x + y\nst\n\\ @block A\n a: x <= 1 \\ why\n b: x + y <= 3\n\\ @block B\n c: y <= 2\n';
  expect(tasks.restructure(inputOf(text), { row: 1, block: 'B' }).text).toBe(
    '\\ mine\nmax x + y\nst\n\\ @block A\n a: x <= 1 \\ why\n\\ @block B\n b: x + y <= 3\n c: y <= 2\n',
  );
});

test.each([
  [
    'rows that share lines',
    'max x₁ + y\r\ns.t. x₁ + y ≤ 4; x₁ − y ≤ 1, 2 y\r\n <= 5 \\ @block Z\r\nx₁ <= 9',
    true,
  ],
  ['rows from one statement', 'max x + y\nst\nx + y <= 5\nx, y <= 4', false],
  ['MPS', writeMps(plants(2)).text, false],
])('any moves in %s give those blocks and the same model', (_, text, takesMarks) => {
  const random = new Prng(3);
  const { rows, columns } = loadProblem(text).problem;
  let input = inputOf(text);
  const expected = blocksOf(tasks.read(input, false));
  let alwaysMarked = true;
  for (let move = 0; move < 25; move++) {
    const row = random.integer(0, rows.length - 1);
    expected[row] = random.pick([null, 'A', 'two words', ' "odd" \\']);
    input = tasks.restructure(input, { row, block: expected[row] });
    alwaysMarked &&= input.assigned === null;
    const reading = tasks.read(input, false);
    const { problem } = loadProblem(reading.lpText ?? input.text);
    expect([blocksOf(reading), blocksOf(problem)]).toEqual([expected, expected]);
    expect(problem).toMatchObject({ rows, columns });
  }
  expect(alwaysMarked).toBe(takesMarks);
});

test('an offer that is chosen is the one in use', () => {
  const input = inputOf(writeLp(plants(2, 5, 1), { exact: true }).text);
  expect(tasks.read(input, false).offers).toBeNull();
  const { offers } = tasks.read(tasks.restructure(input, { offer: 1 }), true);
  expect(offers.map(({ inUse }) => inUse)).toEqual(offers.map((_, i) => i === 1));
});

test.each([
  ['LP', writeLp(plants(2), { exact: true }).text],
  ['MPS', writeMps(plants(2)).text],
])('"no blocks" chosen for %s holds in the text that is run, and is not detected anew', (_, text) => {
  const input = tasks.restructure(inputOf(text), { offer: null });
  expect(loadProblem(tasks.read(input, false).lpText ?? input.text).problem.blockNames).toEqual([]);
});

test('a pattern with room has one cell for each nonzero, inside the box of its part', () => {
  const problem = plants(3, 1, 2);
  const { cells, width, boxes } = patternOf(problem, 100);
  const filled = [...cells.entries()].filter(([, part]) => part !== EMPTY);
  expect(filled).toHaveLength(problem.rows.flatMap((row) => row.columns).length);
  for (const [i, part] of filled) {
    const box = boxes.find((each) => each.part === part);
    const [x, y] = [(i % width) - box.x, Math.floor(i / width) - box.y];
    expect(x >= 0 && x < box.width && y >= 0 && y < box.height).toBe(true);
  }
});

test('the border stays visible beside very many blocks', () => {
  const { boxes, width, height } = patternOf(plants(1000, 1, 1), 100);
  expect(Math.max(width, height)).toBeLessThan(110);
  expect(boxes.find(({ part }) => part === COMMON).height).toBe(3);
  expect(boxes.find(({ part }) => part === COUPLING).width).toBe(3);
});

test("a sheet's doubts travel in the LP text that Step reads", () => {
  const text = ',x,y,Total used,,Limit\nmax,5,4,38\nr,2,1,14,<=,14';
  const { notices, lpText } = tasks.read({ name: 'a', text, dec: null, assigned: null }, false);
  expect(notices).toHaveLength(1);
  expect(loadProblem(lpText).notices).toEqual([{ message: notices[0].message }]);
});

test.each([
  '\\[ \\max 5x + 4y \\]\n\\text{s.t.}\n\\( x + y \\le 9 \\) \\\\\n\\( x \\le 4 \\) \\\\\n\\( y \\le 3 \\)',
  'max 5x + 4y\nSubject to:\n- x + y <= 9\n- x <= 4\n- y <= 3\n- x, y >= 0',
])('marks go into dressed text, and change no row of %j', (text) => {
  const input = tasks.restructure({ name: 'a', text, dec: null, assigned: null }, { row: 2, block: 'B' });
  expect(input.assigned).toBeNull();
  const { problem } = loadProblem(input.text);
  expect(problem.rows).toEqual(loadProblem(text).problem.rows);
  expect(problem.blockNames[problem.rowBlock[2] - 1]).toBe('B');
});
