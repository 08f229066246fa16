import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import { Factorizer } from './factorizer.ts';
import { Factors } from './factors.ts';
import { RowPattern } from './row-pattern.ts';

/** What all the inverses of one run share, so that thousands of blocks each hold only their own numbers. */
export class Workspace<T extends Numeric> {
  readonly arithmetic: Arithmetic<T>;
  readonly pattern = new RowPattern();
  readonly factorizer: Factorizer<T>;
  /** For a representation that needs factors only while it inverts. */
  readonly factors: Factors<T>;
  private numbers: Vector<T>;
  private integers = new Int32Array(0);

  constructor(arithmetic: Arithmetic<T>) {
    this.arithmetic = arithmetic;
    this.factorizer = new Factorizer(arithmetic, this.pattern);
    this.factors = new Factors(arithmetic);
    this.numbers = arithmetic.vector(0);
  }

  /** At least `length` numbers, holding whatever the last user left. */
  vector(length: number): Vector<T> {
    if (this.numbers.length < length) this.numbers = this.arithmetic.vector(2 * length);
    return this.numbers;
  }

  /** The same, of integers. */
  indices(length: number): Int32Array {
    if (this.integers.length < length) this.integers = new Int32Array(2 * length);
    return this.integers;
  }
}

const workspaces = new WeakMap<object, unknown>();

export function workspaceOf<T extends Numeric>(arithmetic: Arithmetic<T>): Workspace<T> {
  if (!workspaces.has(arithmetic)) workspaces.set(arithmetic, new Workspace(arithmetic));
  return workspaces.get(arithmetic) as Workspace<T>;
}
