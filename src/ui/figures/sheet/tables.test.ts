import { describe, expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { formOfFile } from '../../../../test/runs.ts';
import { numericValue } from '../../../algebra/numeric.ts';
import { abs, add, div, equals, mul, ONE, rational, toText, ZERO } from '../../../algebra/rational.ts';
import { plants } from '../../../problem/plants.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { isSmall } from '../../../simplex/state.ts';
import { STRATEGIES } from '../../../strategies/list.ts';
import { startRun } from '../../../strategies/solve.ts';
import { EXAMPLES } from '../../examples.ts';
import { entryOf, range, rowsOf } from '../../moment/look-ups.ts';
import { sourcesOf } from '../explain/explanation.ts';
import { focusOf } from './focus.ts';
import { OTHER_VIEWS } from './other-views.ts';
import { GROUP_LINE, TOOLS_LINE, typographyOf } from './scale.ts';
import { tablesOf } from './tables.ts';

const WALL = { width: 400, height: 90 };
/** The sheet's share of a window of 1366×657, in rem. */
const LAPTOP = { width: 82.3, height: 21.9 };

function sheet(moment, { box = WALL, parts = ['matrix', 'factors'], inverses = false, ...rest } = {}) {
  const type = typographyOf(moment.form, parts, box, 'fractions');
  const usual = { named: [], opened: null, before: false, reveal: false, bare: false };
  const request = { ...usual, ...rest, parts, box, type, inverses: { blocks: inverses, working: inverses } };
  return Object.assign(tablesOf(moment, request, OTHER_VIEWS), { type });
}

const cellsOf = (tables) => tables.flatMap(({ head, body }) => [...head, ...body].flat());
const spotsOf = (tables) =>
  new Map(cellsOf(tables).flatMap((cell) => (cell.spot ? [[cell.spot, cell]] : [])));
const where = ({ form, config, pivot, index, stage }) =>
  `${form.rowNames.join()} under ${config.strategy}, pivot ${pivot}, stage ${index} (${stage.id})`;
const total = (sizes) => sizes.reduce((a, b) => a + b, 0);

const twoPlants = exampleForm('two-plants');
const moments = [
  ...EXAMPLES.map((example) => ({ ...example, form: exampleForm(example.id) })).filter(
    ({ form }) => form.rowNames.length < 12,
  ),
  { form: twoPlants, strategy: 'primal', options: { candidates: '3', v: 'regenerated' } },
  { form: twoPlants, strategy: 'rosen', options: { form: 'dual' } },
].flatMap(({ form, strategy, options = {} }) => momentsOf(form, { strategy, options }));

function valueOf({ terms, divisor, absolute }) {
  const products = terms.map(({ sign, factors }) => factors.map((f) => f.value).reduce(mul, rational(sign)));
  const quotient = div(products.reduce(add, ZERO), divisor?.value ?? ONE);
  return absolute ? abs(quotient) : quotient;
}

/** Each sum that is wrong, and each source of a fresh result that is nowhere on screen. */
function faultsOf(moment, tables, summed) {
  const cells = cellsOf(tables).filter(({ spot }) => spot);
  const isShown = ({ spot, value }) => cells.some((cell) => cell.spot === spot && equals(cell.value, value));
  return cells.flatMap(({ spot, value, explain, styles }) => {
    const { sum } = explain();
    if (!sum) return [];
    summed.add(spot.slice(0, spot.indexOf(':')));
    if (!equals(valueOf(sum), value)) return `${where(moment)}: the sum of ${spot}`;
    const sources = styles?.includes('written') ? sourcesOf(sum) : [];
    const lost = sources.filter((source) => source.spot && source.value.n !== 0n && !isShown(source));
    return lost.map((source) => `${where(moment)}: ${spot} comes from ${source.spot}`);
  });
}

it('at every stage, each sum comes to the recorded number, and its sources are on screen', () => {
  const summed = new Set();
  const faults = moments.flatMap((moment) => {
    const moved = 'move' in moment.stage;
    const others = moved
      ? [{ inverses: true }, { parts: ['tableau'] }, { parts: ['product'] }].flatMap((more) =>
          sheet(moment, more),
        )
      : [];
    return faultsOf(moment, [...sheet(moment, { reveal: true }), ...others], summed);
  });
  expect(faults.slice(0, 9)).toEqual([]);
  expect([...summed].sort().join(' ')).toBe(
    'basis c-hat d d-bar d-hat eta pi pi-hat rate ratio reduced tableau v working x',
  );
  expect(new Set(moments.map(({ config }) => config.strategy)).size).toBe(STRATEGIES.length);
});

const times = (a, b) =>
  a.map((line) => b[0].map((_, j) => line.reduce((sum, x, k) => add(sum, mul(x, b[k][j])), ZERO)));
const printed = (matrix) => matrix.map((line) => line.map(toText).join(' ')).join('\n');
const identity = (order) =>
  printed(range(0, order).map((i) => range(0, order).map((j) => (i === j ? ONE : ZERO))));

describe('after every move', () => {
  const moves = moments.filter(({ stage }) => 'move' in stage);

  it('the squares on screen multiply out to the basic columns', () => {
    for (const moment of moves) {
      const { form, stage } = moment;
      const order = form.rowNames.length;
      const [{ head, body }] = sheet(moment, { parts: ['product'] });
      const part = (cells, k) => cells.slice(1 + k * (order + 1)).slice(0, order);
      const [basis, blocks, working, v] = range(0, 4).map((k) =>
        body.map((cells) => part(cells, k).map(({ value }) => value ?? ZERO)),
      );
      const basics = part(head[1], 0).map(({ column }) => column);
      expect(basics, where(moment)).toEqual(expect.arrayContaining(stage.state.workingColumns));
      expect(printed(basis)).toBe(
        printed(form.rowNames.map((_, r) => basics.map((j) => entryOf(form, r, j)))),
      );
      expect(printed(times(times(blocks, working), v)), where(moment)).toBe(printed(basis));
    }
    expect(new Set(moves.map(({ stage }) => stage.move).filter(Boolean)).size).toBe(6);
  });

  it('Bw and each B_i turn to their inverses, transposed', () => {
    for (const moment of moves) {
      const { form, stage } = moment;
      const [plain, turned] = [false, true].map(
        (inverses) => sheet(moment, { parts: ['factors'], inverses })[0].body,
      );
      const square = (body, rows, name) =>
        rows.map((r) => body[r].filter(({ of }) => of?.startsWith(name)).map(({ value }) => value));
      const regions = [
        [stage.state.workingRows, '$B_w'],
        ...form.blockNames.map((_, i) => [rowsOf(form, i + 1), '$B_i']),
      ];
      for (const [rows, name] of regions) {
        const inverse = square(turned, rows, name);
        const product = times(
          rows.map((_, k) => inverse.map((line) => line[k])),
          square(plain, rows, name),
        );
        expect(printed(product), where(moment)).toBe(identity(rows.length));
      }
    }
  });

  it('exactly what differs from Before is marked as written, and remembers what it was', () => {
    for (const moment of moves) {
      const [after, before] = [false, true].map(
        (back) => sheet(moment, { parts: ['factors'], before: back })[0].body,
      );
      after.slice(0, moment.form.rowNames.length).forEach((cells, r) =>
        cells.forEach(({ factor, spot, value, was, styles = [] }, k) => {
          if (!factor) return;
          const old = before[r][k];
          const differs = old.spot !== spot || !equals(old.value, value);
          expect([styles.includes('written'), was], where(moment)).toEqual([
            differs,
            differs ? old.value : undefined,
          ]);
        }),
      );
    }
  });

  it('the tableau has the identity under the variables that name its rows', () => {
    for (const moment of moves) {
      const [{ body }] = sheet(moment, { parts: ['tableau'] });
      const basics = body.map(([name]) => name.column);
      const under = body.map((cells) =>
        basics.map((j) => cells.slice(1, -1).find(({ column }) => column === j).value),
      );
      expect(printed(under), where(moment)).toBe(identity(basics.length));
    }
  });
});

describe('the first pivot of two-plants', () => {
  const first = momentsOf(twoPlants, { strategy: 'cca' }).filter(({ pivot }) => pivot === 1);
  const prices = (reveal) =>
    [
      ...spotsOf(
        sheet(
          first.find(({ stage }) => stage.id === 'pricing'),
          { reveal },
        ),
      ),
    ]
      .filter(([spot]) => spot.startsWith('pi:'))
      .map(([spot, { styles }]) => twoPlants.rowNames[spot.slice(3)] + (styles.includes('ghost') ? '?' : ''))
      .join(' ');

  it('shows each result only from the stage that computes it', () => {
    const since = {};
    for (const moment of first)
      for (const spot of spotsOf(sheet(moment, { reveal: true })).keys())
        since[spot.split(':')[0]] ??= moment.stage.id;
    expect(since).toMatchObject({
      'c-hat': 'btran-1',
      'pi-hat': 'btran-2',
      pi: 'btran-3',
      d: 'pricing',
      'd-hat': 'ftran-1',
      'd-bar': 'ftran-2',
      ratio: 'ratio',
    });
  });

  it('leaves the prices of the other block blank, until they are revealed', () => {
    expect(prices(false)).toBe('profit steel trucks a1 a2');
    expect(prices(true)).toBe('profit steel trucks a1 a2 b1? b2?');
  });
});

describe('folding', () => {
  const five = momentsOf(exampleForm('five-plants'));
  const openColumns = ([matrix]) => matrix.head[1].flatMap(({ column }) => column ?? []);

  it('keeps the sheet within its box, on shared rows, with the pivot’s two columns open', () => {
    const long = momentsOf(formOfFile('test/cases/long-names.lp'));
    for (const moment of [...five, ...long].filter((_, k) => k % 3 === 0))
      for (const box of [LAPTOP, { width: 48, height: 19 }]) {
        const tables = sheet(moment, { box });
        const [matrix, factors] = tables;
        const { font } = tables.type;
        expect(font * total([...matrix.widths, ...factors.widths.slice(1)]), where(moment)).toBeLessThan(
          box.width + 0.01,
        );
        expect(font * total(matrix.heights) + TOOLS_LINE + GROUP_LINE).toBeLessThan(box.height + 0.04);
        expect(factors.heights).toEqual(matrix.heights);
        if (box === LAPTOP)
          expect(openColumns(tables), where(moment)).toEqual(expect.arrayContaining(focusOf(moment).chosen));
      }
  });

  it('holds still from a block’s turn to the end of its pivot', () => {
    const stretch = five.filter(({ pivot }) => pivot === 24).slice(-8);
    expect(stretch.map(({ stage }) => stage.id).join()).toBe(
      'btran-3,pricing,ftran-1,ftran-2,ftran-3,ratio,update,update',
    );
    const shapes = stretch.map((moment) =>
      JSON.stringify(sheet(moment, { box: LAPTOP }).map(({ widths, heights }) => [widths, heights])),
    );
    expect(new Set(shapes).size).toBe(1);
  });

  it('opens the block in play, or the one that was clicked, and draws a dot for each other nonzero', () => {
    const moment = five.find(({ pivot, stage }) => pivot === 24 && stage.id === 'ftran-1');
    const { form } = moment;
    for (const [opened, name] of [
      [null, 'Bath'],
      [1, 'Leeds'],
    ]) {
      const tables = sheet(moment, { box: LAPTOP, opened, bare: true });
      const spots = spotsOf([tables[0]]);
      const block = form.blockNames.indexOf(name) + 1;
      for (const r of rowsOf(form, block)) expect(spots.has(`a:${r}:${form.logical[r]}`), name).toBe(true);
      const numbers = [...spots].filter(([spot, { value }]) => /^(a|rhs):/.test(spot) && value.n !== 0n);
      const dots = [...tables[0].dots.values()].join('').split('M').length - 1;
      expect(numbers.length + dots).toBe(
        form.matrix.index.length + form.rhs.filter(({ n }) => n !== 0n).length,
      );
    }
  });

  it('among 1,000 blocks, gives the block in play and the Working Basis their numbers and their sums', () => {
    const form = standardForm(plants(1000));
    const config = { strategy: 'cca', arithmetic: 'float', options: {} };
    const session = startRun(form, config).withInverses();
    for (let pivot = 1; pivot < 9000; pivot++) session.next(false);
    // A key that leaves from a second block takes the room of two rows, which this window does not have.
    const inOneBlock = ({ summary: { entering, leaving } }) =>
      form.columnBlock[entering] > 0 && form.columnBlock[leaving] === form.columnBlock[entering];
    let frame = session.next(true);
    while (!inOneBlock(frame)) frame = session.next(true);
    const { stages } = frame;
    expect(isSmall(form)).toBe(false);
    for (const id of ['ftran-1', 'ftran-2']) {
      const index = stages.findIndex((stage) => stage.id === id);
      const stage = stages[index];
      const tables = sheet(
        { form, config, pivot: 9000, stages, index, stage, summaries: [] },
        { box: { ...LAPTOP, height: 26.4 } },
      );
      const cells = cellsOf(tables).filter(({ value }) => value !== undefined);
      expect(cells.filter(({ of }) => of?.startsWith('$B_w'))).toHaveLength(11 * 11);
      // Here every key has a long name and every common row is broken, and one key may have to fold.
      expect([9 * 10, 10 * 10]).toContain(cells.filter(({ of }) => of?.startsWith('$B_i')).length);
      const results = cells.filter(({ styles }) => styles?.includes('written'));
      expect(results.length).toBeGreaterThan(10);
      for (const { value, explain } of results) {
        const products = explain().sum.terms.map(({ sign, factors }) =>
          factors.reduce((x, f) => x * numericValue(f.value), sign),
        );
        expect(total(products)).toBeCloseTo(numericValue(value), 7);
      }
    }
  });
});
