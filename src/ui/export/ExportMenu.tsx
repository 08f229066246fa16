import { useState } from 'react';
import { flushSync } from 'react-dom';
import { Alert } from '../controls/Alert.tsx';
import { download } from '../controls/download.ts';
import { MenuGroup } from '../controls/Menu.tsx';
import { roundsOnScreen } from '../rounds/on-screen.ts';
import { currentPlace } from '../store/place.ts';
import { runsOnScreen } from '../store/playback.ts';
import './export.css';
import { figuresOnPage, type PageFigure } from './figures-on-page.ts';
import { fileName } from './file-name.ts';
import { RoundsRow } from './RoundsRow.tsx';
import { SolutionRow } from './SolutionRow.tsx';

async function saveFigure({ name, element }: PageFigure, format: 'svg' | 'png'): Promise<void> {
  const { source, view } = currentPlace();
  const { pictureOf, svgFile, pngFile } = await import('./svg/picture.ts');
  const moment = [...runsOnScreen].at(0)?.store.getState().moment;
  const problem = view !== 'learn' && source.kind === 'example' ? source.id : 'gbbf';
  const stop = moment ? `pivot ${moment.pivot} ${moment.stage.id}` : '';
  const picture = await pictureOf(element, name);
  download(
    fileName([problem, stop, name], format),
    format === 'svg' ? svgFile(picture) : await pngFile(picture),
  );
}

export default function ExportMenu({ close }: { close: () => void }) {
  const [figures] = useState(figuresOnPage);
  const [runs] = useState(() => [...runsOnScreen]);
  const [decompositions] = useState(() => [...roundsOnScreen]);
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string | null>(null);

  function attempt(job: () => Promise<void>): void {
    setFault(null);
    setBusy(true);
    job()
      .catch((error: unknown) => setFault(error instanceof Error ? error.message : String(error)))
      .finally(() => setBusy(false));
  }

  return (
    <>
      {figures.length > 0 && (
        <MenuGroup title="A figure, as it is now">
          {figures.map((figure, k) => (
            <div key={k} className="export-row" role="group" aria-label={`Export ${figure.name}`}>
              <span>{figure.name}</span>
              <button onClick={() => attempt(() => saveFigure(figure, 'svg'))}>SVG</button>
              <button onClick={() => attempt(() => saveFigure(figure, 'png'))}>PNG</button>
            </div>
          ))}
        </MenuGroup>
      )}
      {runs.length + decompositions.length > 0 && (
        <MenuGroup title="A worked solution, in LaTeX">
          {runs.map((run, k) => (
            <SolutionRow key={k} run={run} attempt={attempt} />
          ))}
          {decompositions.map((shown, k) => (
            <RoundsRow key={k} {...shown} attempt={attempt} />
          ))}
        </MenuGroup>
      )}
      <div className="export-row export-foot">
        <span role="status">{busy && 'Writing the file…'}</span>
        <button
          onClick={() => {
            flushSync(close);
            print();
          }}
        >
          Print this page
        </button>
      </div>
      {fault !== null && <Alert message={`Nothing was exported. ${fault}`} />}
    </>
  );
}
