import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { wholePrices, type Btran } from '../../factorization/btran.ts';
import { COMMON } from '../../problem/problem.ts';
import type { Group, Purpose } from '../stages.ts';
import type { Entries } from '../state.ts';
import type { Observer } from './observer.ts';

/** The stages of BTRAN and FTRAN. */
export class SolveStages<T extends Numeric> {
  private readonly observer: Observer<T>;
  private scratch: Vector<T> | undefined;

  constructor(observer: Observer<T>) {
    this.observer = observer;
  }

  btran1({ costs, cHat }: Btran<T>, purpose: Purpose, skipped: boolean): void {
    const { observer } = this;
    const { workingColumns, order } = observer.run.basis;
    const subject = observer.subject(purpose);
    observer.add(() => ({
      id: 'btran-1',
      purpose,
      skipped,
      c: observer.entries(costs, (j, c) => observer.rate(c, subject, j)),
      cHat: observer.nonzeros(cHat, order, (s, c) => observer.rate(c, subject, workingColumns[s])),
    }));
  }

  btran2(btran: Btran<T>, purpose: Purpose): void {
    const { observer } = this;
    const { costs, pi, piHat, blocksOnly } = btran;
    observer.yardstick.countBtran(btran);
    const { basis, system } = observer.run;
    const keys = [...costs.index.subarray(0, costs.size)].filter((j) => basis.position[j] === NONE);
    const rows = [...basis.workingRows, ...keys.map((j) => basis.keyRow[j])];
    const entry = (r: number): T =>
      observer.rate(
        r < system.commonCount ? pi[r] : piHat.values[r],
        observer.subject(purpose),
        observer.owner(r),
      );
    observer.add(() => ({
      id: 'btran-2',
      purpose,
      skipped: blocksOnly,
      piHat: new Map(rows.map((r) => [r, entry(r)])),
    }));
  }

  btran3(btran: Btran<T>, purpose: Purpose, group: Group): void {
    const { observer } = this;
    const { factors, groups, form, arithmetic, system, meter } = observer.run;
    const subject = observer.subject(purpose);
    const rowsOf = (blocks: readonly number[]): number[] =>
      blocks.flatMap((block) => {
        const first = form.blockStart[block];
        return Array.from({ length: form.blockStart[block + 1] - first }, (_, i) => first + i);
      });
    const prices = (pi: Vector<T>, rows: readonly number[]): Entries =>
      new Map(rows.map((r) => [r, observer.rate(pi[r], subject, form.logical[r])]));
    const blocks = meter.blocksOfStage;
    const comparison = observer.yardstick.btran(btran, groups.blocks(group));
    observer.add(() => {
      const reduced = (this.scratch ??= arithmetic.vector(system.rowCount));
      const rows = rowsOf(blocks);
      arithmetic.copy(reduced, 0, btran.pi, 0, system.commonCount);
      for (const r of rows) reduced[r] = btran.piHat.values[r];
      for (const block of blocks) factors.blocks.reduce(block, reduced);
      return {
        id: 'btran-3',
        purpose,
        group,
        blocks,
        comparison,
        reduced: new Map(rows.map((r) => [r, observer.rate(reduced[r], subject, observer.owner(r))])),
        pi: prices(btran.pi, rowsOf([COMMON, ...groups.blocks(group)])),
        ...(observer.inspects && {
          hiddenPi: prices(wholePrices(factors, btran.costs), [...form.rowNames.keys()]),
        }),
      };
    });
  }

  ftran1(): void {
    const { observer } = this;
    const { column, dHat } = observer.run.ftran;
    observer.add(() => ({ id: 'ftran-1', entering: column, dHat: observer.transformed(dHat, column) }));
  }

  ftran2(): void {
    const { observer } = this;
    observer.add(() => ({ id: 'ftran-2', entering: observer.run.ftran.column, dBar: this.workingPart() }));
  }

  ftran3(): void {
    const { observer } = this;
    const { ftran, context, basis } = observer.run;
    const entering = ftran.column;
    const comparison = observer.yardstick.ftran();
    observer.add(() => {
      const updated = observer.updated(
        context.relaxed ? observer.ftran.solve(entering) : ftran.updated,
        entering,
      );
      const keys = [...updated].filter(([j]) => basis.position[j] === NONE);
      const dBar = new Map(keys.map(([j, entry]) => [basis.keyRow[j], entry]));
      return { id: 'ftran-3', entering, skipped: context.relaxed, dBar, updated, comparison };
    });
  }

  /** d̄_W of the entering column, by position. */
  workingPart(): Entries {
    const { observer } = this;
    const { ftran, basis } = observer.run;
    return observer.nonzeros(ftran.dBar, basis.order, (s, x) =>
      observer.rate(x, basis.workingColumns[s], ftran.column),
    );
  }
}
