/** Finds a sheet's header and its objective among the rows at its top. */
import type { Sense } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { isNumeric, relationOf, signIn, type Line, type Spreadsheet } from './cells.ts';
import * as words from './headings.ts';

/** The layout is worked out from this many rows with a sign, and this many without. */
const SAMPLE = 60;

interface Sample {
  readonly constraints: Line[];
  /** The rows with no sign. */
  readonly others: Line[];
}

export const numbersIn = ({ cells }: Line): number => cells.filter(isNumeric).length;
/**
 * A row's label: the words before its numbers, and any max or min after them. If there are no words before the numbers,
 * it is the words after them.
 */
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

export function sampleOf(sheet: Spreadsheet): Sample {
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
 * The header is the row of words above the first constraint that names the most columns of numbers. A tie goes to the
 * first, since a row of units may follow. Empty headings after the variables are taken from the other rows of words,
 * because a solver's sheet often has a second header above its constraints.
 */
export function headerOf({ constraints, others }: Sample): Line | undefined {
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

/** A score for how likely a row is to be the objective; 0 if it cannot be. */
function rank(line: Line, width: number): number {
  const label = labelOf(line);
  const priced = words.PROFIT.test(label) ? 4 : words.COST.test(label) ? 3 : words.GOAL.test(label) ? 2 : 0;
  const sensed = words.senseIn(label) !== null;
  // One number beside "Total profit" or "Max profit" may be the result.
  if (numbersIn(line) < Math.min(2, width)) return sensed && !words.QUANTITY.test(label) ? 1 : 0;
  if (sensed && priced) return 6;
  if (/^total/i.test(label)) return priced && 1.5;
  if (sensed && !words.QUANTITY.test(label)) return /^m..imum$/i.test(label) ? 1.8 : 5;
  // "Max demand" usually holds bounds. It gets the lowest score, so "Max sales" wins only if nothing else fits.
  return priced || (sensed ? 0.8 : 0);
}

export function objectiveOf(
  sheet: Spreadsheet,
  { others }: Sample,
  header: Line,
  width: number,
): { objective: Line; sense: Sense } {
  const { source } = sheet;
  const below = others.filter(
    (line) => line.at !== header.at && (numbersIn(line) > 0 || line.at > header.at),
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
  // A title, or the label of the result's cell, may say whether to maximize or minimize.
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
