import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react';
import { ZERO, type Rational } from '../../../algebra/rational.ts';
import { columnBlocks, COMMON, COUPLING, type Problem } from '../../../problem/problem.ts';
import { useBox } from '../../controls/use-box.ts';
import { hueName } from '../../prose/hue.ts';
import { RightSide, Signs, Term } from './Algebra.tsx';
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

/** From the roomiest to the most compact. In `flowing` the terms wrap, and no longer line up by variable. */
const SETTINGS = ['large', 'aligned', 'flowing'] as const;

/** The roomiest setting in which the table fits its frame, found by trying each before the browser paints. */
function useSetting(problem: Problem) {
  const { ref: frame, box } = useBox();
  const [tried, setTried] = useState({ problem, box, level: 0 });
  const level = tried.problem === problem && tried.box === box ? tried.level : 0;
  useLayoutEffect(() => {
    const { current } = frame;
    if (!current || level === SETTINGS.length - 1) return;
    const isTall = level === 0 && current.scrollHeight > current.clientHeight;
    if (isTall || current.scrollWidth > current.clientWidth) setTried({ problem, box, level: level + 1 });
  }, [frame, problem, box, level]);
  return { frame, setting: SETTINGS[level] };
}

/** The problem as it was read, its rows by block and its terms in block-angular order. A row's name is its handle. */
export function StructureTable({ problem, picked, onPick, onMove, onShift }: Props) {
  const { columns, rows, rowBlock, blockNames } = problem;
  const { drag, handlersOf, cancel } = useRowDrag(onMove);
  const columnBlock = columnBlocks(problem);
  const rank = (j: number): number => (columnBlock[j] === COUPLING ? blockNames.length + 1 : columnBlock[j]);
  const order = [...columns.keys()].sort((a, b) => rank(a) - rank(b));
  const variables = columns.map((column, j) => ({ ...column, block: columnBlock[j] }));
  const newBlock = blockNames.length + 1;
  const { frame, setting } = useSetting(problem);
  const flowing = setting === 'flowing';
  const width = flowing ? 1 : Math.max(1, order.length);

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

  /** The cells of a sum. A null block is the objective, which is not shaded. */
  const cellsOf = (valueOf: (j: number) => Rational | undefined, block: number | null) => {
    const present = order.filter((j) => (valueOf(j)?.n ?? 0n) !== 0n);
    const termOf = (j: number) =>
      present.includes(j) && (
        <Term key={j} value={valueOf(j) ?? ZERO} variable={variables[j]} first={j === present[0]} />
      );
    if (flowing || present.length === 0) {
      return (
        <td colSpan={width} className={block === null ? 'structure-sum' : 'structure-sum structure-shaded'}>
          {present.length > 0 ? present.map(termOf) : '0'}
        </td>
      );
    }
    return order.map((j) => {
      const part = columnBlock[j] === COUPLING ? COUPLING : (block ?? COMMON);
      const shaded = block !== null && (part === COMMON || part === columnBlock[j]);
      return (
        <td key={j} className={shaded ? 'structure-shaded' : undefined} data-hue={hueName(part)}>
          {termOf(j)}
        </td>
      );
    });
  };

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
        data-hue={hueName(block === newBlock ? COMMON : block)}
      >
        {members.length === 0 && (
          <tr className="structure-vacant">
            {label}
            <td colSpan={width + 2}>
              {block === newBlock && flowing ? 'drop a row here for a new block' : 'drop a row here'}
            </td>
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
                {rows[r].name.replace(/^[\d.]+$/, '($&)')}
              </button>
            </th>
            {cellsOf((j) => rows[r].coefficients[rows[r].columns.indexOf(j)], block)}
            <td className="structure-side">
              <RightSide row={rows[r]} />
            </td>
          </tr>
        ))}
      </tbody>
    );
  };

  return (
    <>
      <div
        ref={frame}
        className="structure-frame"
        role="group"
        aria-label="The problem as it was read"
        tabIndex={0}
      >
        <table
          ref={table}
          className="structure-table"
          data-setting={setting}
          aria-label="The matrix by blocks"
        >
          <thead>
            {!flowing && (
              <tr className="structure-names">
                <td colSpan={2} />
                {order.map((j) => (
                  <th key={j} scope="col">
                    <span className="visually-hidden">{columns[j].name}</span>
                  </th>
                ))}
                <td />
              </tr>
            )}
            <tr>
              <th scope="row" colSpan={2} className="structure-objective">
                <strong>{problem.sense}</strong> {problem.objectiveName} =
              </th>
              {cellsOf((j) => columns[j].cost, null)}
              <td className="structure-side">
                {problem.objectiveConstant.n !== 0n && (
                  <Term value={problem.objectiveConstant} first={false} />
                )}
              </td>
            </tr>
          </thead>
          {Array.from({ length: newBlock + 1 }, (_, block) => groupOf(block))}
        </table>
      </div>
      <Signs variables={order.map((j) => variables[j])} />
    </>
  );
}
