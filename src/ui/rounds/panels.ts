import { namedAmong } from '../store/presented.ts';

export const ROUND_PANELS = {
  master: 'The master',
  messages: 'What goes out and comes back',
  polygons: 'The blocks',
  stage: 'The stage',
  chart: 'The chart',
};

export type RoundPanel = keyof typeof ROUND_PANELS;

const IDS = Object.keys(ROUND_PANELS) as RoundPanel[];

export const roundPanelsAmong = (names: readonly string[] | null) => namedAmong(IDS, names);
