/**
 * Pivots' summaries as they cross to the page. Cloning them as objects would cost the main thread about as much
 * as the pivots cost the worker, so their counts go in one typed array, and what many share goes once.
 */
import type { Numeric } from '../algebra/numeric.ts';
import type { PivotSummary } from '../simplex/frames.ts';
import type { Context } from '../simplex/stages.ts';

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
    const key = alone ? `#${k}` : `${updateCase} ${moves.join()} ${feasible} ${btran1AtWork}`;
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

export const unpackSummaries = ({ counts, objectives, kinds }: PackedSummaries): PivotSummary[] =>
  objectives.map((objective, k) => {
    const at = WIDTH * k;
    const { updateCase, moves, context, feasible, btran1AtWork, boundBefore, chosen, point } =
      kinds[counts[at]];
    const operations = {
      btran: counts[at + 5],
      pricing: counts[at + 6],
      ftran: counts[at + 7],
      update: counts[at + 8],
      invert: counts[at + 9],
    };
    const totals = { pivots: counts[at + 3], blocksRead: counts[at + 4], operations };
    return {
      entering: counts[at + 1],
      leaving: counts[at + 2],
      updateCase,
      moves,
      context,
      objective,
      feasible,
      btran1AtWork,
      boundBefore,
      chosen,
      totals,
      point,
    };
  });
