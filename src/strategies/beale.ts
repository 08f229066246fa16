import { generalAlgorithm } from './general.ts';
import { optionalRatioRule } from './steps/ratio-rule.ts';
import type { Algorithm } from './strategy.ts';

/**
 * §4.2-1. With no common rows, Steps 3 to 5 of the General Algorithm are only the blocks' own optima. The Working
 * Basis then holds just z and the basic coupling columns, one for each of Beale's pseudobasic variables. A
 * common row on y alone adds its logical, and Step 4 meets it.
 */
export const beale: Algorithm = (run) => generalAlgorithm(run, optionalRatioRule(run));
