/** A sentence is a claim. Each kind is found by its words, and held against the state that the stage recorded. */
import { expect, test } from 'vitest';
import { randomOptions } from '../../../test/awkward-problems.ts';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { fittingProblems } from '../../../test/runs.ts';
import { numericValue } from '../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import { STRATEGIES } from '../../strategies/list.ts';
import { solve, startRun } from '../../strategies/solve.ts';
import { EXAMPLES } from '../examples.ts';
import { SYMBOLS } from '../prose/terms.ts';
import { proseText } from '../prose/write.ts';
import { narrate } from './narrate.ts';

const LONGEST_SENTENCE = 260;

/** Names and numbers as ‹c3›, ‹r1›, ‹b2› and ‹n-0.5›, so that no name can be taken for a word. */
function tokens(prose) {
  const token = (piece) => {
    if (typeof piece === 'string' || piece.kind === 'word') return piece.text ?? piece;
    if (piece.kind === 'symbol') return SYMBOLS[piece.id].text;
    return `‹${piece.kind[0]}${piece.kind === 'number' ? numericValue(piece.value) : piece.index}›`;
  };
  return prose.map(token).join('');
}

/** C, R, B and N capture one column, row, block or number; CS and BS a list; # a count. */
const pattern = (text) =>
  new RegExp(
    text
      .replace(
        /\b([CB])S\b/g,
        (_, kind) => `((?:‹${kind.toLowerCase()}\\d+›(?:, | and )?)+(?:[\\d,]+ more)?)`,
      )
      .replace(/%([CRBN])/g, (_, kind) => `‹${kind.toLowerCase()}([^›]+)›`)
      .replaceAll('#', '(\\d+(?:,\\d{3})*)'),
    'g',
  );

/** A list is its named items, and `all` counts those that it leaves unnamed too. */
function captured(text) {
  if (!text.startsWith('‹')) return /^[-\d]/.test(text) ? Number(text.replaceAll(',', '')) : text;
  const items = [...text.matchAll(/‹.(\d+)›/g)].map(([, index]) => Number(index));
  return Object.assign(items, {
    all: items.length + Number(/([\d,]+) more/.exec(text)?.[1].replace(',', '') ?? 0),
  });
}

const num = (x) => numericValue(x ?? 0);
const near = (a, b) => Math.abs(a - b) <= 1e-5 * (1 + Math.abs(b));

/** Plain facts about one state, worked out without the look-ups that the narration uses. */
function facts(form, state) {
  const inS = (r) => !state.workingRows.includes(r);
  const value = (j) => num(state.values[j]);
  const working = (j) => state.workingColumns.includes(j);
  const key = (j) => [...state.keys].some((each, r) => each === j && inS(r));
  const bounds = (j) => [form.lower[j], form.upper[j]].filter(Boolean).map(num);
  return {
    ...state,
    inS,
    value,
    working,
    key,
    basic: (j) => working(j) || key(j),
    isBound: (j, x) => bounds(j).some((bound) => near(x, bound)),
    vRow: (r) => state.stored.map((column) => num(column.get(r))),
    zeroRow: (r) => state.stored.every((column) => Math.abs(num(column.get(r))) < 1e-10),
    order: state.workingRows.length,
  };
}

/** The blocks whose keys a move has changed, or whose inverses this solve has read. */
function touched({ form, stage, stages, index }) {
  if ('move' in stage) {
    const moves =
      stage.id === 'update' ? stages.slice(0, index + 1).filter(({ id }) => id === 'update') : [stage];
    const changed = ({ before, state }) => form.rowBlock.filter((_, r) => before.keys[r] !== state.keys[r]);
    return new Set(moves.flatMap((move) => [...changed(move)]));
  }
  const kind = stage.id.slice(0, 5);
  const first = stages.findLastIndex(({ id }, k) => k <= index && id === `${kind}-1`);
  const pass = stages.slice(first, index + 1).filter(({ id }) => id.startsWith(kind));
  return new Set(pass.flatMap(({ work }) => work.blocksRead));
}

const CLAIMS = {
  '%C = %N(?! ?[-+·])': ({ now, stage }, j, x) =>
    stage.id === 'shift'
      ? stage.violations.some((v) => v.column === j && num(v.value) === x)
      : near(now.value(j), x),
  'out of bounds, so C has': ({ now, stage }) => [...stage.c.keys()].every((j) => now.violated.has(j)),
  'the reduced cost of %C is 0': ({ now, form, dBar }, j) =>
    !now.basic(j) &&
    near(
      [...(now.costShifts ?? [])].reduce((d, [k, shift]) => d + num(shift) * (k === j ? 1 : -dBar(k, j)), 0),
      dBar(form.objectiveColumn, j),
    ),
  'Every (basic variable|variable of the Working Basis) is within': ({ now }, which) =>
    [...now.violated.keys()].every((j) => which !== 'basic variable' && !now.working(j)),
  'every key turns out to be within': ({ now }) => now.violated.size === 0,
  '%C = %N is (below|above) its bound of %N': ({ now }, j, x, side, bound) =>
    now.isBound(j, bound) && (side === 'below' ? x < bound : x > bound),
  'is out of bounds at %N': ({ now, stage }, x) =>
    now.violated.has(stage.arriving) && x === now.value(stage.arriving),
  'CS (?:is|are) held at a bound': ({ now }, js) =>
    js.every((j) => !now.basic(j) && now.isBound(j, now.value(j))),
  '%C = %N is basic': ({ now }, j) => now.basic(j),
  '%C is already at its bound of %N': ({ now }, j, x) =>
    now.basic(j) && near(now.value(j), x) && now.isBound(j, x),
  '%C is at a bound': ({ now }, j) => now.basic(j) && now.isBound(j, now.value(j)),
  'As %C (rises|falls), %C (?:reaches|gets back to) its bound of %N first, after a step of %N': (
    { now, dBar },
    q,
    way,
    j,
    bound,
    step,
  ) =>
    !now.basic(q) &&
    now.isBound(j, bound) &&
    near(now.value(j) - (way === 'rises' ? step : -step) * dBar(j, q), bound),
  '%C (rises|falls) by %N': ({ stage, dBar }, j, way, x) =>
    near(dBar(j, stage.entering), way === 'falls' ? x : -x),
  'no key moves': ({ now, stage, dBar }) =>
    [...now.keys].filter(now.key).every((j) => near(dBar(j, stage.entering), 0)),
  'how %B’s keys make room': ({ form, now, stage, dBar }, i) =>
    [...now.keys].every((j, r) => form.rowBlock[r] === i || !now.key(j) || near(dBar(j, stage.entering), 0)),
  'No working column that moves has an entry in V': ({ now, stage, dBar }) =>
    now.workingColumns.every(
      (j, s) =>
        near(dBar(j, stage.entering), 0) ||
        [...now.stored[s]].every(([r, x]) => !now.inS(r) || near(num(x), 0)),
    ),
  'Each unit (more|less) of %C (raises|lowers) %R by %N': ({ now, form, dBar }, more, j, way, _, x) =>
    !now.basic(j) &&
    (now.costShifts ||
      near(dBar(form.objectiveColumn, j), (more === 'more') === (way === 'raises') ? -x : x)),
  '%C, the key of row %R': ({ now }, j, r) => now.keys[r] === j,
  'It is the key of row %R': ({ now, stage }, r) => now.inS(r) && now.keys[r] === stage.leaving,
  'It is in the Working Basis': ({ now, stage }) => now.working(stage.leaving),
  '%C is now (?:the|an ordinary) key of row %R': ({ now }, j, r) => now.keys[r] === j && now.inS(r),
  '%C (?:had a nonzero in|is basic again, so it is now an ordinary key of) row %R, which was pseudobasic': (
    { now, was },
    j,
    r,
  ) => !was.inS(r) && now.inS(r) && now.keys[r] === j,
  '%C was the key of row %R': ({ now, was }, j, r) => was.keys[r] === j && now.keys[r] !== j,
  '%C replaces %C as the key of row %R': ({ now, was }, q, j, r) =>
    was.keys[r] === j && now.keys[r] === q && now.key(q) && !now.basic(j),
  'Those are all 0, so Bw and V stay': ({ now, was, stage }) =>
    was.zeroRow(stage.row) &&
    now.stored.every((column, s) => [...column].every(([r, x]) => near(num(x), num(was.stored[s].get(r))))),
  'hat row of V was (not zero|zero)': ({ was, stage }, zero) => was.zeroRow(stage.row) === (zero === 'zero'),
  '%C changes places with %C': ({ now, was }, j, k) =>
    was.key(j) && now.working(j) && was.working(k) && now.key(k),
  'exchanged with %C into': ({ now, was, stage }, k) =>
    now.working(stage.arriving) && was.working(k) && now.key(k),
  'd̂ was 0 in row %R': ({ was, stage }, r) =>
    near(
      was
        .vRow(r)
        .reduce(
          (sum, v, s) => sum + v * num(was.tableau[stage.entering].get(was.workingColumns[s])),
          num(was.tableau[stage.entering].get(was.keys[r])),
        ),
      0,
    ),
  '%C (?:was in|had joined) the Working Basis, so %C': ({ now, was }, j, q) =>
    was.working(j) && !now.basic(j) && now.working(q),
  'No key changes': ({ now, was }) => `${now.keys}` === `${was.keys}`,
  'Row %R is now pseudobasic': ({ now, was }, r) => was.inS(r) && !now.inS(r),
  'the logical %C takes over row %R': ({ now, form }, j, r) => now.keys[r] === j && j > form.objectiveColumn,
  'No value changes': ({ now, was, form }) =>
    form.columnNames.every((_, j) => near(now.value(j), was.value(j))),
  '%R goes from %N to %N': ({ now, was, form: { objectiveColumn: z } }, _, a, b) =>
    a !== b && a === was.value(z) && b === now.value(z),
  '%R stays at %N': ({ now, was, form: { objectiveColumn: z } }, _, a) =>
    a === was.value(z) && a === now.value(z),
  '(?:Basis’s|grows to|shrinks to) #×#': ({ now }, rows, columns) =>
    rows === now.order && columns === now.order,
  '%C belongs to %B': ({ form }, j, i) => form.columnBlock[j] === i,
  '%C belongs to no block': ({ form }, j) => form.columnBlock[j] === COMMON,
  '%C is a coupling column': ({ form }, j) => form.columnBlock[j] === COUPLING,
  'each block that it touches: BS': ({ form: { matrix, rowBlock }, stage: { entering: q } }, blocks) =>
    blocks.all ===
    new Set(
      [...matrix.index.slice(matrix.start[q], matrix.start[q + 1])].map((r) => rowBlock[r]).filter(Boolean),
    ).size,
  'the keys? CS(?: may break|\\. In this)': ({ now, form }, js) =>
    js.every(now.key) && js.all === form.rowNames.length - now.order,
  'No key has a cost': ({ now, stage }) => [...stage.c.keys()].every(now.working),
  'only CS may enter': ({ now }, js) => js.every((j) => !now.basic(j)),
  '# of the # nonbasic columns? (?:is|are) not priced': ({ now, form, stage }, spared, all) =>
    all === form.columnNames.filter((_, j) => !now.basic(j)).length && spared === all - stage.priced.size,
  'price the rows of # blocks': (moment, count) =>
    count <= moment.form.shape.blocks && count === new Set(moment.stage.blocks).size,
  'Not \\w+ by .*the inverses? of BS': (moment, blocks) =>
    blocks.every((i) => !touched(moment).has(i)) &&
    blocks.all + touched(moment).size === moment.form.shape.blocks,
  'Not \\w+ by .*?# of the # block inverses': (moment, spared, all) =>
    all === moment.form.shape.blocks && spared + touched(moment).size === all,
  'Not \\w+ by .*the block inverse': (moment) => touched(moment).size === 0,
  'has \\w+ every block inverse': (moment) => touched(moment).size === moment.form.shape.blocks,
  'V is #×#, with # nonzero': ({ now, form }, rows, columns, count) =>
    columns === now.order &&
    rows + columns === form.rowNames.length &&
    count === [...form.rowNames.keys()].filter(now.inS).flatMap(now.vRow).filter(Boolean).length,
  'took # operations?; .* takes #(, so here GBBF loses|.)': ({ stage: { comparison } }, own, lu, loses) =>
    own === comparison.own && lu === comparison.lu && own > lu === loses.includes('loses'),
  'come again: pivot # started from it': ({ now, all }, pivot) => {
    const { before } = all.find((each) => each.pivot === pivot && each.stage.id === 'update').stage;
    return [...before.values].every((_, j) => facts(all[0].form, before).basic(j) === now.basic(j));
  },
};
const PATTERNS = Object.entries(CLAIMS).map(([words, holds]) => ({
  words,
  holds,
  regex: pattern(words),
  met: 0,
}));

function faultsOf(all) {
  return all.flatMap((moment) => {
    const { form, stage, config, pivot } = moment;
    const { title, sentence, notes, work } = narrate(moment);
    const text = [[title], sentence, ...notes, ...work].map(tokens).join('\n');
    const scene = {
      ...moment,
      all,
      now: facts(form, stage.state),
      was: stage.before && facts(form, stage.before),
      dBar: (j, q) => num(stage.state.tableau[q].get(j)),
    };
    const faults = PATTERNS.flatMap((claim) =>
      [...(stage.id === 'verdict' ? '' : text).matchAll(claim.regex)].flatMap(([said, ...parts]) => {
        claim.met++;
        return claim.holds(scene, ...parts.map(captured)) ? [] : [said];
      }),
    );
    const read = proseText(sentence, form, 'decimals');
    if (read.length > LONGEST_SENTENCE) faults.push(`too long: ${read}`);
    return faults.map((fault) => `${config.strategy}, pivot ${pivot}, ${stage.id}: ${fault}`);
  });
}

test.each(STRATEGIES.map(({ id }) => id))(
  'what is said of %s holds, exact and in floating point',
  (strategy) => {
    const faults = [...fittingProblems(strategy, 3)].flatMap(({ form, seed }) =>
      ['exact', 'float'].flatMap((arithmetic) =>
        faultsOf(momentsOf(form, { strategy, arithmetic, options: randomOptions(seed, strategy, true) })).map(
          (fault) => `seed ${seed}, ${arithmetic}, ${fault}`,
        ),
      ),
    );
    expect(faults.slice(0, 5)).toEqual([]);
  },
);

test('what is said of the examples holds', () => {
  const runs = [
    ...EXAMPLES.filter(({ id }) => id !== 'many-plants'),
    { id: 'five-plants', strategy: 'dual' },
  ];
  expect(
    runs.flatMap(({ id, strategy }) => faultsOf(momentsOf(exampleForm(id), { strategy }))).slice(0, 5),
  ).toEqual([]);
});

test('what is said of the closing round of Fifty plants holds', () => {
  const [form, config] = [exampleForm('many-plants'), { strategy: 'cca', arithmetic: 'float', options: {} }];
  const session = startRun(form, config).withInverses();
  const { pivots } = solve(form, config).totals;
  const summaries = Array.from({ length: pivots }, () => session.next(false).summary);
  const { stages } = session.next(true);
  const shared = { form, config, pivot: pivots + 1, atEnd: true, stages, summaries };
  expect(stages.length).toBeGreaterThan(100);
  expect(faultsOf(stages.map((stage, index) => ({ ...shared, stage, index })))).toEqual([]);
});

test('those runs made every kind of claim', () => {
  expect(PATTERNS.filter(({ met }) => met === 0).map(({ words }) => words)).toEqual([]);
});
