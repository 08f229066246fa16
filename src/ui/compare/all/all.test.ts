import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { runTrials } from '../../../worker/compare/trials.ts';
import { formatBatch, USUAL_BATCH } from '../../../worker/compare/batch.ts';
import { parseBatch } from './batch.ts';
import { disputed, standingsOf } from '../../../worker/compare/standings.ts';
import { comparable, sorted, trialsCsv } from './standings.ts';

function trialsOf(text) {
  const found = { plan: null, trials: [] };
  runTrials(
    { subject: parseBatch(text).batch, arithmetic: null },
    { onPlan: (plan) => (found.plan = plan), onTrial: (trial) => found.trials.push(trial) },
  );
  return found;
}

const { plan, trials } = trialsOf('problems:3,seed:7,blocks:2,coupling:1');

test('a batch runs each strategy that fits on each seed, and they agree', () => {
  expect(plan.misfits.map(({ strategy }) => strategy)).toEqual(['cca', 'rosen', 'gub', 'beale', 'gass']);
  expect(trials.map(({ seed, strategy }) => [seed, strategy])).toEqual(
    [7, 8, 9].flatMap((seed) => plan.strategies.map((strategy) => [seed, strategy])),
  );
  expect(new Set(trials.map(({ objectiveExact }) => objectiveExact)).size).toBe(3);
  expect(disputed(trials)).toEqual([]);
});

test('a seed gives the same counts in any batch', () => {
  const counts = (list) => list.filter(({ seed }) => seed === 9).map(({ measures }) => measures);
  expect(counts(trialsOf('problems:1,seed:9,blocks:2,coupling:1').trials)).toEqual(counts(trials));
});

test('a batch that was cut short counts only its whole problems', () => {
  const cut = comparable(plan, trials.slice(0, -2));
  expect(standingsOf(cut).map((standing) => standing.trials.length)).toEqual(plan.strategies.map(() => 2));
});

const trial = (seed, strategy, operations, rest = {}) => ({
  ...{ seed, strategy, status: 'optimal', objective: 100, objectiveExact: null, solveMs: 1 },
  measures: { operations },
  ...rest,
});

test('standings are means, and a tie is a win for both', () => {
  const standings = standingsOf([
    trial(1, 'cca', 10),
    trial(1, 'dual', 10),
    trial(2, 'cca', 30),
    trial(2, 'dual', 20),
  ]);
  const rows = sorted(standings, { by: 'operations', descending: false });
  expect(rows.map(({ strategy, figures }) => [strategy, figures.operations, figures.wins])).toEqual([
    ['dual', 15, 2],
    ['cca', 20, 1],
  ]);
});

test.each([
  [{ objective: 100.000001 }, []],
  [{ objective: 100.01 }, [4]],
  [{ status: 'undecided', objective: null }, [4]],
])('a result of %j beside 100 disputes the seeds %j', (other, seeds) => {
  expect(disputed([trial(4, 'cca', 1), trial(4, 'dual', 1, other)])).toEqual(seeds);
});

test('the CSV has a line for each trial, whose parts add up', () => {
  const { data } = Papa.parse(trialsCsv(trials, plan), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(trials.length);
  for (const row of data) {
    expect(row.BTRAN + row.Pricing + row.FTRAN + row.Update + row.Invert).toBe(row.Operations);
    expect(row['Case 1'] + row['Case 2'] + row['Case 3'] + row.Grow + row.Flip).toBe(row.Pivots);
  }
});

test('a batch survives its link', () => {
  const fields = { ...USUAL_BATCH, seed: '42', columnsPerBlock: '7' };
  expect(parseBatch(formatBatch(fields))).toMatchObject({ fields, batch: { seed: 42, columnsPerBlock: 7 } });
});

test.each([
  ['problems:0', 'Problems must be a whole number from 1 to 1,000.'],
  ['blocks:', 'Blocks must be a whole number'],
  ['rows:2.5', 'Rows in a block must be a whole number'],
  ['blocks:1,coupling:1', 'at least two blocks'],
  ['seed:999999990', 'The last seed'],
  ['size:3', 'batch has “size:3”'],
])('the batch %s is refused', (text, message) => {
  expect(parseBatch(text).batch).toContain(message);
});
