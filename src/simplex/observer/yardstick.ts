import { EtaFile } from '../../algebra/inverse/eta-file.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import type { Btran } from '../../factorization/btran.ts';
import { COMMON } from '../../problem/problem.ts';
import type { Comparison, Storage } from '../state.ts';
import type { Observer } from './observer.ts';
import { WholeLu } from './whole-lu.ts';

/** Beyond these, an LU at every pivot would slow stepping. Fractions cost far more than doubles. */
const MOST_ROWS = { exact: 100, float: 1200 };
const MOST_NONZEROS = { exact: 1000, float: 12_000 };

/** A BTRAN so far: its operations, and the blocks whose prices have been asked of it. */
interface Backward {
  operations: number;
  readonly blocks: Set<number>;
}

/**
 * Sets each BTRAN, FTRAN and update beside the same on one fresh sparse LU of the whole basis. The run's side is
 * only its work on the factors: not the new values, nor a ratio test or an inversion in the same stage.
 */
export class Yardstick<T extends Numeric> {
  private readonly observer: Observer<T>;
  private readonly backward = new WeakMap<Btran<T>, Backward>();
  /** The run's count when the present piece of work began. */
  private mark = 0;
  /** The operations of this FTRAN or update so far. */
  private operations = 0;
  /** What the LU took for this pivot, once the basis has changed. */
  private luUpdate: number | null = null;
  private made: { version: number; lu: WholeLu<T> | null; operations: number } | null = null;

  constructor(observer: Observer<T>) {
    this.observer = observer;
  }

  /** What the run has counted since the last lap is no work on the factors. */
  resume(): void {
    this.lap();
  }

  /** An FTRAN or an update begins. */
  begin(): void {
    this.lap();
    this.operations = 0;
    this.luUpdate = null;
  }

  /** What the run has counted since the last lap belongs to this FTRAN or update. */
  count(): void {
    this.operations += this.lap();
  }

  beginBtran(btran: Btran<T>): void {
    this.lap();
    this.backward.set(btran, { operations: 0, blocks: new Set([COMMON]) });
  }

  /** After each BTRAN 3, for all the prices that this BTRAN has given. */
  btran(btran: Btran<T>, blocks: readonly number[]): Comparison | null {
    const { arithmetic, form } = this.observer.run;
    const sofar = this.countBtran(btran);
    if (!sofar) return null;
    for (const block of blocks) sofar.blocks.add(block);
    return this.compare(sofar.operations, (lu) => {
      const { size, index, value } = btran.costs;
      const x = arithmetic.vector(form.rowNames.length);
      for (let k = 0; k < size; k++) x[lu.place(index[k])] = value[k];
      lu.btran(
        x,
        [...form.rowNames.keys()].filter((r) => sofar.blocks.has(form.rowBlock[r])),
      );
    });
  }

  countBtran(btran: Btran<T>): Backward | undefined {
    const sofar = this.backward.get(btran);
    if (sofar) sofar.operations += this.lap();
    return sofar;
  }

  /** A relaxed problem wants only the entries of the working columns, so the LU works out no others. */
  ftran(): Comparison | null {
    const { arithmetic, system, basis, ftran, context } = this.observer.run;
    const { start, index, value } = system.matrix;
    this.count();
    return this.compare(this.operations, (lu) => {
      const x = arithmetic.vector(system.rowCount);
      for (let k = start[ftran.column]; k < start[ftran.column + 1]; k++) x[index[k]] = value[k];
      const wanted = context.relaxed ? basis.workingColumns : basis.basicColumns();
      lu.ftran(
        x,
        wanted.map((j) => lu.place(j)),
      );
    });
  }

  /** The basis is about to change. The LU would append the one eta that is made from d̄. */
  replace(): void {
    const { arithmetic, ftran, log } = this.observer.run;
    const { size, index, value } = ftran.updated;
    const eta = (): void => new EtaFile(arithmetic).pivotOn(index.indexOf(log.leaving), value, 0, size);
    this.luUpdate = this.compare(0, eta)?.lu ?? null;
  }

  /** All the moves of this pivot so far. Null until the basis has changed. */
  update(): Comparison | null {
    return this.luUpdate === null ? null : { own: this.operations, lu: this.luUpdate };
  }

  storage(): Storage | undefined {
    const { form, factors } = this.observer.run;
    const { lu, operations } = this.current();
    if (!lu) return undefined;
    const each = form.blockNames.map((_, i) => factors.blocks.inverse(i + 1).describe(false).nonzeros);
    return { blocks: each.reduce((a, b) => a + b), luOperations: operations };
  }

  private lap(): number {
    const { meter, arithmetic } = this.observer.run;
    const { btran, pricing, ftran, update } = meter.operations;
    const before = this.mark;
    this.mark = btran + pricing + ftran + update + arithmetic.operations;
    return this.mark - before;
  }

  private compare(own: number, work: (lu: WholeLu<T>) => void): Comparison | null {
    const { lu } = this.current();
    return lu && { own, lu: this.measure(() => work(lu)) };
  }

  private measure(work: () => void): number {
    const { meter, arithmetic } = this.observer.run;
    return meter.uncounted(() => {
      const before = arithmetic.operations;
      work();
      return arithmetic.operations - before;
    });
  }

  /** The LU of the basis as it stands; none where nobody would see it, where it is too dear, or with no blocks. */
  private current() {
    const { inverts, run } = this.observer;
    const { system, basis, arithmetic, version } = run;
    if (this.made?.version === version) return this.made;
    const made = (this.made = { version, lu: null as WholeLu<T> | null, operations: 0 });
    if (!inverts || system.blockCount === 0 || system.rowCount > MOST_ROWS[arithmetic.id]) return made;
    // In the order of the problem, so that the LU owes nothing to the way in which the run has split the basis.
    const columns = basis.basicColumns().sort((a, b) => a - b);
    const { start } = system.matrix;
    if (columns.reduce((sum, j) => sum + start[j + 1] - start[j], 0) > MOST_NONZEROS[arithmetic.id])
      return made;
    made.operations = this.measure(() => (made.lu = new WholeLu(system, columns)));
    if (!made.lu?.regular) made.lu = null;
    return made;
  }
}
