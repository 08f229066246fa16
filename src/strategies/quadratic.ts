import type { StandardForm } from '../problem/standard-form.ts';
import type { StrategyId } from './list.ts';

/** Rosen's and Ritter's methods need rounds in proportion to the blocks, so from this many on a user has to wait. */
const MANY_BLOCKS = 50;

export const isQuadraticOn = (id: StrategyId, { shape }: StandardForm): boolean =>
  (id === 'rosen' || id === 'ritter') && shape.blocks >= MANY_BLOCKS;
