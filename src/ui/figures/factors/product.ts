/**
 * B_T = B_N · B̂w · V̂ as four square matrices. All keep the problem's order of rows, and the k-th working column
 * stands in the place of the k-th row of W, so the product needs no permutation.
 */
import type { Numeric } from '../../../algebra/numeric.ts';
import { ONE } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { State } from '../../../simplex/state.ts';
import { basicAt, entry, entryOf } from '../../moment/look-ups.ts';
import { canHaveEntry } from '../explain/explanation.ts';

export const SQUARES = ['basis', 'blocks', 'working', 'v'] as const;
export type SquareId = (typeof SQUARES)[number];

/** The variable whose column stands at this place; null for a column of the identity. */
export function variableAt(state: State, id: SquareId, place: number): number | null {
  if (id === 'blocks') return state.keys[place] < 0 ? null : state.keys[place];
  return id === 'basis' || state.workingRows.includes(place) ? basicAt(state, place) : null;
}

/** Null where the shape alone makes an entry 0. `padding` is a 1 of the identity, which nobody stores. */
export function squareEntry(
  form: StandardForm,
  state: State,
  id: SquareId,
  r: number,
  place: number,
): { readonly value: Numeric; readonly padding: boolean } | null {
  const j = variableAt(state, id, place);
  const identity = r === place ? { value: ONE, padding: true } : null;
  if (j === null) return identity;
  if (id === 'working' || id === 'v') {
    if (state.workingRows.includes(r) !== (id === 'working')) return id === 'v' ? identity : null;
    return { value: entry(state.stored[state.workingRows.indexOf(place)], r), padding: false };
  }
  return canHaveEntry(form, r, j) ? { value: entryOf(form, r, j), padding: false } : null;
}
