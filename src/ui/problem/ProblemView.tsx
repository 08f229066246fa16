import { useEffect, useState } from 'react';
import { hasBasis } from '../../simplex/options.ts';
import { Alert } from '../controls/Alert.tsx';
import { currentPlace, usePlace } from '../store/place.ts';
import { BasisPane } from './basis/BasisPane.tsx';
import { NO_PICKS } from './basis/picks.ts';
import { setPicks } from './basis/set-picks.ts';
import { follow, useDesk } from './desk.ts';
import { TextPane } from './editor/TextPane.tsx';
import { Gallery } from './Gallery.tsx';
import { Notices } from './Notices.tsx';
import './problem.css';
import { StructurePane } from './structure/StructurePane.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useDropAndPaste } from './use-drop-and-paste.ts';

export function ProblemView() {
  const source = usePlace((place) => place.source);
  const draft = useDesk((desk) => desk.draft);
  const fault = useDesk((desk) => desk.fault);
  const given = usePlace(({ setup }) => hasBasis(setup.options));
  const [wanted, setWanted] = useState(false);
  const dropping = useDropAndPaste();
  useEffect(() => follow(currentPlace()), [source]);
  const pick = (on: boolean): void => {
    setWanted(on);
    if (!on) setPicks(NO_PICKS);
  };

  return (
    <div className="problem">
      <Toolbar picking={wanted || given} onPicking={pick} />
      <Notices />
      {draft ? (
        <div className="problem-panes">
          <TextPane draft={draft} />
          {wanted || given ? <BasisPane onPick={() => setWanted(true)} /> : <StructurePane />}
        </div>
      ) : fault ? (
        <Alert message={fault.message} />
      ) : (
        <p className="loading problem-panes">Loading…</p>
      )}
      <Gallery />
      {dropping && <p className="problem-drop">Drop a model, its .dec, or both</p>}
    </div>
  );
}
