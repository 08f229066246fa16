import type { Rational } from '../../algebra/rational.ts';
import { structureOf } from '../../problem/problem.ts';
import { quote, visible } from '../input-error.ts';
import { warnOfLookalikes } from '../lookalikes.ts';
import {
  INFINITY,
  limitsOf,
  MINUS_INFINITY,
  ModelBuilder,
  type Reading,
  type Relation,
} from '../model-builder.ts';
import { Source } from '../source.ts';
import { isNumeric, refuseTooManyCells, relationOf, signIn, Spreadsheet } from './cells.ts';
import { BOUNDS, CHANGING, COST, OBJECTIVE, PROFIT, QUANTITY, senseIn } from './headings.ts';
import { layoutOf } from './layout.ts';
import { SheetNumbers } from './sheet-numbers.ts';
import { labelOf } from './sheet-rows.ts';

const INFINITE = /^[+\-−]?(?:inf|infinity|∞)$/i;
const NO_BOUND = /^(?:[-–—]?|free|urs|unrestricted|none|no limit|unlimited|n\/a)$/i;

/** Reads a spreadsheet saved as CSV, or its cells pasted. See docs/formats.md. */
export function readCsv(text: string): Reading {
  refuseTooManyCells(text);
  const source = new Source(text);
  const sheet = new Spreadsheet(source);
  const layout = layoutOf(sheet);
  const { header, variables } = layout;
  const builder = new ModelBuilder(source);
  const numbers = new SheetNumbers(sheet, builder.numbers);
  const rowBlocks: (string | null)[] = [];
  const setAside: string[] = [];
  for (const [, doubt] of source.text.slice(0, 2000).matchAll(/^\\ @doubt (.*)/gm))
    source.warn('doubt', null, visible(doubt));
  for (const i of variables) builder.column(header[i].replace(/\s+/g, ' '));
  if (builder.columns.length < variables.length)
    throw source.error(layout.headerAt, 'Two columns have names that differ only in their spaces.');

  const number = (cells: string[], i: number, at: number): Rational => {
    const value = numbers.read(cells[i] ?? '', at, i);
    if (value) return value;
    const column = header[i] ? ` in the column ${quote(header[i])}` : '';
    throw source.error(sheet.cellAt(at, i), `${quote(cells[i])}${column} is not a number.`);
  };
  const limit = (cells: string[], i: number, at: number): Rational =>
    INFINITE.test(cells[i] ?? '')
      ? /^[-−]/.test(cells[i])
        ? MINUS_INFINITY
        : INFINITY
      : number(cells, i, at);
  const termsOf = (cells: string[], at: number) => {
    const columns: number[] = [];
    // A short row costs its own length, however wide the header is.
    for (let j = 0; j < variables.length && variables[j] < cells.length; j++) {
      if (cells[variables[j]] !== '') columns.push(j);
    }
    return { columns, coefficients: columns.map((j) => number(cells, variables[j], at)) };
  };

  const objective = (cells: string[], at: number): void => {
    const label = cells[layout.name] ?? '';
    builder.sense = layout.sense;
    builder.objectiveName =
      (OBJECTIVE.test(label)
        ? OBJECTIVE.exec(label)?.[1]
        : label.replace(/\(m(?:ax|in)\w*\)|:$/i, '')
      )?.trim() || null;
    const { columns, coefficients } = termsOf(cells, at);
    columns.forEach((j, k) => builder.addCost(j, coefficients[k], at));
    if (isNumeric(cells[layout.rhs] ?? '') && number(cells, layout.rhs, at).n !== 0n) {
      source.warn('constant', sheet.cellAt(at, layout.rhs), "The objective's right side is ignored.");
    }
  };

  const constraint = (cells: string[], relation: Relation, at: number): void => {
    if (!cells[layout.rhs])
      source.warn('no rhs', at, 'The right side of this row is empty, and is read as 0.');
    const limits = limitsOf(relation, limit(cells, layout.rhs, at));
    builder.addRow(cells[layout.name] ?? '', termsOf(cells, at), limits, at);
    const block = cells[layout.block] ?? '';
    rowBlocks.push(/^(?:common|-)?$/i.test(block) ? null : block);
  };

  const bounds = (cells: string[], lower: boolean, at: number): void => {
    for (let j = 0; j < variables.length && variables[j] < cells.length; j++) {
      const i = variables[j];
      if (NO_BOUND.test(cells[i])) {
        // Where a lower bound is left blank, the usual 0 holds.
        if (lower && /\p{L}/u.test(cells[i]) && !/^n\/a/i.test(cells[i])) builder.setLower(j, null, at);
      } else if (lower) builder.setLower(j, limit(cells, i, at), at);
      else builder.setUpper(j, limit(cells, i, at), at);
    }
  };

  /** In a column with no heading, a number may be a misplaced coefficient, so it is an error. Words get a warning. */
  const checkStrays = (cells: string[], at: number): void => {
    const { name, sign, rhs, ignored } = layout;
    cells.forEach((cell, i) => {
      if (cell === '' || header[i] || i === name || i === sign || i === rhs || ignored.has(i)) return;
      const message = `${quote(cell)} is in a column that has no name in the header`;
      if (!isNumeric(cell)) source.warn('stray', sheet.cellAt(at, i), `${message}, and is left out.`);
      else if (at === layout.objective.at && i >= sign - 1)
        source.warn(
          'result',
          sheet.cellAt(at, i),
          `${quote(cell)} is taken for the objective's value, and left out.`,
        );
      else throw source.error(sheet.cellAt(at, i), `${message}.`);
    });
  };

  /** A row with no numbers is a remark or a repeated header. A repeated header must keep each variable's column. */
  const wordsOnly = (cells: string[], at: number): void => {
    const moved = variables.find(
      (i) => cells[i] !== header[i] && variables.some((k) => cells[i] === header[k]),
    );
    if (moved !== undefined)
      throw source.error(
        sheet.cellAt(at, moved),
        `${quote(cells[moved])} is in another column than in the first header. Keep each variable in one column.`,
      );
    const remark = cells.filter(Boolean).join(' ');
    const isHeading =
      /^(?:subject to|s\.t\.|(?:the )?(?:constraints?|objective(?: function)?|decision variables|resources|data|model)):?$/i.test(
        remark,
      );
    if (isHeading || at < layout.headerAt || variables.every((i) => cells[i] === header[i]))
      setAside.push(remark);
    else source.warn('remark', at, `The line ${quote(remark)} is read as a remark, and left out.`);
  };

  /** A row with no sign, other than the objective. If it has numbers, it gives bounds, a warning or an error. */
  const unsigned = (cells: string[], at: number): void => {
    const label = labelOf({ cells, at });
    const named = label === '' ? 'This row' : `The row ${quote(label)}`;
    const count = cells.filter(isNumeric).length;
    const sense = senseIn(label);
    const priced = PROFIT.test(label) || COST.test(label);
    const bound = BOUNDS.exec(cells[layout.name] ?? '');
    if (bound) return (checkStrays(cells, at), bounds(cells, bound[1] !== undefined, at));
    if (count === 0) return wordsOnly(cells, at);
    if (
      at > layout.headerAt &&
      (cells[layout.sign] || (count > 1 && isNumeric(cells[layout.rhs] ?? '') && !CHANGING.test(label)))
    ) {
      const found = cells[layout.sign] ? `, not ${quote(cells[layout.sign])}` : '';
      if (count > 1)
        throw source.error(
          sheet.cellAt(at, layout.sign),
          `This row needs a sign in a cell of its own: <=, >= or =${found}.`,
        );
    }
    if (sense && !priced && at > layout.headerAt && (QUANTITY.test(label) || /^m..(?:imum)?$/i.test(label))) {
      if (
        OBJECTIVE.test(label) &&
        label.length === 3 &&
        /^m..$/i.test(labelOf(layout.objective).split(' ')[0])
      )
        throw source.error(
          at,
          'This is a second objective. If it is a constraint, give it a sign: <=, >= or =.',
        );
      source.warn(
        'bounds',
        at,
        `${named} is read as the variables' ${sense === 'max' ? 'upper' : 'lower'} bounds.`,
      );
      return bounds(cells, sense === 'min', at);
    }
    if (layout.sign < 0 && at > layout.headerAt && count > 1 && !CHANGING.test(label))
      throw source.error(at, 'This row needs a sign: add a column of <=, >= or = before the right sides.');
    const objectiveRow = quote(labelOf(layout.objective));
    const part =
      count === 1 && variables.length > 1 && (priced || sense || /total|objective/i.test(label))
        ? `is taken for the value of the objective, which is ${objectiveRow}, and left out.`
        : priced || sense
          ? `is left out, since the objective is ${objectiveRow}. If it is a constraint, give it a sign.`
          : CHANGING.test(label) || label === ''
            ? "is taken for the solver's changing cells, and left out."
            : 'has no sign, and is left out. If it is a constraint, give it one; if it holds bounds, name it lower or upper.';
    source.warn(`row ${part}`, at, `${named} ${part}`);
  };

  sheet.eachRow((cells, at) => {
    if (at === layout.headerAt) return;
    const sign = signIn(cells);
    const relation = relationOf(cells[layout.sign] ?? '');
    if (!relation && sign >= 0) {
      const hint = sheet.delimiter === ',' ? ' A number with a decimal comma must be in quotes.' : '';
      throw source.error(
        sheet.cellAt(at, sign),
        `This sign is not in the column of signs, so the row has too many cells or too few.${hint}`,
      );
    }
    if (!relation && at !== layout.objective.at) return unsigned(cells, at);
    checkStrays(cells, at);
    if (relation) constraint(cells, relation, at);
    else objective(cells, at);
  });

  const structure = rowBlocks.some((block) => block !== null) ? structureOf(rowBlocks) : null;
  warnOfLookalikes(source, structure?.blockNames ?? [], 'blocks');
  return {
    model: builder.finish(),
    structure,
    notices: source.notices(),
    setAside: { cells: setAside.slice(0, 40) },
  };
}
