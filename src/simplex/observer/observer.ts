import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import type { SparseVector } from '../../algebra/sparse.ts';
import { NONE } from '../../factorization/basis.ts';
import { Ftran } from '../../factorization/ftran.ts';
import type { Run } from '../run.ts';
import { sideName, type Purpose, type Stage, type StageData, type Violation } from '../stages.ts';
import type { Entries, State } from '../state.ts';
import { currentValues } from '../values.ts';
import { ChoiceStages } from './choices.ts';
import { MoveStages } from './moves.ts';
import { blocksToRecord, describeBlocks, snapshot } from './snapshot.ts';
import { SolveStages } from './solves.ts';
import { Yardstick } from './yardstick.ts';

/** Turns what a run does into stages. It changes nothing in the run, and nothing that it works out is counted. */
export class Observer<T extends Numeric> {
  stages: Stage[] = [];
  readonly run: Run<T>;
  /** Whether to work out what the method never does: the tableau, and the prices of other blocks. */
  readonly inspects: boolean;
  /** Whether to write out Bw⁻¹ and the inverses of the blocks in play. */
  inverts: boolean;
  /** Its own, so that the run's entering column is left alone. */
  readonly ftran: Ftran<T>;
  readonly solves = new SolveStages(this);
  readonly choices = new ChoiceStages(this);
  readonly moves = new MoveStages(this);
  readonly yardstick = new Yardstick(this);
  private last: { readonly version: number; readonly state: State } | null = null;

  constructor(run: Run<T>, inspects: boolean) {
    this.run = run;
    this.inspects = this.inverts = inspects;
    this.ftran = new Ftran(run.factors);
  }

  add(build: () => StageData): void {
    const { context, meter } = this.run;
    this.stages.push({ ...meter.uncounted(build), context, state: this.state(), work: meter.takeWork() });
  }

  state(): State {
    const { version, meter } = this.run;
    const blocks = blocksToRecord(this);
    const known = this.last?.version === version ? this.last.state : null;
    const described = known?.blockRepresentations;
    if (known && described?.size === blocks.length && blocks.every((i) => described.has(i))) return known;
    const state = meter.uncounted(() =>
      known ? { ...known, ...describeBlocks(this, blocks) } : snapshot(this, blocks),
    );
    this.last = { version, state };
    return state;
  }

  /** The values in the user's units, with the keys' brought up to date. */
  values(): Vector<T> {
    const { run } = this;
    return run.units.cleanValues(run.meter.uncounted(() => currentValues(run)));
  }

  /** The column in whose units a row of B_N⁻¹d is: its key, or for a common row its logical. */
  owner(row: number): number {
    const key = this.run.basis.keys[row];
    return key === NONE ? this.run.form.logical[row] : key;
  }

  /** The column that C picks out, where it picks one. */
  subject(purpose: Purpose): number {
    const { form, btran } = this.run;
    return purpose === 'objective' ? form.objectiveColumn : purpose === 'row' ? btran.costs.index[0] : NONE;
  }

  /** Rounding noise is shown as the 0 that the engine takes it for. */
  rate(x: T, of: number, per: number): T {
    const { arithmetic, units } = this.run;
    return arithmetic.isZero(x) ? arithmetic.zero : units.rate(x, of, per);
  }

  entries({ size, index, value }: SparseVector<T>, convert: (i: number, x: T) => T): Map<number, Numeric> {
    const entries = new Map<number, Numeric>();
    for (let k = 0; k < size; k++) entries.set(index[k], convert(index[k], value[k]));
    return entries;
  }

  /** The nonzeros among the first `count` entries. */
  nonzeros(x: Vector<T>, count: number, convert: (i: number, x: T) => T): Entries {
    const entries = new Map<number, Numeric>();
    for (let i = 0; i < count; i++) if (!this.run.arithmetic.isZero(x[i])) entries.set(i, convert(i, x[i]));
    return entries;
  }

  /** B_N⁻¹a_j, by row. */
  transformed(column: SparseVector<T>, j: number): Entries {
    return this.entries(column, (r, x) => this.rate(x, this.owner(r), j));
  }

  /** B_T⁻¹a_j, by basic column. */
  updated(column: SparseVector<T>, j: number): Entries {
    return this.entries(column, (i, x) => this.rate(x, i, j));
  }

  /** The nonzeros of a vector of costs by column, each times `factor`. */
  costs(x: Vector<T>, factor: T = this.run.arithmetic.one): Entries {
    const { arithmetic, form } = this.run;
    return this.nonzeros(x, x.length, (j, d) =>
      this.rate(arithmetic.mul(d, factor), form.objectiveColumn, j),
    );
  }

  violations(columns: readonly number[]): Violation[] {
    const { point, units } = this.run;
    return columns.map((column) => {
      const side = point.violation(column, 0);
      const [value, bound] = [point.values[column], point.bound(column, side)].map((x) =>
        units.value(column, x),
      );
      return { column, value, side: sideName(side), bound };
    });
  }
}
