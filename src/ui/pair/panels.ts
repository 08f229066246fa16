export const COMPARE_PANELS = {
  stage: 'The stage',
  polygons: 'The blocks',
  chart: 'The chart',
  parting: 'Where the paths part',
  scoreboard: 'The scoreboard',
  matrix: 'The matrix',
  factors: 'The factors',
  all: 'All strategies',
};

export type ComparePanel = keyof typeof COMPARE_PANELS;

const IDS = Object.keys(COMPARE_PANELS) as ComparePanel[];

/** The panels that a list from an address names, or all if it names none. */
export function comparePanelsAmong(names: readonly string[] | null): readonly ComparePanel[] {
  const known = IDS.filter((id) => names?.includes(id));
  return known.length > 0 ? known : IDS;
}
