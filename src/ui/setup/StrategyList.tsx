import type { StrategyId } from '../../strategies/list.ts';
import type { Opened, StrategyFit } from '../../worker/run/protocol.ts';
import { MenuGroup, MenuItem } from '../controls/Menu.tsx';
import { withStrategy } from '../store/setup.ts';
import { alternativeTo, NEED_LABELS } from '../strategies/misfit.ts';
import { STRATEGY_GROUPS, STRATEGY_WORDS } from '../strategies/words.ts';
import type { SetupMenuProps } from './StrategyMenu.tsx';

const IDS = Object.keys(STRATEGY_WORDS) as StrategyId[];

function misfitLine({ id, unmetNeed }: StrategyFit, { form }: Opened): string | null {
  const other = STRATEGY_WORDS[alternativeTo(id, form.shape)].short;
  return unmetNeed && `It ${NEED_LABELS[unmetNeed]}. ${other} fits this one.`;
}

export default function StrategyList({
  opened,
  setup,
  fallback,
  onChange,
  close,
}: SetupMenuProps & { close: () => void }) {
  const current = setup.strategy ?? fallback;

  const item = (id: StrategyId) => {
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
    <div className="menu-columns">
      {STRATEGY_GROUPS.map((group) => (
        <MenuGroup key={group} title={group}>
          {IDS.filter((id) => STRATEGY_WORDS[id].group === group).map(item)}
        </MenuGroup>
      ))}
    </div>
  );
}
