import { general, generalAlgorithm } from './general.ts';
import type { Strategy } from './strategy.ts';

/**
 * §4.2-1. With no common rows, Steps 3 to 5 of the General Algorithm are only the blocks' own optima. The Working
 * Basis then holds just z and the basic coupling columns, one for each of Beale's pseudobasic variables.
 */
export const beale: Strategy<'beale'> = {
  ...general,
  id: 'beale',
  needs: ['no-common-rows'],
  steps: generalAlgorithm,
};
