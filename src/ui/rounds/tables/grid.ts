/** A small linear program as a table, and its folding into the sheet's. */
import type { Numeric } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Box } from '../../controls/use-box.ts';
import { Axis, grant, lengthOf, type LineGroup } from '../../figures/sheet/axis.ts';
import {
  columnRoom,
  labelWidth,
  LEAST_TYPE,
  nameRoom,
  textWidth,
  type Typography,
} from '../../figures/sheet/measure.ts';
import { GROUP_LINE, GUTTER, NAMED_FOLD, TOOLS_LINE } from '../../figures/sheet/scale.ts';
import { groupName, lineLabel, single, tableOf, type Cell, type Table } from '../../figures/sheet/table.ts';
import type { Notation } from '../../prose/display.ts';
import { blockName } from '../../prose/write.ts';

/** A row or a column. Those of one part stand together. */
export interface Line {
  readonly part: number;
  readonly name: Cell;
  /** The lower, the sooner it is opened. */
  readonly need: number;
}

export interface Column extends Line {
  /** By the row's place. A row with no cell is blank, as outside a block. */
  readonly cell: (r: number) => Cell;
  readonly nonzeros: () => Iterable<number>;
  readonly beneath: readonly Cell[];
}

export interface Grid {
  /** Its name, without the article. */
  readonly name: string;
  readonly rows: readonly Line[];
  readonly columns: readonly Column[];
  /** At the right, by row. */
  readonly vectors: readonly { readonly heading: string; readonly cell: (r: number) => Cell }[];
  /** The names of the lines beneath. */
  readonly beneath: readonly string[];
  /** The most rows and columns that it has in any round, so that its type stays the same. */
  readonly most: { readonly rows: number; readonly columns: number };
}

/** With more blocks than this, those that are not in play merge into bands. */
const FEW_BLOCKS = 6;
/** No window has room for more open lines. */
const MOST_OPEN = 48;
/** In em: a column, and all that stands beside the columns. */
const [COLUMN, BESIDE] = [2.5, 10.5];
/** In em: a group's only column is widened this far for the group's name. */
const NAMED_COLUMN = 3.6;
const [USUAL_TYPE, USUAL_LINE, TIGHT_LINE, LOOSEST_LINE] = [0.875, 1.5, 1.17, 2.1];

/** In rem, with nothing folded. */
export const widthWanted = ({ most }: Grid, font = USUAL_TYPE): number =>
  font * (BESIDE + COLUMN * most.columns);

export function typeFor(grid: Grid, box: Box, notation: Notation): Typography {
  const perLine = (box.height - TOOLS_LINE - GROUP_LINE) / (1 + grid.most.rows + grid.beneath.length);
  const font =
    [1.25, 1.125, 1].find((size) => perLine >= size * 1.7 && widthWanted(grid, size) <= box.width) ??
    USUAL_TYPE;
  const line = Math.max(box.height < 13 ? TIGHT_LINE : USUAL_LINE, Math.min(LOOSEST_LINE, perLine / font));
  return {
    font,
    line,
    tight: line < USUAL_LINE,
    beneath: grid.beneath.length,
    notation,
    longest: { row: 12, column: 10 },
  };
}

function groupsOf(lines: readonly Line[], apart: (block: number) => boolean): LineGroup[] {
  const groups: { part: number; blocks: number; from: number; to: number }[] = [];
  lines.forEach(({ part }, k) => {
    const last = groups.at(-1);
    const idle = (each: number) => each > COMMON && !apart(each);
    if (last && (last.part === part || (idle(last.part) && idle(part))))
      Object.assign(last, { to: k + 1, blocks: part > COMMON ? part - last.part + 1 : 0 });
    else groups.push({ part, blocks: Number(part > COMMON), from: k, to: k + 1 });
  });
  return groups;
}

function roomOf(form: StandardForm, { text = [], label, styles }: Cell, type: Typography): number {
  const widths = text.map((piece) => {
    if (typeof piece === 'string')
      return textWidth(piece.replace(/[$_{}]/g, '')) * (styles ? LEAST_TYPE / type.font : 1) + 0.5;
    if (piece.kind === 'row') return nameRoom(form.rowNames[piece.index], type, 'row');
    return piece.kind === 'column' ? nameRoom(form.columnNames[piece.index], type) : 0;
  });
  return widths.reduce((a, b) => a + b, label ? labelWidth(label, type) + 0.5 : 0);
}

/** Opens lines in order of need, for as long as they fit. The lines of block `opened` come first. */
export function fold(
  grid: Grid,
  form: StandardForm,
  type: Typography,
  box: Box,
  opened: number | null,
): Table {
  const { rows, columns, vectors, beneath } = grid;
  const apart = (block: number) => form.blockNames.length <= FEW_BLOCKS || block === (opened ?? 1);
  const open = (axis: Axis, lines: readonly Line[], room: number): void => {
    const rank = ({ part, need }: Line) => (part === opened ? need / 100 + 0.5 : need);
    const wanted = [...lines.keys()].filter((k) => lines[k].part <= COMMON || apart(lines[k].part));
    for (const k of wanted.sort((a, b) => rank(lines[a]) - rank(lines[b])).slice(0, MOST_OPEN))
      grant([[axis, [k]]], () => axis.length() <= room + 0.001);
  };

  const named = NAMED_FOLD / type.font;
  const down = new Axis(groupsOf(rows, apart), () => type.line, { named, longest: named });
  open(down, rows, (box.height - TOOLS_LINE - GROUP_LINE) / type.font - (1 + beneath.length) * type.line);
  const valuesIn = (cell: (r: number) => Cell): (Numeric | undefined)[] =>
    [...down.open].map((r) => cell(r).value);

  const names = [...[...down.open].map((r) => rows[r].name), ...beneath.map(lineLabel)];
  const labels = Math.max(GUTTER / type.font, ...names.map((name) => roomOf(form, name, type)));
  const beside = vectors.map(({ heading, cell }) => ({
    segments: single(
      heading === ''
        ? 1.3
        : Math.max(columnRoom(valuesIn(cell), type), roomOf(form, lineLabel(heading), type)),
    ),
    heading: (): Cell => (heading ? { ...lineLabel(heading), head: 'col' } : {}),
    cell,
  }));
  const width = (k: number): number => {
    const { part, name, cell, beneath: lower } = columns[k];
    const alone = columns[k - 1]?.part !== part && columns[k + 1]?.part !== part;
    return Math.max(
      alone
        ? Math.min(NAMED_COLUMN, labelWidth(part > COMMON ? blockName(form, part) : 'coupling', type) + 0.2)
        : 0,
      roomOf(form, name, type),
      columnRoom([...valuesIn(cell), ...lower.map(({ value }) => value)], type),
    );
  };
  const across = new Axis(groupsOf(columns, apart), width, { named: 1, longest: 2.1 });
  open(
    across,
    columns,
    box.width / type.font - labels - lengthOf(beside.flatMap(({ segments }) => segments)),
  );

  return tableOf(`The ${grid.name}`, form, type, down.segments(), [
    {
      segments: single(labels),
      labels: true,
      beneath: (k) => lineLabel(beneath[k]),
      cell: (r, _, { open, named, group }) => {
        if (open) return { head: 'row', ...rows[r].name };
        const name = named ? groupName(form, group, labels - 0.4, type) : {};
        return name.label ? { ...name, head: 'row', styles: ['label'] } : {};
      },
    },
    {
      segments: across.segments(),
      title: true,
      heading: (k) => ({ head: 'col', ...columns[k].name }),
      cell: (r, k) => columns[k].cell(r),
      beneath: (line, k) => columns[k].beneath[line],
      nonzeros: (k) => columns[k].nonzeros(),
    },
    ...beside,
  ]);
}
