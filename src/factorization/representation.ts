/** Which representation each inverse gets (§3.6). */
import type { BlockRepresentation, WorkingRepresentation } from '../algebra/inverse/inverse.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { abs, equals, sign } from '../algebra/rational.ts';
import type { System } from './system.ts';

export interface Representations {
  readonly block: BlockRepresentation | 'auto';
  readonly working: WorkingRepresentation | 'auto';
  readonly vStored: boolean;
}

/** Up to these orders a pass over a dense inverse is faster than one over sparse factors. */
const LARGEST_DENSE_BLOCK = 16;
const LARGEST_EXPLICIT = 48;
/** Two rows are a network by accident too often for a tree to tell a student anything. */
const SMALLEST_TREE = 3;

/**
 * By block: 1 if it is a network. That is, its rows can be given signs so that each of its columns has one
 * entry, or two that cancel. Then no basis has a cycle. Rows that must agree or differ are kept as a forest.
 */
function networks<T extends Numeric>({ form, split, blockCount, rowCount }: System<T>): Uint8Array {
  const { start, index, value } = form.matrix;
  const isNetwork = new Uint8Array(blockCount + 1).fill(1);
  // Node 2r is row r as it stands, and node 2r + 1 is that row negated.
  const parent = new Int32Array(2 * rowCount).map((_, node) => node);
  const root = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  form.columnBlock.forEach((block, j) => {
    const k = split[j];
    const count = start[j + 1] - k;
    if (block <= 0 || count < 2 || !isNetwork[block]) return;
    const [tail, head] = [2 * index[k], 2 * index[k + 1] + (sign(value[k]) === sign(value[k + 1]) ? 1 : 0)];
    parent[root(tail)] = root(head);
    parent[root(tail ^ 1)] = root(head ^ 1);
    if (count > 2 || !equals(abs(value[k]), abs(value[k + 1])) || root(tail) === root(tail ^ 1))
      isNetwork[block] = 0;
  });
  return isNetwork;
}

/** Block i's is at index i − 1. A tree or a key that does not fit a block leaves it to the automatic choice. */
export function blockRepresentations<T extends Numeric>(
  system: System<T>,
  wanted: Representations['block'],
): BlockRepresentation[] {
  const { blockStart, blockNames } = system.form;
  const isNetwork = networks(system);
  return blockNames.map((_, i) => {
    const order = blockStart[i + 2] - blockStart[i + 1];
    if (wanted === 'tree' ? isNetwork[i + 1] : wanted !== 'auto' && wanted !== 'key')
      return wanted as BlockRepresentation;
    if (order === 1) return 'key';
    if (isNetwork[i + 1] && order >= SMALLEST_TREE) return 'tree';
    if (system.arithmetic.exact) return 'product';
    return order <= LARGEST_DENSE_BLOCK ? 'dense' : 'lu';
  });
}

/** Chosen again at each inversion, since the Working Basis may have grown. */
export function workingRepresentation(
  wanted: Representations['working'],
  exact: boolean,
  order: number,
): WorkingRepresentation {
  if (wanted !== 'auto') return wanted;
  return !exact && order <= LARGEST_EXPLICIT ? 'explicit' : 'product';
}
