import { Symbols } from '../../prose/Symbols.tsx';
import { Term } from '../../prose/Term.tsx';
import type { TermId } from '../../prose/terms.ts';
import { LEAST_TYPE, textWidth } from './measure.ts';
import type { CellMark, Table } from './table.ts';

/** In the order in which they get room. */
const MARKS: readonly (readonly [CellMark, words: string, TermId?])[] = [
  ['read', 'reads'],
  ['written', 'writes'],
  ['entering', 'enters'],
  ['leaving', 'leaves'],
  ['pivot', 'pivot'],
  ['least', 'least ratio'],
  ['violated', 'out of bounds'],
  ['computed', 'computed by GBBF too'],
  ['ghost', 'not computed'],
  ['attractive', 'attracts', 'attractive'],
  ['key', 'key', 'key'],
  ['working', 'Working Basis', 'working-basis'],
  ['pseudobasic', 'pseudobasic', 'pseudobasic'],
];

/** In rem: a mark's sample, with the gaps round it. */
const SAMPLE = 2.3;
/** These marks are made on a number. The others are shown empty, so that no sample is taken for data. */
const ON_A_NUMBER: readonly CellMark[] = ['violated', 'computed', 'ghost', 'attractive'];
/** Symbols that no sentence explains: how a cell's `of` ends, the symbol, and its words. */
const GLOSSES = [
  ['^{−1}$', '$B^{−T}$', 'the inverse, transposed'],
  ['$η$', '$η$', 'the new key, times the block’s old inverse'],
];

/** The marks that are on the sheet now. Those for reading and writing say what this stage reads and writes. */
export function SheetLegend({ tables, room }: { tables: readonly Table[]; room: number }) {
  const found = new Map<unknown, Set<string | undefined>>();
  const cells = tables.flatMap(({ head, body }) => [...head, ...body].flat());
  for (const { styles = [], of } of cells)
    for (const style of styles) found.set(style, (found.get(style) ?? new Set<string | undefined>()).add(of));

  let used = 0;
  const items = MARKS.flatMap(([mark, words, term]) => {
    const among = found.get(mark);
    if (!among) return [];
    const names = mark === 'read' || mark === 'written' ? [...among].filter(Boolean).join(', ') : '';
    used += SAMPLE + LEAST_TYPE * textWidth(words) + 0.875 * textWidth(names.replace(/[$_^{}]|\p{M}/gu, ''));
    return used > room ? [] : { mark, words, term, names };
  });
  const gloss = GLOSSES.find(
    ([end, , words]) =>
      cells.some(({ of }) => of?.endsWith(end)) && used + SAMPLE + LEAST_TYPE * textWidth(words) <= room,
  );
  return (
    <ul className="sheet-legend" aria-label="Legend">
      {items.map(({ mark, words, term, names }) => (
        <li key={mark}>
          <span className={`sample ${mark}`} aria-hidden="true">
            <span className="entry">{ON_A_NUMBER.includes(mark) ? '1' : ''}</span>
          </span>
          {term ? <Term id={term}>{words}</Term> : words} <Symbols>{names}</Symbols>
        </li>
      ))}
      {gloss && (
        <li>
          <Symbols>{gloss[1]}</Symbols> {gloss[2]}
        </li>
      )}
    </ul>
  );
}
