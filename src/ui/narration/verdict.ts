/** The verdict, with its certificate in words. */
import { isZero, numericSign, type Numeric } from '../../algebra/numeric.ts';
import { countText } from '../../formats/counts.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Outcome } from '../../simplex/outcome.ts';
import type { Entries } from '../../simplex/state.ts';
import { entry, gather, nonzeros } from '../moment/look-ups.ts';
import { linear, magnitude, namedRows, remark, tex, type Maths } from '../prose/maths.ts';
import { col, list, row, say, type Atom } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { largest, OBJECTIVE } from './wording.ts';

const ACROSS = 6;
const MOST_LINES = 2;

/** Everything where that fits on two lines, else the nonzeros if they do, else a line of the largest. */
export function namedNumbers(label: Maths, entries: Entries, nameOf: (index: number) => Atom): Maths[] {
  const room = ACROSS * MOST_LINES;
  const count = [...entries.values()].filter((x) => !isZero(x)).length;
  const shown = entries.size <= room ? [...entries] : largest(entries, count <= room ? room : ACROSS);
  const across = Math.ceil(shown.length / Math.ceil(shown.length / ACROSS));
  const lines: Maths[] = [];
  for (let from = 0; from < shown.length; from += across) {
    const part = shown.slice(from, from + across);
    const names = part.map(([at]) => nameOf(at));
    lines.push(namedRows(names, [[label, part.map(([, x]) => x)]]));
  }
  const more = count - shown.length;
  if (more > 0) lines.push(remark(`and ${countText(more)} smaller ones`));
  else if (shown.length < entries.size)
    lines.push(tex`${shown.length === 0 ? label : ''}${remark('all the rest are 0')}`);
  return lines;
}

const ownValues = (form: StandardForm, values: ArrayLike<Numeric>): Entries =>
  new Map(Array.from({ length: form.objectiveColumn }, (_, j) => [j, values[j]]));

/** Ends a sentence that says what was checked. */
const checked = (tolerance: number): string =>
  tolerance === 0
    ? 'checked exactly, in fractions, on the problem as given.'
    : `checked on the problem as given, within a tolerance: each sum may be off by ${tolerance.toExponential()} of its own terms.`;

function optimal(outcome: Extract<Outcome, { status: 'optimal' }>, form: StandardForm): Telling {
  const prices = new Map(form.rowNames.map((_, r) => [r, entry(outcome.prices, r)] as const).slice(1));
  const dearest = largest(prices, 1).at(0);
  const worth = dearest
    ? say` One more unit on the right of ${row(dearest[0])} would ${numericSign(dearest[1]) > 0 ? 'add' : 'take off'}
        ${magnitude(dearest[1])}, while this basis holds.`
    : say` No row has a price: none of them holds it back.`;
  return {
    title: 'Verdict: optimal',
    sentence: say`The ${form.sense === 'max' ? 'greatest' : 'least'} possible ${OBJECTIVE} is ${outcome.objective}.${worth}`,
    numbers: [
      ...namedNumbers(remark('value'), ownValues(form, outcome.values), col),
      ...namedNumbers(remark('price'), prices, row),
    ],
    notes: [
      say`Certificate: these values satisfy every row and bound, and at these prices no column’s reduced cost attracts. So
        no feasible point does better. Both were ${checked(outcome.tolerance)}`,
    ],
  };
}

function infeasible(outcome: Extract<Outcome, { status: 'infeasible' }>, form: StandardForm): Telling {
  const title = 'Verdict: infeasible';
  if ('crossed' in outcome) {
    const j = outcome.crossed;
    const [lower, upper] = [form.lower[j] ?? 0, form.upper[j] ?? 0];
    return {
      title,
      sentence: say`${col(j)} must be at least ${lower} and at most ${upper}, which no number is. That alone is the certificate.`,
      numbers: [tex`${lower} \le ${col(j)} \le ${upper}`],
    };
  }
  const { multipliers, rates, total, reach } = outcome;
  const weights = nonzeros(multipliers);
  return {
    title,
    sentence: say`No point satisfies ${list(weights, ([r]) => row(r))}${weights.length > 1 ? ' together' : ''}. With the weights
      below, the rows add up to an equation whose right side is ${total}, while the bounds keep its left side at
      ${reach.side === 'lower' ? 'least' : 'most'} ${reach.value}.`,
    numbers: [
      ...namedNumbers(remark('weight'), new Map(weights), row),
      tex`\underbrace{${linear(nonzeros(rates).map(([j, x]) => [x, col(j)]))}}_{${reach.side === 'lower' ? '\\ge' : '\\le'}\,${reach.value}} = ${total}`,
    ],
    notes: [say`Certificate: the weights. Their sum was ${checked(outcome.tolerance)}`],
  };
}

function unbounded(
  { values, ray, tolerance }: Extract<Outcome, { status: 'unbounded' }>,
  form: StandardForm,
): Telling {
  const z = form.objectiveColumn;
  const moving = nonzeros(ray).filter(([j]) => j < z);
  const own = [...ownValues(form, values).keys()];
  const shown = (z <= ACROSS ? own : own.filter((j) => !isZero(ray.get(j)))).slice(0, ACROSS);
  const steps = list(
    moving,
    ([j, x]) => say`${col(j)} ${numericSign(x) > 0 ? 'up' : 'down'} by ${magnitude(x)}`,
    3,
  );
  return {
    title: 'Verdict: unbounded',
    sentence: say`From the feasible point below, move ${steps}, as often as you like. No row or bound is ever broken, and each
      time ${OBJECTIVE} ${form.sense === 'max' ? 'rises' : 'falls'} by ${magnitude(entry(ray, z))}.`,
    formula: tex`\text{point} + \theta \cdot \text{ray} \quad\text{is feasible for all } \theta \ge 0`,
    numbers: [
      namedRows(shown.map(col), [
        [remark('point'), shown.map((j) => values[j])],
        [remark('ray'), gather(ray, shown)],
      ]),
    ],
    notes: [say`Certificate: the point and the ray. Both were ${checked(tolerance)}`],
  };
}

const UNDECIDED = {
  uncertified: 'Floating point reached an answer whose certificate fails on the problem as given',
  'pivot-limit': 'Floating point used up its allowance of pivots without reaching an answer',
  overflow: 'The numbers grew beyond what floating point can hold',
};

export function verdict({ outcome }: { outcome: Outcome }, { form }: { form: StandardForm }): Telling {
  switch (outcome.status) {
    case 'optimal':
      return optimal(outcome, form);
    case 'infeasible':
      return infeasible(outcome, form);
    case 'unbounded':
      return unbounded(outcome, form);
    case 'undecided':
      return {
        title: 'No verdict',
        sentence: say`${UNDECIDED[outcome.cause]}, so no verdict is given. Exact arithmetic, or another strategy, may settle it.`,
      };
  }
}
