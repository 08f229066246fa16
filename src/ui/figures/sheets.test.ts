import { describe, expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { abs, add, div, equals, mul, ONE, rational, toText, ZERO } from '../../algebra/rational.ts';
import { isSmall } from '../../simplex/state.ts';
import { STRATEGIES } from '../../strategies/list.ts';
import { EXAMPLES } from '../examples.ts';
import { FACTORS } from '../moment/activity.ts';
import { entryOf } from '../moment/look-ups.ts';
import { sourcesOf } from './explain/explanation.ts';
import { factorSheet } from './factors/factor-sheet.ts';
import { matrixSheet } from './matrix/matrix-sheet.ts';
import { tableauSheet } from './matrix/tableau-sheet.ts';
import { sheetWidth } from './sheet/sheet.ts';

const cellsOf = (...sheets) => sheets.flatMap(({ head, body }) => [...head, ...body].flat());
const factorsOf = (moment, inverse, reveal = false) =>
  FACTORS.map((factor) => factorSheet(moment, factor, inverse, reveal));
const where = ({ form, config, pivot, index, stage }) =>
  `${form.rowNames.join()} under ${config.strategy}, pivot ${pivot}, stage ${index} (${stage.id})`;

const twoPlants = exampleForm('two-plants');
const runs = [
  ...EXAMPLES.map((example) => ({ ...example, form: exampleForm(example.id) })).filter(({ form }) =>
    isSmall(form),
  ),
  { form: twoPlants, strategy: 'primal', options: { candidates: '3', v: 'regenerated' } },
  { form: twoPlants, strategy: 'rosen', options: { form: 'dual' } },
].map(({ form, strategy, options = {} }) => momentsOf(form, { strategy, options }));
const moments = runs.flat();

function valueOf({ terms, divisor, absolute }) {
  const products = terms.map(({ sign, factors }) => factors.map((f) => f.value).reduce(mul, rational(sign)));
  const quotient = div(products.reduce(add, ZERO), divisor?.value ?? ONE);
  return absolute ? abs(quotient) : quotient;
}

/** Each sum that is wrong, and each source of a fresh result that is nowhere on screen. */
function faultsOf(moment, sheets, summed) {
  const cells = cellsOf(...sheets).filter(({ spot }) => spot);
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

/** A table's width, and how many columns each of its rows fills. */
const shapeOf = (sheet) => [
  sheetWidth(sheet).toFixed(6),
  ...[...sheet.head, ...sheet.body].map((row) => row.reduce((sum, { span = 1 }) => sum + span, 0)),
];

describe('at every stage of every example', () => {
  const summed = new Set();
  const seen = runs.map((run) =>
    run.map((moment, k) => {
      const sheets = [matrixSheet(moment, true), ...factorsOf(moment, false, true)];
      const shape = sheets.map(shapeOf);
      // Only these stages read an inverse, and the tableau changes only with the state.
      const turned = /tran|rearrange|update/.test(moment.stage.id) ? factorsOf(moment, true, true) : [];
      const tableau = moment.stage.state === run[k - 1]?.stage.state ? [] : [tableauSheet(moment)];
      return { shape, faults: faultsOf(moment, [...sheets, ...turned, ...tableau], summed) };
    }),
  );

  it('each sum comes to the number that the engine recorded, and its sources are on screen', () => {
    expect(seen.flat().flatMap(({ faults }) => faults)).toEqual([]);
    expect([...summed].sort().join(' ')).toBe(
      'c-hat d d-bar d-hat pi pi-hat rate ratio reduced tableau v working x',
    );
    expect(new Set(moments.map(({ config }) => config.strategy)).size).toBe(STRATEGIES.length);
  });

  it('no table changes its size or has a ragged row', () => {
    for (const run of seen) {
      expect(new Set(run.map(({ shape }) => shape.join('\n'))).size).toBe(1);
      for (const [, ...rows] of run[0].shape) expect(new Set(rows).size).toBe(1);
    }
  });
});

/** A factor's own entries, without the names and the vectors beside it. */
const drawn = ({ body }, order) =>
  body.slice(0, order).map((cells) => cells.slice(3, 3 + order).map(({ value }) => value ?? ZERO));
const times = (a, b) =>
  a.map((line) => b[0].map((_, j) => line.reduce((sum, x, k) => add(sum, mul(x, b[k][j])), ZERO)));
const printed = (matrix) => matrix.map((line) => line.map(toText).join(' ')).join('\n');

describe('after every move', () => {
  const moves = moments.filter(({ stage }) => 'move' in stage);

  it('the factors on screen multiply out to the basic columns', () => {
    for (const moment of moves) {
      const { form } = moment;
      const order = form.rowNames.length;
      const sheets = factorsOf(moment, false);
      const [blocks, working, v] = sheets.map((sheet) => drawn(sheet, order));
      const rows = sheets[1].body.map(([name]) => name.text[0].index);
      const basics = sheets[2].body.map(([name]) => name.column);
      const reordered = blocks.map((line) => rows.map((r) => line[r]));
      const basis = form.rowNames.map((_, r) => basics.map((j) => entryOf(form, r, j)));
      expect(printed(times(times(reordered, working), v)), where(moment)).toBe(printed(basis));
    }
    expect(new Set(moves.map(({ stage }) => stage.move).filter(Boolean)).size).toBe(6);
  });

  it('the Working Basis and V turn to their inverses', () => {
    for (const moment of moves) {
      const { rowNames } = moment.form;
      const [plain, turned] = [false, true].map((side) =>
        factorsOf(moment, side).map((s) => drawn(s, rowNames.length)),
      );
      const identity = printed(rowNames.map((_, i) => rowNames.map((__, j) => (i === j ? ONE : ZERO))));
      for (const k of [1, 2]) expect(printed(times(turned[k], plain[k])), where(moment)).toBe(identity);
    }
  });

  it('the tableau has the identity under the variables that name its rows', () => {
    for (const moment of moves) {
      const { body } = tableauSheet(moment);
      const basics = body.map(([name]) => name.column);
      const under = body.map((cells) =>
        basics.map((j) => cells.findLast(({ column }) => column === j).value),
      );
      expect(printed(under), where(moment)).toBe(
        printed(basics.map((i) => basics.map((j) => (i === j ? ONE : ZERO)))),
      );
    }
  });
});

describe('the first pivot of two-plants', () => {
  const first = momentsOf(twoPlants, { strategy: 'cca' }).filter(({ pivot }) => pivot === 1);
  const prices = (id, reveal) =>
    cellsOf(
      matrixSheet(
        first.find(({ stage }) => stage.id === id),
        reveal,
      ),
    )
      .filter(({ spot }) => spot?.startsWith('pi:'))
      .map(({ spot, styles }) => twoPlants.rowNames[spot.slice(3)] + (styles.includes('ghost') ? '?' : ''))
      .join(' ');

  it('shows each result only from the stage that computes it', () => {
    const since = {};
    for (const moment of first)
      for (const { spot } of cellsOf(matrixSheet(moment, true), ...factorsOf(moment, false, true)))
        if (spot) since[spot.split(':')[0]] ??= moment.stage.id;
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
    expect(prices('pricing', false)).toBe('profit steel trucks a1 a2');
    expect(prices('pricing', true)).toBe('profit steel trucks a1 a2 b1? b2?');
  });
});
