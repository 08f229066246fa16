import { useEffect } from 'react';
import { formatAddress, HOME, VIEWS, type Place, type View } from '../store/address.ts';
import { usePlace } from '../store/place.ts';
import { VIEW_COMPONENTS, VIEW_NAMES } from './views.ts';

const lastIn = new Map<View, Place>();

/** A view is found as it was left, unless the problem has changed since. A lesson has its own problem. */
function placeIn(view: View, place: Place): Place {
  if (view === place.view) return place;
  const last = lastIn.get(view);
  if (view === 'learn' || place.view === 'learn') return last ?? { ...HOME, view };
  if (last && JSON.stringify(last.source) === JSON.stringify(place.source)) return last;
  const { source, arithmetic, setup, presenter } = place;
  return { ...HOME, view, source, arithmetic, setup, presenter };
}

export function ViewLinks() {
  const place = usePlace((current) => current);
  useEffect(() => {
    lastIn.set(place.view, place);
  }, [place]);

  return (
    <nav className="views" aria-label="Views">
      {VIEWS.filter((view) => VIEW_COMPONENTS[view]).map((view) => (
        <a
          key={view}
          href={`#${formatAddress(placeIn(view, place))}`}
          aria-current={view === place.view ? 'page' : undefined}
        >
          {VIEW_NAMES[view]}
        </a>
      ))}
    </nav>
  );
}
