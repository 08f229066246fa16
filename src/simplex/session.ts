import { numericValue, type Numeric } from '../algebra/numeric.ts';
import type { EndFrame, Frame, PivotSummary, Totals } from './frames.ts';
import { Observer } from './observer/observer.ts';
import type { Outcome } from './outcome.ts';
import { PivotLog, type Conclusion, type Run } from './run.ts';
import type { Stage } from './stages.ts';
import { isSmall, type State } from './state.ts';
import { isFeasible } from './values.ts';

/** A run, taken one pivot at a time. Watching it changes neither its path nor its counts. */
export class Session {
  private run: Run<Numeric>;
  private readonly steps: Conclusion<Outcome>;
  private observer: Observer<Numeric>;
  private end: EndFrame | null = null;

  constructor(run: Run<Numeric>, steps: Conclusion<Outcome>, inspect: boolean) {
    this.run = run;
    this.steps = steps;
    this.observer = new Observer(run, inspect);
  }

  /** A screen shows the inverses in play, even of a large problem. A trace has no use for them. */
  withInverses(): this {
    this.observer.inverts = true;
    return this;
  }

  /** The next pivot, with its stages if `watch` is set. After the last it is the end, again and again. */
  next(watch: boolean): Frame {
    if (this.end) return this.end;
    const result = this.advance(watch);
    return result.done
      ? this.close(result.value)
      : { kind: 'pivot', summary: this.summary(), stages: this.observer.stages };
  }

  /** Runs on to the end, with no record of the pivots. */
  finish(): { outcome: Outcome; totals: Totals } {
    while (!this.end) {
      const result = this.advance(false);
      if (result.done) this.close(result.value);
    }
    return { outcome: this.end.outcome, totals: this.end.totals };
  }

  /** Runs on to the end, and works something out from the optimum there. Null after any other end. */
  atOptimum<R>(
    work: (run: Run<Numeric>) => R,
    watch: boolean,
  ): { result: R; stages: readonly Stage[] } | null {
    if (this.finish().outcome.status !== 'optimal') return null;
    this.begin(watch);
    return { result: work(this.run), stages: this.observer.stages };
  }

  /** As much of the state as another run needs to start from it. */
  basis(): Pick<State, 'keys' | 'workingRows' | 'workingColumns' | 'values'> {
    const { keys, workingRows, workingColumns } = this.run.basis;
    return { keys, workingRows, workingColumns, values: this.observer.values() };
  }

  state(): State {
    return this.observer.state();
  }

  /** About how many digits the longest numerator or denominator among the values has; 0 in floating point. */
  fractionDigits(): number {
    if (this.run.context.step === 'proof') return 0;
    const { values } = this.run.point;
    let longest = 0n;
    for (let j = 0; j < values.length; j++) {
      const value = values[j];
      if (typeof value === 'number') return 0;
      for (const part of [value.n, -value.n, value.d]) if (part > longest) longest = part;
    }
    return longest.toString().length;
  }

  private close(outcome: Outcome): EndFrame {
    const { run, observer } = this;
    run.observer?.add(() => ({ id: 'verdict', outcome }));
    const { boundBefore } = run.log;
    return (this.end = { kind: 'end', outcome, boundBefore, totals: this.totals(), stages: observer.stages });
  }

  private advance(watch: boolean): IteratorResult<void, Outcome> {
    this.begin(watch);
    for (;;) {
      const result = this.steps.next();
      if (result.done) return result;
      if (!result.value) return { value: undefined };
      this.handOver(result.value);
    }
  }

  /** Another run goes on with this one's counts, and with the stages of the pivot so far. */
  private handOver(next: Run<Numeric>): void {
    const { run, observer } = this;
    const { stages, inverts } = observer;
    this.run = next;
    this.observer = Object.assign(new Observer(next, observer.inspects), { stages, inverts });
    Object.assign(next, { pivots: run.pivots, log: run.log, observer: run.observer && this.observer });
    next.meter.continueFrom(run.meter);
    next.meter.watch(next.observer !== null);
  }

  private begin(watch: boolean): void {
    const { run, observer } = this;
    if (watch || observer.stages.length > 0) observer.stages = [];
    run.observer = watch ? observer : null;
    run.meter.watch(watch);
    run.log = new PivotLog();
  }

  private totals(): Totals {
    const { pivots, meter } = this.run;
    return { pivots, operations: meter.operations, blocksRead: meter.blocksRead };
  }

  private summary(): PivotSummary {
    const { run } = this;
    const { context, form, units, point } = run;
    const z = form.objectiveColumn;
    const summary = {
      ...run.log,
      context,
      objective: units.value(z, point.values[z]),
      feasible: false,
      totals: this.totals(),
    };
    const shifted = Boolean(run.shifts?.rhs) && !run.arithmetic.isZero(run.shifts?.t ?? run.arithmetic.zero);
    if (!isSmall(form)) {
      // A pivot has no time for a pass over every row: Phase 2 keeps what it enforces, and a violation ends the search.
      if (context.block === null && !context.relaxed && !shifted)
        summary.feasible = context.phase === 2 || isFeasible(run);
      return summary;
    }
    const values = Array.from(this.observer.values());
    return {
      ...summary,
      feasible: !shifted && this.withinBounds(values),
      point: values.slice(0, z).map(numericValue),
    };
  }

  private withinBounds(values: readonly Numeric[]): boolean {
    const { arithmetic, given, form, safeguards } = this.run;
    const beyond = (j: number, bound: Numeric): number =>
      arithmetic.compare(values[j], bound, safeguards.primalTolerance);
    return values.every(
      (_, j) =>
        (!form.lower[j] || beyond(j, given.lower[j]) >= 0) &&
        (!form.upper[j] || beyond(j, given.upper[j]) <= 0),
    );
  }
}
