import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { SparseVector } from '../algebra/sparse.ts';
import type { BlockVector } from './block-vector.ts';

/** (Bw; V) = B_N⁻¹B_w0, the working columns as B_N transforms them: stored, or regenerated on demand (§3.6). */
export interface Transformed<T extends Numeric> {
  /** One column, sorted by row. It holds until the next call of any method. */
  column(position: number): SparseVector<T>;
  /** Writes a block row, by position. */
  row(row: number, into: Vector<T>): void;
  /** x_S ← x_S − V·w. The rows of W in x are left undefined. */
  subtractColumns(x: BlockVector<T>, w: Vector<T>): void;
  /** c ← c − C_S·V, where `keyCosts` is C_S by row and is zero in W. True if any term was not zero. */
  subtractRows(c: Vector<T>, keyCosts: BlockVector<T>): boolean;

  /** A position, or a new last one, gets a column that is sorted by row. */
  set(position: number, column: SparseVector<T>): void;
  remove(position: number): void;
  /** The key of a row has given way to a column whose transform was `eta`. */
  changeKey(row: number, eta: SparseVector<T>): void;
}
