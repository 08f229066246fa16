import type { WordId } from '../../prose/terms.ts';
import { entry, type Entry } from './entry.ts';

export const WORD_ENTRIES: Readonly<Record<WordId, Entry>> = {
  'block-angular': entry(
    'Block-angular',
    'blocks',
    `A problem whose rows fall into blocks, each with variables of its own. Only a few common rows, a few
    coupling columns, or both, tie the blocks together.`,
  ),
  gbbf: entry(
    'GBBF',
    'product',
    `The General Block-angular Basis Factorization: the basis B_T kept as the product of B_N, B̂w and V̂, so
    that only each block’s keys and the Working Basis are ever inverted.`,
  ),
  'common-row': entry(
    'Common row',
    'blocks',
    `A row that belongs to no block, such as a resource that the blocks share. The objective counts as the
    first one. Also called a coupling constraint or a linking row.`,
  ),
  logical: entry(
    'Logical',
    'blocks',
    `The slack or surplus variable that turns a row into an equation. It is named s, with the row as its
    subscript, and belongs to that row’s block. An equality’s logical is fixed at 0.`,
  ),
  key: entry(
    'Key',
    'factors',
    `Each row of a block takes one of that block’s variables as its key. A block’s keys form a small square
    matrix, which is inverted by itself, and all keys together make B_N. Keys are basic, unless they are
    pseudobasic.`,
  ),
  'working-basis': entry(
    'Working Basis',
    'factors',
    `The small square matrix Bw that is left once the keys have dealt with their blocks. Its rows are the
    common rows and any pseudobasic rows. Its columns are the basic variables that are not keys.`,
  ),
  'working-column': entry(
    'Working column',
    'factors',
    `A basic variable that lives in the Working Basis. A heavy line under its value marks it in the matrix. Each
    has one column of Bw and one of V.`,
  ),
  btran: entry(
    'BTRAN',
    'btran',
    `The backward transformation. It finds the prices Π by taking the row C through the inverses of the three
    factors, last factor first: V̂, then B̂w, then B_N.`,
  ),
  ftran: entry(
    'FTRAN',
    'ftran',
    `The forward transformation. It turns the entering column a_q into its tableau column d̄, through the
    inverses of the three factors, first factor first: B_N, then B̂w, then V̂.`,
  ),
  'reduced-cost': entry(
    'Reduced cost',
    'btran',
    `How much the objective changes for each unit by which a nonbasic variable rises, with the basic variables
    adjusting. A positive one attracts when maximizing, a negative one when minimizing. In Phase 1 it
    measures the infeasibility instead.`,
  ),
  attractive: entry(
    'Attractive',
    'btran',
    `A nonbasic column whose reduced cost promises an improvement, in a direction that its bounds allow. Any
    attractive column may enter. With none left, the basis is optimal, or Phase 1 can get no further.`,
  ),
  'ratio-test': entry(
    'Ratio test',
    'ftran',
    `Finds how far the entering variable can move. As it rises, each basic variable falls by its entry of d̄, so
    its ratio is value minus bound, divided by that entry. If it falls, the ratio is bound minus value over the same d̄.
    The smallest ratio is the step θ, and its variable leaves the basis.`,
  ),
  'phase-1': entry(
    'Phase 1',
    'phase-1',
    `The search for a feasible point. The simplex method sets the objective aside and minimizes the
    infeasibility. No artificial variables are added: basic variables may simply lie outside their bounds.`,
  ),
  'phase-2': entry(
    'Phase 2',
    'phase-1',
    `The part of a run that starts from a feasible point, stays feasible, and improves the objective.`,
  ),
  infeasibility: entry(
    'Infeasibility',
    'phase-1',
    `The amounts by which basic variables lie outside their bounds, added up. It is 0 exactly at a feasible
    point.`,
  ),
  'case-1': entry(
    'Case 1',
    'updates',
    `The update when a working column leaves. The entering column takes its place in Bw and in V, and no
    block’s inverse changes.`,
  ),
  'case-2': entry(
    'Case 2',
    'updates',
    `The update when a key leaves, its row of V is zero, and a Type A column enters. That column becomes the key,
    and only its block’s inverse changes. A coupling column can be no key, so for one the Working Basis grows.`,
  ),
  'case-3': entry(
    'Case 3',
    'updates',
    `The update when a key leaves and a working column of its block has a nonzero in its row of V. The two are
    exchanged, and Case 1 finishes the job.`,
  ),
  exchange: entry(
    'Exchange',
    'exchange',
    `A key and a working column of the same block trade homes. Both stay basic and no value changes: only the
    factors do. It needs a nonzero where the key’s row of V meets that column.`,
  ),
  eta: entry(
    'Eta',
    'updates',
    `A matrix that differs from the identity in one column or one row. A change of one column in a basis
    multiplies its inverse by an eta, so an inverse can be kept as a list of them.`,
  ),
  representation: entry(
    'How an inverse is kept',
    null,
    `Explicit: all of its entries. Product form: a list of etas. LU: two triangular factors, followed by etas or
    mended in place by the Forrest–Tomlin update. A network block needs only a spanning tree, and a GUB set
    only its key. The choice changes the work, and in exact arithmetic never the pivots.`,
  ),
  reinversion: entry(
    'Reinversion',
    null,
    `Making an inverse afresh from its columns, when its etas have piled up or rounding has worn it. Each
    block and the Working Basis does this on its own.`,
  ),
  'bound-flip': entry(
    'Bound flip',
    null,
    `The entering variable reaches its own other bound before any basic variable is stopped. It stays
    nonbasic, so the values move but no factor changes.`,
  ),
  cca: entry(
    'CCA',
    'cca',
    `The Coupling Constraints Algorithm, for blocks that only common rows tie together. It solves each block
    alone, then runs Phase 1 and Phase 2 under Partial Block Pricing.`,
  ),
  'partial-block-pricing': entry(
    'Partial Block Pricing',
    'cca',
    `The blocks take turns to be priced, and the first with an attractive column supplies the entering one.
    BTRAN then needs the inverses of the blocks that had a turn, and no others.`,
  ),
  'multiple-pricing': entry(
    'Multiple pricing',
    null,
    `One pricing keeps several attractive columns. All of them go through FTRAN, and the one whose step gains
    the most enters first.`,
  ),
  'relaxed-problem': entry(
    'Relaxed problem',
    'rosen',
    `In Rosen’s and Ritter’s methods, the problem with the bounds of the current keys ignored. It allows more
    points than the true one, so its optimum is a bound on the true optimum.`,
  ),
  'coupling-column': entry(
    'Coupling column',
    'coupling',
    `A variable with entries in the rows of more than one block. It can never be a key, so when it is basic it
    lives in the Working Basis. Also called Type B, or a linking variable.`,
  ),
  'type-a': entry(
    'Type A',
    'coupling',
    `A column with entries in one block at most, whatever it has in the common rows. Every other column is a
    coupling column.`,
  ),
  pseudobasic: entry(
    'Pseudobasic',
    'coupling',
    `A key that only holds a place, so that its block’s matrix stays square. Being a key no longer makes it
    basic: its row has joined the Working Basis, where a working column answers for it.`,
  ),
  grow: entry(
    'Grow',
    'coupling',
    `A block’s row joins the Working Basis, and its key comes along as a working column. This is the way out
    for a leaving key that no Type A column can take over from: only coupling columns are nonzero in its row of V,
    or that row is zero and a coupling column enters.`,
  ),
  shrink: entry(
    'Shrink',
    'coupling',
    `A Type A working column becomes the key of a pseudobasic row in which it is not zero. The Working Basis
    loses that row and that column, and the basis stays the same.`,
  ),
  minimal: entry(
    'Minimal',
    'coupling',
    `A Working Basis is minimal when it cannot shrink: each of its Type A columns is zero in every
    pseudobasic row.`,
  ),
  'lemma-2': entry(
    'Lemma 2',
    'coupling',
    `The order of a minimal Working Basis is at most the number of common rows plus the number of basic
    coupling columns.`,
  ),
  'general-algorithm': entry(
    'General Algorithm',
    'coupling',
    `The strategy for problems with coupling columns. It holds them fixed and works as CCA does for as long as
    that helps, and frees them only when it is stuck.`,
  ),
  'general-strategy': entry(
    'General Strategy',
    'coupling',
    `What the General Algorithm does while the coupling columns are free: Partial Block Pricing, in which they
    take a turn as one more group.`,
  ),
  gub: entry(
    'GUB',
    'special-blocks',
    `Generalized upper bounding: the case in which each block is a single row. A block’s matrix is then one
    number, and knowing the key is all the inverse that it needs.`,
  ),
  'ratio-sets': entry(
    'SM, SO and SP',
    'ratio-pricing',
    `Ratio pricing sorts the columns that reduce the infeasibility by what they do to the objective: those in
    SM improve it, those in SO leave it alone, and those in SP worsen it. The first set that is not empty
    supplies the entering column.`,
  ),
  'lemma-3': entry(
    'Lemma 3',
    'dual-starts',
    `If a key leaves in a dual pivot and its row of V is zero, its pivot row is zero in all other blocks. One
    block’s inverse is enough, and only that block and the coupling columns are priced.`,
  ),
  'restricted-problem': entry(
    'Restricted problem',
    'dual-starts',
    `The problem with only some columns allowed to enter. The primal-dual method admits those whose entry of D
    is 0. Gass’s method admits the coupling columns and the keys.`,
  ),
  'dual-feasible': entry(
    'Dual feasible',
    'dual-starts',
    `No reduced cost attracts, so the point would be optimal if only it were feasible. Solving each block alone
    usually gives such a start.`,
  ),
  'pivot-row': entry(
    'Pivot row',
    'dual-starts',
    `The leaving variable’s row of the tableau. A dual pivot needs it in order to choose the entering column,
    and gets it from a BTRAN of a unit vector.`,
  ),
  degenerate: entry(
    'Degenerate',
    null,
    `A pivot whose step θ is 0, because a basic variable is already at its bound. The basis changes and the
    point does not.`,
  ),
  'blands-rule': entry(
    'Bland’s rule',
    null,
    `Of all columns that could enter, or leave, take the first. It is slow but cannot cycle, so a run turns to it
    after many degenerate pivots in a row, until a step makes progress.`,
  ),
  ray: entry(
    'Ray',
    null,
    `A direction in which the point can move for ever, within all bounds, while the objective improves. With a
    feasible point it proves the problem unbounded.`,
  ),
  'dantzig-wolfe': entry(
    'Dantzig–Wolfe decomposition',
    'dantzig-wolfe',
    `A method for problems with common rows. A master sends their prices to the blocks, and each block answers
    with its best plan at those prices. Making the master’s columns in this way is called column generation.`,
  ),
  benders: entry(
    'Benders decomposition',
    'methods',
    `A method for problems with coupling columns, also called the L-shaped method. A master fixes those columns,
    and each block answers with an optimality cut or a feasibility cut. It is Dantzig–Wolfe applied to the dual.`,
  ),
  master: entry(
    'Master problem',
    'dantzig-wolfe',
    `The small linear program that coordinates the blocks in a decomposition. It has none of their rows, only what
    they have reported: proposals in Dantzig–Wolfe, and cuts in Benders.`,
  ),
  proposal: entry(
    'Proposal',
    'dantzig-wolfe',
    `A whole plan of one block, or a ray of its region, as one column of the master. The column holds what the
    plan adds to the objective, and what it takes of each common row.`,
  ),
  'convexity-row': entry(
    'Convexity row',
    'dantzig-wolfe',
    `A row of the master that makes the weights λ of one block’s plans add up to 1, so that their blend is a plan of
    that block too. Its price is μ_i. A ray is not in it, and may have any weight from 0 up.`,
  ),
  cut: entry(
    'Cut',
    'methods',
    `A row that a block adds to the master in Benders decomposition. An optimality cut limits θ_i by the block’s
    prices. A feasibility cut rules out values of the coupling columns at which the block has no plan.`,
  ),
  schur: entry(
    'Schur complement',
    'dantzig-wolfe',
    `What is left of a matrix when some of its rows are used to eliminate as many of its variables. The Working Basis
    is what is left of the whole basis when the blocks’ rows have eliminated the keys.`,
  ),
  certificate: entry(
    'Certificate',
    null,
    `Numbers with which anyone can check a verdict against the problem: prices for an optimum, multipliers of
    the rows for an infeasible problem, a point and a ray for an unbounded one.`,
  ),
};
