import { COMPARE_PANELS, comparePanelsAmong } from '../pair/panels.ts';
import { panelsAmong, type PanelId } from '../player/arrangement.ts';
import { ROUND_PANELS, roundPanelsAmong } from '../rounds/panels.ts';
import { adjust, usePlace } from '../store/place.ts';
import { panelsAt } from '../store/presented.ts';

const STEP_PANELS: Record<PanelId, string> = {
  matrix: 'The matrix',
  tableau: 'The tableau',
  stage: 'The stage',
  flow: 'The flow-sheets',
  factors: 'The factors',
  polygons: 'The blocks',
};

export default function PanelChoice() {
  const place = usePlace((current) => current);
  const [labels, among] =
    place.view === 'compare'
      ? [COMPARE_PANELS, comparePanelsAmong]
      : place.view === 'decompose'
        ? [ROUND_PANELS, roundPanelsAmong]
        : [STEP_PANELS, panelsAmong];
  const shown: readonly string[] = among(panelsAt(place));
  const toggle = (id: string): void =>
    adjust({ panels: Object.keys(labels).filter((each) => shown.includes(each) !== (each === id)) });

  return Object.entries(labels).map(([id, label]) => (
    <label key={id}>
      <input
        type="checkbox"
        checked={shown.includes(id)}
        disabled={shown.length === 1 && shown[0] === id}
        onChange={() => toggle(id)}
      />
      {label}
    </label>
  ));
}
