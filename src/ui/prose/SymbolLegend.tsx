import { SymbolTerm } from './Term.tsx';
import { SYMBOLS, type SymbolId } from './terms.ts';

/** The line under a formula. */
export function SymbolLegend({ symbols }: { symbols: readonly SymbolId[] }) {
  return (
    <ul className="stage-legend" aria-label="Symbols">
      {symbols.map((id) => (
        <li key={id}>
          <SymbolTerm id={id} /> {SYMBOLS[id].gloss}
        </li>
      ))}
    </ul>
  );
}
