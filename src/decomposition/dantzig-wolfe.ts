/** Dantzig–Wolfe decomposition: a master blends the blocks' proposals, and its prices call forth better ones. */
import type { Numeric } from '../algebra/numeric.ts';
import type { Entries } from '../simplex/state.ts';
import { Block } from './block.ts';
import { ProposalMaster } from './proposal-master.ts';
import type { Offer, PricesRound, Rounds } from './rounds.ts';
import * as verdict from './verdicts.ts';
import type { Whole } from './whole.ts';

/** `given` are points to start from, by block. The problem has no coupling columns. */
export function* dantzigWolfe(
  whole: Whole,
  given: ReadonlyMap<number, readonly Entries[]>,
): Rounds<PricesRound> {
  const { arithmetic } = whole;
  const { zero, one } = arithmetic;
  const master = new ProposalMaster(whole);
  const blocks = whole.blocks.map((block) => new Block(whole, block, 'primal'));

  // Step 1: a first proposal from each block: the user's, or its best plan alone.
  for (const block of blocks) {
    const alone = given.has(block.number) ? null : block.solve();
    if (alone?.status === 'infeasible') return verdict.infeasible(whole, alone.prices);
    for (const point of alone ? [alone.values] : given.get(block.number)!)
      master.add(block.number, 'point', point);
  }

  for (;;) {
    // Step 2: the master blends the proposals so far. Until they can meet the common rows, it is in Phase 1.
    const { ray, ...blend } = master.solve();
    const { phase, value, values, prices, blockPrices } = blend;
    const round = { method: 'dantzig-wolfe', ...blend } as const;
    if (value === null) {
      yield { ...round, answers: [], lower: null, upper: null, work: whole.work };
      return verdict.unbounded(whole, values, ray);
    }

    // Step 3: each block optimizes c_i − Π₀A_i, with c_i = 0 in Phase 1, and proposes if that beats its μ_i.
    const charged = new Map(phase === 2 ? [[0, one], ...prices] : prices);
    const allPrices = new Map(prices);
    const answers = blocks.map((block): Offer => {
      const costs = new Map(block.columns.map((j) => [j, arithmetic.neg(whole.rate(charged, j))]));
      const best = block.solve({ costs });
      for (const [r, price] of best.prices) allPrices.set(r, price);
      const offer = { block: block.number, costs, values: best.values };
      if (best.status === 'unbounded')
        return { ...offer, worth: null, gain: null, proposal: master.add(block.number, 'ray', best.ray) };
      const mu = blockPrices.get(block.number) ?? zero;
      const proposal = whole.beats(best.worth, mu) ? master.add(block.number, 'point', best.values) : null;
      const gain = proposal ? arithmetic.abs(arithmetic.sub(best.worth, mu)) : zero;
      return { ...offer, worth: best.worth, gain, proposal };
    });

    // Step 4: the master's value is one bound. No blend can do better than that value with all the gains.
    const sign = arithmetic.fromNumber(whole.goal);
    const gains = answers.map(({ gain }): [Numeric, Numeric] => [sign, gain ?? zero]);
    const promised =
      phase === 2 && answers.every(({ gain }) => gain !== null) ? whole.sum([[one, value], ...gains]) : null;
    yield { ...round, answers, ...whole.bounds(phase === 2 ? value : null, promised), work: whole.work };

    // Step 5: with nothing proposed, the blend is optimal. In Phase 1, the prices prove that no blend will do.
    if (answers.every(({ proposal }) => !proposal))
      return phase === 2 ? verdict.optimal(whole, values, allPrices) : verdict.infeasible(whole, allPrices);
  }
}
