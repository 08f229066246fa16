import { quote, type Mend } from '../input-error.ts';
import { MOST_TYPED_NAMES, warnOfLookalikes } from '../lookalikes.ts';
import type { ModelBuilder } from '../model-builder.ts';
import { lineEnd, mend, type Source } from '../source.ts';
import type { ExpressionReader } from './expression.ts';
import type { Scanner } from './scanner.ts';

/** Collects text that is valid but probably not what was meant. `settle` warns of it once the whole model is known. */
export class Doubts {
  /** Columns seen on right sides alone, as "hours" is in `x <= 40 hours`. */
  readonly onRightOnly = new Map<number, number>();
  /** Columns that a row such as `x >= -5` or `x <= 0` expects to go below zero. */
  readonly belowZero = new Map<number, number>();
  /** The z of `max z = …`. */
  definedObjective: { name: string; at: number } | null = null;

  settle({ source, slashed }: Scanner, builder: ModelBuilder, { exponents }: ExpressionReader): void {
    const nameOf = (j: number): string => quote(builder.columns[j].name);
    for (const [name, at] of slashed) {
      if (name.split('/').some((part) => builder.find(part) !== undefined)) {
        throw source.error(
          at,
          `${quote(name)} divides by a variable, which is not linear. If it is one name, put it in "quotes".`,
        );
      }
      source.warn('slash', at, `${quote(name)} is read as the name of one variable.`);
    }
    for (const [j, at] of this.onRightOnly) {
      source.warn(
        'unit',
        at,
        `${nameOf(j)} appears only on right sides, and is read as a variable. If it is a unit or a remark, remove it or put \\ before it.`,
      );
    }
    for (const [j, at] of this.belowZero) {
      if (builder.columns[j].lower?.n !== 0n) continue;
      source.warn(
        'below zero',
        at,
        `${nameOf(j)} still cannot be negative: every variable has the lower bound 0. To lift that, add the line ${quote(`${builder.columns[j].name} free`)}.`,
        freeing(source, builder.columns[j].name, at),
      );
    }
    for (const [name, { text, at }] of exponents) {
      if (builder.find(name) === undefined) continue;
      source.warn(
        'exponent',
        at,
        `${quote(text)} is read as a number with an exponent. For a multiple of the variable ${quote(name)}, put a space before the name.`,
      );
    }
    const defined = this.definedObjective;
    if (defined && builder.find(defined.name) !== undefined) {
      source.warn(
        'objective',
        defined.at,
        `${quote(defined.name)} names the objective and also a variable. The variable is a separate thing, not the objective's value.`,
      );
    }
    if (builder.columns.length > MOST_TYPED_NAMES) return;
    const names = builder.columns.map(({ name }) => name);
    warnOfLookalikes(source, names, 'variables');
    warnOfDisguises(source, names);
  }
}

/** Adds the line `x free` after the line that holds `at`. */
export const freeing = ({ text }: Source, name: string, at: number): Mend<number> =>
  mend(`Make ${name} free`, `\n${name} free`, lineEnd(text, at));

/** `xy` and the two halves of `|x - y|` are valid names, but in typed text they are seldom meant as such. */
function warnOfDisguises(source: Source, names: readonly string[]): void {
  for (const name of names) {
    const first = names.find((part) => name.startsWith(part) && names.includes(name.slice(part.length)));
    if (first) {
      const factors = `${quote(first)} times ${quote(name.slice(first.length))}`;
      source.warn(
        'product',
        null,
        `${quote(name)} is read as a variable of its own. As ${factors} it would not be linear.`,
      );
    }
  }
  for (const name of names.filter((name) => names.includes(/^(?:\$\d[\d.]*|%)(.+)/.exec(name)?.[1] ?? '')))
    source.warn('money', null, `${quote(name)} is read as a name, not as a number times a variable.`);
  const barred = names.find((name) => name.startsWith('|') || name.endsWith('|'));
  if (barred)
    source.warn(
      'bars',
      null,
      `${quote(barred)} is read as a name, not as an absolute value. For |x - y| <= 4, write -4 <= x - y <= 4.`,
    );
}
