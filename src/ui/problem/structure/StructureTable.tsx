import { useEffect, useRef, type KeyboardEvent } from 'react';
import { equals } from '../../../algebra/rational.ts';
import { columnBlocks, COMMON, COUPLING, type Problem, type Row } from '../../../problem/problem.ts';
import { hueStyle } from '../../prose/hue.ts';
import { nameParts } from '../../prose/name-parts.ts';
import { Num } from '../../prose/Num.tsx';
import './structure-table.css';
import { useRowDrag } from './use-row-drag.ts';
import { nameOf } from './words.ts';

interface Props {
  readonly problem: Problem;
  readonly picked: number;
  readonly onPick: (row: number) => void;
  /** The number after the last block's is a new block. */
  readonly onMove: (row: number, block: number) => void;
  readonly onShift: (row: number, by: 1 | -1) => void;
}

function ColumnName({ name }: { name: string }) {
  const parts = nameParts(name);
  if (!parts) return name;
  return (
    <span className="name">
      <i>{parts.letter}</i>
      <sub>{parts.subscript}</sub>
    </span>
  );
}

function RightSide({ row: { lower, upper } }: { row: Row }) {
  if (lower && upper && !equals(lower, upper))
    return (
      <>
        ∈ [<Num value={lower} />, <Num value={upper} />]
      </>
    );
  const side = upper ?? lower;
  if (!side) return 'free';
  return (
    <>
      {!lower ? '≤' : upper ? '=' : '≥'} <Num value={side} />
    </>
  );
}

/** The matrix in block-angular order. A row's name is its handle. */
export function StructureTable({ problem, picked, onPick, onMove, onShift }: Props) {
  const { columns, rows, rowBlock, blockNames } = problem;
  const { drag, handlersOf, cancel } = useRowDrag(onMove);
  const columnBlock = columnBlocks(problem);
  const rank = (j: number): number => (columnBlock[j] === COUPLING ? blockNames.length + 1 : columnBlock[j]);
  const order = [...columns.keys()].sort((a, b) => rank(a) - rank(b));
  const newBlock = blockNames.length + 1;

  // A row that changes its block is drawn anew, and would lose the focus.
  const table = useRef<HTMLTableElement>(null);
  const shifted = useRef<number>(null);
  useEffect(() => {
    if (document.activeElement === document.body)
      table.current?.querySelector<HTMLElement>(`[data-row="${shifted.current ?? ''}"]`)?.focus();
  }, [problem]);

  const onKeyDown = (event: KeyboardEvent, row: number): void => {
    if (event.key === 'Escape') cancel();
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    shifted.current = row;
    onShift(row, event.key === 'ArrowUp' ? -1 : 1);
  };

  const cellsOf = (r: number) =>
    order.map((j) => {
      const k = rows[r].columns.indexOf(j);
      const part = columnBlock[j] === COUPLING ? COUPLING : rowBlock[r];
      const shaded = part === COMMON || part === columnBlock[j];
      return (
        <td key={j} className={shaded ? 'structure-shaded' : undefined} style={hueStyle(part)}>
          {k >= 0 && <Num value={rows[r].coefficients[k]} />}
        </td>
      );
    });

  const groupOf = (block: number) => {
    const members = [...rows.keys()].filter((r) => rowBlock[r] === block);
    const label = (
      <th scope="rowgroup" rowSpan={Math.max(1, members.length)} className="structure-group">
        {block === newBlock
          ? 'new block'
          : (nameOf(problem, block)?.replace(/^\d+$/, 'block $&') ?? 'common')}
      </th>
    );
    return (
      <tbody
        key={block}
        data-block={block}
        data-over={drag?.over === block || undefined}
        style={hueStyle(block === newBlock ? COMMON : block)}
      >
        {members.length === 0 && (
          <tr className="structure-vacant">
            {label}
            <td colSpan={order.length + 2}>drop a row here</td>
          </tr>
        )}
        {members.map((r, i) => (
          <tr key={r}>
            {i === 0 && label}
            <th scope="row">
              <button
                className="quiet structure-handle"
                data-row={r}
                data-dragged={drag?.row === r || undefined}
                style={drag?.row === r ? { translate: `0 ${drag.offset}px` } : undefined}
                aria-pressed={picked === r}
                aria-describedby="structure-help"
                onClick={() => onPick(r)}
                onKeyDown={(event) => onKeyDown(event, r)}
                {...handlersOf(r)}
              >
                {rows[r].name}
              </button>
            </th>
            {cellsOf(r)}
            <td className="structure-side">
              <RightSide row={rows[r]} />
            </td>
          </tr>
        ))}
      </tbody>
    );
  };

  return (
    <table ref={table} className="structure-table" aria-label="The matrix by blocks">
      <thead>
        <tr>
          <td colSpan={2} />
          {order.map((j) => (
            <th key={j} scope="col" style={hueStyle(columnBlock[j])}>
              <ColumnName name={columns[j].name} />
            </th>
          ))}
          <td />
        </tr>
        <tr>
          <th scope="row" colSpan={2} className="structure-objective">
            {problem.sense} {problem.objectiveName}
          </th>
          {order.map((j) => (
            <td key={j}>
              <Num value={columns[j].cost} />
            </td>
          ))}
          <td />
        </tr>
      </thead>
      {Array.from({ length: newBlock + 1 }, (_, block) => groupOf(block))}
    </table>
  );
}
