import { useEffect, useState } from 'react';
import { usePageKeys } from '../controls/keys.ts';
import { usePlace, visit } from '../store/place.ts';
import './presenter.css';
import { useLargeType } from './use-large-type.ts';

const ZOOM_STEP = 1.1;
const [FEWEST_STEPS, MOST_STEPS] = [-3, 8];

async function leaveFullScreen(): Promise<void> {
  if (document.fullscreenElement) await document.exitFullscreen();
}

const toggleFullScreen = (): Promise<void> =>
  document.fullscreenElement ? leaveFullScreen() : document.documentElement.requestFullscreen();

/** Presenter mode lasts while this is mounted. The controls themselves hear the clicker. */
export default function Presenter() {
  const { view, source, panels, turn, unlocked } = usePlace((place) => place);
  const [steps, setSteps] = useState(0);
  useLargeType(JSON.stringify([view, source, panels, turn, unlocked === null]), ZOOM_STEP ** steps);

  useEffect(() => () => void leaveFullScreen(), []);
  usePageKeys(({ key }) => {
    if (key === 'Escape') visit({ presenter: false, panels: null });
    return key === 'Escape';
  });

  const sizeButton = (name: string, sign: string, to: number) => (
    <button
      className="quiet"
      aria-label={`${sign}, ${name}`}
      title={name}
      aria-disabled={to === steps}
      onClick={() => setSteps(to)}
    >
      {sign}
    </button>
  );
  return (
    <div className="presenter" role="group" aria-label="Presenter">
      {sizeButton('Smaller type', 'A−', Math.max(FEWEST_STEPS, steps - 1))}
      {sizeButton('Larger type', 'A+', Math.min(MOST_STEPS, steps + 1))}
      {document.fullscreenEnabled && (
        <button className="quiet" onClick={() => void toggleFullScreen()}>
          Full screen
        </button>
      )}
    </div>
  );
}
