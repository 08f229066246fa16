import { lazy, type ComponentType } from 'react';
import { StepView } from '../step/StepView.tsx';
import type { View } from '../store/address.ts';

export const VIEW_NAMES: Record<View, string> = {
  step: 'Step',
  compare: 'Compare',
  decompose: 'Decompose',
  problem: 'Problem',
  learn: 'Learn',
};

/** Step is the first screen; the others load when they are asked for. */
export const VIEW_COMPONENTS: Record<View, ComponentType> = {
  step: StepView,
  compare: lazy(async () => ({ default: (await import('../compare/CompareView.tsx')).CompareView })),
  decompose: lazy(async () => ({ default: (await import('../decompose/DecomposeView.tsx')).DecomposeView })),
  problem: lazy(async () => ({ default: (await import('../problem/ProblemView.tsx')).ProblemView })),
  learn: lazy(async () => ({ default: (await import('../learn/LearnView.tsx')).LearnView })),
};
