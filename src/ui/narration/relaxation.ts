/** Steps 2 and 3 of Rosen's and Ritter's methods (§4.1-2, §4.3-2). */
import { plural } from '../../formats/counts.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { inline, table, tex } from '../prose/maths.ts';
import { col, list, say } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { OBJECTIVE, violationTex, violationWords } from './wording.ts';

const MOST_LINES = 4;

export function relax({ relaxedKeys, context, state }: StageOf<'relax'>): Telling {
  const round = `Round ${context.round}`;
  return {
    title: 'Relax: drop the keys’ bounds',
    sentence:
      relaxedKeys.length === 0
        ? say`${round} has no key left to relax: every basic variable is in the Working Basis, and all bounds count.`
        : say`${round} ignores the bounds of the ${plural(relaxedKeys.length, 'key')} ${list(relaxedKeys, col)}. In this
            relaxed problem no key can ever leave, so every change of basis is Case 1.`,
    formula: tex`-\infty < x_j < \infty \quad\text{for every key of } S`,
    symbols: ['key-rows'],
    numbers:
      relaxedKeys.length === 0 ? [] : [inline(relaxedKeys, (j) => tex`${col(j)} = ${state.values[j]}`)],
  };
}

export function check({ bound, previousBound, violations }: StageOf<'check'>, { form }: Moment): Telling {
  const max = form.sense === 'max';
  const [first, ...others] = violations;
  const more =
    others.length === 0
      ? []
      : say`, and ${list(others, ({ column }) => col(column), 3)} ${plural(others.length, 'is', 'are')} out of bounds too`;
  const sentence =
    bound === null
      ? say`The relaxed problem has a ray, so this round gives no bound on ${OBJECTIVE}. The keys are checked for one
          that would stop the ray${first ? say`; already ${violationWords(first)}` : ''}.`
      : first
        ? say`The relaxed optimum shows that ${OBJECTIVE} is at ${max ? 'most' : 'least'} ${bound}. But it is no solution:
            the key ${violationWords(first)}${more}.`
        : say`The relaxed optimum is ${bound}, and every key turns out to be within its bounds. So it solves the real problem too.`;
  const lines = violations.slice(0, MOST_LINES).map((violation) => [violationTex(violation)]);
  const sign = max ? '\\le' : '\\ge';
  const bounds =
    bound === null
      ? []
      : [
          tex`${OBJECTIVE} ${first ? sign : '='} ${bound}${previousBound === null ? '' : tex`${sign} ${previousBound}`}`,
        ];
  return {
    title: 'Check the keys against their bounds',
    sentence,
    formula: tex`\text{true optimum} ${sign} \text{relaxed optimum}${previousBound === null ? '' : tex`${sign} \text{the one before}`}`,
    numbers: [
      ...bounds,
      ...(lines.length === 0 ? [] : [table('l', lines, violations.length - lines.length)]),
    ],
  };
}
