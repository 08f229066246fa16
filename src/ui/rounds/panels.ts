export const ROUND_PANELS = {
  master: 'The master',
  messages: 'What goes out and comes back',
  polygons: 'The blocks',
  stage: 'The stage',
  chart: 'The chart',
};

export type RoundPanel = keyof typeof ROUND_PANELS;

const IDS = Object.keys(ROUND_PANELS) as RoundPanel[];

/** The panels that a list from an address names, or all if it names none. */
export function roundPanelsAmong(names: readonly string[] | null): readonly RoundPanel[] {
  const known = IDS.filter((id) => names?.includes(id));
  return known.length > 0 ? known : IDS;
}
