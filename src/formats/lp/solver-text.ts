import { InputError } from '../input-error.ts';
import type { Reading } from '../model-builder.ts';
import { LpReader, lpSource } from './reader.ts';
import { refuseTooManyTerms } from './term-count.ts';
import { NAME, NUMBER, QUOTED } from './words.ts';

/** A longer text is taken to be generated, so only `END` characters at each end are checked for decoration. */
const LONGEST_TYPED = 2 ** 18;
const END = 2 ** 15;

const FRAME = [
  /^[ \t]*m(?:ax|in)(?:imi[sz]e|imum)?[ \t]*$/im,
  /^[ \t]*(?:subject to|such that|st|s\.t\.)[ \t]*$/im,
  /^[ \t]*end[ \t]*$/im,
];
/** Matches the tokens that solvers write. Its groups capture what they do not: LaTeX, brackets or `--`, and `2x`. */
const TOKEN = new RegExp(
  String.raw`(\\\w+\{|(?<=\S[ \t]{0,9})\\\\)|\\.*|${QUOTED.source}|[^\s:]{1,255}:|${NAME.source}|${NUMBER.source}(?:/\d+)?(?![^\s<>=])|([()]|--)|(\d)`,
  'gmu',
);

/** Two consecutive lines that start with a dash, which may be a bulleted list. */
const BULLETS = /^[ \t]*- [^\n<>=]*[<>=].*\n[ \t]*- /m;

/** Whether the text has CPLEX's three keywords, each on a line of its own. */
export const isFramed = (text: string): boolean => FRAME.every((keyword) => keyword.test(text));

function isPlain(text: string, long: boolean): boolean {
  for (const [, markup, brackets, glued] of text.matchAll(TOKEN))
    if (markup || brackets || (glued && !long)) return false;
  return true;
}

/** Whole lines from both ends. */
const endsOf = (text: string): string =>
  `${text.slice(0, text.lastIndexOf('\n', END) + 1)}${text.slice(-END).replace(/^.*/, '')}`;

/**
 * Reads CPLEX's format as solvers and our links write it, where a name may hold almost any character and nothing is
 * decoration. Returns null for any other text, which `readTyped` must read.
 */
export function readSolverText(text: string): Reading | null {
  refuseTooManyTerms(text);
  const source = lpSource(text);
  if (source.text.length > LONGEST_TYPED) {
    const ends = endsOf(source.text);
    const bare =
      isPlain(ends, true) &&
      (isFramed(source.text) || !/^ *[-*] .*[<>=].*\n *[-*] |^ *\d+\. |[$%!]/m.test(ends));
    return bare ? new LpReader(source).read() : null;
  }
  if (!isFramed(source.text) || !isPlain(source.text, false)) return null;
  try {
    const reader = new LpReader(source);
    const reading = reader.read();
    const after = /^[ \t]*end[ \t]*\n\s*[a-z]/im.test(source.text);
    return after || (reader.unnamed > 0 && (reading.notices.length > 0 || BULLETS.test(source.text)))
      ? null
      : reading;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
