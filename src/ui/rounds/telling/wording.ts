/** Turns of phrase that the stops of both methods share. */
import { negated, numericSign, type Numeric } from '../../../algebra/numeric.ts';
import type { Cut, Proposal } from '../../../decomposition/rounds.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Entries } from '../../../simplex/state.ts';
import { entry, gather, nonzeros } from '../../moment/look-ups.ts';
import { linear, rowVector, tex, type Maths } from '../../prose/maths.ts';
import { block, col, list, say, type Prose } from '../../prose/prose.ts';
import { ownColumns } from '../tables/cells.ts';

/** A plan with more variables is not written out whole. */
export const FEW_VARIABLES = 4;

export const proposalWords = ({ block: i, number, kind }: Proposal): Prose =>
  say`${kind === 'ray' ? 'ray' : 'proposal'} ${String(number)} of ${block(i)}`;

export const weightSymbol = ({ kind, number }: Proposal): string =>
  `$${kind === 'ray' ? 'ρ' : 'λ'}_{${number}}$`;

export const cutWords = ({ block: i, number, kind }: Cut): Prose =>
  say`${kind} cut ${String(number)} of ${block(i)}`;

/** "x1 = 3 and x2 = 4". Of many columns, only some that are not zero. */
export function valueWords(columns: readonly number[], values: Entries): Prose {
  const shown = columns.length <= 3 ? columns : columns.filter((j) => values.has(j));
  if (shown.length === 0) return say`every variable at 0`;
  const told = list(shown, (j) => say`${col(j)} = ${entry(values, j)}`, 3, 'more');
  return shown.length < columns.length && shown.length <= 3 ? say`${told}, with the rest at 0` : told;
}

export const planWords = (form: StandardForm, i: number, values: Entries): Prose =>
  valueWords(ownColumns(form, i), values);

/** "(3, 4)" */
export const planTex = (form: StandardForm, i: number, values: Entries): Maths =>
  rowVector(gather(values, ownColumns(form, i)));

const linearIn = (entries: Entries, turn = false): Maths =>
  linear(
    nonzeros(entries).map(([j, x]): [Numeric, ReturnType<typeof col>] => [turn ? negated(x) : x, col(j)]),
  );

/** An optimality cut is solved for θ_i, as textbooks write it. */
export function cutTex({ block: i, kind, rates, relation, limit }: Cut): Maths {
  const sign = relation === '<=' ? '\\le' : '\\ge';
  if (kind === 'feasibility') return tex`${linearIn(rates)} ${sign} ${limit}`;
  const rest = rates.size > 0 ? linearIn(rates, true) : [];
  const joint = rates.size > 0 && numericSign(nonzeros(rates)[0][1]) < 0 ? '+' : '';
  return tex`\theta_{${block(i)}} ${sign} ${limit} ${joint}${rest}`;
}

/** How a bound reads: a value that is reached, and one that cannot be beaten. */
export const senseWords = ({ sense }: StandardForm) =>
  sense === 'max'
    ? { reached: 'at least', promised: 'at most', best: 'greatest', op: '\\max' }
    : { reached: 'at most', promised: 'at least', best: 'least', op: '\\min' };
