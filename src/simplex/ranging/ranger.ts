import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { SparseVector } from '../../algebra/sparse.ts';
import { wholePrices } from '../../factorization/btran.ts';
import { columnDot, wayOf } from '../../factorization/system.ts';
import { COUPLING } from '../../problem/problem.ts';
import { PRICING } from '../meter.ts';
import type { Run } from '../run.ts';
import { PIVOT_TOLERANCE } from '../safeguards.ts';
import type { Session } from '../session.ts';
import { finishBtran, ftranColumn, startBtran } from '../solves.ts';
import type { Datum, Direction } from '../stages.ts';
import {
  dataOf,
  type Objection,
  type Range,
  type RangeEnd,
  type Ranges,
  type RangeWorkings,
} from './range.ts';

const ENDS: readonly Direction[] = [-1, 1];

/** As an Objection, in the scaled problem, with `room` for how far the datum can move until then. */
interface Limit<T> {
  readonly column: number;
  readonly end: Direction;
  readonly from: T;
  readonly to: T;
  readonly rate: T;
  readonly room: T;
}

/** Ranges at the optimum where a run has ended. It reads the factors, and changes nothing. */
class Ranger<T extends Numeric> {
  /** For the datum last ranged, by column, in the scaled problem. */
  private readonly rates: SparseVector<T>;
  private readonly pi: Vector<T>;
  private readonly d: Vector<T>;
  private readonly values: Vector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    const { arithmetic, system, btran, form, point } = run;
    this.run = run;
    this.rates = new SparseVector(arithmetic);
    this.values = run.units.cleanValues(point.values);
    btran.pick(form.objectiveColumn);
    this.pi = run.meter.uncounted(() => wholePrices(run.factors, btran.costs));
    this.d = arithmetic.vector(system.columnCount);
    run.meter.uncounted(() => {
      for (const j of this.movable(run.groups.columns('all')))
        this.d[j] = this.clean(arithmetic.neg(columnDot(system, j, this.pi)));
    });
  }

  ranges(among: readonly Datum[] = dataOf(this.run.form)): Ranges {
    const { arithmetic, basis, point, safeguards, groups } = this.run;
    const ranged = (wanted: Datum['kind']): Range[] =>
      among.filter(({ kind }) => kind === wanted).map((datum) => this.range(datum, this.limits(datum)));
    return {
      costs: ranged('cost'),
      rhs: ranged('rhs'),
      degenerate: basis
        .basicColumns()
        .filter((j) => point.location(j, safeguards.primalTolerance) !== 0)
        .sort((a, b) => a - b),
      indifferent: this.movable(groups.columns('all')).filter(
        (j) => arithmetic.sign(this.d[j], safeguards.dualTolerance) === 0,
      ),
    };
  }

  workings(datum: Datum): Omit<RangeWorkings, 'stages'> {
    const limits = this.limits(datum).sort((a, b) => a.column - b.column);
    const { size, index, value } = this.rates;
    return {
      range: this.range(datum, limits),
      rates: new Map(Array.from(index.subarray(0, size), (j, k) => [j, this.shownRate(datum, j, value[k])])),
      objections: limits.map((limit) => this.objection(datum, limit)),
    };
  }

  private limits({ kind, index }: Datum): Limit<T>[] {
    const { arithmetic, point, goal } = this.run;
    const { rates } = this;
    if (kind === 'rhs') this.solveValueRates(index);
    else this.solveCostRates(index);
    const limits: Limit<T>[] = [];
    for (let k = 0; k < rates.size; k++) {
      const column = rates.index[k];
      const rate = rates.value[k];
      for (const end of ENDS) {
        // A value objects at the bound on its way, and a reduced cost where it would start to attract.
        const way = end * arithmetic.sign(rate, 0);
        if (kind === 'rhs' ? !point.has(column, way) : !(point.freedom[column] & wayOf(goal * way))) continue;
        const [from, to]: T[] =
          kind === 'rhs'
            ? [point.values[column], point.bound(column, way)]
            : [this.d[column], arithmetic.zero];
        const gap = this.clean(arithmetic.sub(to, from));
        const room =
          arithmetic.sign(gap, 0) === way ? arithmetic.abs(arithmetic.div(gap, rate)) : arithmetic.zero;
        limits.push({ column, end, from, to, rate, room });
      }
    }
    return limits;
  }

  /** ∂x_B/∂b_r = B_T⁻¹e_r */
  private solveValueRates(row: number): void {
    const { run, rates } = this;
    const { arithmetic, form, system } = run;
    const logical = form.logical[row];
    const rises = arithmetic.sign(system.matrix.value[system.matrix.start[logical]], 0) > 0;
    ftranColumn(run, logical);
    const { size, index, value } = run.ftran.updated;
    rates.size = 0;
    for (let k = 0; k < size; k++)
      if (arithmetic.sign(value[k], PIVOT_TOLERANCE) !== 0)
        rates.push(index[k], rises ? value[k] : arithmetic.neg(value[k]));
  }

  /** ∂d_k/∂c_j is the pivot row of a basic x_j, with Lemma 3's saving. */
  private solveCostRates(j: number): void {
    const { run, rates } = this;
    const { arithmetic, basis, btran, form, groups, observer, system } = run;
    rates.size = 0;
    if (!basis.isBasic(j)) return rates.push(j, arithmetic.one);
    btran.pick(j);
    startBtran(run, btran, 'row');
    const block = btran.blocksOnly ? form.columnBlock[j] : null;
    finishBtran(run, btran, 'row', block ?? 'all');
    for (const other of groups.blocks(COUPLING)) btran.stage3(other);
    const columns = this.movable(
      block === null ? groups.columns('all') : groups.columns(block).concat(groups.columns(COUPLING)),
    );
    for (const k of columns) {
      const product = columnDot(system, k, btran.pi);
      if (arithmetic.sign(product, PIVOT_TOLERANCE) !== 0) rates.push(k, arithmetic.neg(product));
    }
    run.meter.charge(PRICING);
    observer?.add(() => ({
      id: 'pivot-row',
      leaving: j,
      ranging: true,
      priced: observer.choices.priced(columns, btran.pi, 'row'),
      lemma3Block: block,
    }));
  }

  private range(datum: Datum, limits: readonly Limit<T>[]): Range {
    const { arithmetic, form, units } = this.run;
    const { kind, index } = datum;
    const z = form.objectiveColumn;
    const value = this.valueOf(datum);
    const slope =
      kind === 'cost' ? this.values[index] : units.rate(this.clean(this.pi[index]), z, form.logical[index]);
    const [lowest, highest] = ENDS.map((end): RangeEnd | null => {
      let first: Limit<T> | undefined;
      for (const limit of limits)
        if (
          limit.end === end &&
          (!first || (arithmetic.compare(limit.room, first.room, 0) || limit.column - first.column) < 0)
        )
          first = limit;
      if (!first) return null;
      const objection = this.objection(datum, first);
      const gain = arithmetic.mul(slope, arithmetic.sub(objection.at as T, value));
      return { ...objection, objective: arithmetic.add(this.values[z], gain) };
    });
    return { kind, index, value, slope, lowest, highest };
  }

  private objection(datum: Datum, { column, end, from, to, rate, room }: Limit<T>): Objection {
    const { arithmetic, form, units } = this.run;
    const z = form.objectiveColumn;
    const isRhs = datum.kind === 'rhs';
    const shown = (x: T): T => (isRhs ? units.value(column, this.clean(x)) : units.rate(x, z, column));
    const change = isRhs ? units.value(form.logical[datum.index], room) : units.rate(room, z, datum.index);
    const at = arithmetic.add(this.valueOf(datum), end > 0 ? change : arithmetic.neg(change));
    return { column, end, from: shown(from), to: shown(to), rate: this.shownRate(datum, column, rate), at };
  }

  private shownRate({ kind, index }: Datum, column: number, rate: T): T {
    const { form, units } = this.run;
    return kind === 'rhs' ? units.rate(rate, column, form.logical[index]) : units.rate(rate, index, column);
  }

  private valueOf({ kind, index }: Datum): T {
    const { arithmetic, rhs, matrix } = this.run.given;
    if (kind === 'rhs') return rhs[index];
    const k = matrix.start[index];
    return k < matrix.start[index + 1] && matrix.index[k] === 0
      ? arithmetic.neg(matrix.value[k])
      : arithmetic.zero;
  }

  private movable(columns: readonly number[]): number[] {
    return columns.filter((j) => this.run.point.freedom[j] !== 0);
  }

  private clean(x: T): T {
    return this.run.arithmetic.isZero(x) ? this.run.arithmetic.zero : x;
  }
}

/** Every range, or those of some data. The session runs to its end first, and the result is null unless that is an optimum. */
export const rangesOf = (session: Session, among?: readonly Datum[]): Ranges | null =>
  session.atOptimum((run) => new Ranger(run).ranges(among), false)?.result ?? null;

export function explainRange(session: Session, datum: Datum): RangeWorkings | null {
  const found = session.atOptimum((run) => new Ranger(run).workings(datum), true);
  return found && { ...found.result, stages: found.stages };
}
