import { useState } from 'react';
import { HeaderSlot } from '../controls/HeaderSlot.tsx';
import { Switch } from '../controls/Switch.tsx';
import { ReadingNotices } from '../player/ReadingNotices.tsx';
import { DecimalsSwitch } from '../player/Switches.tsx';
import { TurnSwitch } from '../player/TurnSwitch.tsx';
import { hasPlanes } from '../rounds/layout.ts';
import { roundPanelsAmong } from '../rounds/panels.ts';
import { RoundsFrame } from '../rounds/RoundsFrame.tsx';
import { adjust, usePlace } from '../store/place.ts';
import './decompose.css';
import { MethodMenu } from './MethodMenu.tsx';
import { Notices } from './Notices.tsx';
import { PlanQuestion } from './PlanQuestion.tsx';
import { ProposalsMenu } from './ProposalsMenu.tsx';
import { useRounds } from './use-rounds.ts';
import { useTurn } from './use-turn.ts';

export function DecomposeView() {
  const { source, arithmetic, method, proposals, position, panels, turn } = usePlace((place) => place);
  const rounds = useRounds({ source, arithmetic, method, proposals }, position, (to) =>
    adjust({ position: to }),
  );
  const { setting } = rounds.run;
  const [tabled, setTabled] = useState(false);
  const { stop, quiz } = useTurn(rounds.stop, turn !== null);
  return (
    <>
      <HeaderSlot>
        <MethodMenu setting={setting} />
        {(setting?.method ?? method) === 'dantzig-wolfe' && (
          <ProposalsMenu form={setting?.opened.form ?? null} />
        )}
      </HeaderSlot>
      <TurnSwitch title="Predict each block’s best plan" />
      <HeaderSlot name="view">
        {setting && hasPlanes(setting.opened.form) && (
          <Switch
            label="Blocks as a table"
            title="The blocks’ own problems in numbers, in place of their polygons"
            checked={tabled}
            onChange={setTabled}
          />
        )}
        {setting?.arithmetic !== 'float' && <DecimalsSwitch />}
      </HeaderSlot>
      {setting && <ReadingNotices notices={setting.opened.notices} />}
      <RoundsFrame
        rounds={rounds}
        stop={stop}
        panels={roundPanelsAmong(panels && turn ? [...panels, 'stage'] : panels)}
        veiled={turn !== null}
        tabled={tabled}
        question={stop && quiz && <PlanQuestion key={quiz.key} stop={stop} quiz={quiz} />}
      >
        <Notices rounds={rounds} />
      </RoundsFrame>
    </>
  );
}
