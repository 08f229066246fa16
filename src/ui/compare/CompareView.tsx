import { panelsAt } from '../classroom/presented.ts';
import { adjust, usePlace, visit } from '../store/place.ts';
import { AllStrategies } from './all/AllStrategies.tsx';
import { CompareFrame } from './CompareFrame.tsx';
import { usePair, type Comparison } from './pair.ts';
import { comparePanelsAmong } from './panels.ts';

/** Another strategy is another place, from which Back returns; a step is not. */
const change = (changes: Partial<Comparison>): void =>
  (changes.left ?? changes.right) ? visit(changes) : adjust(changes);

export function CompareView() {
  const place = usePlace((current) => current);
  const pair = usePair(place, change);
  return (
    <>
      <CompareFrame pair={pair} panels={panelsAt(place)} />
      {pair.opened && comparePanelsAmong(panelsAt(place)).includes('all') && (
        <AllStrategies shape={pair.opened.form.shape} />
      )}
    </>
  );
}
