import { COMPARE_PANELS, comparePanelsAmong } from '../pair/panels.ts';
import { panelsAmong, type PanelId } from '../player/arrangement.ts';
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
  const comparing = place.view === 'compare';
  const labels = comparing ? COMPARE_PANELS : STEP_PANELS;
  const shown: readonly string[] = (comparing ? comparePanelsAmong : panelsAmong)(panelsAt(place));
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
