import type { Mend, TextPosition } from './input-error.ts';

/** Applies a mend. Its positions are valid only in the text for which it was offered. */
export function mended(text: string, { edits }: Mend): string {
  const starts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const offset = ({ line, column }: TextPosition): number => starts[line - 1] + column - 1;
  return edits.reduceRight(
    (done, { from, to, insert }) => done.slice(0, offset(from)) + insert + done.slice(offset(to)),
    text,
  );
}
