import { lazy, type ComponentType } from 'react';
import { StepView } from '../step/StepView.tsx';
import type { View } from '../store/address.ts';

export const VIEW_NAMES: Record<View, string> = {
  step: 'Step',
  compare: 'Compare',
  problem: 'Problem',
  learn: 'Learn',
};

const modules: Partial<Record<string, () => Promise<Record<string, ComponentType>>>> = import.meta.glob<
  Record<string, ComponentType>
>(['../compare/CompareView.tsx', '../problem/ProblemView.tsx', '../learn/LearnView.tsx']);

function lazyView(view: View): ComponentType | undefined {
  const name = `${VIEW_NAMES[view]}View`;
  const load = modules[`../${view}/${name}.tsx`];
  return load && lazy(async () => ({ default: (await load())[name] }));
}

/** Step is the first screen; the others load when they are asked for. */
export const VIEW_COMPONENTS: Record<View, ComponentType | undefined> = {
  step: StepView,
  compare: lazyView('compare'),
  problem: lazyView('problem'),
  learn: lazyView('learn'),
};
