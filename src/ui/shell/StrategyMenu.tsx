import { OPTION_IDS, REPRESENTATION_OPTIONS } from '../../simplex/options.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened, StrategyFit } from '../../worker/protocol.ts';
import type { Setup } from '../store/address.ts';
import { alternativeTo, NEED_LABELS } from '../strategies/misfit.ts';
import { STRATEGY_GROUPS, STRATEGY_WORDS } from '../strategies/words.ts';
import { MenuGroup, MenuItem } from './Menu.tsx';
import { Popover } from './Popover.tsx';

export interface SetupMenuProps {
  readonly label?: string;
  /** Null until the problem has been read. */
  readonly opened: Opened | null;
  readonly setup: Setup;
  /** The strategy that runs where `setup` names none. */
  readonly fallback?: StrategyId;
  readonly onChange: (setup: Setup) => void;
}

const IDS = Object.keys(STRATEGY_WORDS) as StrategyId[];

/** The options that the new strategy also has are kept. The student's choices belong to the old path. */
export function withStrategy(setup: Setup, strategy: StrategyId, opened: Opened | null): Setup {
  const own = opened?.strategies.find(({ id }) => id === strategy)?.options ?? [];
  const kept = OPTION_IDS.filter(
    (id) => id in setup.options && [...own, ...REPRESENTATION_OPTIONS].includes(id),
  );
  return { strategy, options: Object.fromEntries(kept.map((id) => [id, setup.options[id]])), choices: [] };
}

function misfitLine({ id, unmetNeed }: StrategyFit, { form }: Opened): string | null {
  const other = STRATEGY_WORDS[alternativeTo(id, form.shape)].short;
  return unmetNeed && `It ${NEED_LABELS[unmetNeed]}. ${other} fits this one.`;
}

export function StrategyMenu({ label = 'Strategy', opened, setup, fallback, onChange }: SetupMenuProps) {
  const current = IDS.find((id) => id === (setup.strategy ?? fallback));

  const item = (id: StrategyId, close: () => void) => {
    const fit = opened?.strategies.find((strategy) => strategy.id === id);
    const misfit = opened && fit ? misfitLine(fit, opened) : null;
    return (
      <MenuItem
        key={id}
        name={STRATEGY_WORDS[id].name}
        detail={misfit ?? STRATEGY_WORDS[id].idea}
        current={id === current}
        unavailable={misfit !== null}
        onPick={() => {
          close();
          if (id !== current) onChange(withStrategy(setup, id, opened));
        }}
      />
    );
  };

  return (
    <Popover label={label} value={current && STRATEGY_WORDS[current].short} className="wide">
      {(close) => (
        <div className="menu-columns">
          {STRATEGY_GROUPS.map((group) => (
            <MenuGroup key={group} title={group}>
              {IDS.filter((id) => STRATEGY_WORDS[id].group === group).map((id) => item(id, close))}
            </MenuGroup>
          ))}
        </div>
      )}
    </Popover>
  );
}
