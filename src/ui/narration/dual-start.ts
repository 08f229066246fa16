/** The methods that start dual feasible: shifts, the restricted problem, the move of D, and t (§4.1-3, §4.1-4). */
import { numericValue, type Numeric } from '../../algebra/numeric.ts';
import { counted, plural } from '../../formats/counts.ts';
import { COUPLING } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { State } from '../../simplex/state.ts';
import { homeOf, nonzeros, objectiveValue, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { foremost, inline, remark, table, tex, type Maths } from '../prose/maths.ts';
import { col, list, row, say, type Prose } from '../prose/prose.ts';
import { dualRatioLines } from './dual.ts';
import type { Telling } from './narration.ts';
import { OBJECTIVE, valuesOf } from './wording.ts';

export function shift(stage: StageOf<'shift'>, { config }: Moment): Telling {
  const [costs, rhs] = [nonzeros(stage.costs), nonzeros(stage.rhs)];
  const parametric = config.strategy === 'parametric';
  const told: Prose[] = [];
  if (rhs.length > 0) {
    const out = list(stage.violations, ({ column, value }) => say`${col(column)} = ${value}`, 3);
    told.push(say`The right-hand side of ${list(rhs, ([r]) => row(r), 3)} is shifted just enough to bring ${out} to
      ${plural(stage.violations.length, 'its bound', 'their bounds')}. `);
  }
  told.push(
    costs.length === 0
      ? say`No column attracts, so the basis is already dual feasible, and no cost has to be shifted.`
      : say`${list(costs, ([j]) => col(j), 3)} still ${plural(costs.length, 'attracts, so its cost is', 'attract, so their costs are')}
          shifted until the reduced cost is 0, which makes the basis dual feasible.`,
  );
  const numbers: Maths[] = [];
  if (rhs.length > 0) numbers.push(inline(rhs, ([r, x]) => tex`\Delta b_{${row(r)}} = ${x}`, 3));
  if (costs.length > 0) numbers.push(inline(costs, ([j, x]) => tex`\Delta c_{${col(j)}} = ${x}`, 3));
  const undone = parametric ? 'it fades out as t falls' : 'primal pivots undo it at the end';
  return {
    title: parametric ? 'Shift: make this basis optimal' : 'Shift: a dual feasible start',
    sentence: told.flat(),
    formula: parametric ? tex`b(t) = b + t\,\Delta b,\qquad c(t) = c + t\,\Delta c` : tex`\Delta c_j = -d_j`,
    symbols: parametric ? ['t'] : [],
    numbers,
    notes:
      costs.length === 0
        ? []
        : [
            say`Winkler’s report adds a bounding row instead. A shift keeps the numbers small, and ${undone}.`,
          ],
  };
}

export function restore({ costs, rhs, state }: StageOf<'restore'>, { form }: Moment): Telling {
  const what = [costs && 'costs', rhs && 'right-hand side'].filter(Boolean).join(' and the ');
  const stands = say`${OBJECTIVE} stands at ${objectiveValue(form, state)}`;
  return {
    title: 'Restore: the problem as given',
    sentence:
      what === ''
        ? say`Nothing is shifted, so there is nothing to take back, and ${stands}.`
        : say`The shift of the ${what} is taken back, and ${stands}. Primal pivots will do whatever is left to do.`,
    formula: tex`\Delta c = 0,\qquad \Delta b = 0`,
  };
}

export function restrict({ admitted, d, context, state }: StageOf<'restrict'>, { form }: Moment): Telling {
  const only = (columns: readonly number[]): Prose =>
    columns.length === 0 ? say`no column` : say`only ${list(columns, col)}`;
  const keys = new Set(Array.from(state.keys));
  const guests = admitted.filter((j) => form.columnBlock[j] !== COUPLING && !keys.has(j));
  if (d === null)
    return {
      title: 'Restrict: only y and the keys',
      sentence: say`Round ${String(context.round)} begins. Its restricted problem admits the coupling columns and the
        pseudobasic keys, so ${only(admitted.filter((j) => !guests.includes(j)))} may enter now.`,
      formula: tex`x_j \text{ is fixed, but for } y \text{ and the keys}`,
      notes:
        guests.length === 0
          ? []
          : [
              say`${list(guests, col, 3)} attracted, but found no pseudobasic row, and ${plural(guests.length, 'is', 'are')} let in as well.`,
            ],
    };
  const held = nonzeros(d);
  const columns = held.map(([j]) => j);
  const basic = columns.filter((j) => homeOf(form, state, j).basic);
  const resting = columns.filter((j) => !basic.includes(j));
  const stay = say` ${list(resting, col, 3)} ${plural(resting.length, 'is', 'are')} held at a bound.`;
  return {
    title: 'Restrict: only what costs nothing',
    sentence: say`The restricted primal seeks feasibility with the columns that cost nothing, those whose D is 0. So
      ${only(admitted)} may enter.${resting.length > 0 ? stay : ''}`,
    notes:
      basic.length === 0
        ? []
        : [
            say`${valuesOf(state, basic)} ${plural(basic.length, 'is', 'are')} basic with a D that is not 0, so only a value on
              the bound counts as feasible there.`,
          ],
    formula: tex`\min \text{ infeasibility},\quad x_j \text{ fixed wherever } D_j \ne 0`,
    symbols: ['dual'],
    numbers: held.length === 0 ? [] : [inline(held, ([j, x]) => tex`D_{${col(j)}} = ${x}`)],
  };
}

export const dualMove = ({ candidates, length, admitted }: StageOf<'dual-move'>): Telling => ({
  title: 'Move D: admit another column',
  sentence:
    length === null
      ? say`No held column would cut the infeasibility, so D could move along the Phase 1 prices for ever. That proves the problem infeasible.`
      : say`The restricted primal is stuck, but ${counted(candidates.length, 'held column')} could help. D moves by ${length} along the Phase 1
          prices, until it is 0 for ${list(admitted, col, 3)}, which may now move.`,
  formula: tex`\theta = \min_j\; |D_j| \div |d_j|`,
  symbols: ['dual', 'theta'],
  numbers: dualRatioLines(candidates, admitted),
});

/** The right-hand sides that still differ from the problem's own. */
function shiftedLimits(form: StandardForm, { rhs }: State, t: Numeric): Maths[] {
  if (!rhs) return [];
  const rows = [...form.rhs.keys()].filter((r) => numericValue(rhs[r]) !== numericValue(form.rhs[r]));
  const tell = (r: number): Maths =>
    tex`b_{${row(r)}}(${t}) = ${rhs[r]}\text{, on its way to }${form.rhs[r]}`;
  return rows.slice(0, 2).map(tell);
}

export function parameter(
  { from, to, breakpoints, reached, state }: StageOf<'parameter'>,
  { form }: Moment,
): Telling {
  const falls =
    numericValue(from) === numericValue(to)
      ? say`t cannot fall below ${to} yet: here`
      : say`t falls from ${from} to ${to}. There`;
  const isReached = ({ column, kind }: (typeof breakpoints)[number]): boolean =>
    column === reached?.column && kind === reached.kind;
  const shown = foremost(breakpoints, (each) => (isReached(each) ? 2 : numericValue(each.t)), 5);
  const lines = shown.map((each) => [
    tex`${col(each.column)}`,
    remark(each.kind === 'value' ? 'meets a bound at' : 'starts to attract at'),
    tex`t = ${each.t}`,
    isReached(each) ? remark('first', true) : [],
  ]);
  return {
    title: 'Lower t: as far as this basis holds',
    sentence: !reached
      ? say`t falls from ${from} to 0 with nothing in the way. The shift is gone, and the basis is still optimal, with ${OBJECTIVE} at ${objectiveValue(form, state)}.`
      : reached.kind === 'value'
        ? say`${falls} ${col(reached.column)} is at a bound, which a lower t would break. So it must leave, by a dual pivot.`
        : say`${falls} the reduced cost of ${col(reached.column)} is 0, and with a lower t it would attract. So it enters, by a primal pivot.`,
    formula: tex`b(t) = b + t\,\Delta b,\qquad c(t) = c + t\,\Delta c`,
    symbols: ['t'],
    numbers: [
      lines.length === 0 ? tex`t = 0` : table('rlll', lines, breakpoints.length - shown.length),
      ...shiftedLimits(form, state, to),
    ],
  };
}
