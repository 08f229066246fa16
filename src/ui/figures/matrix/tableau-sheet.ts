/** The ordinary tableau of the same basis. The method itself never forms it. */
import { columnEntries } from '../../../problem/standard-form.ts';
import { entry, homeOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { workingsOf, type Workings } from '../../moment/workings.ts';
import { col, say } from '../../prose/prose.ts';
import { explainHome } from '../explain/backward.ts';
import { minus, plus, sumOf, type Explanation, type Quantity } from '../explain/explanation.ts';
import { explainValue, valueEntry } from '../explain/values.ts';
import { nameRoom, styled, type Cell, type Sheet } from '../sheet/sheet.ts';
import { columnHeading, columnWidths, groupHeadings, rowLabel, shownColumns, valueRoom } from './frame.ts';

/** As on paper, each entering variable takes the row of the one that leaves. */
function basicByRow({ form, summaries, pivot, stage }: Moment, w: Workings): number[] {
  const rows = [...form.logical];
  const replace = (leaving: number, entering: number) => rows.splice(rows.indexOf(leaving), 1, entering);
  for (const { leaving, entering } of summaries.slice(0, pivot - 1))
    if (leaving !== entering) replace(leaving, entering);
  const done = w.leaving !== null && rows.includes(w.leaving) && !homeOf(form, stage.state, w.leaving).basic;
  if (done && w.leaving !== null && w.entering !== null) replace(w.leaving, w.entering);
  return rows;
}

const tableauEntry = ({ stage }: Moment, basic: number, column: number): Quantity => ({
  spot: `tableau:${basic}:${column}`,
  value: entry(stage.state.tableau?.[column] ?? new Map(), basic),
});

/** B_T⁻¹ stands under the logicals, with the sign changed for a ≥ row. */
function explainEntry(moment: Moment, basic: number, column: number): Explanation {
  const { form } = moment;
  const where = say`Row ${col(basic)} of $B_T^{−1}$`;
  if (form.logical.includes(column)) return { words: [...where, ' stands under the logicals'] };
  const terms = [...columnEntries(form, column)].map(([r, value]) =>
    (form.relation[r] === '>=' ? minus : plus)(tableauEntry(moment, basic, form.logical[r]), { value }),
  );
  return { words: [...where, ...say` times the problem’s column of ${col(column)}`], sum: sumOf(terms) };
}

export function tableauSheet(moment: Moment): Sheet {
  const { form, stage } = moment;
  const { state } = stage;
  const w = workingsOf(moment);
  const columns = shownColumns(moment);
  const basics = basicByRow(moment, w);
  // After the update, the pivot is the 1 that it has become.
  const pivotRow = w.leaving === null ? null : basics.includes(w.leaving) ? w.leaving : w.entering;

  function computed(basic: number, column: number): boolean {
    const { forward, reducedCosts, rates } = w;
    const inColumn = state.workingColumns.includes(basic)
      ? forward?.second
      : forward?.third?.skipped === false;
    if (column === forward?.first.entering && inColumn) return true;
    return [reducedCosts, rates].some((priced) => {
      const c = priced?.backward?.first.c;
      return (
        priced?.values.has(column) &&
        priced.backward?.purpose !== 'infeasibility' &&
        c?.size === 1 &&
        c.has(basic)
      );
    });
  }

  const body = basics.map((basic, r): Cell[] => {
    const leaves = basic === w.leaving;
    const rule = r === 1 && 'rule-above';
    const value = valueEntry(state, basic);
    return [
      {
        head: 'row',
        text: [col(basic)],
        column: basic,
        styles: [leaves && 'leaving'],
        explain: () => explainHome(form, state, basic),
      },
      ...columns.map((column): Cell => {
        const pivot = basic === pivotRow && column === w.entering;
        return {
          ...tableauEntry(moment, basic, column),
          column,
          styles: [
            pivot ? 'pivot' : computed(basic, column) && 'computed',
            column === w.entering && 'in-entering',
            leaves && 'across-leaving',
            rule,
          ],
          explain: () => explainEntry(moment, basic, column),
        };
      }),
      {
        ...value,
        styles: [
          'rule-left',
          'last-pinned',
          rule,
          leaves && 'across-leaving',
          state.violated.has(basic) && 'violated',
        ],
        explain: () => explainValue(moment, w, basic),
      },
    ];
  });
  return {
    label: 'The tableau of the same basis',
    widths: [nameRoom(form.columnNames, 3.2, 7) + 0.8, ...columnWidths(moment), valueRoom(moment) + 0.6],
    head: [
      [{}, ...groupHeadings(moment), { styles: ['last-pinned'] }],
      [
        { ...rowLabel('basic'), head: 'col' },
        ...columns.map((j) => columnHeading(moment, w, j)),
        styled({ head: 'col', text: ['value'] }, 'label', 'last-pinned'),
      ],
    ],
    body,
  };
}
