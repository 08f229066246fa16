/**
 * A picture of the factorization and the point, as plain immutable data.
 *
 * Rows and columns are indices into the StandardForm. A "position" is an index into `workingColumns`.
 * Every number is in the problem's own sense and units, whatever scaling the engine uses.
 */
import type { InverseDescription } from '../algebra/inverse/inverse.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Side } from './stages/terms.ts';

/** A sparse vector. A missing entry is zero, unless the field says that it lists what was computed. */
export type Entries = ReadonlyMap<number, Numeric>;

/** Small enough that the observer also works out what the method never does: the tableau, and every price. */
export const isSmall = (form: StandardForm): boolean =>
  form.rowNames.length <= 25 && form.columnNames.length <= 64;

/** A square matrix, by rows. */
export type Square = readonly (readonly Numeric[])[];

/** An inverse of a higher order is not written out for the observer. */
export const LARGEST_INVERSE = 40;

/** The operations of one solve or update: on the run's own factors, and on one fresh sparse LU of the whole basis. */
export interface Comparison {
  readonly own: number;
  readonly lu: number;
}

/** The numbers that all block inverses store, and the operations that it took to make that LU. */
export interface Storage {
  readonly blocks: number;
  readonly luOperations: number;
}

/** Inverses that were made afresh together: blocks, and COMMON for the Working Basis. */
export interface Inversion {
  readonly pivot: number;
  readonly inverses: readonly number[];
  readonly operations: number;
}

export interface State {
  /** Each block row's key; −1 for a common row. */
  readonly keys: ArrayLike<number>;
  /** W: the common rows, then the pseudobasic rows in the order in which they joined. */
  readonly workingRows: readonly number[];
  /** The basic columns of the Working Basis; z is the first. The other basic columns are the keys of S. */
  readonly workingColumns: readonly number[];
  /** (Bw; V) = B_N⁻¹B_w0: for each position, its column by row. */
  readonly stored: readonly Entries[];
  /** By column, and always whole, even while the strategy does not keep the keys' values up to date. */
  readonly values: ArrayLike<Numeric>;
  /** The right-hand side by row, only while it is shifted. */
  readonly rhs?: ArrayLike<Numeric>;
  /** What is added to the costs, by column, only while they are shifted. */
  readonly costShifts?: Entries;
  /** False where V is regenerated when needed; `stored` is whole all the same. */
  readonly vStored: boolean;
  readonly workingRepresentation: InverseDescription;
  /** By block: all of them in a small problem, else those in play at this stage. */
  readonly blockRepresentations: ReadonlyMap<number, InverseDescription>;
  /** The side of each column that is out of bounds, by the run's own tolerance. */
  readonly violated: ReadonlyMap<number, Side>;
  /** The latest that wear has called for. */
  readonly lastInversion?: Inversion;

  // The rest is worked out on the side, and never counted as work.
  /** B_i⁻¹ of the same blocks, as [local row of the key][local row]. */
  readonly blockInverses: ReadonlyMap<number, Square>;
  /** Bw⁻¹, as [position][index into workingRows]. */
  readonly workingInverse?: Square;
  /** Only where there are blocks, and an LU of the whole basis is cheap. */
  readonly storage?: Storage;
  /** Small problems: for each column j, B_T⁻¹a_j by basic column. The entry under z is −d_j. */
  readonly tableau?: readonly Entries[];
}
