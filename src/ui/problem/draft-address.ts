/** How drafts and addresses find each other. */
import type { Reading } from '../../worker/problem/protocol.ts';
import { HOME, type Place, type ProblemSource, type Setup } from '../store/address.ts';
import { samePosition, START } from '../store/position.ts';
import type { Draft } from './drafts.ts';

export const keyOf = (source: ProblemSource): string => JSON.stringify(source);

/** The address as it was before the app first rewrote it, and whether the tab had been there already. */
function arrival(): { namedExample: boolean; returned: boolean } {
  const entry = performance.getEntriesByType('navigation').at(0);
  return {
    namedExample: /[#&]example=/.test(entry?.name ?? ''),
    returned: entry instanceof PerformanceNavigationTiming && entry.type !== 'navigate',
  };
}

/** The draft to show at a place, if any. `drafts` has the newest first; `first` is the view's first showing. */
export function draftFor(place: Place, drafts: readonly Draft[], first: boolean): Draft | undefined {
  const address = keyOf(place.source);
  if (place.source.kind !== 'example') return drafts.find((draft) => draft.address === address);
  const newest = drafts.at(0);
  const { namedExample, returned } = arrival();
  // A draft begun from an example keeps the example's address until its text can be read.
  const reloaded = returned && newest?.address === address;
  const askedForNothing =
    !namedExample &&
    address === keyOf(HOME.source) &&
    place.setup.strategy === null &&
    samePosition(place.position, START);
  return first && (reloaded || askedForNothing) ? newest : undefined;
}

/** Choices and y0 name columns, which an edit may have removed. A what-if number would hide the one that was typed. */
const portable = ({ strategy, options }: Setup): Setup => ({
  strategy,
  options: { ...options, y0: undefined, cost: undefined, rhs: undefined },
  choices: [],
});

/** The start of a run of a changed problem. An edit keeps the strategies, unless coupling columns came or went. */
export function placeFor(source: ProblemSource, place: Place, before: Reading | null, after: Reading): Place {
  const { view, presenter, embed, panels, setup, left, right } = place;
  const start = { ...HOME, view, presenter, embed, panels, source };
  const sameKind = before && before.shape.couplingColumns > 0 === after.shape.couplingColumns > 0;
  return sameKind
    ? { ...start, setup: portable(setup), left: portable(left), right: portable(right) }
    : start;
}
