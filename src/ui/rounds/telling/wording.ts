/** Turns of phrase that the stops of both methods share. */
import { fractionOf, negated, numericSign, numericValue, type Numeric } from '../../../algebra/numeric.ts';
import { add, mul, sub, ZERO } from '../../../algebra/rational.ts';
import type { Cut, Proposal } from '../../../decomposition/rounds.ts';
import { COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Entries } from '../../../simplex/state.ts';
import { same } from '../../judge/typed-number.ts';
import { entry, gather, nonzeros, rowsOf } from '../../moment/look-ups.ts';
import { factor, joined, linear, rowVector, table, tex, type Maths } from '../../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../../prose/prose.ts';
import { blockName } from '../../prose/write.ts';
import { given, ownColumns } from '../tables/cells.ts';

/** A plan with more variables is not written out whole. */
export const FEW_VARIABLES = 4;

const RELATIONS = { '<=': '\\le', '>=': '\\ge', '=': '=', range: '\\le', free: '' };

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

/** Σ w_r (b_r − T_r y), and what the bounds add: the sum from which a cut comes. Null if it is too long to write. */
function cutSum(form: StandardForm, { weights, limit, rates }: Cut): Maths | null {
  const rows = nonzeros(weights);
  if (rows.length === 0 || rows.length > 3 || rates.size > 2) return null;
  const terms = rows.map(([r, weight]) => {
    const moved = new Map(ownColumns(form, COUPLING).map((j) => [j, given(form, r, j).value]));
    const side = lessTex(form.rhs[r], moved);
    return nonzeros(moved).length > 0
      ? tex`${factor(weight)}\,(${side})`
      : tex`${factor(weight)}{\cdot}${factor(form.rhs[r])}`;
  });
  const sides = rows.reduce((sum, [r, weight]) => add(sum, mul(fractionOf(weight), form.rhs[r])), ZERO);
  const rest = sub(fractionOf(limit), sides);
  const bounds = same(limit, sides) ? [] : [factor(typeof limit === 'number' ? numericValue(rest) : rest)];
  return joined([...terms, ...bounds], '+');
}

/** constant − Σ rate·y */
function lessTex(constant: Numeric, rates: Entries): Maths {
  const terms = nonzeros(rates);
  return terms.length === 0
    ? tex`${constant}`
    : tex`${constant}${numericSign(terms[0][1]) < 0 ? '+' : ''}${linearIn(rates, true)}`;
}

/** An optimality cut is solved for θ_i, as textbooks write it. */
export function cutTex(form: StandardForm, cut: Cut): Maths {
  const [sum, result] = [cutSum(form, cut), lessTex(cut.limit, cut.rates)];
  const left = cut.kind === 'optimality' ? tex`\theta_{${block(cut.block)}}` : tex`0`;
  return tex`${left} ${RELATIONS[cut.relation]} ${sum ? tex`${sum} =` : ''} ${result}`;
}

/** How a bound reads: a value that is reached, and one that cannot be beaten. */
export const senseWords = ({ sense }: StandardForm) =>
  sense === 'max'
    ? { reached: 'at least', promised: 'at most', best: 'greatest', op: '\\max' }
    : { reached: 'at most', promised: 'at least', best: 'least', op: '\\min' };

/** In a formula, a block whose name is only a number needs the noun. */
export const blockTex = (form: StandardForm, i: number): Maths =>
  tex`${blockName(form, i) === form.blockNames[i - 1] ? '' : '\\textrm{block }'}${block(i)}`;

/** A small block's rows, with these right sides; nothing for a larger one, which the table shows. */
export function rowLines(form: StandardForm, i: number, rhs: (r: number) => Numeric): Maths[] {
  const [rows, columns] = [rowsOf(form, i), ownColumns(form, i)];
  const plain = rows.every((r) => form.relation[r] !== 'range' && form.relation[r] !== 'free');
  if (!plain || Math.max(rows.length, columns.length) > FEW_VARIABLES) return [];
  const line = (r: number) => [
    tex`${row(r)}{:}`,
    linear(columns.map((j) => [given(form, r, j).value, col(j)])),
    tex`${RELATIONS[form.relation[r]]} ${rhs(r)}`,
  ];
  return [table('rrl', rows.map(line))];
}
