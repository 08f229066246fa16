import { formatAddress, HOME, type Place } from './address.ts';

/** A link to the opening place, with these changes. */
export const placeHref = (changes: Partial<Place>): string => `#${formatAddress({ ...HOME, ...changes })}`;

/** A link to a page of the Learn view; with nothing named, to its front page. */
export const learnHref = (page: Partial<Place>): string => placeHref({ view: 'learn', ...page });
