import { lazy } from 'react';
import { Popover } from '../controls/Popover.tsx';
import type { Playback } from '../store/playback.ts';
import './controls.css';

const Destinations = lazy(() => import('./Destinations.tsx'));

export function JumpTo({ playback }: { playback: Playback }) {
  return (
    <Popover label="Jump to" className="jump">
      {(close) => <Destinations playback={playback} close={close} />}
    </Popover>
  );
}
