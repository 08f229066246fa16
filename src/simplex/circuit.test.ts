import { expect, test } from 'vitest';
import { exampleForm } from '../../test/moments.ts';
import { exact, fittingProblems, watch } from '../../test/runs.ts';
import { numericText } from '../algebra/numeric.ts';
import { STRATEGIES } from '../strategies/list.ts';

const basisOf = ({ keys, workingRows, workingColumns }) =>
  [...workingColumns, ...[...keys].filter((_, r) => !workingRows.includes(r))].sort().join();

/** For each pivot: what the engine recorded, and what comparing the bases themselves gives. */
function repeatsOf(form, strategy) {
  const { pivots } = watch(form, exact(strategy));
  let seen = new Map();
  const found = pivots.map(({ stages, summary }, k) => {
    const moves = stages.filter(({ id }) => id === 'update');
    const [before, after] = [moves[0].before, moves.at(-1).state];
    const [from, to] = [before, after].map(({ values }) => numericText(values[form.objectiveColumn]));
    const moved =
      numericText(before.values[summary.entering]) !== numericText(after.values[summary.entering]);
    if (from !== to || (moved && summary.context.phase !== null) || summary.updateCase === 'flip')
      seen = new Map();
    else seen.set(basisOf(before), k + 1);
    return seen.get(basisOf(after)) ?? null;
  });
  return { recorded: pivots.map(({ summary }) => summary.repeats), found };
}

test('the cycling example comes back to its first basis after six pivots', () => {
  const { recorded, found } = repeatsOf(exampleForm('cycling'), 'cca');
  expect(recorded.slice(0, 7)).toEqual([null, null, null, null, null, 1, 2]);
  expect(recorded).toEqual(found);
});

test.each(STRATEGIES.map(({ id }) => id))('%s records a repeat just where a basis comes again', (id) => {
  for (const { form } of fittingProblems(id, 4)) {
    const { recorded, found } = repeatsOf(form, id);
    expect(recorded).toEqual(found);
  }
});

test('to fix y where it now stands is no circle, though the basis is an earlier one', () => {
  expect(repeatsOf(exampleForm('rush-order'), 'general').recorded.filter(Boolean)).toEqual([]);
});
