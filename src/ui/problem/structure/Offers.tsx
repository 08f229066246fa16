import type { Reading } from '../../../worker/problem/protocol.ts';
import { detectBlocks, restructure } from '../desk.ts';
import { PatternCanvas } from './PatternCanvas.tsx';
import { formParts } from './words.ts';

/** The structures that detection found, to choose from. */
export function Offers({ reading: { offers, shape, structureFrom } }: { reading: Reading }) {
  if (offers === null)
    return (
      <button className="structure-detect" onClick={detectBlocks}>
        Detect blocks
      </button>
    );
  if (offers.length === 0)
    return (
      structureFrom !== 'none' && <p className="problem-hint">Detection finds no structure worth having.</p>
    );
  return (
    <div className="structure-offers" role="group" aria-label="Detected structures">
      {offers.map((offer, i) => (
        <button key={i} aria-pressed={offer.inUse} onClick={() => void restructure(() => ({ offer: i }))}>
          <PatternCanvas pattern={offer.pattern} />
          <span>
            {formParts(offer.shape).map((part) => (
              <span key={part}>{part} </span>
            ))}
          </span>
        </button>
      ))}
      <button aria-pressed={shape.blocks === 0} onClick={() => void restructure(() => ({ offer: null }))}>
        No blocks
      </button>
    </div>
  );
}
