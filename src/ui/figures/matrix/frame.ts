/** What the matrix and the tableau share: their columns, and the headings above them. */
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { columnGroups } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import type { Workings } from '../../moment/workings.ts';
import type { Prose } from '../../prose/prose.ts';
import { block as blockAtom, col } from '../../prose/prose.ts';
import { explainHome } from '../explain/backward.ts';
import { nameRoom, numberRoom, styled, type Cell } from '../sheet/sheet.ts';

const WIDEST_NAME = 5.5;
/** Even a group of one column has room for “coupling” above it. */
const GROUP_ROOM = 4;

/** A row above or below the matrix, which may have a cell for each column. */
export interface Strip {
  readonly label: string;
  readonly cell: (column: number) => Cell | undefined;
}

export const shownColumns = ({ form }: Moment): number[] => columnGroups(form).flatMap((g) => g.columns);

export const valueRoom = ({ form, config }: Moment): number =>
  numberRoom(form, config.arithmetic === 'exact');

export function columnWidths(moment: Moment): number[] {
  const least = valueRoom(moment);
  return columnGroups(moment.form).flatMap(({ columns }) =>
    columns.map((j) =>
      nameRoom([moment.form.columnNames[j]], Math.max(least, GROUP_ROOM / columns.length), WIDEST_NAME),
    ),
  );
}

export const rowLabel = (...text: Prose): Cell => ({ head: 'row', text, styles: ['label'] });

export function groupHeadings({ form }: Moment): Cell[] {
  return columnGroups(form).map(({ block, columns }) => ({
    head: 'colgroup',
    span: columns.length,
    part: block,
    styles: ['group'],
    text: [block === COMMON ? 'common' : block === COUPLING ? 'coupling' : blockAtom(block)],
  }));
}

export function columnHeading({ form, stage }: Moment, w: Workings, column: number): Cell {
  const heading: Cell = {
    head: 'col',
    text: [col(column)],
    column,
    explain: () => explainHome(form, stage.state, column),
  };
  return styled(heading, column === w.entering && 'entering', column === w.entering && 'in-entering');
}
