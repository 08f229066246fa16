/** The sums behind BTRAN's vectors and the reduced costs. */
import { COMMON } from '../../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../../problem/standard-form.ts';
import type { Entries, State } from '../../../simplex/state.ts';
import { entry, homeOf, keyRows, rowsOf } from '../../moment/look-ups.ts';
import type { Backward } from '../../moment/workings.ts';
import { col, row, say, type Prose } from '../../prose/prose.ts';
import { coefficient, minus, plus, sumOf, type Explanation, type Quantity } from './explanation.ts';
import { blockInverseEntry, storedEntry, workingInverseEntry } from './factor-entries.ts';

export const cEntry = ({ first }: Backward, column: number): Quantity => ({
  spot: `c:${column}`,
  value: entry(first.c, column),
});

/** Ĉ_S is C_S. */
export function cHatEntry(state: State, { first }: Backward, column: number): Quantity {
  const position = state.workingColumns.indexOf(column);
  return {
    spot: `c-hat:${column}`,
    value: position < 0 ? entry(first.c, column) : entry(first.cHat, position),
  };
}

export const piHatEntry = ({ second }: Backward, at: number): Quantity => ({
  spot: `pi-hat:${at}`,
  value: entry(second?.piHat ?? new Map(), at),
});

const piEntry = (pi: Entries, at: number): Quantity => ({ spot: `pi:${at}`, value: entry(pi, at) });

const C_MEANS = {
  objective: 'picks out the objective',
  infeasibility: 'is ±1 for a variable outside its bounds, else 0',
  row: 'picks out the pivot row',
};
const WEIGHED_C_MEANS = {
  objective: 'is ±1 for a variable outside its bounds, a weight for the objective, else 0',
  estimates: 'picks out the objective, and holds the common rows’ estimated prices',
};

export const explainC = ({ purpose, first }: Backward, column: number): Explanation => {
  const { weighs } = first.context;
  return { words: say`$C$ at ${col(column)}: it ${weighs ? WEIGHED_C_MEANS[weighs] : C_MEANS[purpose]}` };
};

export function explainCHat(state: State, b: Backward, column: number): Explanation {
  const own = plus(cEntry(b, column));
  const position = state.workingColumns.indexOf(column);
  if (position < 0) return { words: say`$Ĉ_S = C_S$ at ${col(column)}`, sum: sumOf([own]) };
  const keys = keyRows(state).map((r) => minus(cEntry(b, state.keys[r]), storedEntry(state, r, position)));
  return {
    words: say`$Ĉ_W = C_W − C_S V$ at ${col(column)}`,
    sum: sumOf(b.first.skipped ? [own] : [own, ...keys]),
  };
}

export function explainPiHat(state: State, b: Backward, at: number): Explanation {
  const k = state.workingRows.indexOf(at);
  if (k < 0) {
    const sum = sumOf([plus(cHatEntry(state, b, state.keys[at]))]);
    return { words: say`$Π̂_S = Ĉ_S$ in row ${row(at)}`, sum };
  }
  const terms = state.workingColumns.map((j, s) =>
    plus(cHatEntry(state, b, j), workingInverseEntry(state, s, k)),
  );
  return {
    words: say`$Π̂_W = Ĉ_W B_w^{−1}$ in row ${row(at)}`,
    sum: b.second?.skipped ? undefined : state.workingInverse && sumOf(terms),
  };
}

export function explainReduced(form: StandardForm, state: State, b: Backward, at: number): Explanation {
  const column = state.keys[at];
  const common = rowsOf(form, COMMON).map((r) => minus(piEntry(b.pi, r), coefficient(form, r, column)));
  return {
    words: say`$Π̂_i − Π_0 A_i$ under the key ${col(column)}`,
    sum: sumOf([plus(piHatEntry(b, at)), ...common]),
  };
}

export function explainPi(form: StandardForm, state: State, b: Backward, at: number): Explanation {
  const block = form.rowBlock[at];
  const price = say`The price of ${row(at)}`;
  if (!b.pi.has(at)) return { words: [...price, ', which the method has not computed'] };
  if (block === COMMON) return { words: [...price, ', $Π_0 = Π̂_0$'], sum: sumOf([plus(piHatEntry(b, at))]) };
  const terms = rowsOf(form, block).map((r) =>
    plus({ spot: `reduced:${r}`, value: entry(b.reduced, r) }, blockInverseEntry(form, state, r, at)),
  );
  return {
    words: [...price, ', $Π_i = (Π̂_i − Π_0 A_i) B_i^{−1}$'],
    sum: state.blockInverses.has(block) ? sumOf(terms) : undefined,
  };
}

/** −Π·a_j. Where the method did not compute the prices, it uses `hiddenPi`, which is worked out only for display. */
export function explainPriced(form: StandardForm, b: Backward | null, j: number, words: Prose): Explanation {
  const rows = [...columnEntries(form, j).keys()];
  const pi = b && rows.every((r) => b.pi.has(r)) ? b.pi : b?.hiddenPi;
  if (!pi) return { words };
  const terms = rows.map((r) => minus(piEntry(pi, r), coefficient(form, r, j)));
  return { words: [...words, ', $−Π·a_j$'], sum: sumOf(terms) };
}

/** Says whether a variable is a key, in the Working Basis, or nonbasic. */
export function explainHome(form: StandardForm, state: State, column: number): Explanation {
  const { row: at, working, pseudobasic } = homeOf(form, state, column);
  const name = col(column);
  if (at === null) return { words: [name, working ? ' is basic, in the Working Basis' : ' is nonbasic'] };
  if (!pseudobasic) return { words: say`${name} is basic, as the key of row ${row(at)}` };
  const rest = working ? 'and is basic in the Working Basis' : 'but is not basic';
  return {
    words: say`${name} is the pseudobasic key of row ${row(at)}: it keeps $B_i$ square, ${rest}`,
  };
}
