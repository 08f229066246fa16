/** The three stages of FTRAN (§3.2). */
import { isZero, numericSign, type Numeric } from '../../algebra/numeric.ts';
import { counted, plural } from '../../formats/counts.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import { columnEntries } from '../../problem/standard-form.ts';
import type { Entries, State } from '../../simplex/state.ts';
import {
  commonPart,
  earlier,
  entry,
  gather,
  keyRows,
  nonzeros,
  nonzerosOfV,
  positions,
  rowsOf,
  size,
  vRow,
  type StageOf,
} from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import {
  columnVector,
  dot,
  inline,
  magnitude,
  matrix,
  namedVector,
  rowVector,
  table,
  tex,
  type Maths,
} from '../prose/maths.ts';
import { block, col, list, row, say, type Atom, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import {
  blockInverse,
  largest,
  representationNotes,
  squared,
  workingInverse,
  WRITTEN_ORDER,
} from './wording.ts';

const MOST_KEY_ROWS = 4;

const entryLine = (name: string, entries: Entries, nameOf: (index: number) => Atom): Maths =>
  nonzeros(entries).length === 0
    ? tex`${name} = 0`
    : inline(largest(entries, 4), ([at, x]) => tex`${name}_{${nameOf(at)}} = ${x}`, 3);

/** A basic variable moves against its entry of the updated column. */
const movements = (entries: readonly (readonly [number, Numeric])[]): Prose =>
  list(
    entries,
    ([j, x]) => say`${col(j)} ${numericSign(x) > 0 ? 'falls' : 'rises'} by ${magnitude(x)}`,
    3,
    'others move',
  );

function keyNumbers({ entering, dHat, state, work }: StageOf<'ftran-1'>, { form }: Moment): Maths[] {
  const a = columnEntries(form, entering);
  const common = rowsOf(form, COMMON);
  const blocks = work.blocksRead;
  const inverses = blocks.slice(0, 3).map((i) => blockInverse(state, i));
  if (blocks.length > 2 || inverses.includes(undefined) || common.length > WRITTEN_ORDER)
    return [entryLine('\\hat d', dHat, row)];
  const top = gather(dHat, common);
  if (blocks.length === 0)
    return [tex`\hat d_0 = a_{${col(entering)},0} = ${namedVector(top, common.map(row))}`];
  const lines = blocks.map((i, k) => {
    const rows = rowsOf(form, i);
    const product = tex`${matrix(inverses[k] ?? [])}${columnVector(gather(a, rows))}`;
    return tex`\hat d_{${block(i)}} = ${product} = ${columnVector(gather(dHat, rows))}`;
  });
  if (blocks.length > 1) return [...lines, tex`\hat d_0 = ${rowVector(top)}^{\mathsf T}`];
  const own = columnVector(gather(dHat, rowsOf(form, blocks[0])));
  const through = tex`${matrix(commonPart(form, state, blocks[0]))}${own}`;
  return [...lines, tex`\hat d_0 = ${columnVector(gather(a, common))} - ${through} = ${columnVector(top)}`];
}

export function ftran1(stage: StageOf<'ftran-1'>, moment: Moment): Telling {
  const { entering, work } = stage;
  const home = moment.form.columnBlock[entering];
  const q = col(entering);
  const sentence =
    home === COMMON
      ? say`${q} belongs to no block, so its column lies in the common rows alone, and no key has to make room for it. In
          terms of the keys, as d̂, it is just what it was.`
      : home === COUPLING
        ? say`${q} is a coupling column, so writing it in terms of the keys, as d̂, takes the inverse of each block that it
            touches: ${list([...new Set(work.blocksRead)], block)}.`
        : say`${q} belongs to ${block(home)}, so only that block’s keys can make room for it, and one inverse writes its column
            in terms of the keys, as d̂. The common rows are then adjusted for what those keys give up.`;
  const sum = home === COUPLING ? '\\textstyle\\sum_i' : '';
  return {
    title: 'FTRAN 1: in terms of the keys',
    sentence,
    formula: tex`\hat d_i = B_i^{-1} a_{${q},i},\quad \hat d_0 = a_{${q},0} - ${sum} A_i \hat d_i`,
    symbols: ['d-hat', 'block-inverse', 'common-part'],
    numbers: keyNumbers(stage, moment),
    notes: representationNotes(stage, 'd̂ is a path in the tree'),
  };
}

export function ftran2({ entering, dBar, state }: StageOf<'ftran-2'>, moment: Moment): Telling {
  const { workingColumns, workingRows } = state;
  const inverse = workingInverse(state);
  const dHat = columnVector(gather(earlier(moment, 'ftran-1')?.dHat, workingRows));
  const moving = nonzeros(dBar).map(([s, x]) => [workingColumns[s], x] as const);
  const effect = moving.length === 0 ? say`no working column moves` : movements(moving);
  return {
    title: 'FTRAN 2: through the Working Basis',
    sentence: say`The Working Basis’s ${squared(workingRows.length)} inverse takes d̂, in terms of the keys, to d̄, in terms of
      the basis: how far each variable falls. For each unit that ${col(entering)} rises, ${effect}.`,
    formula: tex`\bar d_W = B_w^{-1} \hat d_W`,
    symbols: ['d-hat', 'd-bar'],
    numbers: [
      inverse
        ? tex`${matrix(inverse)}${dHat} = ${namedVector(gather(dBar, positions(state)), workingColumns.map(col))}`
        : entryLine('\\bar d', dBar, (s) => col(workingColumns[s])),
    ],
  };
}

/** Where only some can be named, they are those whose sums are shown. */
const foremostFirst = (entries: [number, Numeric][]) =>
  entries.length <= 3 ? entries : entries.toSorted((a, b) => size(b[1]) - size(a[1]));

/** The working columns that move and have a nonzero in V, by position. */
const actingColumns = (state: State, dBarW: readonly Numeric[]): number[] =>
  nonzerosOfV(state).flatMap((count, s) => (count > 0 && !isZero(dBarW[s]) ? s : []));

function givingWay(stage: StageOf<'ftran-3'>, { form }: Moment, dHat: Entries, dBarW: Numeric[]): Prose {
  const { entering, dBar, state } = stage;
  const { keys, workingColumns, workingRows } = state;
  const moving = nonzeros(dBar);
  const effect =
    moving.length === 0 ? say`no key moves` : movements(foremostFirst(moving).map(([r, x]) => [keys[r], x]));
  const unit = say`For each unit that ${col(entering)} rises`;
  const acting = actingColumns(state, dBarW);
  if (acting.length === 0)
    return say`No working column that moves has an entry in V, so for the keys d̄ is just d̂. ${unit}, ${effect}.`;
  const homes = [...new Set(moving.map(([r]) => form.rowBlock[r]))];
  const whose = homes.length === 1 ? say`${block(homes[0])}’s keys` : say`the keys`;
  const own = nonzeros(dHat).some(([r]) => !workingRows.includes(r)) ? ', on top of d̂' : '';
  const cause =
    acting.length === 1
      ? say`${movements([[workingColumns[acting[0]], dBarW[acting[0]]]])}. Its column of V says`
      : say`${list(acting, (s) => col(workingColumns[s]), 3)} move. Their columns of V say`;
  return say`${unit}, ${cause} how ${whose} make room${own}: ${own && 'in all, '}${effect}.`;
}

/** The whole product where it is small, and otherwise the sums of the keys that move most. */
function keyEntries(
  { dBar, state }: StageOf<'ftran-3'>,
  rows: number[],
  dHat: Entries,
  dBarW: Numeric[],
): Maths {
  const key = (r: number): Atom => col(state.keys[r]);
  if (rows.length <= MOST_KEY_ROWS && dBarW.length <= MOST_KEY_ROWS) {
    const product = tex`${matrix(rows.map((r) => vRow(state, r)))}${columnVector(dBarW)}`;
    return tex`${columnVector(gather(dHat, rows))} - ${product} = ${namedVector(gather(dBar, rows), rows.map(key))}`;
  }
  const lines = largest(dBar, MOST_KEY_ROWS).map(([r, x]) => {
    const terms = vRow(state, r).map((v, s) => [v, dBarW[s]] as const);
    return [tex`${key(r)}\!:`, tex`${entry(dHat, r)} - (${dot(terms, 3)})`, tex`= ${x}`];
  });
  return lines.length === 0 ? tex`\bar d_S = 0` : table('rll', lines, nonzeros(dBar).length - lines.length);
}

export function ftran3(stage: StageOf<'ftran-3'>, moment: Moment): Telling {
  const { entering, state, skipped } = stage;
  const rows = keyRows(state);
  const head = {
    title: 'FTRAN 3: the keys give way',
    formula: tex`\bar d_S = \hat d_S - V \bar d_W`,
    symbols: ['key-rows', 'v'],
  } as const;
  if (rows.length === 0)
    return {
      ...head,
      sentence: say`Every row is in the Working Basis, so V is empty, and the column of ${col(entering)} is already whole.`,
    };
  if (skipped)
    return {
      ...head,
      sentence: say`In the relaxed problem the ${plural(rows.length, 'key')} ${list(rows, (r) => col(state.keys[r]))} may break
        any bound, so none can stop ${col(entering)}. How they move is of no interest, and V is not needed.`,
      saved: say`${counted(rows.length, 'entry', 'entries')} of d̄ ${plural(rows.length, 'is', 'are')} not computed.`,
    };
  const dHat = earlier(moment, 'ftran-1')?.dHat ?? new Map<number, Numeric>();
  const dBarW = gather(earlier(moment, 'ftran-2')?.dBar, positions(state));
  return {
    ...head,
    sentence: givingWay(stage, moment, dHat, dBarW),
    numbers: [keyEntries(stage, rows, dHat, dBarW)],
    notes: state.vStored ? [] : [say`V is not stored: its effect is regenerated through the block inverses.`],
  };
}
