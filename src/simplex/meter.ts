import type { IndexList } from '../algebra/sparse.ts';
import type { Operations } from './frames.ts';
import type { Work } from './stages.ts';

export const BTRAN = 0;
export const PRICING = 1;
export const FTRAN = 2;
export const UPDATE = 3;
export const INVERT = 4;

/** Books the operations that the arithmetic has counted, and the block inverses read, to a kind of work. */
export class Meter {
  blocksRead = 0;
  /** The operations of the latest charge. */
  lastCharge = 0;
  private readonly booked = new Float64Array(5);
  /** The work since the last stage; null while nobody watches. */
  private stage: { operations: number; blocksRead: number[] } | null = null;
  private readonly counter: { operations: number };
  private readonly reads: IndexList;

  constructor(counter: { operations: number }, reads: IndexList) {
    this.counter = counter;
    this.reads = reads;
  }

  get operations(): Operations {
    const [btran, pricing, ftran, update, invert] = this.booked;
    return { btran, pricing, ftran, update, invert };
  }

  /** The blocks read since the last stage. */
  get blocksOfStage(): readonly number[] {
    return this.stage?.blocksRead ?? [];
  }

  charge(kind: number): void {
    const { counter, reads, stage } = this;
    this.booked[kind] += this.lastCharge = counter.operations;
    this.blocksRead += reads.size;
    if (stage) {
      stage.operations += counter.operations;
      for (const block of reads.toArray()) stage.blocksRead.push(block);
    }
    counter.operations = reads.size = 0;
  }

  /** Adds the totals of the run from which this one takes over. */
  continueFrom(earlier: Meter): void {
    earlier.booked.forEach((operations, kind) => (this.booked[kind] += operations));
    this.blocksRead += earlier.blocksRead;
  }

  watch(watching: boolean): void {
    this.stage = watching ? { operations: 0, blocksRead: [] } : null;
  }

  /** The work charged since the last stage. */
  takeWork(): Work {
    const work = this.stage ?? { operations: 0, blocksRead: [] };
    this.watch(true);
    return work;
  }

  /** What is worked out for an observer is not work. */
  uncounted<R>(observe: () => R): R {
    const [operations, reads] = [this.counter.operations, this.reads.size];
    const result = observe();
    this.counter.operations = operations;
    this.reads.size = reads;
    return result;
  }
}
