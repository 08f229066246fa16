import { quote } from '../input-error.ts';
import { OBJECTIVE, relationOf, type Sheet } from './cells.ts';

/** Which column of the sheet holds what; −1 where none does. */
export interface Layout {
  readonly header: readonly string[];
  readonly headerAt: number;
  readonly name: number;
  readonly sign: number;
  readonly rhs: number;
  readonly block: number;
  readonly variables: readonly number[];
}

const NAME = /^(?:names?|rows?|constraints?|label)?$/i;
const SIGN = /^(?:sign|sense|relation)$/i;
const RHS = /^(?:rhs|r\.h\.s\.?|right(?:[ _-]hand)?(?:[ _-]side)?)$/i;
const REMARK = /^(?:notes?|comments?|remarks?|description|units?)$/i;
const COMPUTED = /^(?:totals?|lhs|used|slack|sum)$/i;

export const signIn = (cells: readonly string[]): number =>
  cells.findIndex((cell) => relationOf(cell) !== null);

/** The cell that makes this row the objective. A row with a sign is a constraint, even if called "max hours". */
export const objectiveIn = (cells: readonly string[]): number =>
  signIn(cells) >= 0 ? -1 : cells.findIndex((cell) => cell !== '' && OBJECTIVE.test(cell));

export const hasNumber = (cells: readonly string[]): boolean =>
  cells.some((cell) => /^[^\p{L}]*\d(?:e[+-]?\d+)?[^\p{L}\d]*$/iu.test(cell.slice(0, 50)));

const hasHeading = (cells: readonly string[]): boolean =>
  cells.some((cell) => SIGN.test(cell) || RHS.test(cell));

/**
 * The header is the last row of words before the first constraint or the objective, unless an earlier one has
 * "sign" or "rhs" and it has neither. Above it is a title.
 */
export function layoutOf(sheet: Sheet): Layout {
  const { source } = sheet;
  let [header, headerAt, sign, sense] = [[] as string[], 0, -1, -1];
  sheet.eachRow((cells, at) => {
    const started = sign >= 0 || sense >= 0;
    if (sign < 0) sign = signIn(cells);
    // A title such as "Maximize profit" has no header above it, and no numbers beside it.
    if (sense < 0 && (header.length > 0 || hasNumber(cells)) && !cells.some((cell) => RHS.test(cell)))
      sense = objectiveIn(cells);
    const words = cells.filter((cell) => cell !== '').length;
    const isHeader =
      (words > 1 || cells[0] === '') &&
      (hasHeading(cells) || !hasHeading(header)) &&
      (header.length === 0 || !hasNumber(cells) || hasNumber(header));
    if (!started && sign < 0 && sense < 0 && isHeader) [header, headerAt] = [cells, at];
    return sign < 0 || sense < 0;
  });
  if (sense < 0)
    throw source.error(
      headerAt,
      'The sheet has no objective: add a row named max or min, with the cost of each variable and no sign.',
    );
  if (header.length === 0)
    throw source.error(
      0,
      "The sheet needs a header row with the variables' names, such as: name, x1, x2, sign, rhs.",
    );

  const find = (pattern: RegExp): number => header.findIndex((cell) => pattern.test(cell));
  if (find(SIGN) >= 0) sign = find(SIGN);
  const rhs = find(RHS) >= 0 || sign < 0 ? find(RHS) : sign + 1;
  const block = find(/^blocks?$/i);
  const name =
    sense !== sign && sense !== rhs ? sense : header.findIndex((cell, i) => i < sign && NAME.test(cell));
  const seen = new Set<string>();
  const variables = header.flatMap((cell, i) => {
    if (cell === '' || [name, sign, rhs, block].includes(i)) return [];
    const beyond = sign >= 0 && i > sign;
    if ((beyond && REMARK.test(cell)) || (i >= sign - 1 && COMPUTED.test(cell))) {
      source.warn(
        'column',
        headerAt,
        `The column ${quote(cell)} is not read as a variable, and is left out.`,
      );
      return [];
    }
    if (seen.has(cell))
      throw source.error(sheet.cellAt(headerAt, i), `Two columns are named ${quote(cell)}.`);
    seen.add(cell);
    if (beyond)
      source.warn(
        'beyond',
        headerAt,
        `The column ${quote(cell)} stands after the signs, and is read as a variable.`,
      );
    return i;
  });
  if (variables.length === 0) throw source.error(headerAt, 'The header names no variable.');
  return { header, headerAt, name, sign, rhs, block, variables };
}
