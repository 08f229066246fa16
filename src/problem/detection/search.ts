/** What a search looks for, and how hard. Effort is counted and never timed, so every machine finds the same forms. */
export interface Search {
  /** What a row of the border costs, where a row of a typical block costs 1. */
  readonly borderWeight: number;
  /** Sweeping ends early at a form that costs less than this share of the rows. */
  readonly goodEnough: number;
  /** Nonzeros that annealing may visit in all, and its moves in one trial for each row and part. */
  readonly annealEffort: number;
  readonly annealMoves: number;
  /** Stray rows join the large blocks beside them. */
  readonly gathers: boolean;
}

/** A class reads every number of these, and links name their pivots, so their search never changes. */
const MOST_SMALL_ROWS = 60;
const SMALL: Search = {
  borderWeight: 1.6,
  goodEnough: 0,
  annealEffort: 20_000_000,
  annealMoves: 120,
  gathers: false,
};

/**
 * A large block is sparse, and often a network, so a pivot takes little time over each of its rows. The Working
 * Basis fills in, and each of its rows is left out when the blocks are solved alone. So a small border counts for more.
 */
const LARGE: Search = {
  borderWeight: 4,
  goodEnough: 1 / 16,
  annealEffort: 3_000_000,
  annealMoves: 30,
  gathers: true,
};

export const searchFor = (rows: number): Search => (rows <= MOST_SMALL_ROWS ? SMALL : LARGE);
