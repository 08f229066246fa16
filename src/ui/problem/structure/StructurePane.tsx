import { useState } from 'react';
import type { Reading } from '../../../worker/problem/protocol.ts';
import { restructure, setBlocks, undoBlocks, useDesk } from '../desk.ts';
import { MoveRow } from './MoveRow.tsx';
import { Offers } from './Offers.tsx';
import { PatternPicture } from './PatternPicture.tsx';
import { SetAsideList } from './SetAsideList.tsx';
import { StructureTable } from './StructureTable.tsx';
import { formParts, nameOf, newBlockName, placeText, signsText, sizeText } from './words.ts';
import './structure.css';

function origin({ structureFrom, format }: Reading, decName = ''): string {
  const marks = format === 'csv' ? 'from the block column' : 'as marked in the text';
  return { marks, dec: `from ${decName}`, assigned: 'as you set them', detected: 'as detected', none: '' }[
    structureFrom
  ];
}

function NoBlocks({ searched }: { searched: boolean }) {
  return (
    <p className="notice">
      {searched && 'No block-angular structure was found. '}Every row counts as common, so the Working Basis
      is the whole basis. The problem still runs, as the ordinary revised simplex method, and the
      factorization saves no work.
    </p>
  );
}

function Structure({ reading, stale }: { reading: Reading; stale: boolean }) {
  const decName = useDesk(({ draft }) => draft?.dec?.name);
  const canUndo = useDesk(({ undo }) => undo.length > 0);
  const [wanted, setPicked] = useState<number | null>(null);
  const [moved, setMoved] = useState('');
  const { picture, shape } = reading;
  const row = Math.min(wanted ?? 0, shape.rows - 1);
  const picked = wanted === null ? -1 : row;

  const moveTo = (r: number, targetIn: (now: Reading) => number): void => {
    setPicked(r);
    void restructure((now) => {
      const target = targetIn(now);
      if (target < 0 || target === now.rowBlock[r]) return null;
      const block = target > now.blockNames.length ? newBlockName(now) : nameOf(now, target);
      setMoved(`${now.rowNames[r]} is now in ${placeText(block)}.`);
      return { row: r, block };
    });
  };
  const onMove = (r: number, block: number): void => moveTo(r, () => block);

  return (
    <>
      <p className="structure-summary" role="status" aria-label="Structure">
        <strong>{formParts(shape).join(', ').replace(/^n/, 'N')}</strong>{' '}
        {stale ? 'in the last text that could be read' : origin(reading, decName)}
      </p>
      <div className="structure-picture" data-stale={stale} role="group" aria-label="Picture">
        {'cells' in picture ? (
          <>
            <div className="structure-frame">
              <PatternPicture pattern={picture} reading={reading} picked={picked} onPick={setPicked} />
            </div>
            <p className="structure-signs">{signsText(reading.signs)}</p>
          </>
        ) : (
          <StructureTable
            problem={picture}
            picked={picked}
            onPick={setPicked}
            onMove={onMove}
            onShift={(r, by) => moveTo(r, (now) => now.rowBlock[r] + by)}
          />
        )}
        <SetAsideList setAside={reading.setAside} />
      </div>
      {shape.blocks === 0 && <NoBlocks searched={reading.structureFrom === 'none'} />}
      <p className="problem-hint">
        <span id="structure-help">
          {'cells' in picture
            ? 'Click the picture to pick a row.'
            : 'Drag a row by its name to another block, or press ↑ or ↓ on it.'}
        </span>{' '}
        <span aria-live="polite">{canUndo && moved}</span>
      </p>
      <fieldset className="structure-tools" disabled={stale} aria-label="Change the blocks">
        {shape.rows > 0 && <MoveRow reading={reading} row={row} onPick={setPicked} onMove={onMove} />}
        <button
          aria-disabled={!canUndo}
          onClick={() => {
            setMoved('');
            undoBlocks();
          }}
        >
          Undo
        </button>
        {['dec', 'assigned'].includes(reading.structureFrom) && (
          <button onClick={() => setBlocks({ dec: null, assigned: null })}>Go by the text alone</button>
        )}
        <Offers reading={reading} />
      </fieldset>
    </>
  );
}

export function StructurePane() {
  const { draft, reading, fault, pending } = useDesk();
  return (
    <section className="structure" aria-labelledby="structure-title" aria-busy={pending}>
      <div className="problem-pane-head">
        <h2 id="structure-title" className="caption">
          As it was read
        </h2>
        <p>{reading && sizeText(reading.shape)}</p>
      </div>
      {reading ? (
        <Structure key={draft?.id} reading={reading} stale={fault !== null} />
      ) : (
        <div className="structure-picture">
          <p className="problem-hint">
            {pending ? 'Reading…' : 'The problem appears here as soon as the text can be read.'}
          </p>
        </div>
      )}
    </section>
  );
}
