import { lazy } from 'react';
import { Popover } from '../controls/Popover.tsx';
import type { SetupMenuProps } from './StrategyMenu.tsx';

const OptionsForm = lazy(() => import('./OptionsForm.tsx'));

export function OptionsMenu({ label = 'Options', ...props }: SetupMenuProps) {
  return <Popover label={label}>{() => <OptionsForm {...props} />}</Popover>;
}
