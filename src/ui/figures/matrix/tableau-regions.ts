/** The ordinary tableau of the same basis. The method itself never forms it. */
import { columnEntries } from '../../../problem/standard-form.ts';
import { basicAt, entry, range } from '../../moment/look-ups.ts';
import { col, say } from '../../prose/prose.ts';
import { minus, plus, sumOf, type Explanation, type Quantity } from '../explain/explanation.ts';
import { columnOrder } from '../../moment/column-order.ts';
import { valueCell, variableName, type Drawn } from '../sheet/cells.ts';
import { GAP, VALUES } from '../sheet/fold.ts';
import { single, styled, type Region } from '../sheet/table.ts';

const tableauEntry = ({ state }: Drawn, basic: number, j: number): Quantity => ({
  spot: `tableau:${basic}:${j}`,
  value: entry(state.tableau?.[j], basic),
});

/** B_T⁻¹ stands under the logicals, with the sign changed for a ≥ row. */
function explainEntry(drawn: Drawn, basic: number, j: number): Explanation {
  const { form } = drawn;
  const where = say`${basic === form.objectiveColumn ? 'The reduced cost with its sign changed, $−d_j$. ' : ''}Row ${col(basic)} of $B_T^{−1}$`;
  if (form.logical.includes(j)) return { words: say`${where} stands under the logicals` };
  const terms = [...columnEntries(form, j)].map(([r, value]) =>
    (form.relation[r] === '>=' ? minus : plus)(tableauEntry(drawn, basic, form.logical[r]), { value }),
  );
  return { words: say`${where} times the problem’s column of ${col(j)}`, sum: sumOf(terms) };
}

/** Whether the method has worked this entry out too. */
function isComputed(
  { state, workings: { forward, reducedCosts, rates } }: Drawn,
  basic: number,
  j: number,
): boolean {
  const inColumn = state.workingColumns.includes(basic) ? forward?.second : forward?.third?.skipped === false;
  if (j === forward?.first.entering && inColumn) return true;
  return [reducedCosts, rates].some((priced) => {
    const c = priced?.backward?.first.c;
    return (
      priced?.values.has(j) && priced.backward?.purpose !== 'infeasibility' && c?.size === 1 && c.has(basic)
    );
  });
}

export function tableauRegions(drawn: Drawn): Region[] {
  const { form, state, folding, workings } = drawn;
  const { entering, leaving } = workings;
  const { order } = columnOrder(form);
  const basics = range(0, form.rowNames.length).map((r) => basicAt(state, r));
  // After the update, the pivot is the 1 that it has become.
  const pivotRow = leaving === null ? null : basics.includes(leaving) ? leaving : entering;
  return [
    {
      segments: single(folding.fixed.basics),
      labels: true,
      cell: (r, _, { open }) => (open ? variableName(drawn, basics[r], 'row') : {}),
    },
    {
      segments: folding.across('tableau'),
      title: true,
      heading: (k) => styled(variableName(drawn, order[k]), order[k] === entering && 'in-entering'),
      cell: (r, k) => {
        const [basic, j] = [basics[r], order[k]];
        return {
          ...tableauEntry(drawn, basic, j),
          column: j,
          styles: [
            basic === pivotRow && j === entering ? 'pivot' : isComputed(drawn, basic, j) && 'computed',
            j === entering ? 'in-entering' : basic === leaving && 'across-leaving',
          ],
          explain: () => explainEntry(drawn, basic, j),
        };
      },
      nonzeros: (k) => basics.flatMap((basic, r) => (state.tableau?.[order[k]].has(basic) ? r : [])),
    },
    { segments: single(GAP) },
    {
      segments: single(VALUES),
      heading: () => ({ head: 'col', text: ['value'], styles: ['label'] }),
      cell: (r) => valueCell(drawn, basics[r]),
    },
  ];
}
