import { compare, ONE, ZERO } from '../../algebra/rational.ts';
import { quote } from '../input-error.ts';
import type { ModelBuilder } from '../model-builder.ts';
import type { Source } from '../source.ts';
import type { Doubts } from './doubts.ts';
import type { Statement } from './statement.ts';

export type ListSection = 'general' | 'binary' | 'free' | 'semi';

/** What LP text says of single variables: bounds, lines such as `x, y >= 0`, and the lists after the bounds. */
export class Declarations {
  private readonly source: Source;
  private readonly builder: ModelBuilder;
  private readonly doubts: Doubts;
  private readonly nonnegative = new Map<string, number>();
  private readonly semicontinuous = new Map<number, number>();
  /** For each integer column, whether it is binary. */
  private readonly integers = new Map<number, boolean>();
  private integersAt = 0;

  constructor(source: Source, builder: ModelBuilder, doubts: Doubts) {
    this.source = source;
    this.builder = builder;
    this.doubts = doubts;
  }

  bound({ body, lower, upper }: Statement, at: number): void {
    const free = !lower && !upper;
    for (const name of body.names) {
      const j = this.column(name, at);
      if (lower || free) this.builder.setLower(j, lower, at);
      if (upper || free) this.builder.setUpper(j, upper, at);
    }
  }

  atLeastZero(name: string, at: number): void {
    this.nonnegative.set(name, at);
  }

  list(section: ListSection, name: string, at: number): void {
    const j = this.column(name, at);
    if (section === 'free') this.builder.setLower(j, null, at);
    else if (section === 'semi') this.semicontinuous.set(j, at);
    else {
      if (this.integers.size === 0) this.integersAt = at;
      this.integers.set(j, section === 'binary' || this.integers.get(j) === true);
    }
  }

  private column(name: string, at: number): number {
    if (this.builder.find(name) === undefined) {
      this.source.warn('unused', at, `${quote(name)} is not in the objective or in any row above.`);
    }
    const j = this.builder.column(name);
    this.doubts.onRightOnly.delete(j);
    return j;
  }

  /** Applies `x >= 0` lines and the Binary section last, so that the Bounds section cannot loosen them. */
  finish(): void {
    const { builder, source } = this;
    const raise = (j: number): void => {
      const column = builder.columns[j];
      if (!column.lower || column.lower.n < 0n) column.lower = ZERO;
      this.doubts.onRightOnly.delete(j);
    };
    for (const [name, at] of this.nonnegative) {
      const j = builder.find(name);
      if (j !== undefined) raise(j);
      else
        source.warn(
          'unused',
          at,
          `${quote(name)} is used nowhere else, so it is ignored. Every variable is >= 0 unless you say otherwise.`,
        );
    }
    for (const [j, binary] of this.integers) {
      if (!binary) continue;
      raise(j);
      const column = builder.columns[j];
      if (!column.upper || compare(column.upper, ONE) > 0) column.upper = ONE;
    }
    builder.noteIntegers(this.integers.size, this.integersAt);
    for (const [j, at] of this.semicontinuous) this.settleSemicontinuous(j, at);
  }

  /**
   * A semi-continuous variable is refused, unless it has a positive lower bound and no upper bound. Gurobi writes that
   * for a minimum lot size, and the variable then keeps its lower bound.
   */
  private settleSemicontinuous(j: number, at: number): void {
    const { name, lower, upper } = this.builder.columns[j];
    if (upper || !lower || lower.n <= 0n) {
      throw this.source.error(
        at,
        'Semi-continuous variables are not part of a linear program, and cannot be used.',
      );
    }
    const message = `${quote(name)} is listed as semi-continuous, which a linear program cannot express. It keeps its lower bound and cannot be 0, so the optimum may be worse than that of your model.`;
    this.source.warn('semi-continuous', at, message);
  }
}
