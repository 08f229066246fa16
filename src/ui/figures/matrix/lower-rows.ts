/** The three rows under the matrix: reduced costs, rates and ratios, or what a strategy has in their place. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { RatioTest } from '../../../simplex/stages.ts';
import type { Entries } from '../../../simplex/state.ts';
import type { Moment } from '../../moment.ts';
import { explainPriced } from '../explain/backward.ts';
import { minus, plus, sumOf, type Explanation, type Quantity } from '../explain/explanation.ts';
import { at } from '../layout.ts';
import { phrase } from '../phrase.ts';
import { styled, type Cell } from '../sheet/sheet.ts';
import type { Priced, Workings } from '../workings.ts';

export interface LowerRow {
  readonly label: string;
  readonly cell: (column: number) => Cell | undefined;
}

type Line = 'd' | 'rate' | 'ratio';

const blank = (label: string): LowerRow => ({ label, cell: () => undefined });

/** A row of recorded numbers. */
const listed = (
  line: Line,
  label: string,
  values: Entries,
  written: boolean,
  explain: (column: number) => Explanation,
): LowerRow => ({
  label,
  cell: (j) =>
    values.has(j)
      ? {
          spot: `${line}:${j}`,
          value: values.get(j),
          styles: [written && 'written'],
          explain: () => explain(j),
        }
      : undefined,
});

const named = (what: string) => (column: number) => ({ words: phrase`${what} ${{ column }}` });

const byColumn = <T extends { column: number }>(list: readonly T[], pick: (item: T) => Numeric | null) =>
  new Map(
    list.flatMap((item) => (pick(item) === null ? [] : [[item.column, pick(item) as Numeric] as const])),
  );

function pricedRow(moment: Moment, line: Line, priced: Priced, reveal: boolean): LowerRow {
  const { form, stage } = moment;
  const { backward, values, hidden } = priced;
  const [label, what] = {
    objective: [line === 'd' ? 'reduced cost' : 'cost $c_j$', 'The reduced cost of'],
    infeasibility: ['Phase 1 $d_j$', 'The Phase 1 reduced cost of'],
    row: ['pivot row $α$', 'The pivot row at'],
  }[backward?.purpose ?? 'objective'];
  const fresh = 'priced' in stage && (line === 'd') === (stage.id === 'pricing' && stage.purpose !== 'row');
  return {
    label,
    cell: (j) => {
      const value = values.get(j) ?? (reveal ? hidden?.get(j) : undefined);
      if (value === undefined) return undefined;
      return {
        spot: `${line}:${j}`,
        value,
        styles: [!values.has(j) && 'ghost', fresh && stage.priced.has(j) && 'written'],
        explain: () => explainPriced(form, backward, j, named(what)(j).words),
      };
    },
  };
}

function ratioRows(test: RatioTest, w: Workings, now: boolean, reveal: boolean): LowerRow[] {
  const candidate = (j: number) => test.candidates.find(({ column }) => column === j);
  const updated = w.forward?.third?.updated;
  const moves = phrase`${{ column: test.entering }} ${test.direction > 0 ? 'rises' : 'falls'}`;

  function rate(j: number): Cell | undefined {
    const c = candidate(j);
    if (!c || (c.limit === 'relaxed' && !reveal)) return undefined;
    const dBar: Quantity | undefined = updated?.has(j)
      ? { spot: `d-bar:${j}`, value: at(updated, j) }
      : undefined;
    const sum = dBar && sumOf([test.direction > 0 ? minus(dBar) : plus(dBar)]);
    const words = [...phrase`The change in ${{ column: j }} for each unit that `, ...moves];
    const style = c.limit === 'relaxed' ? 'ghost' : now && 'written';
    return { spot: `rate:${j}`, value: c.rate, styles: [style], explain: () => ({ words, sum }) };
  }

  function ratio(j: number): Cell | undefined {
    const c = candidate(j);
    if (!c) return undefined;
    if (typeof c.limit === 'string') {
      const why = c.limit === 'none' ? 'has no bound that way' : 'has its bounds relaxed';
      const words = phrase`${{ column: j }} ${why}, so it cannot stop the step`;
      return { text: [c.limit === 'none' ? '∞' : '–'], styles: ['faint'], explain: () => ({ words }) };
    }
    const { side, bound, ratio: value } = c.limit;
    const gap = [plus({ value: bound }), minus({ spot: `x:${j}`, value: c.value })];
    return {
      spot: `ratio:${j}`,
      value,
      styles: [j === test.leaving ? 'pivot' : now && 'written'],
      explain: () => ({
        words: phrase`The step that takes ${{ column: j }} to its ${side} bound, (bound − value) ÷ rate`,
        sum: sumOf(gap, { spot: `rate:${j}`, value: c.rate }),
      }),
    };
  }
  return [
    { label: 'rate', cell: rate },
    { label: 'ratio', cell: ratio },
  ];
}

/** The rows that the latest comparison of candidates fills, where it fills them. */
function contestRows(moment: Moment, w: Workings, reveal: boolean): (LowerRow | undefined)[] {
  const { contest } = w;
  const now = contest === moment.stage;
  switch (contest?.id) {
    case undefined:
      return [];
    case 'ratio':
      return [undefined, ...ratioRows(contest, w, now, reveal)];
    case 'dual-ratio':
    case 'dual-move': {
      const dual = contest.id === 'dual-ratio';
      const costs = byColumn(contest.candidates, (c) => c.reducedCost);
      const rates = byColumn(contest.candidates, (c) => c.rate);
      const [top, bottom] = dual ? (['d', 'rate'] as const) : (['rate', 'd'] as const);
      const ratios = listed(
        'ratio',
        'ratio',
        byColumn(contest.candidates, (c) => c.ratio),
        now,
        (j) => ({
          words: phrase`The ratio of ${{ column: j }}, ${dual ? '$|d_j ÷ α_j|$' : '$|D_j ÷ d_j|$'}`,
          sum: {
            terms: [plus({ spot: `${top}:${j}`, value: at(costs, j) })],
            divisor: { spot: `${bottom}:${j}`, value: at(rates, j) },
            absolute: true,
          },
        }),
      );
      if (!dual) return [undefined, listed('rate', 'old $D_j$', costs, false, named('$D$ at')), ratios];
      const kept = named('Kept up to date from pivot to pivot: the reduced cost of');
      return [listed('d', 'reduced cost', contest.reducedCosts ?? costs, false, kept), undefined, ratios];
    }
    case 'parameter': {
      const ts = byColumn(contest.breakpoints, (b) => b.t);
      return [undefined, undefined, listed('ratio', 'breaks at $t$', ts, now, named('The breakpoint of'))];
    }
    case 'ratio-pricing': {
      const scores = byColumn(contest.candidates, (c) => c.score);
      return [
        undefined,
        undefined,
        listed('ratio', 'score', scores, now, named('What its rule compares for')),
      ];
    }
    case 'candidates': {
      const [steps, gains] = (['length', 'gain'] as const).map((k) =>
        byColumn(contest.candidates, (c) => c[k]),
      );
      return [
        listed(
          'd',
          'reduced cost',
          byColumn(contest.candidates, (c) => c.reducedCost),
          false,
          named('The updated reduced cost of'),
        ),
        listed('rate', 'step', steps, now, named('The longest step of')),
        listed('ratio', 'gain', gains, now, named('Its step times its reduced cost: the gain from')),
      ];
    }
  }
}

export function lowerRows(moment: Moment, w: Workings, reveal: boolean): LowerRow[] {
  const { stage } = moment;
  const [costs, rates, ratios] = contestRows(moment, w, reveal);
  const first =
    costs ?? (w.reducedCosts && pricedRow(moment, 'd', w.reducedCosts, reveal)) ?? blank('reduced cost');
  const second =
    (stage.id === 'shift' &&
      listed('rate', 'cost shift', stage.costs, true, named('What is added to the cost of'))) ||
    (stage.id === 'restrict' && stage.d && listed('rate', '$D_j$', stage.d, false, named('$D$ at'))) ||
    (rates ?? (w.rates && pricedRow(moment, 'rate', w.rates, reveal)) ?? blank('rate'));
  const starred = (j: number) => {
    const cell = first.cell(j);
    return cell && styled(cell, w.attractive.includes(j) && 'attractive');
  };
  return [{ ...first, cell: starred }, second, ratios ?? blank('ratio')];
}
