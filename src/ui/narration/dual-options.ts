/** The stages that the long step and steepest edge add to a dual pivot. Neither is in Winkler's report. */
import { plural } from '../../formats/counts.ts';
import type { StageOf } from '../moment/look-ups.ts';
import { inline, tex } from '../prose/maths.ts';
import { col, list, say } from '../prose/prose.ts';
import type { Telling } from './narration.ts';

export const flips = ({ flips, leaving, from, to, state }: StageOf<'flips'>): Telling => ({
  title: 'Bound flips: the columns that the step passed',
  sentence: say`${list(flips, ({ column, side }) => say`${col(column)} goes to its ${side} bound`, 3, 'more columns flip')}, since
    the step takes ${plural(flips.length, 'its reduced cost', 'their reduced costs')} through 0. That moves ${col(leaving)} from
    ${from} to ${to}, with no change of basis.`,
  formula: tex`x_B \leftarrow x_B - B_T^{-1} \sum_j a_j\,\Delta x_j`,
  symbols: ['column'],
  numbers: [inline(flips, ({ column }) => tex`${col(column)} = ${state.values[column]}`)],
  notes: [
    say`One more FTRAN serves for all the flips, where the short step would make a pivot of one of them.`,
  ],
});

export const weights = ({ entering, leaving, weights, scaled }: StageOf<'weights'>): Telling => ({
  title: 'Steepest edge: carry the weights',
  sentence: say`A weight is the squared length of a variable’s row of the inverse. The pivot takes $k$ times the row of
    ${col(leaving)} from each, so one more FTRAN, of that row, gives all the new lengths, and ${col(entering)} gets its own.`,
  formula: tex`w_i \leftarrow w_i - 2k\tau_i + k^2 w_r,\quad k = \bar d_i / \bar d_r`,
  numbers: scaled ? [] : [inline([...weights], ([j, w]) => tex`w_{${col(j)}} = ${w}`, 3)],
  notes: [
    say`$τ$ is the result of that FTRAN, and $r$ the leaving variable. A weight is first worked out when its variable is first violated.`,
  ],
});
