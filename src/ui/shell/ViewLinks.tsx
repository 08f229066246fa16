import { useEffect } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatAddress, HOME, VIEWS, type Place, type View } from '../store/address.ts';
import { currentPlace, usePlace, watchPlace } from '../store/place.ts';
import { VIEW_NAMES } from './views.ts';

const lastIn = new Map<View, Place>();

/** A view is found as it was left, unless the problem has changed since. A lesson has its own problem. */
function placeIn(view: View, place: Place): Place {
  if (view === place.view) return place;
  const last = lastIn.get(view);
  if (view === 'learn' || place.view === 'learn') return last ?? { ...HOME, view };
  const { source, arithmetic, setup, presenter, title, note } = place;
  if (last && JSON.stringify(last.source) === JSON.stringify(place.source)) return { ...last, title, note };
  return { ...HOME, view, source, arithmetic, setup, presenter, title, note };
}

export function ViewLinks() {
  // Not the position: an address may be too long to be written out again at every step.
  usePlace(
    useShallow(({ view, source, arithmetic, setup, presenter, title, note }) => [
      view,
      source,
      arithmetic,
      setup,
      presenter,
      title,
      note,
    ]),
  );
  const place = currentPlace();
  useEffect(() => {
    const remember = (now: Place): void => void lastIn.set(now.view, now);
    remember(currentPlace());
    return watchPlace(remember);
  }, []);

  return (
    <nav className="views" aria-label="Views">
      {VIEWS.map((view) => (
        <a
          key={view}
          href={`#${formatAddress(placeIn(view, place))}`}
          aria-current={view === place.view ? 'page' : undefined}
          onClick={(event) => view === place.view && event.preventDefault()}
        >
          {VIEW_NAMES[view]}
        </a>
      ))}
    </nav>
  );
}
