import { adjust, currentPlace } from '../../store/place.ts';
import { START } from '../../store/position.ts';
import { optionsWith, type Picks } from './picks.ts';

/** Another basis is another run, in which the old place and the old choices mean nothing. */
export function setPicks(picks: Picks): void {
  const { setup } = currentPlace();
  const options = optionsWith(setup.options, picks);
  if (JSON.stringify(options) !== JSON.stringify(setup.options))
    adjust({ setup: { ...setup, options, choices: [] }, position: START, whatIf: null });
}
