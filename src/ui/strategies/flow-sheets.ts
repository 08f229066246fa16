/** Each strategy's steps, as its flow-sheet draws them. A line break in a text is one on the sheet. */
import type { Status } from '../../simplex/outcome.ts';
import type { StageId, StepId } from '../../simplex/stages.ts';

/** The run is in the first box whose `steps`, `phase` and `stages` all match; a box at the side comes first. */
export interface Box {
  readonly tag: string;
  readonly text: string;
  readonly steps: readonly StepId[];
  readonly phase?: 1 | 2;
  readonly stages?: readonly StageId[];
}

/** It leads on to the next line, back to the box with a tag, or to a verdict. */
export interface SideBox extends Box {
  readonly exits: readonly {
    readonly when: string;
    /** The step that is taken on the way out. */
    readonly step?: StepId;
    readonly to: Status | 'next' | { readonly tag: string };
  }[];
}

/** One answer leads across to the side, and the other down to the next line. */
export interface Decision {
  readonly question: string;
  readonly across: 'yes' | 'no';
  readonly side: Status | SideBox;
}

export interface Line extends Box {
  readonly decision?: Decision;
}

export interface FlowSheet {
  readonly title: string;
  readonly lines: readonly Line[];
  /** Where the last line's decision leads down to, if not to the optimum. */
  readonly end?: Status;
}

export const orInfeasible = (question: string): Decision => ({ question, across: 'no', side: 'infeasible' });
const RAY: Decision = { question: 'A ray?', across: 'yes', side: 'unbounded' };

export const BLOCKS: Line = {
  tag: '1',
  text: 'Solve each\nblock alone',
  steps: ['blocks', 'general-1'],
  decision: orInfeasible('Can all\nbe met?'),
};

export const phaseOne = (tag: string, text: string, step: StepId = 'main'): Line => ({
  tag,
  text,
  steps: [step, 'y-held'],
  phase: 1,
  decision: orInfeasible('Feasible?'),
});

export const phaseTwo = (tag: string, text: string, step: StepId = 'main'): Line => ({
  tag,
  text,
  steps: [step, 'cleanup'],
  decision: RAY,
});

export const CCA_SHEET: FlowSheet = {
  title: 'CCA: Fig. 3, no coupling',
  lines: [BLOCKS, phaseOne('2a', 'Phase 1, block\nby block'), phaseTwo('2b', 'Phase 2, block\nby block')],
};

export const fullPricingSheet = (title: string): FlowSheet => ({
  title,
  lines: [phaseOne('1', 'Phase 1, pricing\nevery column'), phaseTwo('2', 'Phase 2, pricing\nevery column')],
});

const freeY = (tag: string, text: string, step: StepId, fix: StepId): Decision => ({
  question: 'Feasible?',
  across: 'no',
  side: {
    tag,
    text,
    steps: [step, fix],
    exits: [
      { when: 'met: fix y again', step: fix, to: 'next' },
      { when: 'not met', to: 'infeasible' },
    ],
  },
});

const FEASIBLE_BLOCKS: Line = {
  tag: '1',
  text: 'Make each\nblock feasible',
  steps: ['general-1'],
  decision: freeY('2', 'Free y: meet\nthe blocks', 'general-2', 'fix-after-2'),
};

const optimizeWithY = (text: string): Decision => ({
  question: 'A ray?',
  across: 'no',
  side: {
    tag: '6',
    text,
    steps: ['general-6', 'cleanup'],
    exits: [
      { when: 'a ray', to: 'unbounded' },
      { when: 'no ray', to: 'optimal' },
    ],
  },
});

export const GENERAL_SHEET: FlowSheet = {
  title: 'Fig. 3: the General Algorithm',
  lines: [
    { tag: '0', text: 'Fix y at y₀', steps: [] },
    FEASIBLE_BLOCKS,
    {
      tag: '3',
      text: 'CCA: meet the\ncommon rows',
      steps: ['blocks', 'general-3'],
      decision: freeY('4', 'Free y: meet\nthose rows', 'general-4', 'fix-after-4'),
    },
    {
      tag: '5',
      text: 'CCA: optimize\nwith y fixed',
      steps: ['general-5'],
      decision: optimizeWithY('Free y:\noptimize'),
    },
  ],
  end: 'unbounded',
};

export const BEALE_SHEET: FlowSheet = {
  title: 'Beale: Fig. 3, no common rows',
  lines: [
    { tag: '0', text: 'Hold y at y₀', steps: [] },
    FEASIBLE_BLOCKS,
    {
      tag: '5',
      text: 'Optimize each\nblock, y held',
      steps: ['blocks', 'general-3', 'general-4', 'fix-after-4', 'general-5'],
      decision: optimizeWithY('Free y; keys go\npseudobasic'),
    },
  ],
  end: 'unbounded',
};

export const GASS_SHEET: FlowSheet = {
  title: 'Gass’s Dualplex method',
  lines: [
    {
      tag: '0',
      text: 'Find a y that\nsuits all blocks',
      steps: ['general-1', 'general-2', 'fix-after-2'],
      decision: orInfeasible('Found?'),
    },
    { tag: '1', text: 'Optimize blocks', steps: ['blocks', 'general-3', 'general-4', 'fix-after-4'] },
    { tag: '2', text: 'Let only y and\nkeys enter', steps: ['restricted'], decision: RAY },
    {
      tag: '3',
      text: 'Price every\nblock column',
      steps: ['swap', 'cleanup'],
      decision: {
        question: 'Do any\nattract?',
        across: 'yes',
        side: {
          tag: '',
          text: 'Swap them\nin as keys',
          steps: ['swap'],
          stages: ['rearrange'],
          exits: [{ when: 'next round', to: { tag: '2' } }],
        },
      },
    },
  ],
};

/** Rosen's and Ritter's three steps. */
export const relaxationSheet = (title: string, enforce: string): FlowSheet => ({
  title,
  lines: [
    BLOCKS,
    {
      tag: '2',
      text: 'Relax the keys’\nbounds; solve',
      steps: ['relaxed', 'shift', 'restore'],
      decision: orInfeasible('Feasible?'),
    },
    {
      tag: '3',
      text: 'Check the\nkeys’ values',
      steps: ['enforce', 'cleanup'],
      decision: {
        question: 'A solution\nin bounds?',
        across: 'no',
        side: {
          tag: '',
          text: enforce,
          steps: ['enforce', 'relaxed'],
          stages: ['rearrange'],
          exits: [
            { when: 'next round', to: { tag: '2' } },
            { when: 'a true ray', to: 'unbounded' },
          ],
        },
      },
    },
  ],
});

export const PARAMETRIC_SHEET: FlowSheet = {
  title: 'The parametric method',
  lines: [
    BLOCKS,
    { tag: '2', text: 'Shift b, c; t = 1', steps: ['shift'] },
    {
      tag: '3',
      text: 'Lower t; pivot\nat each break',
      steps: ['parameter', 'cleanup'],
      decision: {
        question: 'Does t\nreach 0?',
        across: 'no',
        side: {
          tag: '4',
          text: 'Stuck: test\nfor feasibility',
          steps: ['restore'],
          exits: [
            { when: 'infeasible', to: 'infeasible' },
            { when: 'feasible', to: 'unbounded' },
          ],
        },
      },
    },
  ],
};

/** The dual and primal-dual methods differ only in their third step. */
export const dualStartSheet = (title: string, third: Omit<Line, 'tag'>): FlowSheet => ({
  title,
  lines: [
    BLOCKS,
    { tag: '2', text: 'Shift costs', steps: ['shift'] },
    { ...third, tag: '3' },
    phaseTwo('4', 'Restore costs;\nprimal pivots', 'restore'),
  ],
});
