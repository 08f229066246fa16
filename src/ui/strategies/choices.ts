/** Each strategy's row in the map of methods. It is apart from words.ts to stay out of the first screen. */
import type { StrategyId } from '../../strategies/list.ts';

/** All that a method decides. Everything else is the one algorithm. */
export const CHOICES = ['Where it starts', 'What stays true', 'How it picks a pivot'] as const;

type Choices = readonly [start: string, keeps: string, picks: string];

const SOLVED = 'Each block solved alone';
const FIXED = 'Each block solved alone, with the coupling columns fixed';
const LOGICALS = 'From the logicals';
const PRIMAL = 'No bound is broken once it is met';

export const METHOD_CHOICES: Readonly<Record<StrategyId, Choices>> = {
  cca: [SOLVED, 'The blocks stay feasible', 'Partial Block Pricing, then the ratio test'],
  rosen: [
    SOLVED,
    'Each round ends with a bound on the optimum',
    'The ratio test ignores the keys. Between rounds, violated keys are exchanged',
  ],
  primal: [
    LOGICALS,
    PRIMAL,
    'The best reduced cost of all columns, as in a tableau. Due to Kaul, to Bennett and to Müller-Merbach',
  ],
  'ratio-pricing': [
    SOLVED,
    'The blocks stay feasible',
    'In Phase 1, by weighing the infeasibility that a column removes against the objective',
  ],
  dual: [
    SOLVED,
    'The prices stay dual feasible',
    'A violated variable leaves, and its pivot row picks the column. Lemma 3 can spare the other blocks',
  ],
  'primal-dual': [
    SOLVED,
    'D stays dual feasible',
    'Phase 1 on a restricted primal. When that is stuck, D moves and admits another column',
  ],
  parametric: [
    `${SOLVED}, and the data shifted to make that optimal`,
    'The basis is optimal for the shifted problem',
    'Whatever reaches a limit first, as t takes the shift away',
  ],
  gub: [
    'Each one-row block given its best key',
    'The blocks stay feasible',
    'As CCA does, with each block a GUB set',
  ],
  beale: [FIXED, 'The blocks stay feasible', 'As the General Algorithm does, with no common rows to mend'],
  gass: [
    FIXED,
    'The blocks stay feasible',
    'Only coupling columns and keys may enter. Between rounds, attractive columns replace pseudobasic keys',
  ],
  general: [
    FIXED,
    'Once feasible, the blocks stay so. Solving them alone may break a common row',
    'As CCA does while that helps, and by the General Strategy when it is stuck',
  ],
  ritter: [
    FIXED,
    'Each round ends with a bound on the optimum',
    'As Rosen does. Where a key has no partner, the Working Basis grows',
  ],
  'hartman-lasdon': [
    LOGICALS,
    PRIMAL,
    'The best reduced cost of all columns. The Working Basis need not be minimal',
  ],
};
