import { REPRESENTATION_OPTIONS, OPTION_IDS } from '../../simplex/options.ts';
import { HeaderSlot } from '../shell/HeaderSlot.tsx';
import { OptionsMenu } from '../shell/OptionsMenu.tsx';
import { StrategyMenu } from '../shell/StrategyMenu.tsx';
import type { Setup } from '../store/address.ts';
import { adjust, usePlace, visit } from '../store/place.ts';
import { usePlayback } from '../store/playback.ts';
import { START } from '../store/position.ts';
import { OpeningLine } from './OpeningLine.tsx';
import { StepFrame } from './StepFrame.tsx';

/** Another representation takes the same pivots, so the place in the run still means the same. */
const samePath = (a: Setup, b: Setup): boolean =>
  a.strategy === b.strategy &&
  a.choices === b.choices &&
  OPTION_IDS.every((id) => REPRESENTATION_OPTIONS.includes(id) || a.options[id] === b.options[id]);

export function StepView() {
  const { source, arithmetic, setup, position, panels } = usePlace((place) => place);
  const playback = usePlayback({ source, arithmetic, setup }, position, (to) => adjust({ position: to }));
  const { opened } = playback.run;

  const onSetup = (next: Setup): void =>
    visit({ setup: next, position: samePath(setup, next) ? position : START });
  const menu = { opened, setup, fallback: opened?.defaultStrategy, onChange: onSetup };

  return (
    <>
      <HeaderSlot>
        <StrategyMenu {...menu} />
        <OptionsMenu {...menu} />
      </HeaderSlot>
      <OpeningLine source={source} opened={opened} />
      <StepFrame playback={playback} onSetup={onSetup} panels={panels} />
    </>
  );
}
