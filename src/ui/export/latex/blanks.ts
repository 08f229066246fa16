/** Tables of named numbers, some of them left to be filled in. */
import { displayed } from './layout.ts';

const BLANK = '\\rule[-0.9em]{0pt}{2.4em}\\hspace{2.2em}';
export const RULE = '\\rule[-0.3em]{5em}{0.4pt}';
/** A longer table is cut into several, so that its boxes keep their size. */
const WIDEST = 13;

/** A label, and a cell for each name; with no cells, boxes to fill in. All in math mode. */
export type Line = readonly [label: string, cells?: readonly (string | undefined)[]];

function grid(names: readonly string[], lines: readonly Line[], from: number): string {
  const own = names.slice(from, from + WIDEST);
  const rule = `\\cline{2-${own.length + 1}}`;
  const body = lines.map(([label, cells]) =>
    [label, ...own.map((_, k) => cells?.[from + k] ?? BLANK)].join(' & '),
  );
  const head = ['', ...own].map((name) => `\\multicolumn{1}{c}{${name}}`).join(' & ');
  return `\\def\\arraystretch{1.3}\\begin{array}{r|${'c|'.repeat(own.length)}}\n${[head, ...body].map((line) => `${line} \\\\ ${rule}\n`).join('')}\\end{array}`;
}

export const grids = (names: readonly string[], lines: readonly Line[]): string[] =>
  names.flatMap((_, k) => (k % WIDEST === 0 ? grid(names, lines, k) : []));

export const boxes = (names: readonly string[], ...lines: Line[]): string => displayed(grids(names, lines));
