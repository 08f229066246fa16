import { InputError } from './input-error.ts';

const MB = 2 ** 20;

export const MAX_FILE_BYTES = 64 * MB;
export const MAX_LINK_BYTES = 4 * MB;
/** Chat messages, and links in some mail programs, end at about this many characters. */
export const LONGEST_FOR_MAIL = 2000;
/** Also the most rows, and the most columns. */
export const MAX_NONZEROS = 2_000_000;

export const fileTooLarge = (): InputError =>
  new InputError(`The file is larger than the limit of ${MAX_FILE_BYTES / MB} MB, counted after unpacking.`);

export const linkTooLarge = (): InputError =>
  new InputError(
    `The problem is larger than the limit of ${MAX_LINK_BYTES / MB} MB for a link. Share it as a file instead.`,
  );

export const tooMany = (what: 'nonzeros' | 'rows' | 'columns'): InputError =>
  new InputError(`The problem has more than the limit of 2,000,000 ${what}.`);

/** Messages for features outside linear programming that are refused in more than one place. */
export const REFUSALS = {
  sos: 'SOS constraints (special ordered sets) are not part of a linear program, and cannot be used.',
  other: 'General constraints, user cuts and piecewise-linear objectives cannot be used.',
  notEqual: 'A linear program cannot say “not equal”. Use <=, >= or =.',
};
