import { expect, test } from 'vitest';
import { exact, fittingProblems, watch } from '../../test/runs.ts';
import { numericValue } from '../algebra/numeric.ts';
import { partnersIn } from './partners-in.ts';

const verdictOf = ({ end: { outcome } }) => [
  outcome.status,
  outcome.objective && numericValue(outcome.objective),
];
const partnersOf = (form, stage) => (stage.move === 'exchange' ? partnersIn(form, stage) : []);
const stagesAt = ({ pivots, end }, pivot: number) => [...pivots, end][pivot - 1].stages;

test.each([
  ['cca', 'exact'],
  ['general', 'float'],
  ['rosen', 'exact'],
])(
  'under %s in %s arithmetic, any tied variable can leave and any partner be taken',
  (strategy, arithmetic) => {
    const tried = { leaving: 0, partner: 0 };
    for (const { form, seed } of fittingProblems(strategy, 150)) {
      const config = { strategy, arithmetic, options: {} };
      const own = watch(form, config);
      own.pivots.forEach(({ stages }, k) =>
        stages.forEach((stage, index) => {
          const [role, field, allowed] =
            stage.id === 'ratio'
              ? ['leaving', 'leaving', stage.ties]
              : ['partner', 'displaced', partnersOf(form, stage)];
          const column = allowed.findLast((j) => j !== stage[field]);
          if (column === undefined || tried[role] >= 25) return;
          const run = watch(form, { ...config, choices: [{ pivot: k + 1, column, role }] });
          expect(stagesAt(run, k + 1)[index], `seed ${seed}`).toMatchObject({ [field]: column });
          expect(verdictOf(run), `seed ${seed}`).toEqual(verdictOf(own));
          if (role === 'leaving') expect(run.pivots[k].summary.leaving).toBe(column);
          else if (stage.id === 'update') expect(run.path.slice(0, k + 1)).toEqual(own.path.slice(0, k + 1));
          tried[role]++;
        }),
      );
    }
    expect(Math.min(tried.leaving, tried.partner)).toBeGreaterThan(1);
  },
);

test('a variable that does not tie, and a column that is no partner, are ignored', () => {
  for (const { form } of fittingProblems('cca', 20)) {
    const own = watch(form, exact('cca'));
    const choices = own.pivots.flatMap(({ stages }, k) => {
      const allowed = stages.flatMap((stage) => [...(stage.ties ?? []), ...partnersOf(form, stage)]);
      const others = [...form.columnNames.keys()].filter((j) => !allowed.includes(j));
      return others.flatMap((column) =>
        ['leaving', 'partner'].map((role) => ({ pivot: k + 1, column, role })),
      );
    });
    expect(watch(form, { ...exact('cca'), choices }).stages.map(({ state }) => state.keys)).toEqual(
      own.stages.map(({ state }) => state.keys),
    );
  }
});
