import type { MethodId } from '../../decomposition/methods.ts';

/** `out` and `back` are what passes between the master and the blocks. */
export const METHOD_WORDS: Readonly<
  Record<MethodId, Record<'name' | 'idea' | 'needs' | 'out' | 'back', string>>
> = {
  'dantzig-wolfe': {
    name: 'Dantzig–Wolfe',
    idea: 'For common rows. Prices go out to the blocks, and proposals come back.',
    needs: 'no coupling columns',
    out: 'Prices go out',
    back: 'Proposals come back',
  },
  benders: {
    name: 'Benders',
    idea: 'For coupling columns. Their values go out to the blocks, and cuts come back.',
    needs: 'no common row that touches a block’s column',
    out: 'Values go out',
    back: 'Cuts come back',
  },
};
