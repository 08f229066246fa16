import { useEffect } from 'react';
import { Alert } from '../controls/Alert.tsx';
import { currentPlace, usePlace } from '../store/place.ts';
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
  const dropping = useDropAndPaste();
  useEffect(() => follow(currentPlace()), [source]);

  return (
    <div className="problem">
      <Toolbar />
      <Notices />
      {draft ? (
        <div className="problem-panes">
          <TextPane draft={draft} />
          <StructurePane />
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
