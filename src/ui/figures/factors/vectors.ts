/**
 * The four vectors that stand before, between and after the factors. FTRAN passes a column through them from
 * left to right, and BTRAN passes a row, drawn upright, from right to left.
 */
import type { Entries } from '../../../simplex/state.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, type Backward, type Forward, type MoveStage, type Workings } from '../../moment/workings.ts';
import { col, row as rowAtom, say } from '../../prose/prose.ts';
import * as back from '../explain/backward.ts';
import { coefficient } from '../explain/explanation.ts';
import * as forth from '../explain/forward.ts';
import { priceCell } from '../matrix/matrix-sheet.ts';
import type { Cell } from '../sheet/sheet.ts';

/** A line of the factors: a row of the problem, and the basic variable that stands in its place. */
export interface Slot {
  readonly row: number;
  readonly column: number;
  /** In the Working Basis; null for a row of S. */
  readonly position: number | null;
}

export interface Vector {
  readonly name: string;
  readonly cell: (slot: Slot) => Cell;
}

type Vectors = readonly [Vector, Vector, Vector, Vector];

const absent = (name = ''): Vector => ({ name, cell: () => ({}) });

function backward(moment: Moment, w: Workings, b: Backward, reveal: boolean): Vectors {
  const { stage } = moment;
  const { state, id } = stage;
  const needed = (row: number) => id === 'btran-3' && stage.pi.has(row);
  return [
    { name: '$Π$', cell: ({ row }) => priceCell(moment, w, row, reveal) },
    {
      name: '$Π̂$',
      cell: ({ row }) =>
        b.second
          ? {
              ...back.piHatEntry(b, row),
              styles: [id === 'btran-2' && 'written', needed(row) && 'read'],
              explain: () => back.explainPiHat(state, b, row),
            }
          : {},
    },
    {
      name: '$Ĉ$',
      cell: ({ column }) => ({
        ...back.cHatEntry(state, b, column),
        styles: [id === 'btran-1' && 'written', id === 'btran-2' && 'read'],
        explain: () => back.explainCHat(state, b, column),
      }),
    },
    {
      name: '$C$',
      cell: ({ column }) => ({
        ...back.cEntry(b, column),
        styles: [id === 'btran-1' && 'read'],
        explain: () => back.explainC(b, column),
      }),
    },
  ];
}

function forward({ form, stage }: Moment, f: Forward, reveal: boolean): Vectors {
  const { state, id } = stage;
  const { entering } = f.first;
  const dBarW = (position: number): Cell => ({
    ...forth.dBarEntry(state, f, position),
    explain: () => forth.explainDBarW(state, f, position),
  });
  const usesV = id === 'ftran-3' && !stage.skipped;

  function whole({ row, column, position }: Slot): Cell {
    if (!f.third) return {};
    const tested = id === 'ratio' && stage.candidates.some((c) => c.column === column) && 'read';
    if (position !== null) return { ...dBarW(position), styles: [tested] };
    if (f.third.skipped && !reveal) return {};
    return {
      spot: `d-bar:${column}`,
      value: entry(f.third.updated, column),
      styles: [f.third.skipped ? 'ghost' : usesV ? 'written' : tested],
      explain: () => forth.explainDBarS(state, f, row),
    };
  }
  return [
    {
      name: '$d$',
      cell: ({ row }) => ({
        ...coefficient(form, row, entering),
        styles: ['in-entering', id === 'ftran-1' && 'read'],
        explain: () => ({ words: say`$d$, the column of ${col(entering)}, in row ${rowAtom(row)}` }),
      }),
    },
    {
      name: '$d̂$',
      cell: ({ row, position }) => ({
        ...forth.dHatEntry(f, row),
        styles: [id === 'ftran-1' && 'written', (position === null ? usesV : id === 'ftran-2') && 'read'],
        explain: () => forth.explainDHat(form, state, f, row),
      }),
    },
    {
      name: '$d̄_W$',
      cell: ({ position }) =>
        f.second && position !== null
          ? { ...dBarW(position), styles: [id === 'ftran-2' && 'written', usesV && 'read'] }
          : {},
    },
    { name: '$d̄$', cell: whole },
  ];
}

/** In a move: the vectors from which the etas are made, each beside the factor that it changes. */
function etaSources({ form }: Moment, move: MoveStage): Vectors {
  const { row: keyRow, position: pivot, blockEta, workingEta, vRow } = move;
  const source = (entries: Entries, index: number, isPivot: boolean, words: string): Cell => ({
    spot: `eta:${entries === blockEta ? 'row' : 'position'}:${index}`,
    value: entry(entries, index),
    styles: ['read', isPivot && 'pivot'],
    explain: () => ({ words: [words] }),
  });
  const block: Vector | null = blockEta && {
    name: move.move === 'exchange' || move.move === 'shrink' ? '$η$' : '$d̂$',
    cell: ({ row }) =>
      form.rowBlock[row] === form.rowBlock[keyRow ?? 0]
        ? source(
            blockEta,
            row,
            row === keyRow,
            'The new key times the old $B_i^{−1}$, which makes the block’s eta',
          )
        : {},
  };
  const byPosition = (name: string, entries: Entries, words: string): Vector => ({
    name,
    cell: ({ position }) =>
      position === null || position >= move.before.workingColumns.length
        ? {}
        : source(entries, position, position === pivot, words),
  });
  const working = workingEta
    ? byPosition('$d̄_W$', workingEta, '$d̄_W$, which makes the column eta of $B_w^{−1}$')
    : move.move === 'exchange'
      ? byPosition('$v_r$', vRow, 'The key’s old row of $V$, which makes the row eta of $B_w^{−1}$')
      : move.move === 'grow'
        ? byPosition('$v_r$', vRow, 'The key’s old row of $V$, which becomes the new row of $B_w$')
        : absent();
  return [block ?? absent(), absent(), working, absent()];
}

export function vectorsOf(moment: Moment, w: Workings, reveal: boolean): Vectors {
  if (isMove(moment.stage)) return etaSources(moment, moment.stage);
  if (w.forward) return forward(moment, w.forward, reveal);
  return w.backward ? backward(moment, w, w.backward, reveal) : [absent(), absent(), absent(), absent()];
}
