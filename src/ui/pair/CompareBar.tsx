import { useState } from 'react';
import { Switch } from '../controls/Switch.tsx';
import { Controls } from '../player/Controls.tsx';
import { PositionStatus } from '../player/PositionStatus.tsx';
import { veil } from '../player/veil.ts';
import { OptionsMenu } from '../setup/OptionsMenu.tsx';
import { StrategyMenu } from '../setup/StrategyMenu.tsx';
import type { Setup } from '../store/address.ts';
import './compare-bar.css';
import type { Pair } from './pair.ts';
import type { SideId } from './sides.ts';

const LABELS = { left: 'Left', right: 'Right' };

interface Props {
  readonly pair: Pair;
  readonly keys: boolean;
  readonly veiled: boolean;
  /** Null where there is none to go to. */
  readonly onDifference: (() => void) | null;
}

/** What stays in sight: each side's strategy and position, and the controls. */
export function CompareBar({ pair, keys, veiled, onDifference }: Props) {
  const locked = pair.comparison.unlocked === null;
  // Apart, the keys move the side that was used last.
  const [used, setUsed] = useState<SideId>('left');

  const head = (side: SideId) => {
    const menu = {
      opened: pair.opened,
      setup: pair.comparison[side],
      fallback: pair.defaults[side],
      onChange: (setup: Setup) => pair.setSetup(side, setup),
    };
    return (
      <div
        className="side-head"
        data-side={side}
        role="group"
        aria-label={`${LABELS[side]} side`}
        onFocus={() => setUsed(side)}
        onPointerDown={() => setUsed(side)}
      >
        <div className="side-menus">
          <StrategyMenu label={`${LABELS[side]} strategy`} {...menu} />
          <OptionsMenu {...menu} />
        </div>
        <PositionStatus playback={veiled ? veil(pair[side]) : pair[side]} veiled={veiled} />
        {!locked && <Controls transport={pair[side]} keys={keys && used === side} />}
      </div>
    );
  };

  return (
    <div className="compare-bar">
      {head('left')}
      <div className="compare-controls">
        {locked ? (
          <Controls transport={pair.transport} keys={keys} />
        ) : (
          <p>{keys && `The keys move the ${used} side.`}</p>
        )}
        <button
          className="next-difference"
          title="The next stage at which the two choose differently"
          aria-disabled={!onDifference}
          onClick={onDifference ?? undefined}
        >
          Next difference
        </button>
        <Switch
          label="Move together"
          title="Off, each side has its own controls"
          checked={locked}
          onChange={(on) => (on ? pair.lockTo(used) : pair.unlock())}
        />
      </div>
      {head('right')}
    </div>
  );
}
