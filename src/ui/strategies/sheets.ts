import type { Status } from '../../simplex/outcome.ts';
import type { StageId, StepId } from '../../simplex/stages.ts';

/** A box of a flow-sheet. The run is in the first box whose `steps`, `phase` and `stages` all match. */
export interface SheetStep {
  readonly tag: string;
  readonly text: string;
  readonly steps: readonly StepId[];
  readonly phase?: 1 | 2;
  readonly stages?: readonly StageId[];
  /** When the run goes on to the next box; under the last box, when it is optimal. */
  readonly onward?: string;
  /** When it leaves by the side, for a verdict or for the box with another tag. */
  readonly branch?: { readonly when: string } & ({ readonly verdict: Status } | { readonly to: string });
}

/** A strategy's steps, top to bottom. The last one leads to the optimum. */
export interface Sheet {
  readonly title: string;
  readonly steps: readonly SheetStep[];
}

export const infeasible = (when: string): SheetStep['branch'] => ({ when, verdict: 'infeasible' });
export const RAY: SheetStep['branch'] = { when: 'a ray', verdict: 'unbounded' };

export const BLOCKS: SheetStep = {
  tag: '1',
  text: 'Solve each block alone',
  steps: ['blocks', 'general-1'],
  onward: 'all done',
  branch: infeasible('one cannot be met'),
};

export const phaseOne = (tag: string, text: string, step: StepId = 'main'): SheetStep => ({
  tag,
  text,
  steps: [step],
  phase: 1,
  onward: 'feasible',
  branch: infeasible('no candidate'),
});

export const phaseTwo = (tag: string, text: string, step: StepId = 'main'): SheetStep => ({
  tag,
  text,
  steps: [step, 'cleanup'],
  onward: 'no candidate',
  branch: RAY,
});

export const CCA_SHEET: Sheet = {
  title: 'CCA: Fig. 3 with no coupling columns',
  steps: [BLOCKS, phaseOne('2a', 'Phase 1, block by block'), phaseTwo('2b', 'Phase 2, block by block')],
};

const FIX_Y: SheetStep = { tag: '0', text: 'Fix y at y₀', steps: [] };

const FREE_Y_FOR_BLOCKS: SheetStep = {
  tag: '2',
  text: 'Free y to mend the blocks',
  steps: ['general-2', 'fix-after-2'],
  onward: 'mended: fix y',
  branch: infeasible('no candidate'),
};

const FEASIBLE_BLOCKS: SheetStep = {
  tag: '1',
  text: 'Make each block feasible',
  steps: ['general-1'],
  onward: 'one is not',
  branch: { when: 'all are', to: '3' },
};

export const GENERAL_SHEET: Sheet = {
  title: 'Fig. 3: the General Algorithm',
  steps: [
    FIX_Y,
    FEASIBLE_BLOCKS,
    FREE_Y_FOR_BLOCKS,
    {
      tag: '3',
      text: 'CCA: meet the common rows',
      steps: ['blocks', 'general-3'],
      onward: 'not met',
      branch: { when: 'met', to: '5' },
    },
    {
      tag: '4',
      text: 'Free y to meet them',
      steps: ['general-4', 'fix-after-4'],
      onward: 'met: fix y',
      branch: infeasible('no candidate'),
    },
    { tag: '5', text: 'CCA: optimize, y fixed', steps: ['general-5'], onward: 'no candidate', branch: RAY },
    phaseTwo('6', 'Free y and optimize', 'general-6'),
  ],
};

export const BEALE_SHEET: Sheet = {
  title: 'Beale: Fig. 3 with no common rows',
  steps: [
    { ...FIX_Y, text: 'Hold y as a parameter' },
    FEASIBLE_BLOCKS,
    FREE_Y_FOR_BLOCKS,
    {
      tag: '3',
      text: 'Optimize each block, y held',
      steps: ['blocks', 'general-3', 'general-4', 'general-5'],
      onward: 'no candidate',
      branch: RAY,
    },
    phaseTwo('6', 'Free y: keys go pseudobasic', 'general-6'),
  ],
};

export const GASS_SHEET: Sheet = {
  title: 'Gass’s Dualplex method',
  steps: [
    {
      tag: '0',
      text: 'Find a y that suits all blocks',
      steps: ['general-1', 'general-2', 'fix-after-2'],
      onward: 'found',
      branch: infeasible('there is none'),
    },
    { tag: '1', text: 'Optimize each block, y fixed', steps: ['blocks'], onward: 'all done' },
    {
      tag: '2',
      text: 'Let only y and keys enter',
      steps: ['restricted'],
      onward: 'no candidate',
      branch: RAY,
    },
    {
      tag: '3',
      text: 'Price all; swap good ones in',
      steps: ['swap', 'cleanup'],
      onward: 'none attracts',
      branch: { when: 'some attract', to: '2' },
    },
  ],
};

/** Rosen's and Ritter's three steps. */
export const relaxationSheet = (title: string, enforce: string): Sheet => ({
  title,
  steps: [
    BLOCKS,
    {
      tag: '2',
      text: 'Relax the keys’ bounds; solve',
      steps: ['relaxed', 'shift', 'restore'],
      onward: 'a bound on z',
      branch: infeasible('no solution'),
    },
    {
      tag: '3',
      text: enforce,
      steps: ['enforce', 'cleanup'],
      onward: 'all within bounds',
      branch: { when: 'a key is out of bounds', to: '2' },
    },
  ],
});

/** The strategies that start dual feasible share their first two steps. */
export const dualStartSheet = (title: string, shift: string, rest: readonly SheetStep[]): Sheet => ({
  title,
  steps: [BLOCKS, { tag: '2', text: shift, steps: ['shift'], onward: 'dual feasible' }, ...rest],
});
