/** The six moves on the factors, as formulas and numbers. */
import { negated, type Numeric } from '../../algebra/numeric.ts';
import { ONE, ZERO } from '../../algebra/rational.ts';
import { COMMON } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Move, MoveRecord } from '../../simplex/stages.ts';
import type { State } from '../../simplex/state.ts';
import { entry, gather, nonzeros, positions, rowsOf } from '../moment/look-ups.ts';
import { inline, matrix, namedRows, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { blockInverse, workingInverse } from './wording.ts';

type Moved = MoveRecord & { readonly state: State };
type Square = readonly (readonly Numeric[])[];

/** Three matrices of a higher order do not fit on a line. */
const PRODUCT_ORDER = 3;
const WIDEST_ROW = 7;

const MOVE_FORMULAS: Readonly<Record<Move, Maths>> = {
  'replace-working': tex`B_w^{-1} \leftarrow E^{-1} B_w^{-1},\quad E = I \text{ with a column } \bar d_W`,
  'replace-block': tex`B_i^{-1} \leftarrow E^{-1} B_i^{-1},\quad E = I \text{ with a column } \hat d_i`,
  exchange: tex`B_w^{-1} \leftarrow E\,B_w^{-1},\quad E = I \text{ with a row } {-v_r}`,
  grow: tex`B_w \leftarrow \begin{pmatrix} B_w & 0 \\ v_r & 1 \end{pmatrix}`,
  shrink: tex`B_w^{-1} \text{ loses a row and a column}`,
  'swap-pseudobasic': tex`B_i^{-1} \leftarrow E^{-1} B_i^{-1},\quad E = I \text{ with a column } \hat d_i`,
};

/** The identity, with one column or one row replaced. */
const elementary = (shape: 'column' | 'row', at: number, entries: readonly Numeric[]): Square =>
  entries.map((_, i) =>
    entries.map((_, k) =>
      (shape === 'row' ? i : k) === at ? entries[shape === 'row' ? k : i] : i === k ? ONE : ZERO,
    ),
  );

const labelled = (maths: Maths, label: Maths): Maths => tex`\underset{${label}}{${maths}}`;

const invertedEta = (eta: Square): Maths => labelled(tex`${matrix(eta)}^{\!-1}`, tex`E^{-1}`);

function product(name: Maths, eta: Maths, before: Square | undefined, after: Square | undefined): Maths[] {
  if (!before || !after) return [];
  return [
    after.length <= PRODUCT_ORDER
      ? tex`${eta}${labelled(matrix(before), tex`\text{old }${name}`)} = ${labelled(matrix(after), tex`\text{new }${name}`)}`
      : tex`\text{new }${name} = ${matrix(after)}`,
  ];
}

function vRowLine({ before, vRow, row: r }: Moved): Maths[] {
  if (r === null) return [];
  const names = before.workingColumns;
  if (names.length <= WIDEST_ROW)
    return [namedRows(names.map(col), [[tex`v_{${row(r)}} =`, gather(vRow, positions(before))]])];
  const entries = nonzeros(vRow);
  const told = inline(entries, ([s, x]) => tex`${x} \text{ under } ${col(names[s])}`, 2);
  return [entries.length === 0 ? tex`v_{${row(r)}} = 0` : tex`v_{${row(r)}}\!: ${told}`];
}

function keyChange({ before, state, blockEta, row: r }: Moved, form: StandardForm): Maths[] {
  if (r === null) return [];
  const i = form.rowBlock[r];
  const [old, fresh] = [blockInverse(before, i), blockInverse(state, i)];
  if (!old) return [tex`\text{pivot } \hat d_{${row(r)}} = ${entry(blockEta, r)}`];
  const eta = elementary('column', r - form.blockStart[i], gather(blockEta, rowsOf(form, i)));
  return product(tex`B_{${block(i)}}^{-1}`, invertedEta(eta), old, fresh);
}

const workingBasis = ({ workingRows, stored }: State): Square =>
  workingRows.map((r) => stored.map((column) => entry(column, r)));

function moveNumbers(moved: Moved, form: StandardForm): Maths[] {
  const { move, before, state, workingEta, vRow } = moved;
  const s = moved.position ?? 0;
  const [old, fresh] = [workingInverse(before), workingInverse(state)];
  const orders = tex`\text{order of } B_w\!: ${String(before.workingRows.length)} \to ${String(state.workingRows.length)}`;
  switch (move) {
    case null:
      return [];
    case 'replace-working': {
      if (!old)
        return [tex`\text{pivot } \bar d_{${col(before.workingColumns[s])}} = ${entry(workingEta, s)}`];
      const eta = elementary('column', s, gather(workingEta, positions(before)));
      return product(tex`B_w^{-1}`, invertedEta(eta), old, fresh);
    }
    case 'exchange': {
      if (!old) return vRowLine(moved);
      const eta = elementary('row', s, gather(vRow, positions(before)).map(negated));
      return [...vRowLine(moved), ...product(tex`B_w^{-1}`, labelled(matrix(eta), tex`E`), old, fresh)];
    }
    case 'grow':
      return [
        fresh ? tex`B_w\!:\ ${matrix(workingBasis(before))} \to ${matrix(workingBasis(state))}` : orders,
      ];
    case 'shrink':
      return [old && fresh ? tex`B_w^{-1}\!:\ ${matrix(old)} \to ${matrix(fresh)}` : orders];
    case 'replace-block':
    case 'swap-pseudobasic':
      return keyChange(moved, form);
  }
}

function reinversionNotes({ reinverted }: MoveRecord): Prose[] {
  if (reinverted.length === 0) return [];
  const which = list(reinverted, (i) => (i === COMMON ? say`the Working Basis` : block(i)));
  return [
    say`Reinversion: the inverse of ${which} was worn by its updates, so it is made afresh. No other is touched.`,
  ];
}

/** What every move's stage shares. */
export const moveTelling = (moved: Moved, form: StandardForm): Omit<Telling, 'title' | 'sentence'> => ({
  formula: moved.move && MOVE_FORMULAS[moved.move],
  numbers: moveNumbers(moved, form),
  notes: reinversionNotes(moved),
});
