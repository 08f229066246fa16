/** Template tag and helpers for writing Maths. */
import { isZero, negated, numericSign, numericValue, type Numeric } from '../../algebra/numeric.ts';
import { countText } from '../../formats/counts.ts';
import { interleave, type Atom, type Filling } from './prose.ts';

/** Its strings are TeX. */
export type Maths = readonly (string | Atom)[];

/** Backslashes need no doubling. */
export const tex = (texts: TemplateStringsArray, ...fillings: Filling<string | Atom>[]): Maths =>
  interleave(texts.raw, fillings);

export const joined = (parts: readonly Maths[], joint: string): Maths =>
  tex`${parts.flatMap((part, i) => (i === 0 ? part : [joint, ...part]))}`;

export const magnitude = (x: Numeric): Numeric => (numericSign(x) < 0 ? negated(x) : x);

/** In brackets if it is negative. */
export const factor = (x: Numeric): Maths => (numericSign(x) < 0 ? tex`(${x})` : tex`${x}`);

/** Stacked fractions need more room between lines. */
const lineBreak = (entries: readonly Numeric[]): string =>
  entries.some((x) => typeof x !== 'number' && x.d !== 1n) ? '\\\\[3pt]' : '\\\\';

export const matrix = (rows: readonly (readonly Numeric[])[]): Maths =>
  tex`\begin{pmatrix}${joined(
    rows.map((entries) =>
      joined(
        entries.map((x) => tex`{${x}}`),
        '&',
      ),
    ),
    lineBreak(rows.flat()),
  )}\end{pmatrix}`;

export const columnVector = (entries: readonly Numeric[]): Maths => matrix(entries.map((x) => [x]));

export const rowVector = (entries: readonly Numeric[]): Maths =>
  tex`(${joined(
    entries.map((x) => tex`{${x}}`),
    ',\\,',
  )})`;

/** A column vector with a name beside each entry. */
export const namedVector = (entries: readonly Numeric[], names: readonly Atom[]): Maths =>
  tex`${columnVector(entries)}\begin{matrix}${joined(
    names.map((name) => tex`${name}`),
    lineBreak(entries),
  )}\end{matrix}`;

const MOST_TERMS = 5;

const sumOf = (terms: readonly Maths[], most = MOST_TERMS): Maths =>
  terms.length === 0 ? tex`0` : tex`${terms.slice(0, most).flat()}${terms.length > most ? '+\\dotsb' : ''}`;

const signOf = (x: Numeric, first: boolean): string => (numericSign(x) < 0 ? '-' : first ? '' : '+');

/** Σ a·b, without the products that are zero. */
export const dot = (pairs: readonly (readonly [Numeric, Numeric])[], most?: number): Maths =>
  sumOf(
    pairs
      .filter(([a, b]) => !isZero(a) && !isZero(b))
      .map(([a, b], i) => tex`${signOf(a, i === 0)}${magnitude(a)}{\cdot}${factor(b)}`),
    most,
  );

/** Σ a·name, as one writes an equation's side. */
export const linear = (terms: readonly (readonly [Numeric, Atom])[]): Maths =>
  sumOf(
    terms
      .filter(([a]) => !isZero(a))
      .map(([a, name], i) => {
        const size = Math.abs(numericValue(a)) === 1 ? [] : tex`${magnitude(a)}\,`;
        return tex`${signOf(a, i === 0)}${size}${name}`;
      }),
  );

/** The first few of some short equations, on one line. */
export function inline<T>(items: readonly T[], tell: (item: T) => Maths, most = 4): Maths {
  const parts = items.slice(0, most).map(tell);
  return joined(items.length > most ? [...parts, tex`\dots`] : parts, ',\\enspace ');
}

/** The `most` items that matter most, in their own order. */
export function foremost<T>(items: readonly T[], weight: (item: T) => number, most: number): readonly T[] {
  if (items.length <= most) return items;
  const weights = new Float64Array(items.map((item) => weight(item)));
  const heaviest = weights.toSorted().subarray(-most);
  let ties = heaviest.lastIndexOf(heaviest[0]) + 1;
  return items.filter((_, at) => weights[at] > heaviest[0] || (weights[at] === heaviest[0] && ties-- > 0));
}

/** Lines of cells. `columns` is an array's preamble, and `omitted` counts the lines that were left out. */
export function table(columns: string, lines: readonly (readonly Maths[])[], omitted = 0): Maths {
  const body = joined(
    lines.map((cells) => joined(cells, '&')),
    lineBreak(
      lines
        .flat(2)
        .flatMap((piece) => (typeof piece !== 'string' && piece.kind === 'number' ? [piece.value] : [])),
    ),
  );
  const more = omitted > 0 ? `\\\\\\text{\\footnotesize ${countText(omitted)} more}` : '';
  return tex`\begin{array}{${columns}}${body}${more}\end{array}`;
}

/** A word in a table's margin; the line that was chosen has an arrow. */
export const remark = (text: string, chosen = false): Maths =>
  tex`${chosen ? '\\leftarrow' : ''}\text{\footnotesize${chosen ? '\\ ' : ' '}${text}}`;

/** Row vectors, one under the other, with a name over each entry. */
export function namedRows(
  names: readonly Atom[],
  lines: readonly (readonly [Maths, readonly Numeric[]])[],
): Maths {
  return table(`r${'c'.repeat(names.length)}`, [
    [[], ...names.map((name) => tex`${name}`)],
    ...lines.map(([label, entries]) => [label, ...entries.map((x) => tex`${x}`)]),
  ]);
}
