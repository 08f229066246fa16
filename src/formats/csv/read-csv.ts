import type { Rational } from '../../algebra/rational.ts';
import { structureOf } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { warnOfLookalikes } from '../lookalikes.ts';
import { INFINITY, MINUS_INFINITY, ModelBuilder, type Reading } from '../model-builder.ts';
import { Source } from '../source.ts';
import { OBJECTIVE, refuseTooManyCells, relationOf, Sheet } from './cells.ts';
import { hasNumber, layoutOf, objectiveIn, signIn } from './layout.ts';
import { SheetNumbers } from './sheet-numbers.ts';

const BOUNDS = /^(?:(lower|lb)|upper|ub)(?: bounds?)?$/i;
const INFINITE = /^[+\-−]?(?:inf|infinity|∞)$/i;

/** Reads a spreadsheet saved as CSV, or its cells pasted. See docs/formats.md. */
export function readCsv(text: string): Reading {
  refuseTooManyCells(text);
  const source = new Source(text);
  const sheet = new Sheet(source);
  const layout = layoutOf(sheet);
  const { header, variables } = layout;
  const builder = new ModelBuilder(source);
  const numbers = new SheetNumbers(sheet, builder.numbers);
  const rowBlocks: (string | null)[] = [];
  let hasObjective = false;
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

  const objective = (cells: string[], index: number, at: number): void => {
    if (hasObjective)
      throw source.error(
        at,
        'This is a second objective. If it is a constraint, give it a sign: <=, >= or =.',
      );
    hasObjective = true;
    const [, max, called] = OBJECTIVE.exec(cells[index]) ?? [];
    builder.sense = max ? 'max' : 'min';
    builder.objectiveName = (index === layout.name ? called?.trim() : cells[layout.name]) || null;
    const { columns, coefficients } = termsOf(cells, at);
    columns.forEach((j, k) => builder.addCost(j, coefficients[k], at));
    if (index !== layout.rhs && number(cells, layout.rhs, at).n !== 0n) {
      source.warn('constant', sheet.cellAt(at, layout.rhs), "The objective's right side is ignored.");
    }
  };

  const constraint = (cells: string[], relation: string, at: number): void => {
    if (!cells[layout.rhs])
      source.warn('no rhs', at, 'The right side of this row is empty, and is read as 0.');
    const rhs = limit(cells, layout.rhs, at);
    const limits = { lower: relation === '<=' ? null : rhs, upper: relation === '>=' ? null : rhs };
    builder.addRow(cells[layout.name] ?? '', termsOf(cells, at), limits, at);
    const block = cells[layout.block] ?? '';
    rowBlocks.push(/^(?:common|-)?$/i.test(block) ? null : block);
  };

  const bounds = (cells: string[], lower: boolean, at: number): void => {
    for (let j = 0; j < variables.length && variables[j] < cells.length; j++) {
      const i = variables[j];
      if (cells[i] === '') continue;
      if (lower) builder.setLower(j, limit(cells, i, at), at);
      else builder.setUpper(j, limit(cells, i, at), at);
    }
  };

  sheet.eachRow((cells, at) => {
    if (
      at <= layout.headerAt ||
      (cells.length === header.length && cells.every((cell, i) => cell === header[i]))
    )
      return;
    const sign = signIn(cells);
    const relation = relationOf(cells[layout.sign] ?? '');
    if (!relation && sign >= 0) {
      const hint = sheet.delimiter === ',' ? ' A number with a decimal comma must be in quotes.' : '';
      throw source.error(
        sheet.cellAt(at, sign),
        `This sign is not in the column of signs, so the row has too many cells or too few.${hint}`,
      );
    }
    const sense = objectiveIn(cells);
    const bound = BOUNDS.exec(cells[layout.name] ?? '');
    if (!relation && sense < 0 && !bound) {
      const filled = cells.filter((cell) => cell !== '');
      // Words under the header, such as units, come before every row of the problem.
      const underHeader = !hasObjective && rowBlocks.length === 0 && !hasNumber(cells);
      if (underHeader || (filled.length === 1 && /\p{L}/u.test(filled[0]))) {
        const remark = quote(filled.join(' '));
        return source.warn('remark', at, `The line ${remark} is read as a remark, and left out.`);
      }
      const found = cells[layout.sign] ? `, not ${quote(cells[layout.sign])}` : '';
      throw source.error(sheet.cellAt(at, layout.sign), `This row needs a sign: <=, >= or =${found}.`);
    }
    const stray = cells.findIndex(
      (cell, i) => cell !== '' && !header[i] && i !== layout.name && i !== layout.sign && i !== layout.rhs,
    );
    if (stray >= 0)
      throw source.error(
        sheet.cellAt(at, stray),
        `${quote(cells[stray])} is in a column that has no name in the header.`,
      );
    if (relation) constraint(cells, relation, at);
    else if (sense >= 0) objective(cells, sense, at);
    else bounds(cells, bound?.[1] !== undefined, at);
  });

  const structure = rowBlocks.some((block) => block !== null) ? structureOf(rowBlocks) : null;
  warnOfLookalikes(source, structure?.blockNames ?? [], 'blocks');
  return { model: builder.finish(), structure, notices: source.notices() };
}
