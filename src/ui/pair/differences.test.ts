import { expect, test } from 'vitest';
import { exampleForm, momentsOf } from '../../../test/moments.ts';
import { toText } from '../../algebra/rational.ts';
import { fittingStrategies } from '../../strategies/list.ts';
import { proseText } from '../prose/write.ts';
import { atPivot } from '../store/position.ts';
import { differencesAt, nextDifferent, stopOf } from './differences.ts';
import { jointAt } from './joint.ts';
import { caseReason, moveReason } from './move-words.ts';
import { comparePanelsAmong, tabsOf } from './panels.ts';
import { partingReason } from './parting-words.ts';
import { sideHeading } from './side-heading.ts';

/** Every difference of two runs, with each side's moment at its stop. */
function differences(runs) {
  const [left, right] = runs.map(([{ summaries }]) => ({ summaries, end: {} }));
  const found = [];
  for (let pivot = 0; (pivot = nextDifferent(left, right, pivot + 1)) !== 'none';) {
    const [l, r] = runs.map((moments) => moments.find((moment) => moment.pivot === pivot) ?? moments.at(-1));
    const joint = jointAt({ left: l, right: r }, atPivot(pivot), false);
    for (const kind of differencesAt(left, right, pivot)) {
      const at = joint.stops[stopOf(joint, kind)];
      found.push({
        pivot,
        kind,
        stage: joint.merged.stages[stopOf(joint, kind)],
        at,
        forks: { left: l, right: r },
      });
    }
  }
  return found;
}

const runsOf = (id, ...strategies) => strategies.map((strategy) => momentsOf(exampleForm(id), { strategy }));
const NAMES = { left: 'Left', right: 'Right' };

test('Rosen and CCA differ at a ratio test, at another, at CCA’s Case 3, and then at Rosen’s exchange', () => {
  const found = differences(runsOf('two-plants', 'rosen', 'cca'));
  expect(found.slice(0, 4).map(({ pivot, kind, stage }) => `${pivot} ${kind} ${stage.id}`)).toEqual([
    '6 leaving ratio',
    '7 leaving ratio',
    '7 case update',
    '8 move rearrange',
  ]);
  expect(proseText(moveReason(found[3].forks, NAMES), found[3].forks.left.form, 'fractions')).toBe(
    'Left finds its key x1 at −8, out of bounds, and exchanges it with s_a2: in the Working Basis its bound counts again. Right has no key out of bounds.',
  );
});

test('an exchange within a pivot is a difference, though other columns entered', () => {
  const { pivot, kind, stage, forks } = differences(runsOf('two-potteries', 'rosen', 'cca')).at(-1);
  expect([pivot, kind, stage.id]).toEqual([9, 'case', 'update']);
  expect(proseText(caseReason(forks, NAMES), forks.left.form, 'fractions')).toMatch(
    /^For Left, the leaving s_a2 .*Case 1\. For Right, the leaving x3 .*Case 3\.$/,
  );
});

test('a later difference says whether the points differ, and whose turn it is', () => {
  const seen = { apart: 0, together: 0, turn: 0, passed: 0 };
  for (const id of ['two-potteries', 'three-bakeries']) {
    const [cca, ...others] = runsOf(id, 'cca', 'rosen', 'primal', 'ratio-pricing');
    for (const { kind, forks } of others.flatMap((other) => differences([other, cca]))) {
      const sides = [forks.left, forks.right];
      const updates = sides.map(({ stages }) => stages.findIndex(({ id }) => id === 'update'));
      if (kind !== 'entering' || updates.includes(-1)) continue;
      const { form } = forks.left;
      const text = proseText(partingReason(forks, NAMES), form, 'fractions');
      const points = sides.map(({ stages }) => Array.from(stages[0].state.values, toText).join());
      expect(text.startsWith('They now stand at different points.')).toBe(points[0] !== points[1]);
      seen[points[0] === points[1] ? 'together' : 'apart']++;

      const own = text.slice(text.indexOf('Right'));
      const [theirs, ours] = sides.map(({ stages }, k) => stages[updates[k]].entering);
      const blockOf = (j) => form.blockNames[form.columnBlock[j] - 1];
      const priced = forks.right.stages.some((stage) => stage.id === 'pricing' && stage.priced.has(theirs));
      if (own.includes('turn')) {
        seen.turn++;
        expect(own).toContain(`${blockOf(ours)}’s turn and not ${blockOf(theirs)}’s`);
      }
      if (own.includes('offered nothing')) {
        seen.passed++;
        expect(own).toContain(`after ${blockOf(theirs)} offered nothing`);
        expect(priced).toBe(true);
      }
    }
  }
  expect(Object.values(seen), JSON.stringify(seen)).not.toContain(0);
});

test('a side’s heading leads from the round that ends to the one that the timeline lights', () => {
  const [rosen] = runsOf('two-potteries', 'rosen');
  expect(rosen[0].summaries[5].context.round).toBe(2);
  expect([...new Set(rosen.filter(({ pivot }) => pivot === 6).map(sideHeading))]).toEqual([
    'Relaxed problem: round 1 ends',
    'Enforce bounds: round 1 ends',
    'Rearrange for round 2',
    'Relaxed problem, round 2',
  ]);
});

test('a run that has not come so far is waited for', () => {
  const pivot = { entering: 1, leaving: 2, moves: [], updateCase: 1 };
  expect(nextDifferent({ summaries: [pivot], end: null }, { summaries: [pivot, pivot], end: {} }, 1)).toBe(
    'unknown',
  );
  expect(nextDifferent({ summaries: [pivot], end: {} }, { summaries: [pivot, pivot], end: {} }, 1)).toBe(2);
});

test('for any pair, each stop shows its difference, and its reason is true', () => {
  const kinds = new Set();
  for (const id of ['two-potteries', 'shared-crane', 'reservoir']) {
    const runs = runsOf(id, ...fittingStrategies(exampleForm(id)));
    for (const pair of runs.flatMap((left, k) => runs.slice(0, k).map((right) => [left, right])))
      for (const { kind, stage, forks, pivot } of differences(pair)) {
        kinds.add(kind);
        const { form } = forks.left;
        if (kind === 'move') {
          expect(stage.id).toBe('rearrange');
          const text = proseText(moveReason(forks, NAMES), form, 'fractions');
          for (const [, name] of text.matchAll(/finds its key (\w+)/g)) {
            const moves = [forks.left, forks.right].flatMap(({ stages }) =>
              stages.filter(({ id }) => id === 'rearrange'),
            );
            expect(moves.some(({ before }) => before.violated.has(form.columnNames.indexOf(name)))).toBe(
              true,
            );
          }
        } else if (kind === 'case') {
          expect(proseText(caseReason(forks, NAMES), form, 'fractions').match(/Case 3/g)).toHaveLength(1);
        } else expect(stage.id, `${id} ${pivot}`).not.toMatch(/^(btran|update)/);
      }
  }
  expect([...kinds].sort()).toEqual(['case', 'entering', 'leaving', 'move']);
});

test('whatever panels are chosen, each is in some tab, and no other is', () => {
  const all = comparePanelsAmong(null).filter((id) => id !== 'scoreboard');
  for (let bits = 1; bits < 2 ** all.length; bits++) {
    const chosen = all.filter((_, k) => bits & (1 << k));
    const tabs = tabsOf(chosen);
    expect(new Set(tabs.flatMap(({ panels }) => panels))).toEqual(new Set(chosen));
    expect(new Set(tabs.map(({ id }) => id)).size).toBe(tabs.length);
  }
});
