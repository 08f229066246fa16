import type { SymbolId } from '../../prose/terms.ts';
import { entry, type Entry } from './entry.ts';

/** In the order in which a pivot meets them. */
export const SYMBOL_ENTRIES: Readonly<Record<SymbolId, Entry>> = {
  basis: entry(
    'The whole basis',
    'factors',
    `The columns of all basic variables. A tableau inverts it. Here it is never formed, but kept as the product
    of B_N, B̂w and V̂.`,
  ),
  'key-basis': entry(
    'The matrix of keys',
    'factors',
    `The first factor: an identity for the common rows, and the keys’ columns as the problem gives them. To solve
    with it takes only the blocks’ own inverses.`,
  ),
  'block-inverse': entry(
    'A block’s inverse',
    'factors',
    `The inverse of the square matrix that the keys of block i form in that block’s rows.`,
  ),
  'common-part': entry(
    'The keys in the common rows',
    'factors',
    `The entries that the keys of block i have in the common rows. In B_N they stand above the block.`,
  ),
  'working-matrix': entry(
    'The Working Basis',
    'factors',
    `Each column says what one unit of a working column does to the rows W, once the keys have adjusted to it.`,
  ),
  'working-factor': entry(
    'The second factor',
    'factors',
    `Bw with an identity added for the rows S, so that it has the size of B_T. Only Bw is stored.`,
  ),
  'working-inverse': entry(
    'The inverse of the Working Basis',
    'btran',
    `The one inverse that all blocks share. BTRAN and FTRAN each read it in their second stage.`,
  ),
  v: entry(
    'How the keys give way',
    'factors',
    `It has a row for each basic key and a column for each working column. An entry says by how much the key must
    fall when that column rises by one, for the block’s rows to go on holding.`,
  ),
  'v-factor': entry(
    'The third factor',
    'factors',
    `An identity of the size of B_T, with V in its lower left corner. Its inverse is the same matrix with the
    sign of V turned, so it is never inverted.`,
  ),
  'v-row': entry(
    'A key’s row of V',
    'updates',
    `It shows which working columns the key of row r moves with. When that key leaves, a zero row means Case 2.`,
  ),
  'working-rows': entry(
    'The rows of the Working Basis',
    'factors',
    `The common rows and any pseudobasic rows. As a subscript, it picks the part of a vector that goes with the
    Working Basis.`,
  ),
  'key-rows': entry(
    'The rows of the keys',
    'factors',
    `The blocks’ rows that are not in W. As a subscript, it picks the part of a vector that goes with the basic
    keys.`,
  ),
  c: entry(
    'What BTRAN starts from',
    'btran',
    `A weight for each basic variable. In Phase 2 it is 1 for z and 0 elsewhere. In Phase 1 it is −1 for a
    variable below its bound and 1 for one above. In a dual pivot it picks out the leaving variable.`,
  ),
  'c-hat': entry(
    'C after the first stage',
    'btran',
    `C with the keys’ weights passed on to the working columns, through V. It is just C when no key has a weight.`,
  ),
  'pi-hat': entry(
    'Prices after the second stage',
    'btran',
    `Ĉ taken through Bw⁻¹. In the common rows these are already the final prices Π₀.`,
  ),
  'pi-0': entry(
    'The prices of the common rows',
    'btran',
    `What the blocks are charged for the things that they share. It is all that a block needs to know of the
    others in order to price its own columns.`,
  ),
  pi: entry(
    'The prices',
    'btran',
    `One number for each row: how much the objective would change for one more unit on its right-hand side. Also
    called dual values or simplex multipliers. A subscript i picks the prices of block i.`,
  ),
  column: entry(
    'A column of the problem',
    'btran',
    `The coefficients of variable j in all rows. The objective’s row is among them, with the sign turned, since
    it is written as z minus the objective.`,
  ),
  'd-j': entry(
    'A reduced cost',
    'btran',
    `The reduced cost of variable j: minus the product of Π and a_j. It is one number, and no entry of d̂ or d̄.`,
  ),
  entering: entry(
    'The entering column',
    'ftran',
    `The entering variable’s column, as the problem gives it, with that variable’s name for q. A second subscript
    picks the rows of one block, or with 0 the common rows. FTRAN starts from it.`,
  ),
  'd-hat': entry(
    'The entering column, in terms of the keys',
    'ftran',
    `In the blocks’ rows, how far the keys must give way to one unit of the entering variable. In the common
    rows, the effect that remains after they have.`,
  ),
  'd-bar': entry(
    'The entering column, in terms of the basis',
    'ftran',
    `The updated column, as in a tableau: how far each basic variable falls as it rises by one.`,
  ),
  theta: entry(
    'The step',
    'ftran',
    `How far the entering variable moves: the smallest ratio in the ratio test.`,
  ),
  alpha: entry(
    'An entry of the pivot row',
    'methods',
    `How much the leaving variable changes for each unit by which variable j rises.`,
  ),
  dual: entry(
    'The dual solution',
    'methods',
    `The reduced costs that the primal-dual method keeps dual feasible. A variable whose entry is not 0 is held
    at its bound.`,
  ),
  t: entry(
    'The parameter',
    'methods',
    `The parametric method shifts the problem until the blocks’ own solution is optimal. This number is the share
    of the shift that remains: it falls from 1 to 0.`,
  ),
  lambda: entry(
    'A weight',
    'dantzig-wolfe',
    `A variable of the master in Dantzig–Wolfe: the share that one proposal has in its block’s blend. The weight of a
    ray is written ρ.`,
  ),
  mu: entry(
    'A block’s price',
    'dantzig-wolfe',
    `The price of block i’s convexity row. It is what the best plan that the master holds from that block is worth
    at the prices Π₀, so a new proposal has to beat it.`,
  ),
  estimate: entry(
    'A block’s estimate',
    'methods',
    `A variable of the master in Benders decomposition, which stands for what block i adds to the objective. Only
    that block’s optimality cuts hold it back, so it errs on the hopeful side.`,
  ),
};
