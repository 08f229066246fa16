/** Rewrites the block marks of LP text, and leaves the rest as its author typed it. */

import type { TextPosition } from '../../formats/input-error.ts';

const MARK = /\\[\\* \t]{0,80}@[ \t]?(?:block|common)\b.*/i;

/** A name stands as it is, unless the reader would take it otherwise. */
const nameInMark = (name: string): string =>
  /^[^\s"\\]+(?: [^\s"\\]+)*$/.test(name) ? name : JSON.stringify(name);

/** `blocks` holds each row's block by name, or null for a common row. */
export function withMarks(
  text: string,
  starts: readonly TextPosition[],
  blocks: readonly (string | null)[],
): string {
  const due = new Map<number, { column: number; mark: string }[]>();
  blocks.forEach((block, r) => {
    if (r > 0 && block === blocks[r - 1]) return;
    const { line, column } = starts[r];
    const mark = block === null ? '\\ @common' : `\\ @block ${nameInMark(block)}`;
    due.set(line, [...(due.get(line) ?? []), { column, mark }]);
  });

  return text
    .split(/\r\n?|\n/)
    .flatMap((line, i) => {
      const bare = MARK.test(line) ? line.replace(MARK, '').trimEnd() : line;
      if (bare === '' && line !== '') return [];
      const pieces: string[] = [];
      let from = 0;
      for (const { column, mark } of due.get(i + 1) ?? []) {
        // A row that shares its line with more than a bullet or markup moves to a line of its own.
        const before = bare.slice(from, column - 1);
        if (/[\p{L}\d;]/u.test(before)) {
          pieces.push(before.trimEnd());
          from = column - 1;
        }
        pieces.push(mark);
      }
      return [...pieces, from > 0 ? ` ${bare.slice(from)}` : bare];
    })
    .join('\n');
}
