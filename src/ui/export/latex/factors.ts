import type { StandardForm } from '../../../problem/standard-form.ts';
import { isSmall, type State } from '../../../simplex/state.ts';
import { squareEntry, variableAt, type SquareId } from '../../figures/factors/product.ts';
import { range } from '../../moment/look-ups.ts';
import type { Notation } from '../../prose/display.ts';
import { col, row, type Atom } from '../../prose/prose.ts';
import { texNumber } from '../../prose/tex.ts';
import { atomTex } from '../../prose/write.ts';
import { displayed } from './layout.ts';

const SYMBOLS: readonly (readonly [SquareId, string])[] = [
  ['blocks', 'B_N'],
  ['working', '\\hat B_w'],
  ['v', '\\hat V'],
];

/** The three factors with their rows and columns named, as the page shows them. Nothing for a large problem. */
export function factorsOf(form: StandardForm, state: State, notation: Notation, lead: string): string {
  if (!isSmall(form)) return '';
  const name = (atom: Atom): string => atomTex(atom, form, notation);
  const tables = SYMBOLS.map(([factor, symbol]) => {
    const places = range(0, form.rowNames.length);
    const head = places
      .map((place) => variableAt(state, factor, place))
      .map((j) => (j === null ? '' : name(col(j))));
    const body = places.map((r) => [
      name(row(r)),
      ...places
        .map((place) => squareEntry(form, state, factor, r, place))
        .map((own) => (own ? texNumber(own.value, notation) : '')),
    ]);
    return [
      `\\arraycolsep=2.5pt\\def\\arraystretch{1.15}\\begin{array}{r|${'c'.repeat(places.length)}}`,
      `${[symbol, ...head].join(' & ')} \\\\ \\hline`,
      body.map((cells) => cells.join(' & ')).join(' \\\\\n'),
      '\\end{array}',
    ].join('\n');
  });
  return `\\paragraph{${lead}} $B_T = B_N \\hat B_w \\hat V$, where a blank is 0.\n{\\footnotesize\n${displayed(tables)}}`;
}
