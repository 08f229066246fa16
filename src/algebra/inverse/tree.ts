import type { Arithmetic, Vector } from '../arithmetic.ts';
import type { Numeric } from '../numeric.ts';
import type { SparseMatrix, SparseVector } from '../sparse.ts';
import type { BlockInverse, InverseDescription, Singularity } from './inverse.ts';
import type { Workspace } from './workspace.ts';

const ROOT = -1;

/**
 * The basis of a network block, kept as the spanning tree that it is, with no inverse (§3.6). Rows are nodes;
 * a column with two entries joins its rows, and a column with one joins its row to the root.
 */
export class SpanningTree<T extends Numeric> implements BlockInverse<T> {
  readonly order: number;
  worn = false;
  private updates = 0;
  private readonly parent: Int32Array;
  /** By row: the position of the column that joins it to its parent, and that column's entries in the two. */
  private readonly arc: Int32Array;
  private readonly ownEntry: Vector<T>;
  private readonly parentEntry: Vector<T>;
  /** Every row, each after its parent. */
  private readonly traversal: Int32Array;
  private readonly arithmetic: Arithmetic<T>;
  private readonly workspace: Workspace<T>;

  constructor(workspace: Workspace<T>, order: number) {
    this.order = order;
    this.workspace = workspace;
    this.arithmetic = workspace.arithmetic;
    this.parent = new Int32Array(order);
    this.arc = new Int32Array(order);
    this.traversal = new Int32Array(order);
    this.ownEntry = this.arithmetic.vector(order);
    this.parentEntry = this.arithmetic.vector(order);
  }

  /** A breadth-first search from the root. A part that it misses needs a unit column, in place of an unused one. */
  invert(matrix: SparseMatrix<T>): Singularity | null {
    const { order, arc, traversal } = this;
    const { start, index, value } = matrix;
    const { pattern } = this.workspace;
    const { zero } = this.arithmetic;
    pattern.read(matrix, order);
    this.worn = false;
    this.updates = 0;
    arc.fill(-1);
    let reached = 0;
    for (let j = 0; j < order; j++) {
      const k = start[j];
      requireArc(start[j + 1] - k);
      if (start[j + 1] - k !== 1 || arc[index[k]] >= 0) continue;
      this.hang(index[k], ROOT, j, value[k], zero);
      traversal[reached++] = index[k];
    }
    const rows = [];
    for (let next = 0, missed = 0; next < order; next++) {
      if (next === reached) {
        while (arc[missed] >= 0) missed++;
        rows.push(missed);
        // Marks the row as reached, by a column that is not there.
        arc[missed] = order;
        traversal[reached++] = missed;
      }
      const row = traversal[next];
      for (let e = pattern.start[row]; e < pattern.start[row + 1]; e++) {
        const j = pattern.position[e];
        const first = start[j];
        const last = start[j + 1] - 1;
        const far = index[first] === row ? last : first;
        if (arc[index[far]] >= 0) continue;
        this.hang(index[far], row, j, value[far], value[first + last - far]);
        traversal[reached++] = index[far];
      }
    }
    if (rows.length === 0) return null;
    const used = new Set(arc);
    return { positions: [...arc.keys()].filter((j) => !used.has(j)), rows };
  }

  /** Flows, from the leaves up. */
  ftran(x: Vector<T>, at: number): void {
    const { arithmetic, order, parent, arc, traversal } = this;
    const supply = this.workspace.vector(order);
    arithmetic.copy(supply, 0, x, at, order);
    arithmetic.clear(x, at, order);
    for (let k = order - 1; k >= 0; k--) {
      const row = traversal[k];
      if (arithmetic.isZero(supply[row])) continue;
      const flow = arithmetic.div(supply[row], this.ownEntry[row]);
      x[at + arc[row]] = flow;
      const above = parent[row];
      if (above === ROOT) continue;
      supply[above] = arithmetic.sub(supply[above], arithmetic.mul(this.parentEntry[row], flow));
    }
  }

  /** Potentials, from the root down. */
  btran(x: Vector<T>, at: number): void {
    const { arithmetic, order, parent, arc, traversal } = this;
    const cost = this.workspace.vector(order);
    arithmetic.copy(cost, 0, x, at, order);
    for (let k = 0; k < order; k++) {
      const row = traversal[k];
      const above = parent[row];
      let rest = cost[arc[row]];
      if (above !== ROOT && !arithmetic.isZero(x[at + above])) {
        rest = arithmetic.sub(rest, arithmetic.mul(this.parentEntry[row], x[at + above]));
      }
      x[at + row] = arithmetic.isZero(rest) ? arithmetic.zero : arithmetic.div(rest, this.ownEntry[row]);
    }
  }

  /** The leaving column cuts off a subtree, which is hung again from the end of the entering column that is in it. */
  replaceColumn(position: number, { size, index, value }: SparseVector<T>): void {
    const { order, parent, arc, traversal, ownEntry, parentEntry } = this;
    requireArc(size);
    this.updates++;
    const top = arc.indexOf(position);
    // isCut is in the first `order` integers; the rows that are cut off are listed after them.
    const isCut = this.workspace.indices(2 * order);
    let kept = 0;
    let cutEnd = order;
    for (let k = 0; k < order; k++) {
      const row = traversal[k];
      isCut[row] = row === top ? 1 : parent[row] === ROOT ? 0 : isCut[parent[row]];
      if (isCut[row]) isCut[cutEnd++] = row;
      else traversal[kept++] = row;
    }
    const endsCut = (size > 0 ? isCut[index[0]] : 0) + (size > 1 ? isCut[index[1]] : 0);
    if (endsCut !== 1) {
      this.worn = true;
      return;
    }

    // The path from that end up to the old top turns upside down.
    const inside = isCut[index[0]] ? 0 : 1;
    let row = index[inside];
    let above = size === 2 ? index[1 - inside] : ROOT;
    let joining = position;
    let own = value[inside];
    let other = size === 2 ? value[1 - inside] : this.arithmetic.zero;
    while (above !== top) {
      const oldParent = parent[row];
      const oldArc = arc[row];
      const oldOwn = ownEntry[row];
      const oldOther = parentEntry[row];
      this.hang(row, above, joining, own, other);
      traversal[kept++] = row;
      isCut[row] = 0;
      above = row;
      row = oldParent;
      joining = oldArc;
      own = oldOther;
      other = oldOwn;
    }
    for (let k = order; k < cutEnd; k++) if (isCut[isCut[k]]) traversal[kept++] = isCut[k];
  }

  describe(): InverseDescription {
    const tree = { parent: [...this.parent], arc: [...this.arc] };
    const nonzeros = this.order + tree.parent.filter((above) => above !== ROOT).length;
    return { representation: 'tree', nonzeros, updates: this.updates, etas: [], tree };
  }

  private hang(row: number, above: number, position: number, own: T, other: T): void {
    this.parent[row] = above;
    this.arc[row] = position;
    this.ownEntry[row] = own;
    this.parentEntry[row] = other;
  }
}

function requireArc(entries: number): void {
  if (entries > 2) throw new RangeError(`A column of a network has at most two entries, not ${entries}`);
}
