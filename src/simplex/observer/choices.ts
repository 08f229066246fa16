import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import type { SparseVector } from '../../algebra/sparse.ts';
import { NONE } from '../../factorization/basis.ts';
import { wholePrices } from '../../factorization/btran.ts';
import { columnDot } from '../../factorization/system.ts';
import { COMMON } from '../../problem/problem.ts';
import type { Pricer } from '../entering.ts';
import type { Weighed } from '../multiple-pricing.ts';
import { goalOf } from '../pricing.ts';
import { PIVOT_TOLERANCE } from '../safeguards.ts';
import { sideName, type Direction, type Pricing, type Purpose, type RatioCandidate } from '../stages.ts';
import type { Entries } from '../state.ts';
import type { Observer } from './observer.ts';

/** The stages in which a primal pivot chooses its two columns. */
export class ChoiceStages<T extends Numeric> {
  private readonly observer: Observer<T>;

  constructor(observer: Observer<T>) {
    this.observer = observer;
  }

  pricing(
    pricer: Pricer<T>,
    attractive: SparseVector<T>,
    { entering, ...stage }: Pick<Pricing, 'purpose' | 'group' | 'rule' | 'entering' | 'roundOver'>,
  ): void {
    const { observer } = this;
    const { point, btran } = observer.run;
    const { admitted } = pricer.scope;
    const columns = pricer.columns(stage.group).filter((j) => point.freedom[j] && (admitted?.[j] ?? true));
    observer.add(() => ({
      id: 'pricing',
      ...stage,
      goal: goalOf(observer.run, stage.purpose),
      entering: entering && { column: entering.column, direction: entering.direction },
      priced: this.priced(columns, btran.pi, stage.purpose),
      attractive: [...attractive.index.subarray(0, attractive.size)],
      ...(observer.inspects && {
        hiddenPriced: this.everyPrice(stage.purpose),
        choices: pricer.candidates(stage.purpose),
      }),
    }));
  }

  /** −Π·a_j of some columns. */
  priced(columns: readonly number[], pi: Vector<T>, purpose: Purpose): Entries {
    const { observer } = this;
    const { arithmetic, system } = observer.run;
    const subject = observer.subject(purpose);
    return new Map(
      columns.map((j) => [j, observer.rate(arithmetic.neg(columnDot(system, j, pi)), subject, j)]),
    );
  }

  everyPrice(purpose: Purpose): Entries {
    const { form, basis, factors, btran } = this.observer.run;
    const nonbasic = [...form.columnNames.keys()].filter((j) => !basis.isBasic(j));
    return this.priced(nonbasic, wholePrices(factors, btran.costs), purpose);
  }

  /** The test that `run.ratioTest` has just made. */
  ratio(direction: Direction, commonRows: boolean): void {
    const { observer } = this;
    const { arithmetic, ftran, ratioTest, context, basis, form } = observer.run;
    const entering = ftran.column;
    const leaving = ratioTest.leaving === NONE ? null : ratioTest.leaving;
    observer.add(() => {
      const { size, index, value } = context.relaxed ? observer.ftran.solve(entering) : ftran.updated;
      const moving = [{ column: entering, rate: arithmetic.fromNumber(direction), enforced: true }];
      for (let k = 0; k < size; k++) {
        const column = index[k];
        if (column === form.objectiveColumn || arithmetic.sign(value[k], PIVOT_TOLERANCE) === 0) continue;
        const relaxed = context.relaxed && basis.position[column] === NONE;
        const enforced = !relaxed && (commonRows || form.columnBlock[column] !== COMMON);
        moving.push({ column, rate: direction > 0 ? arithmetic.neg(value[k]) : value[k], enforced });
      }
      const candidates = moving.map(({ column, rate, enforced }) => this.candidate(column, rate, enforced));
      const length = leaving === null ? null : observer.rate(ratioTest.length, entering, NONE);
      const isTie = ({ column, limit }: RatioCandidate): boolean =>
        column === leaving ||
        (typeof limit === 'object' &&
          arithmetic.compare(limit.ratio as T, length as T, PIVOT_TOLERANCE) === 0);
      const ties = leaving === null ? [] : candidates.filter(isTie).map(({ column }) => column);
      return { id: 'ratio', entering, direction, candidates, leaving, ties, length };
    });
  }

  candidates(weighed: readonly Weighed<T>[], entering: number, purpose: Purpose): void {
    const { observer } = this;
    const subject = observer.subject(purpose);
    observer.add(() => ({
      id: 'candidates',
      entering,
      candidates: weighed.map(({ column, reducedCost, length, gain }) => ({
        column,
        reducedCost: observer.rate(reducedCost, subject, column),
        length: length === null ? null : observer.rate(length, column, NONE),
        gain: gain === null ? null : observer.rate(gain, subject, NONE),
      })),
    }));
  }

  private candidate(column: number, scaledRate: T, enforced: boolean): RatioCandidate {
    const { observer } = this;
    const { arithmetic, point, units, ftran } = observer.run;
    const value = observer.state().values[column] as T;
    const rate = observer.rate(scaledRate, column, ftran.column);
    const side = point.blockingSide(column, arithmetic.sign(rate, 0));
    if (!enforced || side === 0) return { column, value, rate, limit: enforced ? 'none' : 'relaxed' };
    const bound = units.value(column, point.bound(column, side));
    const ratio = arithmetic.div(arithmetic.sub(bound, value), rate);
    const limit = {
      side: sideName(side),
      bound,
      ratio: arithmetic.sign(ratio, 0) > 0 ? ratio : arithmetic.zero,
    };
    return { column, value, rate, limit };
  }
}
