/** The lines under the matrix: the reduced costs, then a strategy's rates and ratios where it has them. */
import type { Numeric } from '../../../algebra/numeric.ts';
import type { Entries } from '../../../simplex/state.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import type { Priced, Workings } from '../../moment/workings.ts';
import { col, say } from '../../prose/prose.ts';
import { explainPriced } from '../explain/backward.ts';
import { plus, type Explanation } from '../explain/explanation.ts';
import type { Drawn } from '../sheet/cells.ts';
import { styled, type Cell, type CellStyle } from '../sheet/table.ts';

type LineId = 'd' | 'rate' | 'ratio';

/** A line that may have a cell for each column. */
export interface LowerLine {
  readonly label: string;
  readonly cell: (column: number) => Cell | undefined;
}

const listed = (
  line: LineId,
  label: string,
  values: Entries,
  written: boolean,
  explain: (column: number) => Explanation,
): LowerLine => ({
  label,
  cell: (j) =>
    values.has(j)
      ? {
          spot: `${line}:${j}`,
          value: values.get(j),
          of: label,
          styles: [written && 'written'],
          explain: () => explain(j),
        }
      : undefined,
});

const named = (what: string) => (column: number) => ({ words: say`${what} ${col(column)}` });

/** One field of each item, by the item's column. Nulls are left out. */
const byColumn = <K extends string>(
  list: readonly ({ column: number } & Record<NoInfer<K>, Numeric | null>)[],
  field: K,
): Entries =>
  new Map(list.flatMap((item) => (item[field] === null ? [] : [[item.column, item[field]] as const])));

function pricedLine(moment: Moment, line: LineId, priced: Priced, reveal: boolean): LowerLine {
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
        of: label,
        styles: [!values.has(j) && 'ghost', fresh && stage.priced.has(j) && 'written'],
        explain: () => explainPriced(form, backward, j, named(what)(j).words),
      };
    },
  };
}

/** The lines of costs, rates and ratios from `contest`, the latest stage that compared candidates. Any may be unset. */
function contestLines(moment: Moment, w: Workings): (LowerLine | undefined)[] {
  const { contest } = w;
  const now = contest === moment.stage;
  switch (contest?.id) {
    case undefined:
    case 'ratio':
      return [];
    case 'dual-ratio':
    case 'dual-move': {
      const dual = contest.id === 'dual-ratio';
      const costs = byColumn(contest.candidates, 'reducedCost');
      const rates = byColumn(contest.candidates, 'rate');
      const [top, bottom] = dual ? (['d', 'rate'] as const) : (['rate', 'd'] as const);
      const ratios = listed('ratio', 'ratio', byColumn(contest.candidates, 'ratio'), now, (j) => ({
        words: say`The ratio of ${col(j)}, ${dual ? '$|d_j ÷ α_j|$' : '$|D_j ÷ d_j|$'}`,
        sum: {
          terms: [plus({ spot: `${top}:${j}`, value: entry(costs, j) })],
          divisor: { spot: `${bottom}:${j}`, value: entry(rates, j) },
          absolute: true,
        },
      }));
      if (!dual) return [undefined, listed('rate', 'old $D_j$', costs, false, named('$D$ at')), ratios];
      const kept = named('Kept up to date from pivot to pivot: the reduced cost of');
      return [listed('d', 'reduced cost', contest.reducedCosts ?? costs, false, kept), undefined, ratios];
    }
    case 'parameter': {
      const ts = byColumn(contest.breakpoints, 't');
      return [undefined, undefined, listed('ratio', 'breaks at $t$', ts, now, named('The breakpoint of'))];
    }
    case 'ratio-pricing': {
      const scores = byColumn(contest.candidates, 'score');
      return [
        undefined,
        undefined,
        listed('ratio', 'score', scores, now, named('What its rule compares for')),
      ];
    }
    case 'key': {
      const [values, changes] = [
        byColumn(contest.candidates, 'value'),
        byColumn(contest.candidates, 'change'),
      ];
      return [
        undefined,
        listed('rate', 'as key', values, now, named('If it alone fills the set, the value of')),
        listed('ratio', 'change in $z$', changes, now, named('The change in $z$ if the key is')),
      ];
    }
    case 'candidates': {
      const [steps, gains] = [byColumn(contest.candidates, 'length'), byColumn(contest.candidates, 'gain')];
      const costs = byColumn(contest.candidates, 'reducedCost');
      return [
        listed('d', 'reduced cost', costs, false, named('The updated reduced cost of')),
        listed('rate', 'step', steps, now, named('The longest step of')),
        listed('ratio', 'gain', gains, now, named('Its step times its reduced cost: the gain from')),
      ];
    }
  }
}

const admittedLine = (admitted: readonly number[]): LowerLine => ({
  label: 'may enter',
  cell: (j) => (admitted.includes(j) ? { text: ['yes'], styles: ['written'] } : undefined),
});

/** The columns whose ratio, breakpoint, score or gain decided. */
function winners({ contest }: Workings): readonly (number | null | undefined)[] {
  if (!contest) return [];
  if (contest.id === 'dual-move') return contest.admitted;
  if (contest.id === 'key') return [contest.chosen];
  if (contest.id === 'parameter') return [contest.reached?.column];
  return [contest.entering];
}

const marked = ({ label, cell }: LowerLine, styles: (column: number) => CellStyle[]): LowerLine => ({
  label,
  cell: (j) => {
    const own = cell(j);
    return own && styled(own, ...styles(j));
  },
});

export function lowerLines({ moment, workings: w, reveal }: Drawn): LowerLine[] {
  const { stage } = moment;
  const { contest } = w;
  const [costs, rates, ratios] = stage.id === 'update' ? [] : contestLines(moment, w);
  const first = costs ?? (w.reducedCosts && pricedLine(moment, 'd', w.reducedCosts, reveal));
  const second =
    (stage.id === 'shift' &&
      listed('rate', 'cost shift', stage.costs, true, named('What is added to the cost of'))) ||
    (stage.id === 'restrict' && stage.d && listed('rate', '$D_j$', stage.d, false, named('$D$ at'))) ||
    (rates ?? (w.rates && pricedLine(moment, 'rate', w.rates, reveal)));
  const third = stage.id === 'restrict' ? admittedLine(stage.admitted) : ratios;
  const compared = (j: number) =>
    contest === stage &&
    (contest.id === 'dual-ratio' || contest.id === 'dual-move') &&
    contest.candidates.some(({ column }) => column === j);
  return [
    first && marked(first, (j) => [w.attractive.includes(j) && 'attractive', compared(j) && 'read']),
    second && marked(second, (j) => [compared(j) && 'read']),
    third && marked(third, (j) => [winners(w).includes(j) && 'least']),
  ].filter((line) => line !== undefined && line !== null);
}
