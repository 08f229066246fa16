import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { awkwardProblem, randomOptions } from '../../../test/awkward-problems.ts';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { randomBasis } from '../../../test/random-basis.ts';
import { plants } from '../../problem/plants.ts';
import { randomProblem } from '../../problem/random.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { isSmall } from '../../simplex/state.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { startRun } from '../../strategies/solve.ts';
import { EXAMPLES } from '../examples.ts';
import { withGlyphs } from '../prose/tex.ts';
import { mathsTex, proseText } from '../prose/write.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';
import { narrate } from './narrate.ts';

const NAMES = [
  '<b>',
  '$x$',
  '\\input',
  '50%',
  '=1+1',
  'a_b_c',
  '{',
  '}',
  'x^2',
  '#1',
  'a&b',
  '~',
  'Größe',
  '量',
  "o'",
];

function withAwkwardNames(problem) {
  const rename = (item, i) => ({ ...item, name: `${NAMES[i % NAMES.length]}${i < NAMES.length ? '' : i}` });
  return {
    ...problem,
    objectiveName: '\\htmlData{a=b}{c}',
    columns: problem.columns.map(rename),
    rows: problem.rows.map(rename),
    blockNames: problem.blockNames.map((_, i) => NAMES[i + 1]),
  };
}

/** Lines that differ only in their digits parse alike, so one of each shape is enough. */
const parsed = new Set();
const met = new Set();

function faultsOf(moment, notation = 'fractions') {
  const { form, stage, config, pivot } = moment;
  const { title, sentence, notes, work, formula, numbers } = narrate(moment);
  const texts = [sentence, ...notes, ...work].map((prose) => proseText(prose, form, notation));
  const lines = [formula ?? [], ...numbers].map((maths) => mathsTex(maths, form, notation));
  const faults = [
    ...[title, ...texts, ...lines].filter((text) => /undefined|NaN|\[object|Infinity/.test(text)),
    ...texts.filter((text) => /^\s|\s\s|\s[.,:]|[^.?]$/.test(text)),
  ];
  for (const line of lines) {
    const shape = line.replace(/-?\d[\d.]*/g, '1');
    if (parsed.has(shape)) continue;
    parsed.add(shape);
    try {
      katex.__parse(withGlyphs(line), { strict: 'ignore' });
    } catch (error) {
      faults.push(error.message);
    }
  }
  for (const kind of [stage.id, stage.reason, stage.move, stage.updateCase, stage.outcome?.status])
    met.add(kind);
  return faults.map((fault) => `${config.strategy}, pivot ${pivot}, ${stage.id}: ${fault}`);
}

describe('every stage is told in whole sentences, with TeX that parses', () => {
  const small = EXAMPLES.map(({ id }) => [id, exampleForm(id)]).filter(([, form]) => isSmall(form));
  test.each(small)('%s, under every strategy that fits', (_, form) => {
    const moments = fittingStrategies(form).flatMap((strategy) => momentsOf(form, { strategy }));
    expect(moments.flatMap((moment) => faultsOf(moment))).toEqual([]);
  });

  test('awkward problems with awkward names, exact and in floating point', () => {
    const faults = [];
    for (let seed = 1; seed <= 8; seed++) {
      const form = standardForm(withAwkwardNames(awkwardProblem(seed)));
      const arithmetic = seed % 2 ? 'exact' : 'float';
      for (const strategy of fittingStrategies(form))
        for (const moment of momentsOf(form, {
          strategy,
          arithmetic,
          options: { ...randomOptions(seed, strategy, true), ...(seed > 4 && randomBasis(form, seed)) },
        }))
          faults.push(...faultsOf(moment, seed % 3 ? 'fractions' : 'decimals'));
    }
    expect(faults).toEqual([]);
  });

  test('a problem too large for its inverses to be shown', () => {
    const form = standardForm(
      randomProblem({
        seed: 1,
        blocks: 4,
        rowsPerBlock: 5,
        columnsPerBlock: 4,
        commonRows: 8,
        couplingColumns: 1,
      }),
    );
    expect(isSmall(form)).toBe(false);
    const moments = ['general', 'ritter', 'dual'].flatMap((strategy) =>
      momentsOf(form, { strategy, arithmetic: 'float' }),
    );
    expect(moments.flatMap((moment) => faultsOf(moment))).toEqual([]);
  });

  test('the shortcuts of a large run', () => {
    const form = standardForm(plants(6));
    const moments = ['cca', 'dual'].flatMap((strategy) =>
      startRun(form, { strategy, arithmetic: 'float', options: {} })
        .next(true)
        .stages.map((stage, index, stages) => ({
          form,
          stage,
          stages,
          index,
          pivot: 1,
          summaries: [],
          config: { strategy, options: {} },
        })),
    );
    expect(moments.flatMap((moment) => faultsOf(moment))).toEqual([]);
    expect(proseText(narrate(moments[0]).sentence, form, 'decimals')).toMatch(
      /large .* floating point.* rests for idle blocks/,
    );
  });

  test('every option beyond Winkler’s report', () => {
    const options = {
      leaving: 'steepest',
      'dual-step': 'long',
      'pivot-row': 'rows',
      'objective-weight': 'falling',
      crash: 'triangular',
      estimate: 'sample',
    };
    const moments = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].flatMap((seed) =>
      ['general', 'dual'].flatMap((strategy) =>
        momentsOf(standardForm(awkwardProblem(seed)), { strategy, options }),
      ),
    );
    expect(moments.flatMap((moment) => faultsOf(moment))).toEqual([]);
  });

  test('those runs met every kind of stage, move and verdict', () => {
    const kinds = [
      ...Object.keys(STAGE_LABELS),
      ...['replace-working', 'replace-block', 'exchange', 'grow', 'shrink', 'swap-pseudobasic', 'flip'],
      ...['violated', 'no-partner', 'no-progress', 'ray', 'minimal', 'attractive', 'logical'],
      ...['optimal', 'infeasible', 'unbounded'],
    ];
    expect(kinds.filter((kind) => !met.has(kind))).toEqual([]);
  });
});

describe('two-plants is told as it is worked by hand', () => {
  const form = exampleForm('two-plants');
  const told = (strategy, pivot, id) => {
    const moment = momentsOf(form, { strategy }).find((each) => each.pivot === pivot && each.stage.id === id);
    const { sentence, work } = narrate(moment);
    return [sentence, ...work].map((prose) => proseText(prose, form, 'fractions')).join(' ');
  };

  test.each([
    [
      'cca',
      5,
      'update',
      /s_trucks was in the Working Basis.* s_a2 simply takes its place.* Case 1\..* from 83 to 81\. Not changed by this update: the block inverses/,
    ],
    [
      'cca',
      6,
      'update',
      /s_b1 replaces x4 as the key of row b1: Case 2\..* from 81 to 69\..* Not changed by this update: V, Bw⁻¹ and the inverse of North/,
    ],
    [
      'cca',
      7,
      'update',
      /row a2.* could change Bw.* x1 changes places with s_a2.* Case 3\..* Not changed by this update: the inverse of South/,
    ],
    ['cca', 6, 'btran-3', /South has its turn.* Not read by this BTRAN: V and the inverse of North/],
    [
      'cca',
      7,
      'ftran-3',
      /s_trucks rises, s_a2 rises by 1\. Its column of V says how North’s keys make room: x2 rises by 1 and x1 falls by 1/,
    ],
    ['cca', 10, 'verdict', /greatest possible profit is 64\..* steel would add 2/],
    ['rosen', 8, 'check', /profit is at most 72\..* x1 = −8 is below its bound of 0/],
  ])('%s, pivot %i, %s', (strategy, pivot, id, expected) =>
    expect(told(strategy, pivot, id)).toMatch(expected),
  );
});

test('a user’s name is one piece of text, never a term or a command', () => {
  const plants = exampleForm('two-plants');
  const form = { ...plants, rowNames: plants.rowNames.with(0, '\\url{V key}') };
  const check = momentsOf(form, { strategy: 'rosen' }).find(({ stage }) => stage.id === 'check');
  const { sentence, numbers } = narrate(check);
  expect(proseText(sentence, form, 'fractions')).toContain('\\url{V key}');
  expect(sentence.filter(({ kind }) => kind === 'symbol')).toEqual([]);
  const markup = katex.renderToString(mathsTex(numbers[0], form, 'fractions'), {
    output: 'mathml',
    trust: true,
  });
  expect(markup.replace(/<annotation.*|<[^>]*>/g, '')).toMatch(/^\\url\{V\skey\}≤72$/);
});
