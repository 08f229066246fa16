import { lazy } from 'react';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import { Popover } from '../controls/Popover.tsx';
import type { Moment } from '../moment/moment.ts';
import type { Setup } from '../store/address.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';

const StrategyList = lazy(() => import('./StrategyList.tsx'));

export interface SetupMenuProps {
  readonly label?: string;
  /** Null until the problem has been read. */
  readonly opened: Opened | null;
  readonly setup: Setup;
  /** The strategy that runs where `setup` names none. */
  readonly fallback?: StrategyId;
  /** The stop on screen, where a new run may start from it. */
  readonly here?: Moment | null;
  readonly onChange: (setup: Setup) => void;
}

export function StrategyMenu({ label = 'Strategy', ...props }: SetupMenuProps) {
  const current = Object.entries(STRATEGY_WORDS).find(
    ([id]) => id === (props.setup.strategy ?? props.fallback),
  );
  return (
    <Popover label={label} value={current?.[1].short} className="wide">
      {(close) => <StrategyList {...props} close={close} />}
    </Popover>
  );
}
