/**
 * Pivots' summaries as they cross to the page. Cloning them as objects would cost the main thread about as much
 * as the pivots cost the worker, so their counts go in one typed array, and what many share goes once.
 */
import type { Numeric } from '../../algebra/numeric.ts';
import type { PivotSummary, Totals } from '../../simplex/frames.ts';
import type { Context, Move, UpdateCase } from '../../simplex/stages.ts';

type Kind = Omit<PivotSummary, 'entering' | 'leaving' | 'objective' | 'totals'>;

export interface PackedSummaries {
  /** For each pivot: its index in `kinds`, its two columns, and its seven totals. */
  readonly counts: Float64Array;
  readonly objectives: readonly Numeric[];
  readonly kinds: readonly Kind[];
}

const WIDTH = 10;

export function packSummaries(summaries: readonly PivotSummary[]): PackedSummaries {
  const counts = new Float64Array(WIDTH * summaries.length);
  const kinds: Kind[] = [];
  const known = new Map<string, number>();
  let context: Context | undefined;
  summaries.forEach((summary, k) => {
    const { entering, leaving, totals, updateCase, moves, feasible, btran1AtWork } = summary;
    const alone = summary.point !== undefined || summary.boundBefore !== null || summary.chosen;
    const key = alone
      ? `#${k}`
      : `${updateCase} ${moves.join()} ${feasible} ${btran1AtWork} ${summary.repeats}`;
    if (summary.context !== context) known.clear();
    ({ context } = summary);
    const kind = known.get(key) ?? kinds.push(summary) - 1;
    known.set(key, kind);
    const { btran, pricing, ftran, update, invert } = totals.operations;
    const row = [kind, entering, leaving, totals.pivots, totals.blocksRead];
    counts.set([...row, btran, pricing, ftran, update, invert], WIDTH * k);
  });
  return { counts, objectives: summaries.map(({ objective }) => objective), kinds };
}

/** One pivot of a pack. A page keeps a hundred thousand, so it holds no more than where its facts are. */
class Unpacked implements PivotSummary {
  private readonly pack: PackedSummaries;
  private readonly k: number;

  constructor(pack: PackedSummaries, k: number) {
    this.pack = pack;
    this.k = k;
  }

  get entering(): number {
    return this.count(1);
  }
  get leaving(): number {
    return this.count(2);
  }
  get objective(): Numeric {
    return this.pack.objectives[this.k];
  }
  get updateCase(): UpdateCase {
    return this.kind.updateCase;
  }
  get moves(): readonly Move[] {
    return this.kind.moves;
  }
  get context(): Context {
    return this.kind.context;
  }
  get feasible(): boolean {
    return this.kind.feasible;
  }
  get btran1AtWork(): boolean {
    return this.kind.btran1AtWork;
  }
  get boundBefore(): Numeric | null {
    return this.kind.boundBefore;
  }
  get chosen(): boolean {
    return this.kind.chosen;
  }
  get repeats(): number | null {
    return this.kind.repeats;
  }
  get point(): readonly number[] | undefined {
    return this.kind.point;
  }

  get totals(): Totals {
    const [pivots, blocksRead, btran, pricing, ftran, update, invert] = this.pack.counts.subarray(
      WIDTH * this.k + 3,
    );
    return { pivots, blocksRead, operations: { btran, pricing, ftran, update, invert } };
  }

  private get kind(): Kind {
    return this.pack.kinds[this.count(0)];
  }

  private count(i: number): number {
    return this.pack.counts[WIDTH * this.k + i];
  }
}

export const unpackSummaries = (pack: PackedSummaries): PivotSummary[] =>
  pack.objectives.map((_, k) => new Unpacked(pack, k));
