import type { Graph } from './graph.ts';

/** A border, and the blocks into which the rest of the graph falls. */
export interface Form {
  /** 1 for a common row or a coupling column. */
  readonly border: Uint8Array;
  /** For each row, a vertex that stands for its block; −1 for a common row. */
  readonly root: Int32Array;
  readonly blocks: number;
  readonly commonRows: number;
  readonly couplingColumns: number;
  /** Σ mᵢ² over the blocks' numbers of rows. */
  readonly squares: number;
  readonly cost: number;
}

/** Above this concentration one block is nearly the whole problem. */
const MOST_CONCENTRATION = 0.75;

/** The chance that two rows of the blocks lie in the same block: 1/k for k equal blocks, and more for unequal ones. */
export const concentration = (squares: number, blockRows: number): number =>
  blockRows === 0 ? 1 : squares / (blockRows * blockRows);

/** The connected parts of the graph as vertices leave the border one by one: a union-find. */
export class Forest {
  readonly border: Uint8Array;
  private readonly graph: Graph;
  private readonly parent: Int32Array;
  /** The number of rows under each root. */
  private readonly weight: Int32Array;
  private readonly seen: Int32Array;
  private visit = 0;
  private borderPrice: number;
  private blockRows = 0;
  private squares = 0;

  constructor(graph: Graph, border: Uint8Array) {
    this.graph = graph;
    this.border = new Uint8Array(graph.size).fill(1);
    this.borderPrice = graph.price.reduce((sum, price) => sum + price, 0);
    this.parent = new Int32Array(graph.size);
    this.weight = new Int32Array(graph.size);
    this.seen = new Int32Array(graph.size);
    for (let v = 0; v < graph.size; v++) if (!border[v]) this.insert(v);
  }

  /**
   * The rows that a pivot deals with: the Working Basis at its largest, and the block of a typical row. Every pivot
   * works with the first, in BTRAN, FTRAN and the update; a block only has its turn.
   */
  cost(borderPrice = this.borderPrice, squares = this.squares, blockRows = this.blockRows): number {
    const share = concentration(squares, blockRows);
    const { search, rows } = this.graph;
    return share > MOST_CONCENTRATION ? Infinity : search.borderWeight * borderPrice + rows * share;
  }

  insert(v: number): void {
    const { parent, weight, border } = this;
    const { start, neighbour, rows } = this.graph;
    let root = (parent[v] = v);
    border[v] = 0;
    this.borderPrice -= this.graph.price[v];
    if (v < rows) {
      weight[v] = 1;
      this.blockRows++;
      this.squares++;
    }
    for (let k = start[v]; k < start[v + 1]; k++) {
      if (border[neighbour[k]]) continue;
      let other = this.find(neighbour[k]);
      if (other === root) continue;
      this.squares += 2 * weight[root] * weight[other];
      if (weight[other] >= weight[root]) [root, other] = [other, root];
      parent[other] = root;
      weight[root] += weight[other];
    }
  }

  /** Takes out of the border whatever joins no two blocks, and then whatever is cheaper inside a block. */
  tighten(): void {
    for (const mayMerge of [false, true, false]) {
      for (let v = 0; v < this.graph.size; v++) {
        if (!this.border[v]) continue;
        const { joined, cost } = this.preview(v);
        if (joined <= 1 || (mayMerge && cost < this.cost())) this.insert(v);
      }
    }
  }

  form(): Form {
    const { rows } = this.graph;
    const root = new Int32Array(rows);
    let blocks = 0;
    this.visit++;
    for (let v = 0; v < rows; v++) {
      root[v] = this.border[v] ? -1 : this.find(v);
      if (root[v] < 0 || this.seen[root[v]] === this.visit) continue;
      this.seen[root[v]] = this.visit;
      blocks++;
    }
    const commonRows = rows - this.blockRows;
    const couplingColumns = this.border.reduce((sum, flag) => sum + flag, 0) - commonRows;
    return {
      border: this.border,
      root,
      blocks,
      commonRows,
      couplingColumns,
      squares: this.squares,
      cost: this.cost(),
    };
  }

  /** How many blocks a vertex of the border would join, and the cost after that. */
  private preview(v: number): { joined: number; cost: number } {
    const { start, neighbour, rows } = this.graph;
    const own = v < rows ? 1 : 0;
    let [joined, merged, squares] = [0, own, this.squares];
    this.visit++;
    for (let k = start[v]; k < start[v + 1]; k++) {
      if (this.border[neighbour[k]]) continue;
      const root = this.find(neighbour[k]);
      if (this.seen[root] === this.visit || this.weight[root] === 0) continue;
      this.seen[root] = this.visit;
      joined++;
      merged += this.weight[root];
      squares -= this.weight[root] ** 2;
    }
    return {
      joined,
      cost: this.cost(this.borderPrice - this.graph.price[v], squares + merged ** 2, this.blockRows + own),
    };
  }

  private find(v: number): number {
    const { parent } = this;
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  }
}

/** The form that a border gives, once it is as small as single steps can make it. */
export function tightForm(graph: Graph, border: Uint8Array): Form {
  const forest = new Forest(graph, border);
  forest.tighten();
  return forest.form();
}
