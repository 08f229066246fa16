import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { IndexList, type SparseVector } from '../algebra/sparse.ts';
import type { System } from './system.ts';

/** A dense vector by row that lists the blocks in which it may be nonzero, so that no pass visits the others. */
export class BlockVector<T extends Numeric> {
  readonly values: Vector<T>;
  readonly blocks = new IndexList();
  private readonly listed: Uint8Array;
  private readonly system: System<T>;

  constructor(system: System<T>) {
    this.system = system;
    this.values = system.arithmetic.vector(system.rowCount);
    this.listed = new Uint8Array(system.blockCount + 1);
  }

  touches(block: number): boolean {
    return this.listed[block] === 1;
  }

  touch(block: number): void {
    if (this.listed[block]) return;
    this.listed[block] = 1;
    this.blocks.push(block);
  }

  /** Touches the blocks of the rows index[from…to), none of them common. */
  touchRows(index: Int32Array, from: number, to: number): void {
    const { rowBlock } = this.system.form;
    for (let k = from; k < to; k++) this.touch(rowBlock[index[k]]);
  }

  clear(): void {
    const { arithmetic, form, commonCount } = this.system;
    const { blocks, values } = this;
    arithmetic.clear(values, 0, commonCount);
    for (let b = 0; b < blocks.size; b++) {
      const block = blocks.items[b];
      arithmetic.clear(values, form.blockStart[block], form.blockStart[block + 1] - form.blockStart[block]);
      this.listed[block] = 0;
    }
    blocks.size = 0;
  }

  /** Becomes a_j, with its blocks listed in rising order. */
  load(j: number): void {
    const { start, index, value } = this.system.matrix;
    this.clear();
    for (let k = start[j]; k < start[j + 1]; k++) this.values[index[k]] = value[k];
    this.touchRows(index, this.system.split[j], start[j + 1]);
  }

  /** The nonzeros by row: sorted, if the blocks are listed in rising order. */
  pack(into: SparseVector<T>): void {
    const { blockStart } = this.system.form;
    const { blocks, values } = this;
    into.size = 0;
    into.pack(values, 0, blockStart[1]);
    for (let b = 0; b < blocks.size; b++)
      into.pack(values, blockStart[blocks.items[b]], blockStart[blocks.items[b] + 1]);
  }
}
