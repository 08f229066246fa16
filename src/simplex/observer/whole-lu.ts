import type { Arithmetic, Vector } from '../../algebra/arithmetic.ts';
import type { EtaFile } from '../../algebra/inverse/eta-file.ts';
import { Factors } from '../../algebra/inverse/factors.ts';
import { workspaceOf } from '../../algebra/inverse/workspace.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { MatrixBuilder } from '../../factorization/matrix-builder.ts';
import type { System } from '../../factorization/system.ts';

/** One entry of L or U at work: x[to] += value·x[from]. */
interface Term<T> {
  readonly from: number;
  readonly to: number;
  readonly value: T;
}

/** A file of column etas as single terms, in FTRAN's order. A term from a place to itself scales it. */
function termsOf<T extends Numeric>({ start, count, entries }: EtaFile<T>, backward: boolean): Term<T>[] {
  const { index, value } = entries;
  const terms: Term<T>[] = [];
  for (let step = 0; step < count; step++) {
    const k = backward ? count - 1 - step : step;
    const from = index[start[k]];
    for (let e = start[k + 1] - 1; e >= start[k]; e--) terms.push({ from, to: index[e], value: value[e] });
  }
  return terms;
}

/**
 * One sparse LU of a whole basis, which knows nothing of blocks. Its solves do the least that such factors allow:
 * no term whose operand is zero, and none on which the entries that are wanted do not depend.
 */
export class WholeLu<T extends Numeric> {
  readonly regular: boolean;
  private readonly arithmetic: Arithmetic<T>;
  private readonly forward: readonly Term<T>[];
  private readonly backward: readonly Term<T>[];
  /** By basic column: the row in which it pivots, which is where the factors keep its entry. */
  private readonly places = new Map<number, number>();

  constructor({ arithmetic, matrix }: System<T>, columns: readonly number[]) {
    const builder = new MatrixBuilder(arithmetic);
    const basis = builder.build(columns.length, (s) => {
      for (let k = matrix.start[columns[s]]; k < matrix.start[columns[s] + 1]; k++)
        builder.entries.push(matrix.index[k], matrix.value[k]);
    });
    const factors = new Factors(arithmetic);
    this.arithmetic = arithmetic;
    this.regular = !workspaceOf(arithmetic).factorizer.factorize(basis, columns.length, factors);
    this.forward = [...termsOf(factors.lower, false), ...termsOf(factors.upper, true)].filter(
      ({ from, to, value }) => from !== to || value !== arithmetic.one,
    );
    this.backward = this.forward.map(({ from, to, value }) => ({ from: to, to: from, value })).reverse();
    const rows = columns.map((_, r) => r);
    const { interchanges } = factors;
    for (let k = 0; k < interchanges.length; k += 2) {
      const [a, b] = [interchanges[k], interchanges[k + 1]];
      [rows[a], rows[b]] = [rows[b], rows[a]];
    }
    columns.forEach((j, s) => this.places.set(j, rows[s]));
  }

  place(column: number): number {
    return this.places.get(column) ?? -1;
  }

  /** x ← B⁻¹x, by row on the way in and by `place` on the way out. Only the wanted places hold. */
  ftran(x: Vector<T>, wanted: Iterable<number>): void {
    this.solve(this.forward, x, wanted);
  }

  /** x ← xB⁻¹, by `place` on the way in and by row on the way out. Only the wanted rows hold. */
  btran(x: Vector<T>, wanted: Iterable<number>): void {
    this.solve(this.backward, x, wanted);
  }

  private solve(terms: readonly Term<T>[], x: Vector<T>, wanted: Iterable<number>): void {
    const { arithmetic } = this;
    const needed = new Uint8Array(x.length);
    for (const i of wanted) needed[i] = 1;
    const kept: Term<T>[] = [];
    for (let k = terms.length - 1; k >= 0; k--) {
      if (!needed[terms[k].to]) continue;
      needed[terms[k].from] = 1;
      kept.push(terms[k]);
    }
    for (const { from, to, value } of kept.reverse()) {
      if (arithmetic.isZero(x[from])) continue;
      const product = arithmetic.mul(value, x[from]);
      x[to] = from === to ? product : arithmetic.add(x[to], product);
    }
  }
}
