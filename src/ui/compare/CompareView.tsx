import { CompareFrame } from '../pair/CompareFrame.tsx';
import { usePair, type Comparison } from '../pair/pair.ts';
import { adjust, usePlace, visit } from '../store/place.ts';
import { panelsAt } from '../store/presented.ts';
import { AllStrategies } from './all/AllStrategies.tsx';

/** Another strategy is another place, from which Back returns; a step is not. */
const change = (changes: Partial<Comparison>): void =>
  (changes.left ?? changes.right) ? visit(changes) : adjust(changes);

export function CompareView() {
  const place = usePlace((current) => current);
  const pair = usePair(place, change);
  return (
    <CompareFrame
      pair={pair}
      panels={panelsAt(place)}
      presented={place.presenter}
      all={pair.opened && <AllStrategies shape={pair.opened.form.shape} />}
    />
  );
}
