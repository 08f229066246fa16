/** The three stages of FTRAN (§3.2). */
import { isZero, numericSign, type Numeric } from '../../algebra/numeric.ts';
import { counted, plural } from '../../formats/counts.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import { columnEntries } from '../../problem/standard-form.ts';
import type { Entries } from '../../simplex/state.ts';
import {
  commonPart,
  earlier,
  gather,
  keyRows,
  nonzeros,
  positions,
  rowsOf,
  vRow,
  type StageOf,
} from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import {
  columnVector,
  inline,
  magnitude,
  matrix,
  namedVector,
  rowVector,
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

const MOST_KEY_ROWS = 6;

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
  const d = columnEntries(form, entering);
  const common = rowsOf(form, COMMON);
  const blocks = work.blocksRead;
  const inverses = blocks.slice(0, 3).map((i) => blockInverse(state, i));
  if (blocks.length > 2 || inverses.includes(undefined) || common.length > WRITTEN_ORDER)
    return [entryLine('\\hat d', dHat, row)];
  const top = gather(dHat, common);
  if (blocks.length === 0) return [tex`\hat d_0 = d_0 = ${namedVector(top, common.map(row))}`];
  const lines = blocks.map((i, k) => {
    const rows = rowsOf(form, i);
    const product = tex`${matrix(inverses[k] ?? [])}${columnVector(gather(d, rows))}`;
    return tex`\hat d_{${block(i)}} = ${product} = ${columnVector(gather(dHat, rows))}`;
  });
  if (blocks.length > 1) return [...lines, tex`\hat d_0 = ${rowVector(top)}^{\mathsf T}`];
  const own = columnVector(gather(dHat, rowsOf(form, blocks[0])));
  const through = tex`${matrix(commonPart(form, state, blocks[0]))}${own}`;
  return [...lines, tex`\hat d_0 = ${columnVector(gather(d, common))} - ${through} = ${columnVector(top)}`];
}

export function ftran1(stage: StageOf<'ftran-1'>, moment: Moment): Telling {
  const { entering, work } = stage;
  const home = moment.form.columnBlock[entering];
  const read = work.blocksRead;
  const sentence =
    home === COMMON
      ? say`${col(entering)} belongs to no block, so its column lies in the common rows alone. No block inverse
          could change it, and d̂ is just d.`
      : home === COUPLING
        ? say`${col(entering)} is a coupling column, so writing it in terms of the keys takes the inverse of
            each block that it touches: ${list(read, block)}.`
        : say`${col(entering)} belongs to ${block(home)}, so that one block’s inverse is enough to write its
            column in terms of the keys. The common rows are then adjusted for those keys.`;
  return {
    title: 'FTRAN 1: through the block inverse',
    skipped: home === COMMON,
    sentence,
    formula: tex`\hat d_i = B_i^{-1} d_i,\qquad \hat d_0 = d_0 - ${home === COUPLING ? '\\textstyle\\sum_i' : ''} A_i \hat d_i`,
    symbols: ['entering', 'block-inverse', 'common-part'],
    numbers: keyNumbers(stage, moment),
    notes: representationNotes(stage, 'd̂ is a path in the tree'),
  };
}

export function ftran2({ entering, dBar, state }: StageOf<'ftran-2'>, moment: Moment): Telling {
  const { workingColumns, workingRows } = state;
  const inverse = workingInverse(state);
  const dHat = columnVector(gather(earlier(moment, 'ftran-1')?.dHat, workingRows));
  const moving = nonzeros(dBar).map(([s, x]) => [workingColumns[s], x] as const);
  const effect = moving.length === 0 ? say`none of them moves` : movements(moving);
  return {
    title: 'FTRAN 2: through the Working Basis',
    sentence: say`The Working Basis’s ${squared(workingRows.length)} inverse tells how its own variables respond.
      For each unit that ${col(entering)} rises, ${effect}.`,
    formula: tex`\bar d_W = B_w^{-1} \hat d_W`,
    symbols: ['d-hat', 'd-bar'],
    numbers: [
      inverse
        ? tex`${matrix(inverse)}${dHat} = ${namedVector(gather(dBar, positions(state)), workingColumns.map(col))}`
        : entryLine('\\bar d', dBar, (s) => col(workingColumns[s])),
    ],
  };
}

export function ftran3({ entering, dBar, state, skipped }: StageOf<'ftran-3'>, moment: Moment): Telling {
  const rows = keyRows(state);
  const head = {
    title: 'FTRAN 3: back to the keys, through V',
    formula: tex`\bar d_S = \hat d_S - V \bar d_W`,
    symbols: ['key-rows', 'v'],
  } as const;
  const keys = list(rows, (r) => col(state.keys[r]));
  if (rows.length === 0)
    return {
      ...head,
      skipped: true,
      sentence: say`Every row is in the Working Basis, so V is empty, and the column of ${col(entering)} is already whole.`,
    };
  if (skipped)
    return {
      ...head,
      skipped,
      sentence: say`In the relaxed problem the ${plural(rows.length, 'key')} ${keys} may break any bound, so none can stop
        ${col(entering)}. How they move is of no interest, and V is not needed.`,
      saved: say`V is not read, and ${counted(rows.length, 'entry', 'entries')} of d̄ ${plural(rows.length, 'is', 'are')} not computed.`,
    };
  const moving = nonzeros(dBar).map(([r, x]) => [state.keys[r], x] as const);
  const dBarW = gather(earlier(moment, 'ftran-2')?.dBar, positions(state));
  const written = rows.length <= MOST_KEY_ROWS && dBarW.length <= WRITTEN_ORDER;
  const v = written ? rows.map((r) => vRow(state, r)) : [];
  const working = new Set(state.workingRows);
  const inV = state.stored.map((column) => nonzeros(column).some(([r]) => !working.has(r)));
  const opening = inV.some((nonzero, s) => nonzero && !isZero(dBarW[s]))
    ? say`V passes the Working Basis’s response on to the keys`
    : say`V is zero${inV.includes(true) ? ' in the working columns that move' : ''}, so the keys feel only the entering column`;
  const dHat = earlier(moment, 'ftran-1')?.dHat;
  return {
    ...head,
    sentence: say`${opening}. For each unit that ${col(entering)} rises,
      ${moving.length === 0 ? say`no key moves` : movements(moving)}.`,
    numbers: [
      written
        ? tex`${columnVector(gather(dHat, rows))} - ${matrix(v)}${columnVector(dBarW)} = ${namedVector(
            gather(dBar, rows),
            rows.map((r) => col(state.keys[r])),
          )}`
        : entryLine('\\bar d', dBar, (r) => col(state.keys[r])),
    ],
    notes: state.vStored ? [] : [say`V is not stored: its effect is regenerated through the block inverses.`],
  };
}
