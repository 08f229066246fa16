import { cloneElement, useEffect, useState, type MouseEvent, type SyntheticEvent } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { highlightColumn, useHighlight } from '../../prose/highlight.ts';
import { hueOf } from '../../prose/hue.ts';
import { sourcesOf } from '../explain/explanation.ts';
import { ExplanationView } from '../explain/ExplanationView.tsx';
import { pointAt, usePointed } from '../explain/pointed.ts';
import { differ } from './cells.ts';
import type { CellElement } from './cell-view.tsx';
import { moveFocus } from './roving.ts';
import { GROUP_LINE } from './scale.ts';
import type { Cell, Table } from './table.ts';

interface Props {
  readonly form: StandardForm;
  /** The stop on screen. What is pointed at lapses with it. */
  readonly stage: object;
  /** Its name, without the article. */
  readonly part: string;
  readonly table: Table;
  /** The table's cells, as they look while nothing is pointed at. */
  readonly views: readonly (readonly CellElement[])[];
  /** The table at its left has the same rows, and names them for both. */
  readonly shares?: boolean;
  readonly onOpen: (block: number) => void;
}

const isStop = (cell: Cell | undefined): boolean => cell?.explain !== undefined;

/** A click must not take the focus, or the arrow keys would stop stepping the run. */
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function release(): void {
  pointAt(null);
  highlightColumn(null);
}

/** The tab stop: the cell last focused if it is still one, else the first result, else the first number. */
function tabStop(rows: readonly (readonly Cell[])[], last: Cell | undefined): Cell | undefined {
  if (isStop(last)) return last;
  const stops = rows.flat().filter(isStop);
  return stops.find((cell) => cell.styles?.includes('written')) ?? stops.find(({ spot }) => spot) ?? stops[0];
}

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);
const em = (size: number): string => `${size.toFixed(3)}em`;

/** One figure of the sheet. Every size is given, so the tables' rows line up and nothing has to be measured. */
export function SheetTable({ form, stage, part, table, views, shares, onOpen }: Props) {
  const [focused, setFocused] = useState<readonly [number, number] | null>(null);
  const litColumn = useHighlight((highlight) => highlight.column);
  const pointed = usePointed(stage);
  const sources = sourcesOf(pointed?.sum);
  const { widths, heights, head, body, dots } = table;
  const rows = [...head, ...body];
  const stop = tabStop(rows, focused ? rows[focused[0]]?.[focused[1]] : undefined);

  // A name that is pointed at may be gone at the next stage, and would never hear the pointer leave.
  useEffect(() => release, [stage]);

  // A source that has since been overwritten stays dark.
  const isSource = ({ spot, value }: Cell): boolean =>
    value !== undefined &&
    sources.some((each) => each.spot && each.spot === spot && !differ(each.value, value));

  function placeOf({ target }: SyntheticEvent): readonly [number, number] | null {
    const element = (target as Element).closest<HTMLTableCellElement>('td, th');
    return element && [(element.parentElement as HTMLTableRowElement).rowIndex, element.cellIndex];
  }
  function point(event: SyntheticEvent): void {
    const place = placeOf(event);
    if (!place) return;
    const { explain, value, head, column } = rows[place[0]][place[1]];
    pointAt(explain ? { ...explain(), stage, figure: part, value } : null);
    highlightColumn(head ? (column ?? null) : null);
    if (event.type === 'focus') setFocused(place);
  }
  function open(event: SyntheticEvent): void {
    const place = placeOf(event);
    const block = place ? rows[place[0]][place[1]].opens : undefined;
    if (block !== undefined) onOpen(block);
  }

  const [names, ...columns] = widths;
  const [width, height] = [sum(columns), sum(heights.slice(1))];
  // An export sets --alone, since it has no table at its left.
  const left = shares ? `calc(var(--alone, 0) * ${em(names)})` : em(names);
  // Given to each row: as an inherited property, a change of the widths would restyle every cell.
  const gridTemplateColumns = [left, ...columns.map(em)].join(' ');
  const rowView = (cells: readonly Cell[], r: number) => (
    <tr
      key={r}
      role="row"
      style={{ gridTemplateColumns, height: r === 0 ? `${GROUP_LINE}rem` : em(heights[r - 1]) }}
    >
      {cells.map((cell, k) => {
        const lit = isSource(cell) ? 'source' : cell.column === litColumn ? 'column' : undefined;
        return lit || cell === stop
          ? cloneElement(views[r][k], { 'data-lit': lit, ...(cell === stop && { tabIndex: 0 }) })
          : views[r][k];
      })}
    </tr>
  );
  return (
    <figure
      className="sheet-part"
      aria-label={`The ${part}`}
      data-figure={part}
      data-panel={part}
      data-shares={shares || undefined}
    >
      <figcaption>{`The\n${part}`}</figcaption>
      <table
        role="table"
        aria-label={table.label}
        onPointerOver={point}
        onFocus={point}
        onPointerLeave={({ pointerType }) => pointerType !== 'touch' && release()}
        onBlur={release}
        onMouseDown={keepFocus}
        onClick={open}
        onKeyDown={(event) =>
          event.key === 'Escape' ? release() : event.key === 'Enter' ? open(event) : moveFocus(event)
        }
      >
        <thead role="rowgroup">{head.map(rowView)}</thead>
        <tbody role="rowgroup">{body.map((cells, r) => rowView(cells, r + head.length))}</tbody>
      </table>
      {dots.size > 0 && (
        <svg
          className="dots"
          aria-hidden="true"
          viewBox={`0 0 ${width} ${height}`}
          style={{ width: em(width), height: em(height), marginLeft: left }}
        >
          {[...dots].map(([hue, path]) => (
            <path key={hue} d={path} style={{ fill: hueOf(hue) }} />
          ))}
        </svg>
      )}
      <p className="explanation" aria-live="polite">
        {pointed?.figure === part && <ExplanationView form={form} pointed={pointed} />}
      </p>
    </figure>
  );
}
