import type { StepId } from '../../simplex/stages.ts';
import type { StrategyId } from '../../strategies/list.ts';
import {
  BEALE_SHEET,
  BLOCKS,
  CCA_SHEET,
  dualStartSheet,
  fullPricingSheet,
  GASS_SHEET,
  GENERAL_SHEET,
  orInfeasible,
  PARAMETRIC_SHEET,
  phaseOne,
  phaseTwo,
  relaxationSheet,
  type FlowSheet,
} from './flow-sheets.ts';

/** The Strategy menu's headings, in order. */
export const STRATEGY_GROUPS = [
  'Start here',
  'Blocks tied by common rows',
  'Blocks tied by coupling columns',
  'Blocks tied by both',
] as const;

/** What the screen says of a strategy, but for its row in choices.ts. */
export interface StrategyWords {
  readonly name: string;
  /** For a chart's legend or a table's row. */
  readonly short: string;
  readonly idea: string;
  readonly group: (typeof STRATEGY_GROUPS)[number];
  readonly section: string;
  /** The id of the example on which its idea shows. */
  readonly example: string;
  readonly sheet: FlowSheet;
  /** Its steps on a problem with coupling columns, where they differ. */
  readonly coupledSheet?: FlowSheet;
  /** What to suggest in its place on a problem with coupling columns, if not the General Algorithm. */
  readonly coupledRelative?: StrategyId;
  /** Its own names for steps that it shares with others. */
  readonly stepLabels?: Readonly<Partial<Record<StepId, string>>>;
}

const [START, ROWS, COLUMNS, BOTH] = STRATEGY_GROUPS;

/** In the menu's order. */
export const STRATEGY_WORDS: Readonly<Record<StrategyId, StrategyWords>> = {
  cca: {
    name: 'Coupling Constraints Algorithm (CCA)',
    short: 'CCA',
    idea: 'Solve each block alone, then price one block at a time, never leaving any block’s region.',
    group: START,
    section: '§3.4',
    example: 'two-plants',
    sheet: CCA_SHEET,
  },
  rosen: {
    name: 'Rosen’s partitioning',
    short: 'Rosen',
    idea: 'Ignore the keys’ bounds, so that every pivot is Case 1; then enforce those that broke.',
    group: START,
    section: '§4.1-2',
    example: 'two-quarries',
    sheet: relaxationSheet('Rosen’s partitioning', 'Exchange a\nviolated key'),
    coupledRelative: 'ritter',
  },
  primal: {
    name: 'Primal simplex (generalized GUB)',
    short: 'Primal',
    idea: 'Price every column at every pivot: the ordinary simplex path, on the factored basis.',
    group: ROWS,
    section: '§4.1-1',
    example: 'minimum-orders',
    sheet: fullPricingSheet('The primal simplex method'),
    stepLabels: { main: 'Full pricing' },
  },
  'ratio-pricing': {
    name: 'Ratio pricing',
    short: 'Ratio pricing',
    idea: 'In Phase 1, weigh what a column mends against what it costs, to arrive near the optimum.',
    group: ROWS,
    section: '§4.1-5',
    example: 'two-dairies',
    sheet: {
      title: 'CCA with the ratio rules',
      lines: [
        BLOCKS,
        phaseOne('2', 'Phase 1: SM,\nelse SO, else SP', 'ratio-phase-1'),
        phaseTwo('3', 'Phase 2,\nas in CCA', 'ratio-phase-2'),
      ],
    },
    coupledSheet: { ...GENERAL_SHEET, title: 'Fig. 3, with the ratio rules' },
  },
  dual: {
    name: 'Dual simplex (Ohse)',
    short: 'Dual',
    idea: 'Keep the blocks’ optimal prices and drive out violations; Lemma 3 spares whole blocks.',
    group: ROWS,
    section: '§4.1-4',
    example: 'three-mills',
    sheet: dualStartSheet('Ohse’s dual method', {
      text: 'Dual pivots on\nthe violations',
      steps: ['main'],
      decision: orInfeasible('All\nmended?'),
    }),
    stepLabels: { main: 'Dual pivots' },
  },
  'primal-dual': {
    name: 'Primal-dual (Balas, Knowles)',
    short: 'Primal-dual',
    idea: 'Seek feasibility with the columns that cost nothing; when stuck, move the prices to admit more.',
    group: ROWS,
    section: '§4.1-3',
    example: 'two-breweries',
    sheet: dualStartSheet('The primal-dual method', {
      text: 'Phase 1, only\nwhere D is 0',
      steps: ['restricted'],
      decision: {
        question: 'Feasible?',
        across: 'no',
        side: {
          tag: '',
          text: 'Move D to\nadmit more',
          steps: ['dual-move'],
          exits: [
            { when: 'one more D is 0', to: { tag: '3' } },
            { when: 'no limit', to: 'infeasible' },
          ],
        },
      },
    }),
    stepLabels: { restricted: 'Restricted primal' },
  },
  parametric: {
    name: 'Parametric (Orchard-Hays)',
    short: 'Parametric',
    idea: 'Bend the problem until the blocks’ solution is optimal, then bend it back as t falls to 0.',
    group: ROWS,
    section: '§4.1-4',
    example: 'dry-summer',
    sheet: PARAMETRIC_SHEET,
  },
  gub: {
    name: 'Generalized upper bounding (GUB)',
    short: 'GUB',
    idea: 'CCA where each block is one row, so that a block’s inverse is just its key.',
    group: ROWS,
    section: '§4.4',
    example: 'machine-choice',
    sheet: {
      title: 'The GUB algorithm',
      lines: [
        { ...BLOCKS, text: 'Give each set\nits best key', steps: ['keys', 'blocks'] },
        phaseOne('2a', 'Phase 1,\nset by set'),
        phaseTwo('2b', 'Phase 2,\nset by set'),
      ],
    },
  },
  beale: {
    name: 'Beale’s pseudobasic variables',
    short: 'Beale',
    idea: 'Hold y as a parameter; when it enters, the key that it drives out stays on as pseudobasic.',
    group: COLUMNS,
    section: '§4.2-1',
    example: 'harvest',
    sheet: BEALE_SHEET,
  },
  gass: {
    name: 'Gass’s Dualplex',
    short: 'Gass',
    idea: 'Rosen’s mirror image: optimize over y alone, then swap attractive columns into the blocks.',
    group: COLUMNS,
    section: '§4.2-2',
    example: 'reservoir',
    sheet: GASS_SHEET,
    stepLabels: {
      'general-1': 'Find a y',
      'general-2': 'Find a y',
      'general-3': 'Find a y',
      'general-4': 'Find a y',
      restricted: 'Only y and keys',
    },
  },
  general: {
    name: 'General Algorithm',
    short: 'General',
    idea: 'Do all that CCA can with y fixed, and free the costly coupling columns only when stuck.',
    group: BOTH,
    section: '§3.5',
    example: 'rush-order',
    sheet: CCA_SHEET,
    coupledSheet: GENERAL_SHEET,
  },
  ritter: {
    name: 'Ritter’s partitioning',
    short: 'Ritter',
    idea: 'Rosen’s method with coupling columns: where a key has no partner, the Working Basis grows.',
    group: BOTH,
    section: '§4.3-2',
    example: 'shared-crane',
    sheet: relaxationSheet('Ritter’s partitioning', 'Exchange a\nkey, or grow'),
  },
  'hartman-lasdon': {
    name: 'Hartman and Lasdon',
    short: 'Hartman–Lasdon',
    idea: 'The ordinary simplex path; pseudobasic keys are dropped, and shrinking is only tried now and then.',
    group: BOTH,
    section: '§4.3-1',
    example: 'night-shift',
    sheet: fullPricingSheet('Hartman and Lasdon'),
    stepLabels: { main: 'Full pricing' },
  },
};
