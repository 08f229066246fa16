/** A decomposition as a worked solution, in the words and numbers of the Decompose view. */
import type { Cell } from '../../figures/sheet/table.ts';
import type { Notation } from '../../prose/display.ts';
import { texNumber, texText } from '../../prose/tex.ts';
import { blockName, proseTex } from '../../prose/write.ts';
import type { Decomposition } from '../../rounds/decomposition.ts';
import { METHOD_WORDS } from '../../rounds/methods.ts';
import { allStops, type Stop } from '../../rounds/stops.ts';
import { masterGrid } from '../../rounds/tables/master-grid.ts';
import { narrateStop } from '../../rounds/telling/tell.ts';
import { arithmeticWords, documentOf, linkNote, titled } from './document.ts';
import { displayed } from './layout.ts';
import { stageParagraph } from './paragraph.ts';
import { problemSection } from './problem.ts';

/** A larger master would be illegible, or run off the page. */
const [MOST_ROWS, MOST_COLUMNS] = [36, 24];
const RELATIONS: Readonly<Record<string, string>> = { '≤': '$\\le$', '≥': '$\\ge$', '≤*': '$\\le^*$' };

function masterTable(stop: Stop, notation: Notation): string {
  const { form } = stop;
  const grid = masterGrid(stop);
  if (!grid) return '';
  const { rows, columns, vectors, beneath } = grid;
  if (rows.length > MOST_ROWS || columns.length > MOST_COLUMNS)
    return 'The master is too large to write out here.';
  const set = ({ value, text = [], label }: Cell): string =>
    value !== undefined
      ? `$${texNumber(value, notation)}$`
      : label !== undefined
        ? texText(label)
        : (typeof text[0] === 'string' && RELATIONS[text[0]]) || proseTex(text, form, notation);
  const owner = (part: number): string => (part > 0 ? texText(blockName(form, part)) : '');
  // The braces keep a name that starts with [ or * from being read as part of the line break before it.
  const line = (cells: readonly string[]): string => `{}${cells.join(' & ')} \\\\`;
  const ranged = rows.some((_, r) => vectors[0].cell(r).explain);
  const table = [
    `\\def\\arraystretch{1.25}\\begin{tabular}{r${'c'.repeat(columns.length + vectors.length)}}`,
    line(['', ...columns.map(({ part }, k) => (part === columns[k - 1]?.part ? '' : owner(part)))]),
    `${line(['', ...columns.map(({ name }) => set(name)), ...vectors.map(({ heading }) => heading)])} \\hline`,
    ...rows.map((each, r) =>
      line([set(each.name), ...[...columns, ...vectors].map(({ cell }) => set(cell(r)))]),
    ),
    '\\hline',
    ...beneath.map((name, k) => line([name, ...columns.map((column) => set(column.beneath[k]))])),
    '\\end{tabular}',
  ];
  return displayed([table.join('\n')]) + (ranged ? '\nA row marked $\\le^*$ has a lower limit too.' : '');
}

/** The decomposition has ended. */
export function workedRounds(title: string, run: Decomposition, notation: Notation, note = ''): string {
  const stops = allStops(run);
  const [{ form, setting }] = stops;
  return documentOf([
    titled(
      title,
      `${METHOD_WORDS[setting.method].name} decomposition, in ${arithmeticWords(setting.arithmetic)}.`,
    ),
    linkNote(note),
    problemSection(form),
    ...stops.flatMap((stop) => [
      stop.index === 0 ? `\\section*{${stop.atEnd ? 'The end' : `Round ${stop.number}`}}` : '',
      stageParagraph(narrateStop(stop), form, notation),
      stop.stage.id === 'master' ? masterTable(stop, notation) : '',
    ]),
  ]);
}
