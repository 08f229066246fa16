import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { numericValue } from '../../../algebra/numeric.ts';
import { add, rational, type Rational } from '../../../algebra/rational.ts';
import { loadLp } from '../../../formats/load-lp.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { dataOf } from '../../../simplex/ranging/range.ts';
import { explainRange, rangesOf } from '../../../simplex/ranging/ranger.ts';
import type { Datum } from '../../../simplex/stages.ts';
import { defaultStrategy } from '../../../strategies/list.ts';
import { solve, startRun } from '../../../strategies/solve.ts';
import { trialOf } from '../../../worker/run/answer.ts';
import { whatIf } from '../../../worker/what-if.ts';
import type { Prose } from '../../prose/prose.ts';
import { proseText } from '../../prose/write.ts';
import { queryText, readQuery } from './query.ts';
import { scaleOf } from './scale.ts';
import { caveats, endWords, objectors, promise, solveWords, trialWords } from './words.ts';

const example = (id: string) => readFileSync(`public/examples/${id}.lp`, 'utf8');

function optimumOf(text: string) {
  const form = standardForm(loadLp(text).problem);
  const config = { strategy: defaultStrategy(form), arithmetic: 'exact' as const, options: {} };
  const session = startRun(form, config);
  session.finish();
  const state = session.state();
  const configAt = (datum: Datum, value: Rational) => ({
    ...config,
    ...whatIf(form, {}, state, { ...datum, value }),
  });
  return {
    form,
    session,
    config,
    configAt,
    words: (prose: Prose) => proseText(prose, form, 'fractions'),
    workings: (query: string) => explainRange(session, readQuery(form, query)!.datum)!,
  };
}

test.each(['two-plants', 'two-plants-dual', 'minimum-orders', 'shared-overtime', 'cycling'])(
  'in %s the basis holds at each end, and just past it the end’s variable objects first',
  (id) => {
    const { form, session, config, configAt, words } = optimumOf(example(id));
    let ends = 0;
    for (const datum of dataOf(form)) {
      const { range } = explainRange(session, datum)!;
      const { min, max } = scaleOf(range);
      for (const end of [range.lowest, range.highest].filter((each) => each !== null)) {
        ends++;
        const travel = numericValue(end.to) - numericValue(end.from);
        if (travel !== 0) expect(words(endWords(range, end))).toContain(travel > 0 ? ' rises ' : ' falls ');
        expect(numericValue(end.at)).toBeGreaterThan(min);
        expect(numericValue(end.at)).toBeLessThan(max);
        const atEnd = trialOf(form, configAt(datum, end.at as Rational))!;
        expect(atEnd).toMatchObject({ holds: true, end: { outcome: { objective: end.objective } } });

        const value = add(end.at as Rational, rational(end.end, 100));
        const onward = configAt(datum, value);
        const past = trialOf(form, onward)!;
        expect(past.holds).toBe(false);
        expect(objectors(past, range, value)[0]).toBe(end.column);
        const { cost, rhs } = onward.options;
        const { outcome } = solve(form, { ...config, options: { cost, rhs } });
        expect(past.end!.outcome).toMatchObject(
          outcome.status === 'optimal' ? { objective: outcome.objective } : { status: outcome.status },
        );
      }
    }
    expect(ends).toBeGreaterThan(5);
  },
);

test('the words name the inverses that a range reads, and who objects', () => {
  const { form, workings, words, configAt } = optimumOf(example('two-plants'));
  const reads = (query: string) => words(solveWords(workings(query), form));
  expect(reads('rhs:steel')).toMatch(/^One FTRAN.* and no block’s inverse/);
  expect(reads('rhs:b1')).toContain('the inverse of South alone');
  expect(reads('cost:x1')).toMatch(/^No BTRAN/);
  expect(reads('cost:x2')).toContain('every block’s inverse');
  expect(reads('cost:x3')).toMatch(/the inverse of South alone, and not/);

  const { range } = workings('rhs:steel');
  expect(words(promise(range))).toContain('adds 2 to profit');
  expect(words(endWords(range, range.highest!))).toContain(
    'Above 25, s_a1 falls from 4 by 1/2 a unit. It reaches its bound, 0, when the right side is 33.',
  );
  const at = (value: number) =>
    words(trialWords(trialOf(form, configAt(range, rational(value)))!, range, rational(value), rational(64)));
  expect(at(30)).toContain('from 64 to 74');
  expect(at(36)).toMatch(/^This basis is feasible no longer: s_a1 = −3\/2.*After 2 dual pivots profit is 81/);
  expect(at(-1)).toContain('proves infeasible');
});

test('only a degenerate optimum has its caveat', () => {
  const caveatsOf = (text: string, query: string) => {
    const { session, workings, words } = optimumOf(text);
    return caveats(workings(query).range, rangesOf(session)!).map(words).join();
  };
  const corner = 'max x + 3y\nst\n a: x <= 1\n b: y <= 1\n c: x + y <= 2';
  expect(caveatsOf(corner, 'rhs:a')).toMatch(/degenerate.*one side only/);
  expect(caveatsOf(corner, 'cost:x')).toMatch(/degenerate.*may stay optimal past/);
  expect(caveatsOf(example('two-plants'), 'rhs:steel')).toBe('');
});

test('a query goes into a link and back, and one that names nothing is refused', () => {
  const { form } = optimumOf(example('two-plants'));
  for (const text of ['rhs:steel', 'rhs:b2=-2.5', 'cost:x1=7/3'])
    expect(queryText(form, readQuery(form, text)!)).toBe(text);
  for (const text of [
    '',
    'rhs:profit',
    'rhs:x1',
    'cost:z',
    'cost:s_a1',
    'rhs:steel=',
    'rhs:steel=1/0',
    'steel=3',
  ])
    expect(readQuery(form, text)).toBeNull();
});
