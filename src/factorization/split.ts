/** Any nonsingular basis has a minimal factorization. This finds it, or the columns that stand in the way. */
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { COMMON } from '../problem/problem.ts';
import { NONE, type Split } from './basis.ts';
import { Factorization } from './factorization.ts';
import { Ftran } from './ftran.ts';
import { Moves } from './moves.ts';
import type { System } from './system.ts';

/** Why some columns are no basis. */
export interface NoBasis {
  /**
   * `keys` and `columns`: each of these is a combination of the others, within its block or in all rows.
   * `missing`: the columns are independent but too few, and these logicals would make them a basis.
   */
  readonly obstacle: 'keys' | 'columns' | 'missing';
  readonly columns: readonly number[];
}

/** In floating point, an entry below this share of its column's largest, or of 1, counts as 0. */
const DEPENDENT = 1e-10;
/** A key that nobody asked for must do better: the Working Basis is a safer place for a weak column. */
const WEAK = 1e-6;

/** The first free place with a nonzero, or in floating point with the largest entry; NONE if there is none. */
function pivotPlace<T extends Numeric>(
  { arithmetic }: System<T>,
  { size, index, value }: SparseVector<T>,
  isFree: (place: number) => boolean,
  share: number,
): number {
  let best = NONE;
  let largest = arithmetic.exact ? 0 : share * Math.max(1, arithmetic.largest(value, 0, size));
  for (let k = 0; k < size; k++) {
    if (!isFree(index[k])) continue;
    if (arithmetic.exact) return index[k];
    const entry = Math.abs(arithmetic.toNumber(value[k]));
    if (entry > largest) [best, largest] = [index[k], entry];
  }
  return best;
}

/** Column j, with those on which it depends. z is left out: it makes up any difference in the objective row. */
function circuit<T extends Numeric>(
  { arithmetic, form }: System<T>,
  j: number,
  { size, index, value }: SparseVector<T>,
  columnAt: (place: number) => number,
): number[] {
  const others = [...index.subarray(0, size)].filter((_, k) => arithmetic.sign(value[k], DEPENDENT) !== 0);
  return [j, ...others.map(columnAt)]
    .filter((column) => column !== NONE && column !== form.objectiveColumn)
    .sort((a, b) => a - b);
}

/** Each column in turn takes a free row of its block, if it can. Returns the rows that were taken. */
function chooseKeys<T extends Numeric>(
  factors: Factorization<T>,
  named: readonly number[],
  others: readonly number[],
): Set<number> | NoBasis {
  const { system, basis, blocks } = factors;
  const taken = new Set<number>();
  const isFree = (row: number): boolean => row >= system.commonCount && !taken.has(row);
  const dHat = new SparseVector(system.arithmetic);
  for (const [k, j] of [...named, ...others].entries()) {
    const block = system.form.columnBlock[j];
    if (block <= COMMON) continue;
    factors.transform(j, dHat);
    const row = pivotPlace(system, dHat, isFree, k < named.length ? DEPENDENT : WEAK);
    if (row === NONE && k >= named.length) continue;
    if (row === NONE) return { obstacle: 'keys', columns: circuit(system, j, dHat, (r) => basis.keys[r]) };
    taken.add(row);
    if (basis.keys[row] === j) continue;
    blocks.changeKey(row, j, dHat);
    if (blocks.inverse(block).worn && !blocks.invert(block)) return { obstacle: 'keys', columns: [j] };
  }
  return taken;
}

/** The working rows start with their logicals, and each column in turn takes the place of one. */
function fillWorkingBasis<T extends Numeric>(
  factors: Factorization<T>,
  columns: readonly number[],
): NoBasis | null {
  const { system, basis } = factors;
  const [ftran, moves] = [new Ftran(factors), new Moves(factors)];
  const wanted = new Set(columns);
  const isFree = (j: number): boolean => basis.position[j] !== NONE && !wanted.has(j);
  for (const j of columns.filter((column) => basis.position[column] === NONE)) {
    const updated = ftran.solve(j);
    const leaving = pivotPlace(system, updated, isFree, DEPENDENT);
    if (leaving === NONE) return { obstacle: 'columns', columns: circuit(system, j, updated, (i) => i) };
    moves.replaceWorking(basis.position[leaving], ftran);
    if (factors.working.worn && !factors.invertWorking(false)) return { obstacle: 'columns', columns: [j] };
  }
  const missing = basis.workingColumns.filter(isFree);
  return missing.length > 0 ? { obstacle: 'missing', columns: missing } : null;
}

/**
 * In each block the named keys go first, and then its other basic columns from the lowest, while they stay
 * independent in the block's rows. A row that is left over is pseudobasic, with its logical as key. The other
 * basic columns are the Working Basis. `basic` is in rising order, and leaves out z.
 */
export function splitBasis<T extends Numeric>(
  system: System<T>,
  basic: readonly number[],
  namedKeys: readonly number[],
): Split | NoBasis {
  const { logical, objectiveColumn } = system.form;
  const factors = new Factorization(system, { block: 'auto', working: 'auto', vStored: true });
  const named = new Set(namedKeys);
  const others = basic.filter((j) => !named.has(j));
  const taken = chooseKeys(factors, namedKeys, others);
  if (!(taken instanceof Set)) return taken;

  const keys = factors.basis.keys.slice();
  const workingRows = [...keys.keys()].filter((row) => !taken.has(row));
  const workingColumns = [objectiveColumn, ...others.filter((j) => !taken.has(factors.basis.keyRow[j]))];
  if (!factors.load({ keys, workingRows, workingColumns: workingRows.map((row) => logical[row]) }))
    return { obstacle: 'keys', columns: basic.filter((j) => keys.includes(j) && !factors.basis.isBasic(j)) };
  const obstacle = fillWorkingBasis(factors, workingColumns);
  if (obstacle) return obstacle;

  // Floating point can still find Bw singular when it inverts it whole, as the run will.
  const split = { keys, workingRows, workingColumns };
  if (system.arithmetic.exact || factors.load(split)) return split;
  return { obstacle: 'columns', columns: basic.filter((j) => !factors.basis.isBasic(j)) };
}
