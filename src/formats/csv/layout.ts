/** Works out, from the top of a sheet, what each column holds. */
import type { Sense } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { isNumeric, relationOf, signIn, type Line, type Spreadsheet } from './cells.ts';
import * as words from './headings.ts';
import { roughly } from './sheet-numbers.ts';
import { headerOf, labelOf, numbersIn, objectiveOf, sampleOf } from './sheet-rows.ts';

/** Columns are given by index; −1 where there is none. */
export interface Layout {
  readonly header: readonly string[];
  readonly headerAt: number;
  readonly objective: Line;
  readonly sense: Sense;
  readonly name: number;
  readonly sign: number;
  readonly rhs: number;
  readonly block: number;
  readonly variables: readonly number[];
  /** Columns that the spreadsheet works out, or that hold remarks. */
  readonly ignored: ReadonlySet<number>;
}

export function layoutOf(sheet: Spreadsheet): Layout {
  const { source } = sheet;
  const sample = sampleOf(sheet);
  const { constraints, others } = sample;
  const crossed = constraints.find(({ cells }) => cells.filter(relationOf).length > 1);
  if (crossed)
    throw source.error(
      crossed.at,
      'This row has several signs. Give each constraint a row of its own, and each variable a column.',
    );
  const top = headerOf(sample);
  if (!top)
    throw source.error(
      0,
      "The sheet needs a header row with the variables' names, such as: name, x1, x2, sign, rhs.",
    );
  const { cells: header, at: headerAt } = top;
  const find = (pattern: RegExp): number => header.findIndex((cell) => pattern.test(cell));
  const sign =
    find(words.SIGN) >= 0 ? find(words.SIGN) : constraints.length > 0 ? signIn(constraints[0].cells) : -1;
  const rhs = find(words.RHS) >= 0 || sign < 0 ? find(words.RHS) : sign + 1;
  const filled = (i: number): Line[] => constraints.filter(({ cells }) => cells[i]);
  const isText = (i: number): boolean =>
    filled(i).length > 0 && filled(i).every(({ cells }) => !isNumeric(cells[i]) && /\p{L}/u.test(cells[i]));
  const width = header.filter(
    (cell, i) =>
      cell !== '' &&
      (sign < 0 || i < sign) &&
      i !== rhs &&
      !words.NAME.test(cell) &&
      !words.COMPUTED.test(cell) &&
      !isText(i),
  ).length;
  const { objective, sense } = objectiveOf(sheet, sample, top, width);

  const labelled = objective.cells.findIndex(
    (cell, i) => /\p{L}/u.test(cell) && !isNumeric(cell) && i !== sign && i !== rhs,
  );
  const name = labelled >= 0 ? labelled : header.findIndex((cell, i) => i < sign && words.NAME.test(cell));
  let block = find(words.BLOCK);
  const ignored = new Set<number>();
  const named = (i: number): string =>
    header[i] ? `The column ${quote(header[i])}` : 'The column before the signs';
  const ignore = (i: number): never[] => {
    ignored.add(i);
    source.warn(
      'column',
      sheet.cellAt(headerAt, i),
      `${named(i)} is not read as a variable, and is left out.`,
    );
    return [];
  };
  const value = ({ cells }: Line, i: number): number => roughly(cells[i]);

  /** Whether a column holds each row's left side at the values of some row of changing cells. */
  const isTotal = (i: number): boolean =>
    filled(i).length === constraints.length &&
    others.some(
      (changing) =>
        changing !== objective &&
        numbersIn(changing) > 0 &&
        !changing.cells[i] &&
        words.CHANGING.test(labelOf(changing) || 'values') &&
        !words.senseIn(labelOf(changing)) &&
        [...constraints, ...(objective.cells[i] ? [objective] : [])].every((row) => {
          const sum = header.reduce(
            (sum, _, k) => (k < i && k !== name ? sum + value(changing, k) * value(row, k) : sum),
            0,
          );
          return Math.abs(sum - value(row, i)) <= 0.01 * (1 + Math.abs(sum));
        }),
    );
  /** Whether a column could be the left sides at some solution: it meets every right side, and one exactly. */
  const mayBeTotal = (i: number): boolean => {
    const gaps = constraints.map(
      (row) => (value(row, rhs) - value(row, i)) * (relationOf(row.cells[sign] ?? '') === '>=' ? -1 : 1),
    );
    return (
      filled(i).length === constraints.length &&
      ((gaps.every((gap) => gap >= 0) && gaps.includes(0)) || constraints.every((row) => value(row, i) === 0))
    );
  };

  const seen = new Set<string>();
  const columns = Array.from({ length: Math.max(header.length, sign) }, (_, i) => header[i] ?? '');
  const last = sign - (rhs === sign - 1 ? 2 : 1);
  const variables = columns.flatMap((cell, i) => {
    if ([name, sign, rhs, block].includes(i)) return [];
    const beyond = sign >= 0 && i > sign;
    const priced = isNumeric(objective.cells[i] ?? '');
    if (cell === '') return i === last && filled(i).length > 0 && seen.size > 0 ? ignore(i) : [];
    // A heading such as "Used" suggests a column of totals. But "Used cars" with a cost, and "Slack 2", are variables.
    const sounds =
      words.COMPUTED.test(cell) &&
      !/\d/.test(cell) &&
      (i >= last || (!priced && /^(?:totals?|lhs)\b/i.test(cell)));
    const computed = sounds && (!priced || /^(?:totals?\b|lhs|\S+$)/i.test(cell) || mayBeTotal(i));
    if (computed || (beyond && words.REMARK.test(cell)) || (i === last && seen.size > 0 && isTotal(i)))
      return ignore(i);
    if (!priced && block < 0 && words.GROUP.test(cell)) {
      block = i;
      source.warn(
        'group',
        sheet.cellAt(headerAt, i),
        `${named(i)} is read as each row's block, and not as a variable.`,
      );
      return [];
    }
    if (!priced && (isText(i) || (beyond && filled(i).length === 0))) return ignore(i);
    if (seen.has(cell))
      throw source.error(sheet.cellAt(headerAt, i), `Two columns are named ${quote(cell)}.`);
    const isOdd =
      !priced &&
      !/^\p{L}{1,2}[_\d]*$/u.test(cell) &&
      (i === last || seen.size === 0) &&
      filled(i).length === constraints.length;
    const doubt = beyond
      ? 'stands after the signs'
      : i === last && seen.size > 0 && !/^\p{L}[_\d]*$/u.test(cell) && (sounds || mayBeTotal(i))
        ? "may hold the rows' totals"
        : isOdd
          ? 'has no cost'
          : null;
    if (doubt)
      source.warn(
        'odd column',
        sheet.cellAt(headerAt, i),
        `${named(i)} ${doubt}, and is read as a variable. If it is none, delete it.`,
      );
    seen.add(cell);
    return i;
  });
  if (variables.length === 0) throw source.error(headerAt, 'The header names no variable.');
  return { header, headerAt, objective, sense, name, sign, rhs, block, variables, ignored };
}
