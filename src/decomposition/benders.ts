/** Benders decomposition, with a cut for each block: a master chooses y, and the blocks say what that y is worth. */
import type { Entries } from '../simplex/state.ts';
import { Block } from './block.ts';
import { CutMaster } from './cut-master.ts';
import type { CutsRound, Reply, Rounds } from './rounds.ts';
import { Undecided } from './solver.ts';
import * as verdict from './verdicts.ts';
import type { Whole } from './whole.ts';

/** A y that lies on a feasibility cut may miss it by rounding. The block is then asked again, with y this loose. */
const PLAY = 1e-12;

/** No common row touches a block's column. */
export function* benders(whole: Whole): Rounds<CutsRound> {
  const { one } = whole.arithmetic;
  const master = new CutMaster(whole);
  const blocks = whole.blocks.map((block) => new Block(whole, block, 'dual'));
  /** A ray of the whole problem. Once one is known, all that is left to ask is whether the problem is feasible. */
  let ray: Entries | null = null;

  for (;;) {
    // Step 1: the master chooses y, and an estimate θ_i of each block's worth, within the cuts so far.
    const seeking = ray !== null;
    const { prices, ...choice } = master.solve(seeking);
    const { sends, value, values: y, estimates } = choice;
    const round = { method: 'benders', seeking, ...choice } as const;
    if (sends === 'nothing') {
      yield { ...round, answers: [], lower: null, upper: null, work: whole.work };
      return verdict.infeasible(whole, prices());
    }

    // Step 2: each block is solved at that y, or along it if the master has a ray. Its proof of infeasibility gives a
    // feasibility cut, and its prices an optimality cut where θ_i is missing or promises too much.
    const alongRay = sends === 'ray';
    const reply = (block: Block, play = 0): Reply => {
      const { status, worth, values, prices, ray: own } = block.solve({ y, alongRay, play });
      if (status === 'unbounded') ray ??= own;
      const estimate = estimates.get(block.number);
      const misjudged =
        status === 'optimal' && !seeking && (estimate === undefined || whole.beats(estimate, worth));
      const kind = status === 'infeasible' ? 'feasibility' : misjudged && 'optimality';
      const cut = kind ? master.add(block, kind, prices) : null;
      if (status === 'infeasible' && !cut && play === 0) return reply(block, PLAY);
      const rhs = block.rightSides(y, alongRay);
      return { block: block.number, status, rhs, values, worth: status === 'optimal' ? worth : null, cut };
    };
    const answers = blocks.map((block) => reply(block));

    // Step 3: a y that suits every block is a plan, and so one bound. With every θ_i in it, the master gives the other.
    const plan = new Map([...y, ...answers.flatMap(({ values }) => [...values])]);
    const suits = answers.every(({ status }) => status !== 'infeasible');
    const worths = answers.map(({ worth }) => [one, worth ?? undefined] as const);
    const reached = suits && !alongRay && !ray ? whole.sum([[one, master.ownWorth(y)], ...worths]) : null;
    const promised = estimates.size === blocks.length ? value : null;
    yield { ...round, answers, ...whole.bounds(reached, promised), work: whole.work };

    // Step 4: with nothing cut off, a point is optimal, and a ray is one of the whole problem.
    if (ray && suits && !alongRay) return verdict.unbounded(whole, plan, ray);
    if (answers.some(({ cut }) => cut) || (ray && !seeking)) continue;
    if (!suits) throw new Undecided();
    if (!alongRay) return verdict.optimal(whole, plan, prices());
    ray = plan;
  }
}
