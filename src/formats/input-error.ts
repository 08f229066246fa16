/** Lines and columns count from 1. */
export interface InputPlace {
  readonly line?: number;
  readonly column?: number;
  readonly file?: string;
}

/** A position in the user's original text. Both count from 1, and columns are in UTF-16 units, as in an editor. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

export interface Edit<At = TextPosition> {
  readonly from: At;
  readonly to: At;
  readonly insert: string;
}

/** A fix that the user can apply for a warning or an error. Its edits are in order, and do not overlap. */
export interface Mend<At = TextPosition> {
  readonly label: string;
  readonly edits: readonly Edit<At>[];
}

/** Something that was read or written, but perhaps not as its author meant. */
export interface Notice extends InputPlace {
  readonly message: string;
  readonly mends?: readonly Mend[];
}

/** Input that cannot be read. The message gives the cause, and leaves the place to the fields. */
export class InputError extends Error {
  override readonly name = 'InputError';
  line?: number;
  column?: number;
  file?: string;
  mends?: readonly Mend[];

  constructor(message: string, { line, column, file, mends }: Omit<Notice, 'message'> = {}) {
    super(message);
    this.line = line;
    this.column = column;
    this.file = file;
    this.mends = mends;
  }
}

/** "Line 3, column 7: …" */
export function located({ message, line, column }: Notice): string {
  if (line === undefined) return message;
  return `Line ${line}${column === undefined ? '' : `, column ${column}`}: ${message}`;
}

/** With each control character spelled out, so that a terminal shows it and does not obey it. */
export const visible = (text: string): string =>
  text.replace(/(?![\t\n])\p{Cc}/gu, (c) => `\\x${c.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** A piece of the user's text, short enough for a message. */
export const quote = (text: string): string =>
  `“${visible(text.length > 40 ? `${text.slice(0, 37).replace(/[\ud800-\udbff]$/, '')}…` : text)}”`;
