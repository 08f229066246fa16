import { expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { loadLp } from '../../../formats/load-lp.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { STRATEGIES, unmetNeed } from '../../../strategies/list.ts';
import type { Moment } from '../../moment/moment.ts';
import { indexOf } from '../../store/position.ts';
import { choicesBefore, enteringOffer, lastChoice, offersOf } from './offer.ts';

/** With x and y both working, either can take over as the key of r. */
const CROWDED =
  'max\n 3 x + 3 y + 4 w\nst\n c: 2 x + y + w <= 8\n d: x + 2 y + w <= 8\n\\ @block A\n r: x + y + 3 w <= 12\nend';

const optimum = (run: Moment[]) => {
  const { stage } = run.at(-1)!;
  return stage.id === 'verdict' && stage.outcome.status === 'optimal' ? stage.outcome.objective : null;
};

it('lets every offered column enter where the offer says, and still ends at the optimum', () => {
  let tried = 0;
  for (const form of ['two-plants', 'shared-overtime'].map(exampleForm))
    for (const { id: strategy } of STRATEGIES.filter(
      ({ id, takesChoices }) => takesChoices && !unmetNeed(id, form),
    )) {
      const own = momentsOf(form, { strategy });
      expect(optimum(own)).not.toBeNull();
      for (const { pivot, stages } of own.filter(({ index }) => index === 0)) {
        const offer = enteringOffer(stages);
        for (const column of offer?.columns ?? []) {
          const run = momentsOf(form, { strategy, choices: [{ pivot, column }] });
          const changed = run.find((moment) => moment.pivot === pivot)!.stages;
          const at = indexOf({ pivot, stage: 'pricing', part: offer!.part }, changed);
          expect(changed[at]).toMatchObject({ rule: 'student', entering: { column } });
          expect(enteringOffer(changed)!.columns).toEqual(offer!.columns);
          expect(optimum(run)).toEqual(optimum(own));
          tried++;
        }
      }
    }
  expect(tried).toBeGreaterThan(100);
});

it('lets every offered variable leave and every offered partner become the key', () => {
  const tried = { leaving: 0, partner: 0 };
  const crowded = standardForm(loadLp(CROWDED).problem);
  const starts = [
    [crowded, { basis: 'x;y;s_r', keys: 's_r' }],
    [exampleForm('cycling'), {}],
  ] as const;
  for (const [form, options] of starts)
    for (const { id: strategy } of STRATEGIES.filter(
      ({ id, takesChoices }) => takesChoices && !unmetNeed(id, form),
    )) {
      const own = momentsOf(form, { strategy, options });
      for (const { pivot, stages } of own.filter(({ index, pivot }) => index === 0 && pivot < 8))
        for (const { role, columns, from } of offersOf(form, stages))
          for (const column of role ? columns : []) {
            const run = momentsOf(form, { strategy, options, choices: [{ pivot, column, role }] });
            const { stage } = run.find((moment) => moment.pivot === pivot && moment.index === from)!;
            expect(stage).toMatchObject({ [role === 'leaving' ? 'leaving' : 'displaced']: column });
            expect(optimum(run)).toEqual(optimum(own));
            tried[role!]++;
          }
    }
  expect(tried.leaving).toBeGreaterThan(10);
  expect(tried.partner).toBeGreaterThan(1);
});

it('keeps the choices made earlier in a pivot, and takes back the latest', () => {
  const form = exampleForm('two-plants');
  const offers = offersOf(form, momentsOf(form).find(({ pivot }) => pivot === 5)!.stages);
  const [early, enters, late, leaves] = [
    { pivot: 2, column: 'x2' },
    { pivot: 5, column: 's_b2' },
    { pivot: 6, column: 'x1' },
    { pivot: 5, column: 'x3', role: 'leaving' },
  ];
  expect(choicesBefore(form, [early, enters, late, leaves], 5, offers)).toEqual([early, enters]);
  expect(choicesBefore(form, [early, enters, late, leaves], 5, [])).toEqual([early]);
  expect(lastChoice([early, enters, late, leaves])).toBe(late);
  expect(lastChoice([early, enters, leaves])).toBe(leaves);
});
