import { useState } from 'react';
import { hasBasis } from '../../simplex/options.ts';
import { startHere } from '../../simplex/start/start-here.ts';
import type { StrategyId } from '../../strategies/list.ts';
import type { Opened, StrategyFit } from '../../worker/run/protocol.ts';
import { MenuGroup, MenuItem } from '../controls/Menu.tsx';
import { Switch } from '../controls/Switch.tsx';
import type { Moment } from '../moment/moment.ts';
import type { Setup } from '../store/address.ts';
import { withStrategy } from '../store/setup.ts';
import { alternativeTo, NEED_LABELS } from '../strategies/misfit.ts';
import { STRATEGY_GROUPS, STRATEGY_WORDS } from '../strategies/words.ts';
import './strategy-list.css';
import type { SetupMenuProps } from './StrategyMenu.tsx';

const IDS = Object.keys(STRATEGY_WORDS) as StrategyId[];

function misfitLine({ id, unmetNeed }: StrategyFit, { form }: Opened): string | null {
  const other = STRATEGY_WORDS[alternativeTo(id, form.shape)].short;
  return unmetNeed && `It ${NEED_LABELS[unmetNeed]}. ${other} fits this one.`;
}

/** The setup with the basis, the keys and the point of this stop. Any changed number stays changed. */
function from({ form, stage }: Moment, setup: Setup): Setup {
  const options = Object.entries({ ...setup.options, ...startHere(form, stage.state) });
  return { ...setup, options: Object.fromEntries(options.filter(([, text]) => text !== '')) };
}

export default function StrategyList({
  opened,
  setup,
  fallback,
  here,
  onChange,
  close,
}: SetupMenuProps & { close: () => void }) {
  const current = setup.strategy ?? fallback;
  const [takesOver, setTakesOver] = useState(false);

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
          if (takesOver && here) onChange(withStrategy(from(here, setup), id, opened));
          else if (id !== current) onChange(withStrategy(setup, id, opened));
        }}
      />
    );
  };

  return (
    <>
      {here && (
        <div className="strategy-here">
          <Switch label="Start a new run here" checked={takesOver} onChange={setTakesOver} />
          <span aria-live="polite">
            {takesOver
              ? 'Now pick the strategy that takes over from the basis on screen.'
              : hasBasis(setup.options)
                ? 'Otherwise a strategy starts from the basis that this run was given.'
                : 'Otherwise a strategy starts from the beginning.'}
          </span>
        </div>
      )}
      <div className="menu-columns">
        {STRATEGY_GROUPS.map((group) => (
          <MenuGroup key={group} title={group}>
            {IDS.filter((id) => STRATEGY_WORDS[id].group === group).map(item)}
          </MenuGroup>
        ))}
      </div>
    </>
  );
}
