import type { Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { NONE } from './basis.ts';
import { BlockVector } from './block-vector.ts';
import type { Factorization } from './factorization.ts';
import { rowsOf } from './system.ts';

/** Solves Π·B_T = C in three stages (§3.1), the last of them block by block, as pricing comes to need them. */
export class Btran<T extends Numeric> {
  /** C, by basic column. The caller fills it. */
  readonly costs: SparseVector<T>;
  /** Ĉ_W by position, from stage 1 until stage 2. */
  readonly cHat: Vector<T>;
  /** Π̂ in the block rows: C_S after stage 1, and also the pseudobasic part of Π̂_W after stage 2. */
  readonly piHat: BlockVector<T>;
  /** Π by row. It holds in the common rows, and in the blocks that stage 3 has been through. */
  readonly pi: Vector<T>;
  /** Stage 1 met a nonzero of V. */
  metV = false;
  /** Ĉ_W = 0, so Π₀ = 0 and only the blocks that C_S touches have prices (Lemma 3). */
  blocksOnly = false;
  /** `piHat` touches every block whose prices are not all zero. */
  private narrowed = false;
  /** A block's prices hold where its entry equals `serial`. */
  private readonly solved: Int32Array;
  private serial = 0;
  private readonly factors: Factorization<T>;

  constructor(factors: Factorization<T>) {
    const { system } = factors;
    this.factors = factors;
    this.costs = new SparseVector(system.arithmetic);
    this.cHat = system.arithmetic.vector(system.rowCount);
    this.piHat = new BlockVector(system);
    this.pi = system.arithmetic.vector(system.rowCount);
    this.solved = new Int32Array(system.blockCount + 1);
  }

  /** C picks out one basic column: z for the objective's prices, another for its row of the tableau. */
  pick(j: number): void {
    this.costs.size = 0;
    this.costs.push(j, this.factors.system.arithmetic.one);
  }

  /** Ĉ_W = C_W − C_S·V. False where C_S = 0, and V is not read. */
  stage1(): boolean {
    const { system, basis, transformed } = this.factors;
    const { costs, cHat, piHat } = this;
    this.serial++;
    system.arithmetic.clear(cHat, 0, basis.order);
    if (piHat.blocks.size > 0) piHat.clear();
    for (let k = 0; k < costs.size; k++) {
      const j = costs.index[k];
      if (basis.position[j] !== NONE) cHat[basis.position[j]] = costs.value[k];
      else {
        piHat.touch(system.form.columnBlock[j]);
        piHat.values[basis.keyRow[j]] = costs.value[k];
      }
    }
    const needed = piHat.blocks.size > 0;
    this.metV = needed && transformed.subtractRows(cHat, piHat);
    return needed;
  }

  /** Π̂_W = Ĉ_W·Bw⁻¹, and Π₀ = Π̂₀. */
  stage2(): void {
    const { system, basis, working } = this.factors;
    const { arithmetic, commonCount } = system;
    const { cHat, piHat } = this;
    let first = 0;
    while (first < basis.order && arithmetic.isZero(cHat[first])) first++;
    this.blocksOnly = this.narrowed = first === basis.order;
    if (this.blocksOnly) return arithmetic.clear(this.pi, 0, commonCount);
    working.btran(cHat, 0);
    arithmetic.copy(this.pi, 0, cHat, 0, commonCount);
    for (let i = commonCount; i < basis.order; i++) {
      piHat.touch(system.form.rowBlock[basis.workingRows[i]]);
      piHat.values[basis.workingRows[i]] = cHat[i];
    }
  }

  /**
   * After stage 2, where Π₀ is sparse: Π₀A_i = 0 unless a key of block i has an entry in a common row with a price.
   * Reading along those rows finds such blocks, and stage 3 then spares the others, as under Lemma 3.
   */
  narrow(): void {
    if (this.narrowed) return;
    this.narrowed = true;
    const { system, basis } = this.factors;
    const { start, index } = rowsOf(system);
    for (let r = 0; r < system.commonCount; r++) {
      if (system.arithmetic.isZero(this.pi[r])) continue;
      for (let k = start[r]; k < start[r + 1]; k++)
        if (basis.keyRow[index[k]] !== NONE) this.piHat.touch(system.form.columnBlock[index[k]]);
    }
  }

  /** The nonzeros of Π, with stage 3 for whichever blocks still need it. */
  nonzeros(into: SparseVector<T>): void {
    const { form, blockCount } = this.factors.system;
    const { blocks } = this.piHat;
    into.size = 0;
    into.pack(this.pi, 0, form.blockStart[1]);
    for (let b = 0; b < (this.narrowed ? blocks.size : blockCount); b++) {
      const block = this.narrowed ? blocks.items[b] : b + 1;
      this.stage3(block);
      into.pack(this.pi, form.blockStart[block], form.blockStart[block + 1]);
    }
  }

  /** Π_i = (Π̂_i − Π₀A_i)·B_i⁻¹, unless this BTRAN has it already. */
  stage3(block: number): void {
    if (this.solved[block] === this.serial) return;
    this.solved[block] = this.serial;
    const { system, blocks } = this.factors;
    const first = system.form.blockStart[block];
    system.arithmetic.copy(
      this.pi,
      first,
      this.piHat.values,
      first,
      system.form.blockStart[block + 1] - first,
    );
    if (this.isSpared(block)) return;
    if (!this.blocksOnly) blocks.reduce(block, this.pi);
    blocks.solveRow(block, this.pi);
  }

  /** Π_i = 0, with no need to read B_i⁻¹. */
  private isSpared(block: number): boolean {
    return this.narrowed && !this.piHat.touches(block);
  }
}

/** All of Π for some C, by a BTRAN of its own. */
export function wholePrices<T extends Numeric>(factors: Factorization<T>, costs: SparseVector<T>): Vector<T> {
  const btran = new Btran(factors);
  btran.costs.assign(costs);
  btran.stage1();
  btran.stage2();
  for (let block = 1; block <= factors.system.blockCount; block++) btran.stage3(block);
  return btran.pi;
}
