import { namedAmong } from '../store/presented.ts';

export const COMPARE_PANELS = {
  stage: 'The stage',
  factors: 'The factors',
  polygons: 'The blocks',
  chart: 'The chart',
  matrix: 'The matrix',
  growth: 'As it grows',
  parting: 'Where the paths part',
  scoreboard: 'The scoreboard',
  all: 'All strategies',
};

export type ComparePanel = keyof typeof COMPARE_PANELS;

const IDS = Object.keys(COMPARE_PANELS) as ComparePanel[];

export const comparePanelsAmong = (names: readonly string[] | null) => namedAmong(IDS, names);

/** What is in the window at one time. It is named for the first panel that no other tab has. */
export interface Tab {
  readonly id: ComparePanel;
  readonly label: string;
  readonly panels: readonly ComparePanel[];
}

/** Panels that cannot share a window take turns. The scoreboard has a strip of its own, and is in no tab. */
export function tabsOf(chosen: readonly ComparePanel[]): Tab[] {
  const among = (...ids: ComparePanel[]) => ids.filter((id) => chosen.includes(id));
  const [words, sheets, pictures] = [
    among('parting', 'stage'),
    among('factors', 'matrix'),
    among('polygons', 'chart'),
  ];
  const tabs: Tab[] = [];
  if (sheets.length > 0 && pictures.length > 0) {
    for (const id of pictures)
      tabs.push({ id, label: id === 'chart' ? 'Chart' : 'Blocks', panels: [...words, sheets[0], id] });
    if (sheets.length > 1) tabs.push({ id: 'matrix', label: 'Matrix', panels: [...words, 'matrix'] });
  } else {
    const panels = [...sheets, ...pictures, ...words];
    if (panels.length > 0) tabs.push({ id: panels[0], label: 'The runs', panels });
  }
  return [...tabs, ...among('growth', 'all').map((id) => ({ id, label: COMPARE_PANELS[id], panels: [id] }))];
}
