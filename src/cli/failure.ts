import { getSystemErrorMap } from 'node:util';

export const NO_VERDICT = 1;
export const BAD_INPUT = 2;

/** Something that the user can mend. Its message is all that is printed. */
export class Refusal extends Error {}

/** The system's words for a failed call, without Node's code and the call's name. */
export function systemCause(error: unknown): string {
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}
