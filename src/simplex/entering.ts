import type { Numeric } from '../algebra/numeric.ts';
import { SparseVector } from '../algebra/sparse.ts';
import { wholePrices } from '../factorization/btran.ts';
import { COUPLING } from '../problem/problem.ts';
import { Turn } from './groups.ts';
import { PRICING } from './meter.ts';
import { enteringOf, goalOf, largestOf, price, type Entering } from './pricing.ts';
import type { Run } from './run.ts';
import { finishBtran, startBtran } from './solves.ts';
import type { Group, Pricing, Purpose } from './stages.ts';

/** Which columns may enter, and in what groups they are priced. */
export interface PricingScope {
  /** Partial Block Pricing over these groups, or full pricing for ['all']. */
  readonly groups: readonly Group[];
  /** If given, only the columns marked here may enter. */
  readonly admitted?: Uint8Array;
}

/** A rule that has more to weigh than |d_j|, and tells of its choice in a stage of its own. */
export interface EnteringRule<T extends Numeric> {
  readonly id: Pricing['rule'];
  choose(attractive: SparseVector<T>, purpose: Purpose, group: Group): Entering<T>;
  /** A candidate that is left from an earlier pricing. */
  resume?(purpose: Purpose): Entering<T> | null;
}

/** BTRAN and pricing, group after group, until one offers a column. */
export class Pricer<T extends Numeric> {
  private readonly turn: Turn;
  private readonly blocksPerTurn: number;
  private readonly attractive: SparseVector<T>;
  private everyColumn: readonly number[] | undefined;
  private readonly run: Run<T>;
  readonly scope: PricingScope;

  constructor(run: Run<T>, scope: PricingScope) {
    const { coupling, every, turns } = run.settings;
    this.run = run;
    this.scope = scope;
    this.turn = new Turn(
      scope.groups,
      coupling === 'turn' ? 1 : coupling === 'every' ? Number(every) : Infinity,
      turns === 'rested',
    );
    this.blocksPerTurn = Number(run.settings['blocks-per-turn']);
    this.attractive = new SparseVector(run.arithmetic);
  }

  /** The columns of a group; for 'all', those of every group in the scope. */
  columns(group: Group): readonly number[] {
    const { run, scope } = this;
    if (group !== 'all' || scope.groups.includes('all') || scope.groups.includes(COUPLING))
      return run.groups.columns(group);
    return (this.everyColumn ??= scope.groups
      .flatMap((each) => run.groups.columns(each))
      .sort((a, b) => a - b));
  }

  /** `run.btran.costs` holds C. Null after a full round in which no group offers. */
  choose(purpose: Purpose, rule: EnteringRule<T> | undefined): Entering<T> | null {
    const { run, turn, attractive } = this;
    const wish = run.choices.size > 0 ? this.wish(purpose) : undefined;
    // Bland's rule needs the lowest column of all, so it prices every group. By name, it yields to the ratio rules.
    const bland = run.context.bland || (run.settings.entering === 'bland' && rule?.id !== 'ratio');
    const resumed = wish === undefined && !bland && rule?.resume?.(purpose);
    if (resumed) return resumed;

    startBtran(run, run.btran, purpose);
    if (wish !== undefined) return this.grant(wish, purpose);
    if (bland) {
      const group = this.scope.groups.length === 1 ? this.scope.groups[0] : 'all';
      this.priceGroup(purpose, group);
      return this.take(attractive.size > 0 ? 0 : -1, purpose, group, 'bland', true);
    }
    for (turn.begin(); !turn.over;) {
      const group = turn.next(this.blocksPerTurn);
      this.priceGroup(purpose, group);
      if (attractive.size === 0) {
        this.take(-1, purpose, group, rule?.id ?? 'largest', turn.over);
        continue;
      }
      turn.offered();
      if (!rule) return this.take(largestOf(run, attractive), purpose, group, 'largest', false);
      this.take(-1, purpose, group, rule.id, false);
      return rule.choose(attractive, purpose, group);
    }
    return null;
  }

  /** Every attractive column of the scope, in whatever group. Not counted as work. */
  candidates(purpose: Purpose): number[] {
    const { run, scope } = this;
    const found = new SparseVector(run.arithmetic);
    run.meter.uncounted(() => {
      const pi = wholePrices(run.factors, run.btran.costs);
      price(run, pi, goalOf(run, purpose), this.columns('all'), scope.admitted, found);
    });
    return [...found.index.subarray(0, found.size)];
  }

  private priceGroup(purpose: Purpose, group: Group): void {
    const { run } = this;
    finishBtran(run, run.btran, purpose, group);
    price(run, run.btran.pi, goalOf(run, purpose), this.columns(group), this.scope.admitted, this.attractive);
    run.meter.charge(PRICING);
  }

  /** Takes the kth attractive column, or none for −1. */
  private take(k: number, purpose: Purpose, group: Group, rule: Pricing['rule'], last: boolean) {
    const { run, attractive } = this;
    const entering =
      k < 0 ? null : enteringOf(run, goalOf(run, purpose), attractive.index[k], attractive.value[k]);
    const roundOver = last && !entering;
    run.observer?.choices.pricing(this, attractive, { purpose, group, rule, entering, roundOver });
    return entering;
  }

  /** The student's column for this pivot, if this loop would let it in. */
  private wish(purpose: Purpose): number | undefined {
    const column = this.run.choices.get(this.run.pivots + 1);
    return column !== undefined && this.candidates(purpose).includes(column) ? column : undefined;
  }

  private grant(column: number, purpose: Purpose): Entering<T> | null {
    const { run, attractive } = this;
    const group = this.scope.groups.includes('all') ? 'all' : run.form.columnBlock[column];
    this.priceGroup(purpose, group);
    this.turn.passTo(group);
    run.log.chosen = true;
    return this.take(attractive.index.indexOf(column), purpose, group, 'student', false);
  }
}
