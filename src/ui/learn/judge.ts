import type { Prose } from '../step/narration/narration.ts';
import { say } from '../step/narration/prose.ts';
import { closeness, readNumber } from '../turn/typed-number.ts';
import type { NumberQuestion } from './lesson.ts';

/** Why a typed answer will not do; null if it is right. */
export function objection({ answer, hint, slips = [] }: NumberQuestion, text: string): Prose | null {
  const typed = readNumber(text);
  if (!typed) return say`Type one number: a whole number, a fraction such as -2/3, or a decimal.`;
  const near = closeness(typed, answer);
  if (near === 'equal') return null;
  if (near === 'rough') return say`Close. Give it exactly.`;
  const slip = slips.find(({ value }) => closeness(typed, value) === 'equal');
  return say`Not quite. ${slip?.why ?? hint}`;
}
