import type { Place } from './address.ts';

/** The panels that a place asks for; null for the usual ones. Large type leaves room for only a few. */
export function panelsAt({ panels, presenter, view }: Place): readonly string[] | null {
  if (panels !== null || !presenter || view === 'decompose') return panels;
  return view === 'compare'
    ? ['stage', 'factors', 'polygons', 'chart', 'growth', 'parting']
    : ['matrix', 'stage', 'factors'];
}

/** The views that have panels, and so can be presented. */
export const hasPanels = ({ view }: Place): boolean => view !== 'problem' && view !== 'learn';

/** Those of a view's panels that a list from an address names, or the usual ones if it names none. */
export function namedAmong<Id extends string>(
  ids: readonly Id[],
  names: readonly string[] | null,
  usual = ids,
): readonly Id[] {
  const known = ids.filter((id) => names?.includes(id));
  return known.length > 0 ? known : usual;
}
