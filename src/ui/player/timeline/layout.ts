/** How a run's marks share the width of the timeline. All lengths are in rem. */
import type { PivotSummary } from '../../../simplex/frames.ts';
import type { Stretch } from '../../strategies/cases.ts';
import { EVENT_IDS, EVENTS } from './events.ts';

/** The least room for a pivot with its sign, a folded one, an event, and the rule between two stretches. */
export const WIDTHS = { mark: 1.05, tick: 0.2, event: 0.85, gap: 0.5 };
/** The word before a run that has room to spare. */
const NAME_WIDTH = 2.3;
/** With fewer signs in sight than this, a strip says more. */
const FEWEST_OPEN = 5;

/** A little over the mean width of a letter in the smallest type. */
export const labelWidth = (label: string): number => 0.36 * label.length + 0.15;

export interface Named extends Stretch {
  readonly label: string;
}

export interface Layout {
  /** The pivots that show their signs. The others are folded into ticks. */
  readonly from: number;
  readonly to: number;
  /** By stretch. One that is not `labelled` has no room for its name. */
  readonly stretches: readonly { readonly width: number; readonly labelled: boolean }[];
  readonly roomy: boolean;
}

/**
 * The signs of as many pivots around `centre` as fit. Names give way only when the signs would be too few: first
 * those of other stretches, then that of the centre's own. Null where the run needs a strip.
 */
export function layOut(
  summaries: readonly PivotSummary[],
  stretches: readonly Named[],
  centre: number,
  room: number,
): Layout | null {
  const count = summaries.length;
  if (count * WIDTHS.tick > room) return null;
  const here = Math.min(centre, count);
  const events = stretches.map(
    ({ first, last }) =>
      summaries
        .slice(first - 1, last)
        .flatMap((summary) => EVENT_IDS.filter((id) => EVENTS[id].occurs(summary))).length,
  );
  const namings = [() => true, ({ first, last }: Stretch) => first <= here && here <= last, () => false];
  for (const isNamed of namings)
    for (let open = count; open >= Math.min(count, FEWEST_OPEN); open--) {
      const from = Math.max(1, Math.min(here - Math.floor(open / 2), count - open + 1));
      const to = from + open - 1;
      const laid = stretches.map((stretch, k) => {
        const { first, last, label } = stretch;
        const signs = Math.max(0, Math.min(last, to) - Math.max(first, from) + 1);
        const marks =
          signs * WIDTHS.mark + (last - first + 1 - signs) * WIDTHS.tick + events[k] * WIDTHS.event;
        const width = Math.max(marks, isNamed(stretch) ? labelWidth(label) : 0);
        return { width, labelled: width >= labelWidth(label) };
      });
      // The last mark is the verdict's.
      const total = laid.reduce((sum, { width }) => sum + width + WIDTHS.gap, WIDTHS.mark);
      if (total <= room)
        return { from, to, stretches: laid, roomy: open === count && total + NAME_WIDTH <= room };
    }
  return null;
}
