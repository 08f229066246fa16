/** The problem's matrix, with the point above it, the prices at its right and the reduced costs below. */
import { isZero, numericText, type Numeric } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { homeOf, range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, workingsOf, type Workings } from '../../moment/workings.ts';
import { col, row as rowAtom, say } from '../../prose/prose.ts';
import { explainHome, explainPi } from '../explain/backward.ts';
import { coefficient } from '../explain/explanation.ts';
import { explainValue, rhsEntry, valueEntry } from '../explain/values.ts';
import { nameRoom, styled, type Cell, type Sheet, type Style } from '../sheet/sheet.ts';
import { boundRows } from './bound-rows.ts';
import { columnHeading, columnWidths, groupHeadings, rowLabel, shownColumns, valueRoom } from './frame.ts';
import { lowerRows } from './lower-rows.ts';

const differ = (a: Numeric, b: Numeric): boolean => numericText(a) !== numericText(b);

const stateBefore = ({ stage, stages, index }: Moment) =>
  isMove(stage) ? stage.before : stages[Math.max(0, index - 1)].state;

function homeCell({ form, stage }: Moment, column: number): Cell {
  const { row, working, pseudobasic } = homeOf(form, stage.state, column);
  if (row === null && !working) return {};
  return {
    text: [working ? 'WB' : pseudobasic ? 'ps' : 'key'],
    part: form.columnBlock[column],
    styles: [working && 'working', pseudobasic && 'pseudobasic', !working && !pseudobasic && 'key'],
    explain: () => explainHome(form, stage.state, column),
  };
}

function valueCell(moment: Moment, w: Workings, column: number): Cell {
  const { form, stage } = moment;
  const entry = valueEntry(stage.state, column);
  const { basic, working } = homeOf(form, stage.state, column);
  const relaxable = basic && !working;
  // A relaxed problem lets the keys' values lapse, and works them out only to check them.
  const lapsed = relaxable && stage.context.relaxed && stage.id !== 'check';
  const moved = differ(entry.value, stateBefore(moment).values[column]);
  const tested = (
    stage.id === 'ratio' ? stage.candidates : stage.id === 'leaving' ? stage.violations : []
  ).some((c) => c.column === column);
  return {
    ...entry,
    styles: [
      lapsed ? 'ghost' : (moved || (relaxable && stage.id === 'check')) && 'written',
      !lapsed && tested && 'read',
      stage.state.violated.has(column) && 'violated',
    ],
    explain: () => explainValue(moment, w, column),
  };
}

/** Which entries of the matrix itself a stage reads. */
function readsEntry({ form, stage }: Moment, row: number, column: number): boolean {
  if ('priced' in stage) return stage.priced.has(column);
  if (stage.id === 'ftran-1') return column === stage.entering;
  const block = form.columnBlock[column];
  if (stage.id !== 'btran-3' || form.rowBlock[row] !== COMMON || !stage.blocks.includes(block)) return false;
  return homeOf(form, stage.state, column).row !== null;
}

function entryCell(moment: Moment, row: number, column: number): Cell {
  const { form } = moment;
  const [rowBlock, columnBlock] = [form.rowBlock[row], form.columnBlock[column]];
  if (rowBlock !== COMMON && rowBlock !== columnBlock && columnBlock !== COUPLING) return {};
  const entry = coefficient(form, row, column);
  const what = () => (row === 0 ? say`in the objective row, $z − c·x = c_0$` : say`in row ${rowAtom(row)}`);
  return {
    ...entry,
    part: rowBlock === COMMON ? COMMON : columnBlock,
    styles: [!isZero(entry.value) && readsEntry(moment, row, column) && 'read'],
    explain: () => ({ words: [...say`The coefficient of ${col(column)} `, ...what()] }),
  };
}

function rhsCell(moment: Moment, row: number): Cell {
  const { form } = moment;
  const entry = rhsEntry(moment, row);
  const shifted = moment.stage.state.rhs !== undefined;
  // t falls in a pivot's first stage, and every shifted row follows it.
  const before = (moment.stage.id === 'parameter' ? undefined : stateBefore(moment).rhs) ?? form.rhs;
  return {
    ...entry,
    styles: ['rule-left', differ(entry.value, before[row]) && 'written'],
    explain: () => ({ words: say`The ${shifted ? 'shifted ' : ''}right-hand side of ${rowAtom(row)}` }),
  };
}

/** A row's price, blank until it is computed. The factors show the same cell. */
export function priceCell(moment: Moment, { backward }: Workings, row: number, reveal: boolean): Cell {
  const { form, stage } = moment;
  const known = backward?.pi.get(row);
  const value = known ?? (reveal ? backward?.hiddenPi?.get(row) : undefined);
  if (!backward || value === undefined) return {};
  const block = form.rowBlock[row];
  const firstGroup = moment.stages[moment.index - 1]?.id === 'btran-2';
  const written = stage.id === 'btran-3' && (block === COMMON ? firstGroup : stage.blocks.includes(block));
  const read =
    'priced' in stage
      ? [...stage.priced.keys()].some((j) => !isZero(coefficient(form, row, j).value))
      : stage.id === 'btran-3' && block === COMMON && stage.blocks.length > 0;
  return {
    spot: `pi:${row}`,
    value,
    styles: [known === undefined ? 'ghost' : written ? 'written' : read && 'read'],
    explain: () => explainPi(form, stage.state, backward, row),
  };
}

export function matrixSheet(moment: Moment, reveal: boolean): Sheet {
  const { form } = moment;
  const w = workingsOf(moment);
  const columns = shownColumns(moment);
  const leaves = (j: number) => j === w.leaving && j !== w.entering;
  const across = (cell: (column: number) => Cell, ...styles: Style[]): Cell[] =>
    columns.map((column) =>
      styled(
        { ...cell(column), column },
        column === w.entering && 'in-entering',
        leaves(column) && 'in-leaving',
        ...styles,
      ),
    );
  const side = (text: string, style: Style): Cell => ({ head: 'col', text: [text], styles: [style] });
  const margin: Cell[] = [{ styles: ['pinned'] }, { styles: ['last-pinned'] }];

  const matrix = range(0, form.rowNames.length).map((row): Cell[] => [
    { head: 'row', text: [rowAtom(row)] },
    ...across((j) => entryCell(moment, row, j)),
    styled(rhsCell(moment, row), 'pinned'),
    styled(priceCell(moment, w, row, reveal), 'rule-left', 'last-pinned'),
  ]);
  const below = lowerRows(moment, w, reveal).map(({ label, cell }, k): Cell[] => [
    rowLabel(label),
    ...across((j) => cell(j) ?? {}, k === 0 && 'rule-above'),
    ...margin,
  ]);
  return {
    label: 'The matrix, with the values, the prices and the reduced costs',
    widths: [
      nameRoom(form.rowNames, 5.4, 7),
      ...columnWidths(moment),
      valueRoom(moment),
      valueRoom(moment) + 0.2,
    ],
    head: [
      [{}, ...groupHeadings(moment), ...margin],
      [
        {},
        ...across((j) => styled(columnHeading(moment, w, j), j === w.leaving && 'leaving')),
        side(moment.stage.state.rhs ? '$b(t)$' : '$b$', 'pinned'),
        side('$Π$', 'last-pinned'),
      ],
    ],
    body: [
      [rowLabel('basic as'), ...across((j) => homeCell(moment, j)), ...margin],
      [rowLabel('value $x$'), ...across((j) => valueCell(moment, w, j)), ...margin],
      ...boundRows(moment).map(({ label, cell }) => [
        rowLabel(label),
        ...across((j) => cell(j) ?? {}),
        ...margin,
      ]),
      ...matrix,
      ...below,
    ],
  };
}
