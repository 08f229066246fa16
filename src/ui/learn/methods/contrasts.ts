/** What is asked, and the answers for the methods here and for Dantzig–Wolfe. */
export const CONTRASTS: readonly (readonly [question: string, here: string, there: string])[] = [
  [
    'What is solved',
    'The problem as it is given, in its own variables.',
    'A rewritten master problem. Its variables are weights on whole plans, the corners and rays of each block’s region.',
  ],
  [
    'What enters',
    'One of the problem’s own columns.',
    'A new plan, made by solving a block’s whole linear program at the current prices.',
  ],
  [
    'The shared matrix',
    'The Working Basis, with a row for each common row.',
    'The master’s basis, with a row for each common row and usually one more for each block.',
  ],
  [
    'Where the point is',
    'At a basic solution, moving from one to the next. Only a coupling column may be held between its bounds without being basic.',
    'At a blend of plans, which may lie deep inside a block’s region and need not be a basic solution.',
  ],
  [
    'What a block hands back',
    'Its prices, or its part of one column.',
    'A complete plan. The master never sees the block’s rows.',
  ],
];
