import { mend } from '../source.ts';
import type { Undressing } from './undressing.ts';
import { SENSE, SUBJECT_TO, WORD_END } from './vocabulary.ts';

/** A dash before a keyword or a heading. */
const BEFORE_HEADING = new RegExp(
  String.raw`^ *- +(?=(?:${SENSE}|${SUBJECT_TO})${WORD_END}(?! *[-+<>=])|\p{L}[^\n<>=+]*: *$)`,
  'gimu',
);
const AFTER_KEYWORD = new RegExp(String.raw`(?<=^ *(?!st )${SUBJECT_TO}:?) +(?=[-*] )`, 'gimu');
const BEFORE_OBJECTIVE = new RegExp(String.raw`(?<=${SENSE}[^\n=+]{0,40}\n *)- +(?![^\n]*[<>=])`, 'giu');

/** Text that shows the dash before it to be a bullet and not a minus: a label, another sign, or a sign line. */
const ONLY_AFTER_A_BULLET =
  /^(?:[^<>=+]*\p{L}[^<>=+]*:|[-+] ?[\p{L}\d]|\p{L}[\p{L}\d_]*(?: *, *\p{L}[\p{L}\d_]*)* *>=? *0(?![\d.,]?\d)|\p{L}[^<>=+]*$)/u;

/** A dash before a row may be a bullet or a minus. It is removed only if some line shows that it is a bullet. */
export function stripDashes(page: Undressing): void {
  page.replace(AFTER_KEYWORD, '\n');
  const headings = page.find(BEFORE_HEADING).length;
  page.replace(BEFORE_HEADING, '* ');
  const lines = page.find(/^ *(- +)?(.*[<>=].*)$/gm);
  const dashed = lines.filter(([, dash]) => dash);
  if (dashed.length === 0) return;
  const dashOf = ({ 0: line, 1: dash, index }: RegExpExecArray) => {
    const from = index + line.indexOf('-');
    return { from, to: from + dash.length, insert: '' };
  };
  const isSign = ([, , line]: RegExpExecArray): boolean => /^[^+-]*>=? *0(?![\d.,]?\d)/.test(line);
  const isObjective = ([, , line]: RegExpExecArray): boolean =>
    !/[<>]/.test(line) && /m(?:ax|in)|^\p{L}+ *=/iu.test(line);
  const rows = lines.filter((line) => !isSign(line) && !isObjective(line));
  const allDashed = rows.every(([, dash]) => dash);
  const proofs = dashed.filter(([, , line]) => ONLY_AFTER_A_BULLET.test(line));
  const isList = allDashed && rows.length > 0 && proofs.length + headings > 0;
  // Outside a list, "- x >= 0" may really mean −x ≥ 0. Only a dash before a label or a list of names is a bullet.
  const bullets = isList ? dashed : proofs.filter(([, , line]) => /^[^<>=]*[:,]/.test(line));
  const sure = new Set(bullets);
  const doubted =
    isList || !((allDashed && rows.length > 0) || proofs.length > 0)
      ? []
      : dashed.filter((line) => !sure.has(line));
  if (doubted.length > 0) {
    const message = allDashed
      ? 'Every row starts with “-”, which is read as a minus and not as a bullet.'
      : 'The “-” that starts this row is read as a minus and not as a bullet.';
    page.source.warn('bullets', dashOf(doubted[0]).from, message, {
      label: 'They are bullets',
      edits: doubted.map(dashOf),
    });
  }
  for (const { index } of isList || doubted.length > 0 ? page.find(BEFORE_OBJECTIVE) : [])
    page.source.warn(
      'bullets',
      index,
      'The “-” that starts the objective is read as a minus and not as a bullet.',
      mend('It is a bullet', '', index, index + 1),
    );
  if (bullets.length > 0) page.note('numbering', '-');
  // A bullet becomes a star. Without one, the line could be read as continuing the line above.
  page.apply(bullets.map((line) => ({ ...dashOf(line), insert: '* ' })));
}
