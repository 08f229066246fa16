import { memo, useEffect, useState, type CSSProperties, type MouseEvent, type SyntheticEvent } from 'react';
import { numericText } from '../../../algebra/numeric.ts';
import { useDisplay } from '../../prose/display.ts';
import { highlightColumn, useHighlight } from '../../prose/highlight.ts';
import { sourcesOf } from '../explain/explanation.ts';
import { pointAt, usePointed } from '../explain/pointed.ts';
import { useFrame } from '../Figure.tsx';
import { CellView } from './CellView.tsx';
import { moveFocus } from './roving.ts';
import './sheet.css';
import { sheetWidth, type Cell, type Sheet } from './sheet.ts';

const isStop = (cell: Cell | undefined): boolean => cell?.explain !== undefined;

/** A click must not take the focus, or the arrow keys would stop stepping the run. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function release(): void {
  pointAt(null);
  highlightColumn(null);
}

/** The tab stop: the cell last focused if it is still one, else the first result, else the first of all. */
function tabStop(rows: readonly (readonly Cell[])[], last: Cell | undefined): Cell | undefined {
  if (isStop(last)) return last;
  const stops = rows.flat().filter(isStop);
  return stops.find((cell) => cell.styles?.includes('written')) ?? stops[0];
}

export const SheetTable = memo(function SheetTable({ sheet }: { sheet: Sheet }) {
  const { moment, figure } = useFrame();
  const { form, stage } = moment;
  const [focused, setFocused] = useState<readonly [number, number] | null>(null);
  const litColumn = useHighlight((highlight) => highlight.column);
  const notation = useDisplay((display) => display.notation);
  const sources = sourcesOf(usePointed(stage)?.sum);
  const rows = [...sheet.head, ...sheet.body];
  const stop = tabStop(rows, focused ? rows[focused[0]]?.[focused[1]] : undefined);

  // A name that is pointed at may be gone at the next stage, and would never hear the pointer leave.
  useEffect(() => release, [stage]);

  // A source that has since been overwritten stays dark.
  const isSource = ({ spot, value }: Cell): boolean =>
    sources.some(
      (s) => s.spot === spot && value !== undefined && numericText(s.value) === numericText(value),
    );

  function point({ target, type }: SyntheticEvent): void {
    const element = (target as Element).closest<HTMLTableCellElement>('td, th');
    if (!element) return;
    const place = [(element.parentElement as HTMLTableRowElement).rowIndex, element.cellIndex] as const;
    const { explain, value, head, column } = rows[place[0]][place[1]];
    pointAt(explain ? { ...explain(), stage, figure, value } : null);
    highlightColumn(head ? (column ?? null) : null);
    if (type === 'focus') setFocused(place);
  }

  const rowView = (cells: readonly Cell[], r: number) => {
    let next = 0;
    return (
      <tr key={r}>
        {cells.map((cell, k) => (
          <CellView
            key={k}
            form={form}
            cell={cell}
            notation={notation}
            width={
              cell.span
                ? sheet.widths.slice(next, (next += cell.span)).reduce((a, b) => a + b)
                : sheet.widths[next++]
            }
            tabIndex={cell === stop ? 0 : isStop(cell) ? -1 : undefined}
            source={cell.spot !== undefined && isSource(cell)}
            lit={cell.column === litColumn}
          />
        ))}
      </tr>
    );
  };

  return (
    <table
      className="sheet"
      aria-label={sheet.label}
      style={{ width: `${sheetWidth(sheet)}em`, '--last': `${sheet.widths.at(-1)}em` } as CSSProperties}
      onPointerOver={point}
      onFocus={point}
      onPointerLeave={({ pointerType }) => pointerType !== 'touch' && release()}
      onBlur={release}
      onMouseDown={keepFocus}
      onKeyDown={(event) => (event.key === 'Escape' ? release() : moveFocus(event))}
    >
      <colgroup>
        {sheet.widths.map((width, k) => (
          <col key={k} style={{ width: `${width}em` }} />
        ))}
      </colgroup>
      <thead>{sheet.head.map(rowView)}</thead>
      <tbody>{sheet.body.map(rowView)}</tbody>
    </table>
  );
});
