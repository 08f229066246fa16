import type { Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';

/** Product-form etas, sparse LU with Forrest–Tomlin updates, a spanning tree, one GUB key, a dense inverse. */
export const BLOCK_REPRESENTATIONS = ['product', 'lu', 'tree', 'key', 'dense'] as const;
export type BlockRepresentation = (typeof BLOCK_REPRESENTATIONS)[number];

/** LU followed by product-form row and column etas, or an explicit inverse. */
export const WORKING_REPRESENTATIONS = ['product', 'explicit'] as const;
export type WorkingRepresentation = (typeof WORKING_REPRESENTATIONS)[number];

/** The identity, except in one column or one row. */
export interface Eta {
  readonly shape: 'column' | 'row';
  readonly origin: 'inversion' | 'update';
  /** Which column or row it is; −1 if a shrink has since deleted it. */
  readonly position: number;
  /** That column or row as FTRAN multiplies by it, the diagonal included, by local index. */
  readonly entries: ReadonlyMap<number, Numeric>;
}

/** What a representation holds, for an observer. */
export interface InverseDescription {
  readonly representation: BlockRepresentation | WorkingRepresentation;
  /** Numbers stored. */
  readonly nonzeros: number;
  /** Updates since the last inversion. */
  readonly updates: number;
  /** In the order in which FTRAN applies them. Listed only on request, and empty where none are kept. */
  readonly etas: readonly Eta[];
  /** For a tree: each row's parent (−1 for the root), and the position of the column that joins them. */
  readonly tree?: { readonly parent: readonly number[]; readonly arc: readonly number[] };
}

/** Unit columns in these rows, put in these positions, would make the matrix regular. */
export interface Singularity {
  readonly positions: readonly number[];
  readonly rows: readonly number[];
}

/**
 * The inverse of a square matrix B, whose columns have positions 0…order−1 and whose rows are numbered
 * from 0. Vectors are worked on in place, in x[at…at + order).
 */
export interface Inverse<T extends Numeric> {
  readonly order: number;
  /** Its own etas or its own error call for `invert`. An update that broke down leaves it unusable until then. */
  readonly worn: boolean;
  /** Starts afresh from B, and keeps no reference to it. After a Singularity, only `invert` may be called. */
  invert(matrix: SparseMatrix<T>, order: number): Singularity | null;
  /** x ← B⁻¹x: by row on the way in, by position on the way out. */
  ftran(x: Vector<T>, at: number): void;
  /** x ← xB⁻¹: by position on the way in, by row on the way out. */
  btran(x: Vector<T>, at: number): void;
  describe(listEtas: boolean): InverseDescription;
}

export interface BlockInverse<T extends Numeric> extends Inverse<T> {
  /** `column` (by local row) takes a position of B. updated[at…] holds B⁻¹·column, and is not changed. */
  replaceColumn(position: number, column: SparseVector<T>, updated: Vector<T>, at: number): void;
}

/** Arguments start at index 0, and are neither changed nor kept. */
export interface WorkingInverse<T extends Numeric> extends Inverse<T> {
  /** A column a takes a position of B; `updated` is B⁻¹a. */
  replaceColumn(position: number, updated: Vector<T>): void;
  /** B⁻¹ ← E·B⁻¹, where E is the identity with row `position` replaced by −v. */
  exchange(position: number, v: Vector<T>): void;
  /** B is bordered by a last row (v, 1), and a last column that is otherwise zero. */
  grow(v: Vector<T>): void;
  /** Row `position` and column `row` are deleted from B⁻¹; later positions and rows move down by one. */
  shrink(position: number, row: number): void;
  /** Column `row` of B⁻¹ becomes B⁻¹·column. */
  swap(row: number, column: Vector<T>): void;
}
