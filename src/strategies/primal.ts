import { PrimalLoop } from '../simplex/primal.ts';
import type { Algorithm } from './strategy.ts';

/** §4.1-1, Generalized GUB: every column is priced at every pivot, so the path is the plain simplex method's. */
export const primal: Algorithm = (run) => new PrimalLoop(run, { groups: ['all'] }).solve();
