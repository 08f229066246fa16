import { expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { STRATEGIES, unmetNeed } from '../../../strategies/list.ts';
import type { Moment } from '../../moment/moment.ts';
import { indexOf } from '../../store/position.ts';
import { offerOf } from './offer.ts';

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
        const offer = offerOf(stages);
        for (const column of offer?.columns ?? []) {
          const run = momentsOf(form, { strategy, choices: [{ pivot, column }] });
          const changed = run.find((moment) => moment.pivot === pivot)!.stages;
          const at = indexOf({ pivot, stage: 'pricing', part: offer!.part }, changed);
          expect(changed[at]).toMatchObject({ rule: 'student', entering: { column } });
          expect(offerOf(changed)!.columns).toEqual(offer!.columns);
          expect(optimum(run)).toEqual(optimum(own));
          tried++;
        }
      }
    }
  expect(tried).toBeGreaterThan(100);
});
