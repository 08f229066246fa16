import type { Outcome } from '../../simplex/outcome.ts';
import type { StageId, StepId } from '../../simplex/stages.ts';
import type { StrategyId } from '../../strategies/list.ts';
import { STRATEGY_WORDS } from './words.ts';

export const STAGE_LABELS: Readonly<Record<StageId, string>> = {
  basis: 'Given basis',
  automatic: 'Shortcuts',
  estimate: 'Estimate',
  crash: 'Crash basis',
  'btran-1': 'BTRAN 1',
  'btran-2': 'BTRAN 2',
  'btran-3': 'BTRAN 3',
  pricing: 'Pricing',
  'ftran-1': 'FTRAN 1',
  'ftran-2': 'FTRAN 2',
  'ftran-3': 'FTRAN 3',
  ratio: 'Ratio test',
  update: 'Update',
  rearrange: 'Rearrange',
  relax: 'Relax',
  check: 'Check keys',
  leaving: 'Leaving variable',
  'pivot-row': 'Pivot row',
  'dual-ratio': 'Dual ratio test',
  flips: 'Bound flips',
  weights: 'Edge weights',
  shift: 'Shift',
  restore: 'Restore',
  restrict: 'Restrict',
  'dual-move': 'Move D',
  parameter: 'Lower t',
  'ratio-pricing': 'Ratio rule',
  candidates: 'Candidates',
  fix: 'Fix y',
  key: 'First key',
  verdict: 'Verdict',
};

const STEP_LABELS: Readonly<Record<StepId, string>> = {
  start: 'Given basis',
  'head-start': 'Head start',
  blocks: 'Blocks alone',
  keys: 'First keys',
  main: 'Block pricing',
  'y-held': 'Phase 1 without y',
  'ratio-phase-1': 'Ratio pricing',
  'ratio-phase-2': 'Block pricing',
  'general-1': 'Step 1',
  'general-2': 'Step 2',
  'general-3': 'Step 3',
  'general-4': 'Step 4',
  'general-5': 'Step 5',
  'general-6': 'Step 6',
  'fix-after-2': 'Fix y',
  'fix-after-4': 'Fix y',
  relaxed: 'Relaxed problem',
  enforce: 'Enforce bounds',
  shift: 'Dual start',
  restricted: 'Restricted problem',
  'dual-move': 'Move D',
  parameter: 't falls',
  swap: 'Swaps',
  restore: 'Shifts restored',
  cleanup: 'Clean-up',
  proof: 'Exact pivots',
};

/** A step's short name, for the timeline. */
export const stepLabel = (strategy: StrategyId, step: StepId): string =>
  STRATEGY_WORDS[strategy].stepLabels?.[step] ?? STEP_LABELS[step];

export const VERDICTS: Record<Outcome['status'], string> = {
  optimal: 'Optimal',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  undecided: 'No verdict',
};
