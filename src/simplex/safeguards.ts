import type { Numeric } from '../algebra/numeric.ts';
import { COMMON } from '../problem/problem.ts';
import { Prng } from '../problem/prng.ts';
import { INVERT } from './meter.ts';
import type { Run } from './run.ts';
import { correctValues } from './values.ts';

/** Floating point cannot go on with the strategy from this basis. The clean-up takes over. */
export class Breakdown extends Error {
  readonly kind: 'singular' | 'pivot-limit' | 'overflow';

  constructor(kind: Breakdown['kind']) {
    super(`The simplex method broke down: ${kind}`);
    this.kind = kind;
  }
}

/** After more steps of length 0 than this in a row, the run may be cycling. */
const MOST_ZERO_STEPS = 10;
/** An entry of an updated column or row that is smaller than this is never a pivot. */
export const PIVOT_TOLERANCE = 1e-9;
const FIRST_TOLERANCE = 1e-7;
const LEAST_TOLERANCE = 1e-11;
/** A perturbation is between one and two times this many tolerances. */
const PERTURBATION = 10;
/** A round of a strategy has changed z only if it moved by this share of its size. */
const PROGRESS = 1e-9;
const FEWEST_PIVOTS_BETWEEN_CORRECTIONS = 200;

/**
 * What keeps a run finite and, in floating point, accurate. Exact arithmetic meets a stall with Bland's rule,
 * and floating point with perturbation, which lasts until the clean-up.
 */
export class Safeguards<T extends Numeric> {
  /** How far a value may be out of bounds, and a reduced cost on the wrong side of 0, in the scaled problem. */
  primalTolerance = FIRST_TOLERANCE;
  dualTolerance = FIRST_TOLERANCE;
  private zeroSteps = 0;
  private nextCorrection = 0;
  private pivotLimit = 0;
  /** The inverses that have been updated since they were made: blocks, and COMMON for the Working Basis. */
  private readonly updated: Uint8Array;
  private fresh = true;
  private readonly random = new Prng(1);
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    this.run = run;
    this.updated = new Uint8Array(run.system.blockCount + 1);
    this.resetLimits();
  }

  /** Called before each pivot. */
  check(): void {
    const { run } = this;
    const { arithmetic, context } = run;
    const stalled = this.zeroSteps > MOST_ZERO_STEPS;
    if (arithmetic.exact) {
      if (stalled !== context.bland) run.note({ bland: stalled });
      return;
    }
    if (stalled && !context.perturbed) run.note({ perturbed: true });
    if (!Number.isFinite(run.point.values[run.form.objectiveColumn])) throw new Breakdown('overflow');
    if (run.pivots >= this.pivotLimit) throw new Breakdown('pivot-limit');
    if (run.pivots >= this.nextCorrection) this.correct();
  }

  /** Called after each pivot, with the length of its step. */
  stepped(length: T): void {
    this.zeroSteps = this.run.arithmetic.sign(length, PIVOT_TOLERANCE) === 0 ? this.zeroSteps + 1 : 0;
  }

  /** Which way z has gone between two rounds; 0 if by no more than rounding could take it. */
  progress(before: T, after: T): number {
    const { arithmetic } = this.run;
    return arithmetic.compare(after, before, PROGRESS * (1 + Math.abs(arithmetic.toNumber(before))));
  }

  perturbation(): number {
    return PERTURBATION * this.primalTolerance * (1 + this.random.next());
  }

  /** After a move: makes afresh whichever of a block's inverse and Bw⁻¹ is worn, and lists those. */
  maintain(block: number): readonly number[] {
    const { factors, meter } = this.run;
    this.fresh = false;
    this.updated[block] = 1;
    const blockWorn = block !== COMMON && factors.blocks.inverse(block).worn;
    if (!blockWorn && !factors.working.worn) return NOTHING;
    let regular = !blockWorn || factors.blocks.invert(block);
    const workingWorn = !regular || factors.working.worn;
    if (workingWorn) regular = factors.invertWorking(!regular) && regular;
    meter.charge(INVERT);
    if (!regular) throw new Breakdown('singular');
    return [...(blockWorn ? [block] : []), ...(workingWorn ? [COMMON] : [])];
  }

  /** When two ways to one number disagree. False if the factors are fresh already, so that it cannot help. */
  reinvert(): boolean {
    if (this.fresh) return false;
    if (!this.invertAll()) throw new Breakdown('singular');
    this.correct();
    return true;
  }

  /** Takes back every shift and perturbation, and works the basis's solution out anew, from fresh factors. */
  restoreProblem(): void {
    const { run } = this;
    const { point, basis, arithmetic } = run;
    this.invertAll();
    run.shifts = null;
    point.violated.fill(0);
    for (let j = 0; j < run.system.columnCount; j++) {
      point.restoreBounds(j);
      if (!Number.isFinite(point.values[j])) point.values[j] = arithmetic.zero;
      if (basis.isBasic(j)) point.freedom[j] = 0;
      else point.settle(j);
    }
    correctValues(run);
    this.correct();
    this.zeroSteps = 0;
    this.resetLimits();
    run.note({ perturbed: false });
  }

  tighten(): void {
    this.primalTolerance = this.dualTolerance = Math.max(this.primalTolerance / 10, LEAST_TOLERANCE);
  }

  private invertAll(): boolean {
    const { factors } = this.run;
    let regular = true;
    for (let block = 1; block < this.updated.length; block++)
      if (this.updated[block]) regular = factors.blocks.invert(block) && regular;
    this.updated.fill(0);
    this.fresh = true;
    regular = factors.invertWorking(true) && regular;
    this.run.meter.charge(INVERT);
    return regular;
  }

  /** A pass over the whole problem, so it is made no more often than once in as many pivots as there are rows. */
  private correct(): void {
    const { run } = this;
    correctValues(run);
    run.meter.charge(INVERT);
    this.nextCorrection = run.pivots + Math.max(FEWEST_PIVOTS_BETWEEN_CORRECTIONS, run.system.rowCount);
  }

  private resetLimits(): void {
    const { pivots, system } = this.run;
    this.nextCorrection = pivots + Math.max(FEWEST_PIVOTS_BETWEEN_CORRECTIONS, system.rowCount);
    this.pivotLimit = pivots + 10_000 + 50 * system.columnCount;
  }
}

const NOTHING: readonly number[] = [];
