/** The whole basis beside its three factors, each padded to a square. */
import { isZero } from '../../../algebra/numeric.ts';
import { range } from '../../moment/look-ups.ts';
import { col, row, say } from '../../prose/prose.ts';
import { coefficient, plus, sumOf, type Explanation } from '../explain/explanation.ts';
import { storedEntry } from '../explain/factor-entries.ts';
import { explainStored } from '../explain/forward.ts';
import { rowNames, variableName, type Drawn } from '../sheet/cells.ts';
import { SIGN_GUTTER } from '../sheet/fold.ts';
import { single, type Cell, type Region } from '../sheet/table.ts';
import { squareEntry, SQUARES, variableAt, type SquareId } from './product.ts';

const TITLES = { basis: '$B_T$, the basis', blocks: '$B_N$, the keys', working: '$B̂_w$', v: '$V̂$' };

/** A working column is rebuilt from its entry of Bw, in a common row, and the keys weighted by its column of V. */
function explainRebuilt({ form, state }: Drawn, r: number, place: number, j: number): Explanation {
  const s = state.workingRows.indexOf(place);
  if (s < 0)
    return {
      words: say`${col(j)} is a key, so $B_T$ takes its column straight from $B_N$, here in row ${row(r)}`,
    };
  const keys = range(form.blockStart[1], form.rowNames.length).map((k) =>
    plus(coefficient(form, r, state.keys[k]), storedEntry(state, k, s)),
  );
  return {
    words: say`Row ${row(r)} of $B_N$, times the column of ${col(j)} in $B_w$ and $V$`,
    sum: sumOf([...(r < form.blockStart[1] ? [plus(storedEntry(state, r, s))] : []), ...keys]),
  };
}

function squareCell(drawn: Drawn, id: SquareId, r: number, place: number): Cell {
  const { form, state } = drawn;
  const [own, j] = [squareEntry(form, state, id, r, place), variableAt(state, id, place)];
  if (!own || own.padding || j === null) return own ? { value: own.value, styles: ['faint'] } : {};
  const cell = { column: j, factor: id, part: id === 'working' ? id : form.rowBlock[r] };
  if (id === 'basis')
    return { ...cell, ...own, spot: `basis:${r}:${j}`, explain: () => explainRebuilt(drawn, r, place, j) };
  if (id === 'blocks')
    return {
      ...cell,
      ...coefficient(form, r, j),
      explain: () => ({ words: say`The key ${col(j)} as the problem gives it, in row ${row(r)}` }),
    };
  const s = state.workingRows.indexOf(place);
  return { ...cell, ...storedEntry(state, r, s), explain: () => explainStored(form, state, r, s) };
}

export function productRegions(drawn: Drawn): Region[] {
  const { form, state, folding } = drawn;
  const middle = folding.rows[(folding.rows.length - 1) >> 1];
  const rows = range(0, form.rowNames.length);
  const sign = (text: string): Region => ({
    segments: single(SIGN_GUTTER),
    labels: true,
    cell: (_, __, segment) => (segment === middle ? { text: [text], styles: ['between'] } : {}),
  });
  const square = (id: SquareId): Region => ({
    segments: folding.across(id),
    title: { head: 'colgroup', text: [TITLES[id]], part: id === 'working' ? id : 0, styles: ['group'] },
    heading: (place) => {
      const j = variableAt(state, id, place);
      return j === null ? {} : variableName(drawn, j);
    },
    cell: (r, place) => squareCell(drawn, id, r, place),
    nonzeros: (place) => rows.filter((r) => !isZero(squareEntry(form, state, id, r, place)?.value)),
  });
  return [
    rowNames(drawn),
    ...SQUARES.flatMap((id, k) => (k === 0 ? square(id) : [sign(k === 1 ? '=' : '×'), square(id)])),
  ];
}
