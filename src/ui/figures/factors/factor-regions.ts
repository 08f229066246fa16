/**
 * The factors as they are stored: the keys, A_i above B_i, and the working columns after B_N⁻¹, Bw above V.
 *
 * An inverse has a row for each variable and a column for each row, so it is drawn transposed. Every line then
 * keeps its name, and each result is the vector beside or beneath it times one line of the sheet.
 */
import { isZero } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { State } from '../../../simplex/state.ts';
import { blocksInPlay } from '../../moment/activity.ts';
import { entry, rowsOf } from '../../moment/look-ups.ts';
import { isMove } from '../../moment/workings.ts';
import { block, col, row, say } from '../../prose/prose.ts';
import { coefficient } from '../explain/explanation.ts';
import { blockInverseEntry, storedEntry, workingInverseEntry } from '../explain/factor-entries.ts';
import { explainStored } from '../explain/forward.ts';
import { rowsOfColumn } from '../matrix/matrix-regions.ts';
import type { Segment } from '../sheet/axis.ts';
import { differ, nonzeroRows, rowNames, variableName, type Drawn } from '../sheet/cells.ts';
import { GAP } from '../sheet/fold.ts';
import { lineLabel, single, styled, type Cell, type Region } from '../sheet/table.ts';
import { linesBeneath, vectorsBeside } from './vectors.ts';

/** Which blocks are shown as their inverses, and whether the Working Basis is. */
export interface Inverted {
  readonly block: (i: number) => boolean;
  readonly working: boolean;
}

const TRANSPOSED = 'An inverse is drawn transposed, so that rows and columns keep their names.';

function keyCell({ form }: Drawn, state: State, inverted: Inverted, r: number, keyRow: number): Cell {
  const [i, j] = [form.rowBlock[keyRow], state.keys[keyRow]];
  const common = form.rowBlock[r] === COMMON;
  if (!common && form.rowBlock[r] !== i) return {};
  const cell = { part: form.rowBlock[r], column: j, factor: 'blocks', lane: `key:${keyRow}` };
  if (!common && inverted.block(i) && state.blockInverses.has(i)) {
    const words = () => say`${TRANSPOSED} $B_i^{−1}$ of ${block(i)}, for the key ${col(j)} and row ${row(r)}`;
    const own = blockInverseEntry(form, state, keyRow, r);
    return { ...cell, ...own, of: '$B_i^{−1}$', explain: () => ({ words: words() }) };
  }
  const of = common ? '$A_i$' : '$B_i$';
  const words = () => say`${of} holds the key ${col(j)} as the problem gives it, in row ${row(r)}`;
  return { ...cell, ...coefficient(form, r, j), of, explain: () => ({ words: words() }) };
}

function workingCell({ form }: Drawn, state: State, inverted: Inverted, r: number, s: number): Cell {
  const j = state.workingColumns.at(s);
  if (j === undefined) return {};
  const k = state.workingRows.indexOf(r);
  const cell = { column: j, lane: `working:${s}` };
  if (k >= 0 && inverted.working && state.workingInverse) {
    const explain = () => ({ words: say`${TRANSPOSED} $B_w^{−1}$, for ${col(j)} and row ${row(r)}` });
    const own = workingInverseEntry(state, s, k);
    return { ...cell, ...own, of: '$B_w^{−1}$', part: 'working', factor: 'working', explain };
  }
  const stored = { ...cell, ...storedEntry(state, r, s), explain: () => explainStored(form, state, r, s) };
  if (k >= 0) return { ...stored, of: '$B_w$', part: 'working', factor: 'working' };
  return {
    ...stored,
    of: '$V$',
    part: form.rowBlock[r],
    factor: 'v',
    styles: [!state.vStored && 'regenerated'],
  };
}

/** BTRAN 1 reads the rows of V whose keys have a cost, and FTRAN 3 the columns whose variables move. */
function readsWorking({ moment: { stage }, state, workings }: Drawn, r: number, s: number): boolean {
  if ('skipped' in stage && stage.skipped) return false;
  if (state.workingRows.includes(r)) return stage.id === 'btran-2' || stage.id === 'ftran-2';
  if (stage.id === 'btran-1') return !isZero(stage.c.get(state.keys[r]));
  if (stage.id === 'ftran-3') return !isZero(entry(workings.forward?.second?.dBar, s));
  return isMove(stage) && stage.row === r && (state === stage.before || stage.move === 'replace-block');
}

/** After a move, a cell that changed is marked as written, and keeps its old value in `was`. */
function changed({ moment: { stage }, state }: Drawn, cellIn: (state: State) => Cell): Cell {
  const cell = cellIn(state);
  if (!isMove(stage) || state === stage.before || cell.value === undefined) return cell;
  const old = cellIn(stage.before);
  const same = old.column === cell.column && old.of === cell.of && !differ(old.value ?? 0, cell.value);
  return same ? cell : styled({ ...cell, was: old.value }, 'written');
}

/** The middle one of the open rows that pass `among`. A factor's name is drawn beside it. */
function middleOf(rows: readonly Segment[], among: (r: number) => boolean): Segment | undefined {
  const own = rows.filter(({ open, from }) => open && among(from));
  return own.at((own.length - 1) >> 1);
}

const regionName = (name: string): Cell => ({ text: [name], styles: ['region'] });

export function factorRegions(drawn: Drawn, inverted: Inverted): Region[] {
  const { moment, form, state, folding, workings } = drawn;
  const { rows, across, fixed } = folding;
  const [keys, shares] = [across('keys'), across('matrix').length > 0];
  const read = new Set(isMove(moment.stage) ? [] : blocksInPlay(form, moment.stage));
  const lines = linesBeneath(drawn);
  const [first, second] = vectorsBeside(drawn);
  const inW = (r: number): boolean => state.workingRows.includes(r);
  const turned = (i: number): boolean => inverted.block(i) && state.blockInverses.has(i);
  const workingName = inverted.working && state.workingInverse ? '$B_w^{−T}$' : '$B_w$';
  const label = (k: number) => lines[k] && lineLabel(lines[k].label);

  function keyNames(r: number, _: number, segment: Segment): Cell {
    const i = form.rowBlock[r];
    if (keys.length === 0 || segment !== middleOf(rows, (other) => form.rowBlock[other] === i)) return {};
    return regionName(i === COMMON ? '$A_i$' : turned(i) ? '$B_i^{−T}$' : '$B_i$');
  }
  const [atWorking, atV] = [
    middleOf(rows, (r) => form.rowBlock[r] === COMMON),
    middleOf(rows, (r) => !inW(r)),
  ];
  function workingNames(r: number, _: number, segment: Segment): Cell {
    if (segment === atV) return regionName('$V$');
    const named = segment === atWorking || (segment.open && form.rowBlock[r] !== COMMON && inW(r));
    return named ? regionName(workingName) : {};
  }

  return [
    rowNames(drawn, shares ? undefined : label),
    {
      segments: single(fixed.gutter),
      labels: true,
      cell: keyNames,
      beneath: shares ? label : undefined,
    },
    {
      segments: keys,
      title: true,
      symbol: (i) =>
        fixed.gutter === 0 &&
        turned(Number(i)) &&
        `${rowsOf(form, Number(i)).length > 1 ? '$A_i$ over ' : ''}$B_i^{−T}$`,
      heading: (r) => {
        const name = { ...variableName(drawn, state.keys[r]), lane: `key:${r}` };
        return inW(r) ? { ...name, styles: ['pseudobasic'] } : name;
      },
      cell: (r, keyRow) => {
        const cell = changed(drawn, (at) => keyCell(drawn, at, inverted, r, keyRow));
        return styled(cell, cell.value !== undefined && read.has(form.rowBlock[keyRow]) && 'read');
      },
      beneath: (k, r) => lines[k]?.key(r),
      nonzeros: (r) => {
        const i = form.rowBlock[r];
        const inverse = inverted.block(i) && state.blockInverses.get(i)?.[r - form.blockStart[i]];
        const own = [...rowsOfColumn(drawn, state.keys[r])];
        if (!inverse) return own;
        return [
          ...own.filter((at) => at < form.blockStart[1]),
          ...rowsOf(form, i).filter((_, k) => !isZero(inverse[k])),
        ];
      },
    },
    {
      segments: single(fixed.nameGutter),
      labels: true,
      cell: fixed.nameGutter > GAP ? workingNames : undefined,
    },
    {
      segments: across('stored'),
      title: true,
      symbol: () =>
        fixed.nameGutter === GAP &&
        (state.workingColumns.length > 1 ? `${workingName} over $V$` : workingName),
      heading: (s) =>
        s < state.workingColumns.length
          ? { ...variableName(drawn, state.workingColumns[s]), lane: `working:${s}` }
          : {},
      cell: (r, s) => {
        const cell = changed(drawn, (at) => workingCell(drawn, at, inverted, r, s));
        if (cell.value === undefined) return cell;
        // The leaving key's row of V decides between Cases 2 and 3.
        const decides = !inW(r) && state.keys[r] === workings.leaving;
        return styled(cell, readsWorking(drawn, r, s) && 'read', decides && 'across-leaving');
      },
      beneath: (k, s) => (s < state.workingColumns.length ? lines[k]?.working(s) : undefined),
      nonzeros: (s) => {
        const inverse = inverted.working && state.workingInverse?.[s];
        const own = nonzeroRows(state.stored[s]);
        return inverse
          ? [...own.filter((r) => !inW(r)), ...state.workingRows.filter((_, k) => !isZero(inverse[k]))]
          : own;
      },
    },
    { segments: single(GAP) },
    ...(fixed.firstVector > 0 ? [first, second] : [second ?? first]).map((vector): Region => ({
      segments: single(fixed.vector),
      ...(vector && {
        heading: () => ({ head: 'col', text: [vector.name], lane: 'beside' }),
        cell: vector.cell,
        nonzeros: () => nonzeroRows(vector.entries),
      }),
    })),
  ];
}
