/** Works out, from the top of a sheet, which row is the objective and what each column holds. */
import type { Sense } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { isNumeric, relationOf, signIn, type Line, type Sheet } from './cells.ts';
import * as words from './headings.ts';
import { roughly } from './sheet-numbers.ts';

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

/** As many rows of each kind as are needed to tell the layout. */
const SAMPLE = 60;

interface Sample {
  readonly constraints: Line[];
  /** The rows with no sign. */
  readonly others: Line[];
}

const numbersIn = ({ cells }: Line): number => cells.filter(isNumeric).length;
/** The words before a row's numbers, and a max or min after them. Other words after them count only if those are none. */
export function labelOf({ cells }: Line): string {
  const first = cells.findIndex(isNumeric);
  const isText = (cell: string): boolean => /\p{L}/u.test(cell) && !isNumeric(cell);
  const before = (first < 0 ? cells : cells.slice(0, first)).filter(isText);
  const after = first < 0 ? [] : cells.slice(first).filter(isText);
  const own = before.length > 0 ? after.filter((cell) => /^m(?:ax|in)\p{L}*$/iu.test(cell)) : after;
  return [...before, ...own].slice(0, 3).join(' ');
}

const hasHeading = (cells: readonly string[]): boolean =>
  cells.some((cell) => words.SIGN.test(cell) || words.RHS.test(cell));

function sampleOf(sheet: Sheet): Sample {
  const { constraints, others }: Sample = { constraints: [], others: [] };
  let hasObjective = false;
  sheet.eachRow((cells, at) => {
    const kind = signIn(cells) >= 0 ? constraints : others;
    if (kind.length < SAMPLE || (kind === others && !hasObjective && kind.length < 20 * SAMPLE))
      kind.push({ cells, at });
    hasObjective ||=
      kind === others && cells.some(isNumeric) && cells.some((cell) => words.OBJECTIVE.test(cell));
    return !hasObjective || constraints.length < SAMPLE;
  });
  return { constraints, others };
}

/**
 * The row of words above the first constraint that heads the most of its numbers; the first such, since units may
 * follow. Other rows of words fill its gaps after the variables: a solver's sheet heads its constraints again.
 */
function headerOf({ constraints, others }: Sample): Line | undefined {
  const body = constraints.length > 0 ? constraints : others.filter((line) => numbersIn(line) > 0);
  const used = new Set(
    body.flatMap(({ cells }) =>
      cells.flatMap((cell, i) => (isNumeric(cell) && !relationOf(cells[i - 1] ?? '') ? i : [])),
    ),
  );
  const above = others.filter(({ at }) => at < (constraints.at(0)?.at ?? Infinity));
  const isWords = (line: Line): boolean =>
    numbersIn(line) === 0 && (line.cells.filter(Boolean).length > 1 || line.cells[0] === '');
  const candidates = above.filter((line) => isWords(line) || hasHeading(line.cells));
  const score = ({ cells }: Line): number =>
    cells.filter((cell, i) => /\p{L}/u.test(cell) && used.has(i) && !words.COMPUTED.test(cell)).length +
    (hasHeading(cells) ? 0.5 : 0);
  // Variables may be named 1, 2, 3.
  const numbered = above.find(
    ({ cells }) =>
      cells.filter(isNumeric).every((cell, k) => cell === `${k + 1}`) &&
      cells.includes('2') &&
      !words.senseIn(cells.join(' ')),
  );
  const best =
    candidates.reduce<Line | undefined>(
      (best, line) => (!best || score(line) > score(best) ? line : best),
      undefined,
    ) ?? numbered;
  if (!best) return undefined;
  const sign = constraints.length > 0 ? signIn(constraints[0].cells) : Infinity;
  const width = Math.max(best.cells.length, ...candidates.map(({ cells }) => cells.length));
  const filler = (i: number): string =>
    i < sign - 1 ? '' : (candidates.findLast(({ cells }) => cells[i])?.cells[i] ?? '');
  return { at: best.at, cells: Array.from({ length: width }, (_, i) => best.cells[i] || filler(i)) };
}

/** How surely a row of numbers is the objective; 0 if it is not. */
function rank(line: Line, width: number): number {
  const label = labelOf(line);
  const priced = words.PROFIT.test(label) ? 4 : words.COST.test(label) ? 3 : words.GOAL.test(label) ? 2 : 0;
  const sensed = words.senseIn(label) !== null;
  // One number beside "Total profit" or "Max profit" may be the result.
  if (numbersIn(line) < Math.min(2, width)) return sensed && !words.QUANTITY.test(label) ? 1 : 0;
  if (sensed && priced) return 6;
  if (/^total/i.test(label)) return priced && 1.5;
  if (sensed && !words.QUANTITY.test(label)) return /^m..imum$/i.test(label) ? 1.8 : 5;
  // "Max demand" holds bounds, but "Max sales" may be all the objective there is.
  return priced || (sensed ? 0.8 : 0);
}

function objectiveOf(
  sheet: Sheet,
  { others }: Sample,
  header: Line,
  width: number,
): Pick<Layout, 'objective' | 'sense'> {
  const { source } = sheet;
  const below = others.filter(
    (line) => line !== header && line.at !== header.at && (numbersIn(line) > 0 || line.at > header.at),
  );
  const ranked = below
    .map((line) => ({ line, rank: rank(line, width) + (numbersIn(line) > 0 ? 0 : -0.5) }))
    .filter(({ rank }) => rank > 0);
  const objective = ranked.toSorted((a, b) => b.rank - a.rank).at(0)?.line;
  if (!objective)
    throw source.error(
      header.at,
      'The sheet has no objective: add a row named max or min, with the cost of each variable and no sign.',
    );
  const label = labelOf(objective);
  const own = words.senseIn(label);
  if (own) return { objective, sense: own };
  // A title, or the cell with the result, may say which way to go.
  const said = new Set(
    others
      .flatMap((line) => (numbersIn(line) < Math.min(2, width + 1) ? line.cells : []))
      .flatMap((cell) =>
        words.QUANTITY.test(cell) && !words.PROFIT.test(cell) && !words.COST.test(cell)
          ? []
          : (words.senseIn(cell) ?? []),
      ),
  );
  const natural = words.PROFIT.test(label) ? 'max' : words.COST.test(label) ? 'min' : null;
  const sense = said.size === 1 ? [...said][0] : natural;
  if (!sense)
    throw source.error(
      objective.at,
      `Nothing says whether ${quote(label)} is to be maximized or minimized. Put max or min in its name.`,
    );
  if (said.size !== 1 || (natural && natural !== sense))
    source.warn(
      'sense',
      objective.at,
      `${quote(label)} is read as the objective, to be ${sense}imized. To be sure of it, put max or min in its name.`,
    );
  return { objective, sense };
}

export function layoutOf(sheet: Sheet): Layout {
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
    // "Used cars" has a cost, and "Slack 2" a number: both are variables.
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
