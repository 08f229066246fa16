import { expect, test } from 'vitest';
import { decompositionOf, seededDecompositions } from '../../../test/decompositions.ts';
import { exampleForm } from '../../../test/moments.ts';
import { numericText } from '../../algebra/numeric.ts';
import { entry } from '../moment/look-ups.ts';
import { proseText } from '../prose/write.ts';
import { sentBack } from '../rounds/messages.ts';
import { sketchOf } from '../rounds/planes/sketch.ts';
import { allStops, stopAt } from '../rounds/stops.ts';
import { blockGrid } from '../rounds/tables/block-grid.ts';
import { ownColumns } from '../rounds/tables/cells.ts';
import { masterGrid } from '../rounds/tables/master-grid.ts';
import { narrateStop } from '../rounds/telling/tell.ts';
import { askedBlock, judgePlan, type Prediction } from './judge-plan.ts';

const plants = decompositionOf(exampleForm('two-plants'), 'dantzig-wolfe');
const harvest = decompositionOf(exampleForm('harvest'), 'benders');
const firstBlock = (run: typeof plants, pivot: number) => stopAt(run, { pivot, stage: 'block', part: 1 })!;

test.each<[typeof plants, number, Prediction, string, RegExp]>([
  [plants, 2, ['0', '7'], 'right', /^$/],
  [plants, 2, ['3', '4'], 'wrong', /worth 0 at these prices, but/],
  [plants, 2, ['0', '8'], 'wrong', /breaks a1: its left side comes to 8, and its right side is 7/],
  [plants, 2, ['−1', '8'], 'wrong', /x1 beyond its bound/],
  [plants, 2, ['0', ''], 'again', /a number for each/],
  [plants, 2, 'unbounded', 'wrong', /meets a row/],
  // At the final prices North is indifferent along x1 = 0.
  [plants, 3, ['0', '5/2'], 'right', /ties/],
  // With y = 3, a2 reads x1 + x2 ≤ 5.
  [harvest, 4, ['4', '1'], 'right', /^$/],
  [harvest, 4, ['6', '0'], 'wrong', /breaks a2.*right side is 5/],
  [harvest, 4, 'infeasible', 'wrong', /Some plan/],
])('prediction %#', (run, round, prediction, verdict, words) => {
  const stop = firstBlock(run, round);
  const judged = judgePlan(stop, 1, prediction);
  expect(judged.verdict).toBe(verdict);
  expect(proseText(judged.words, stop.form, 'fractions')).toMatch(words);
});

test('of a plan, a ray and no plan, just what the block answered is right', () => {
  const seen = new Set<string>();
  for (const stop of seededDecompositions(60).flatMap(allStops)) {
    const block = askedBlock(stop);
    if (block === null) continue;
    const answer = stop.round!.answers[block - 1];
    const plan = ownColumns(stop.form, block).map((j) => numericText(entry(answer.values, j)));
    const status =
      'status' in answer ? answer.status : answer.proposal?.kind === 'ray' ? 'unbounded' : 'optimal';
    const rights = ([plan, 'unbounded', 'infeasible'] as const).filter(
      (each) => judgePlan(stop, block, each).verdict === 'right',
    );
    expect(rights).toEqual([status === 'optimal' ? plan : status]);
    seen.add(status);
  }
  expect(seen.size).toBe(3);
});

test('while a question is open, nothing on screen has its answer', () => {
  for (const known of [firstBlock(plants, 2), firstBlock(harvest, 4)]) {
    const shown = (open: boolean) => {
      const stop = { ...known, open };
      const { rows, columns } = masterGrid(stop)!;
      return [
        rows.length + columns.length >
          masterGrid({ ...stop, stage: { id: 'master' } })!.rows.length +
            masterGrid({ ...stop, stage: { id: 'master' } })!.columns.length,
        blockGrid(stop).columns[0].beneath.at(-1)!.value !== undefined,
        sketchOf(stop, 1).best !== null,
        sentBack(stop).length > 0,
        /best plan/.test(proseText(narrateStop(stop).sentence, stop.form, 'fractions')),
      ];
    };
    expect(shown(true)).not.toContain(true);
    expect(shown(false)).not.toContain(false);
  }
});
