import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../test/moments.ts';
import { numericValue } from '../algebra/numeric.ts';
import { loadLp } from '../formats/load-lp.ts';
import { dualOf } from '../problem/dual.ts';
import { standardForm } from '../problem/standard-form.ts';
import { isSmall } from '../simplex/state.ts';
import { defaultArithmetic } from '../strategies/default-arithmetic.ts';
import { STRATEGIES, unmetNeed } from '../strategies/list.ts';
import { solve } from '../strategies/solve.ts';
import { captionOf, EXAMPLES } from './examples.ts';
import { STRATEGY_WORDS } from './strategies/words.ts';

function run(id) {
  const form = exampleForm(id);
  const moments = momentsOf(form, { strategy: EXAMPLES.find((example) => example.id === id).strategy });
  const stages = moments.map(({ stage }) => stage);
  const pivots = moments[0].summaries;
  return {
    form,
    moments,
    stages,
    pivots,
    outcome: stages.at(-1).outcome,
    of: (kind) => stages.filter((stage) => stage.id === kind),
    during: (step) => pivots.filter(({ context }) => context.step === step),
  };
}

const distinct = (items) => [...new Set(items)].sort();
const cases = (pivots) => distinct(pivots.map(({ updateCase }) => updateCase));
const falling = (values) => values.every((x, i) => i === 0 || x < values[i - 1]);

const CLAIMS = {
  'two-plants': ({ during }) => expect(cases(during('main'))).toEqual([1, 2, 3]),
  'two-potteries'({ form, pivots, during, of }) {
    const cca = momentsOf(form, { strategy: 'cca' })[0].summaries;
    expect(pivots.findIndex(({ leaving }, k) => leaving !== cca[k].leaving)).toBe(during('blocks').length);
    expect(of('check').map(({ bound }) => numericValue(bound))).toEqual([53, 50, 49]);
    expect(cases(cca)).toEqual([1, 2, 3]);
  },
  'three-bakeries'({ form, during, of }) {
    expect(distinct(during('main').map(({ entering }) => form.columnBlock[entering]))).toEqual([1, 2, 3]);
    for (const { work } of [...of('btran-3'), ...of('ftran-1')])
      expect(work.blocksRead.length).toBeLessThan(2);
  },
  'five-plants'({ form, pivots, of }) {
    expect([form.shape.rows, form.shape.blocks, pivots.length]).toEqual([18, 5, 31]);
    for (const { before, state } of of('update')) {
      const changed = [...form.rowNames.keys()].filter((r) => before.keys[r] !== state.keys[r]);
      expect(changed.length).toBeLessThan(2);
    }
  },
  'minimum-orders'({ of }) {
    const changed = of('btran-1').filter(({ c, cHat, state }) =>
      state.workingColumns.some((j, s) => numericValue(c.get(j) ?? 0) !== numericValue(cHat.get(s) ?? 0)),
    );
    expect(changed.length).toBeGreaterThan(1);
  },
  'shared-overtime': ({ of }) =>
    expect(of('update').map(({ move }) => move)).toEqual(expect.arrayContaining(['grow', 'shrink'])),
  'rush-order'({ during }) {
    for (const step of ['general-2', 'fix-after-2', 'general-4', 'fix-after-4', 'general-5', 'general-6'])
      expect(during(step), step).not.toEqual([]);
  },
  'two-freights'({ stages, during }) {
    const kept = stages.flatMap(({ state }) => [...state.blockRepresentations.values()]);
    expect(distinct(kept.map(({ representation }) => representation))).toEqual(['tree']);
    expect(cases(during('main'))).toEqual([1, 2, 3]);
  },
  'impossible-order'({ outcome, during }) {
    expect(outcome.status).toBe('infeasible');
    expect(during('main')).not.toEqual([]);
  },
  'endless-profit'({ outcome, form }) {
    const moving = [...outcome.ray.keys()].filter((j) => j < form.objectiveColumn);
    expect(distinct(moving.map((j) => form.columnBlock[j]))).toEqual([1, 2]);
  },
  cycling({ moments, of }) {
    const basisBefore = (pivot) => distinct(moments.find((each) => each.pivot === pivot).stage.state.keys);
    expect(basisBefore(7)).toEqual(basisBefore(1));
    expect(basisBefore(4)).not.toEqual(basisBefore(1));
    const overruled = of('pricing').filter(({ rule, entering, attractive, priced }) => {
      const rate = (j) => numericValue(priced.get(j));
      return rule === 'bland' && entering && attractive.some((j) => rate(j) > rate(entering.column));
    });
    expect(overruled).not.toEqual([]);
  },
  'two-quarries'({ of }) {
    const bounds = of('check').map(({ bound }) => numericValue(bound));
    expect([bounds.length, falling(bounds)]).toEqual([3, true]);
  },
  'two-dairies': ({ of }) => expect(distinct(of('ratio-pricing').map(({ rule }) => rule))).toEqual([1, 2, 3]),
  'three-mills'({ of, form }) {
    expect(form.shape.blocks).toBe(3);
    expect(of('btran-3').some(({ purpose, blocks }) => purpose === 'row' && blocks.length === 1)).toBe(true);
  },
  'two-breweries': ({ of }) =>
    expect(of('dual-move').map(({ length }) => numericValue(length) > 0)).toEqual([true, true, true]),
  'dry-summer'({ of }) {
    const breaks = of('parameter').map(({ to }) => numericValue(to));
    expect([breaks.length > 3, falling(breaks), breaks.at(-1)]).toEqual([true, true, 0]);
  },
  'machine-choice'({ of, during }) {
    expect(of('key').map(({ chosen }) => chosen !== null)).toEqual([true, true, true]);
    expect(cases(during('main'))).toEqual([1, 2, 3]);
  },
  harvest: ({ pivots, form }) =>
    expect(pivots.find(({ entering }) => form.columnNames[entering] === 'y').updateCase).toBe('grow'),
  reservoir({ of }) {
    expect(of('restrict')).toHaveLength(3);
    expect(of('rearrange').filter(({ reason }) => reason === 'attractive').length).toBeGreaterThan(1);
  },
  'two-plants-dual'({ form, stages, of }) {
    const dual = standardForm(dualOf(loadLp(readFileSync('public/examples/two-plants.lp', 'utf8')).problem));
    expect({ ...form, rowNames: form.rowNames.slice(1) }).toEqual({
      ...dual,
      rowNames: dual.rowNames.slice(1),
    });
    const z = ({ state }) => numericValue(state.values[form.objectiveColumn]);
    const rosen = momentsOf(exampleForm('two-plants'), { strategy: 'rosen' }).map(({ stage }) => stage);
    const bounds = rosen.filter(({ id }) => id === 'check').map(({ bound }) => numericValue(bound));
    const first = rosen.find(({ id }) => id === 'relax').state.values[4];
    expect([numericValue(first), ...bounds]).toEqual([83, 72, 64]);
    expect([...of('restrict'), stages.at(-1)].map(z)).toEqual([83, 72, 64]);
  },
  'market-stall'({ form, pivots, outcome }) {
    expect([form.shape.commonRows, form.shape.couplingColumns]).toEqual([1, 2]);
    expect(pivots.map(({ leaving }) => form.columnNames[leaving])).toContain('s_van');
    expect(numericValue(outcome.prices.get(1))).toBeGreaterThan(0);
  },
  'shared-crane': ({ of }) =>
    expect(of('rearrange').map(({ reason }) => reason)).toEqual(
      expect.arrayContaining(['violated', 'no-partner']),
    ),
  'night-shift': ({ of }) =>
    expect(distinct(of('rearrange').map(({ reason }) => reason))).toEqual(['logical', 'minimal']),
};

const OTHER_VERDICTS = { 'impossible-order': 'infeasible', 'endless-profit': 'unbounded' };

describe('an example shows what its line says', () => {
  test.each(EXAMPLES.map(({ id }) => id).filter((id) => id !== 'many-plants'))('%s', (id) => {
    const found = run(id);
    expect(isSmall(found.form)).toBe(true);
    expect(found.outcome.status).toBe(OTHER_VERDICTS[id] ?? 'optimal');
    CLAIMS[id](found);
  });

  test('many-plants', () => {
    const form = exampleForm('many-plants');
    expect(form.shape).toMatchObject({ blocks: 50, rows: 510, columns: 1000 });
    expect(defaultArithmetic(form)).toBe('float');
    expect(solve(form, { strategy: 'cca', arithmetic: 'float', options: {} }).outcome.status).toBe('optimal');
  });
});

test('under another strategy, a caption promises nothing of the run', () => {
  const promise =
    /Rosen|Ritter|Gass|Beale|Hartman|GUB|[Dd]ual|[Pp]arametric|pricing|pivot|Case|Step|Phase|Basis/;
  for (const example of EXAMPLES)
    for (const { id } of STRATEGIES)
      if (id === example.strategy) expect(captionOf(example, id)).toBe(example.line);
      else expect(captionOf(example, id)).not.toMatch(promise);
});

test('the menu lists exactly the files', () => {
  const files = readdirSync(new URL('../../public/examples', import.meta.url));
  expect(EXAMPLES.map(({ id }) => `${id}.lp`).sort()).toEqual(files.sort());
});

test('each strategy names an example that it fits', () => {
  for (const { id } of STRATEGIES) expect(unmetNeed(id, exampleForm(STRATEGY_WORDS[id].example))).toBeNull();
});
