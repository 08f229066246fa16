/** The two methods, and which problems each fits. They are no strategies: neither is the simplex method on one basis. */
import type { StandardForm } from '../problem/standard-form.ts';
import { HOLDS } from '../strategies/list.ts';
import type { Need } from '../strategies/strategy.ts';

export const NEEDS = {
  'dantzig-wolfe': 'no-coupling-columns',
  benders: 'no-common-rows',
} as const satisfies Record<string, Need>;

export type MethodId = keyof typeof NEEDS;
export const METHOD_IDS = Object.keys(NEEDS) as MethodId[];

export const fits = (method: MethodId, form: StandardForm): boolean => HOLDS[NEEDS[method]](form);

export const defaultMethod = ({ shape }: StandardForm): MethodId =>
  shape.couplingColumns > 0 ? 'benders' : 'dantzig-wolfe';
