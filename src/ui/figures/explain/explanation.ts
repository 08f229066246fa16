import { isZero, type Numeric } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { entryOf } from '../../moment/look-ups.ts';
import type { Prose } from '../../prose/prose.ts';

type SpotKind =
  | ('a' | 'basis' | 'upper' | 'rhs' | 'x' | 'd' | 'rate' | 'ratio' | 'pi' | 'tableau')
  | ('c' | 'c-hat' | 'pi-hat' | 'reduced' | 'd-hat' | 'd-bar' | 'eta' | 'proposal')
  | ('block-inverse' | 'working' | 'working-inverse' | 'v');

/** A number's id, such as "pi:3". It is the same in every figure, so a sum can highlight its terms anywhere. */
export type Spot = `${SpotKind}:${string}`;

export interface Quantity {
  readonly value: Numeric;
  readonly spot?: Spot;
}

interface Summand {
  readonly sign: 1 | -1;
  readonly factors: readonly Quantity[];
}

/** (Σ terms) ÷ divisor, or its absolute value. It is for display only: the result is the one the engine recorded. */
export interface Sum {
  readonly terms: readonly Summand[];
  readonly divisor?: Quantity;
  readonly absolute?: boolean;
}

/** What a number is and, for a result, where it came from. */
export interface Explanation {
  readonly words: Prose;
  readonly sum?: Sum;
}

export const plus = (...factors: Quantity[]): Summand => ({ sign: 1, factors });
export const minus = (...factors: Quantity[]): Summand => ({ sign: -1, factors });

const SHORT_SUM = 3;

/** A short sum is shown whole, and a longer one without its zero terms. */
export const sumOf = (terms: readonly Summand[], divisor?: Quantity): Sum => ({
  terms: terms.length <= SHORT_SUM ? terms : terms.filter((t) => !t.factors.some((f) => isZero(f.value))),
  divisor,
});

export const coefficient = (form: StandardForm, row: number, column: number): Quantity => ({
  spot: `a:${row}:${column}`,
  value: entryOf(form, row, column),
});

/** False where the block-angular shape forces a 0: a block's row, in a column that is not its own or coupling. */
export const canHaveEntry = ({ rowBlock, columnBlock }: StandardForm, r: number, j: number): boolean =>
  rowBlock[r] === COMMON || rowBlock[r] === columnBlock[j] || columnBlock[j] === COUPLING;

export const sourcesOf = (sum: Sum | undefined): Quantity[] =>
  sum ? [...sum.terms.flatMap((term) => term.factors), ...(sum.divisor ? [sum.divisor] : [])] : [];
