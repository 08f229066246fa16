import type { StandardForm } from '../src/problem/standard-form.ts';
import type { Page } from '../src/ui/learn/lesson.ts';
import { Recording } from '../src/ui/learn/recording.ts';
import { decompositionOf } from './decompositions.ts';
import { exampleForm, momentsOf } from './moments.ts';

/** A lesson's page written from the engine's own records, with no worker. `alter` may change the problem first. */
export function written({ example, strategies, method, write }: Page, alter = (form: StandardForm) => form) {
  const form = alter(exampleForm(example));
  const runs = strategies.map(
    (strategy) => new Recording(momentsOf(form, { strategy }), method && decompositionOf(form, method)),
  );
  return { form, runs, script: write(...runs) };
}
