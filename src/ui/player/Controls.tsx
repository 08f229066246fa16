import { useEffect, useEffectEvent, useState } from 'react';
import { Icon } from '../controls/Icon.tsx';
import { usePageKeys } from '../controls/keys.ts';
import { currentPlace } from '../store/place.ts';
import type { Transport } from '../store/playback.ts';
import type { StepCommand } from '../store/position.ts';
import './controls.css';
import { usePlay } from './play.ts';

const BUTTONS: readonly (readonly [move: StepCommand, name: string, key: string])[] = [
  ['start', 'Go to start', 'Home'],
  ['previous-pivot', 'Previous pivot', 'Shift ←'],
  ['previous-stage', 'Previous stage', '←'],
  ['next-stage', 'Next stage', '→'],
  ['next-pivot', 'Next pivot', 'Shift →'],
  ['end', 'Go to end', 'End'],
];

const STAGE_MS = 1600;

function moveFor({ key, shiftKey }: KeyboardEvent): StepCommand | null {
  // A presenter's clicker sends Page Up and Page Down. Anywhere else they scroll.
  const { presenter } = currentPlace();
  if (key === 'ArrowRight' || (presenter && key === 'PageDown'))
    return shiftKey ? 'next-pivot' : 'next-stage';
  if (key === 'ArrowLeft' || (presenter && key === 'PageUp'))
    return shiftKey ? 'previous-pivot' : 'previous-stage';
  return key === 'Home' ? 'start' : key === 'End' ? 'end' : null;
}

interface Props {
  readonly transport: Transport;
  /** Whether the page's keys drive these controls. */
  readonly keys?: boolean;
  /** What a long step passes. */
  readonly unit?: 'pivot' | 'round';
}

export function Controls({ transport, keys = true, unit = 'pivot' }: Props) {
  const [playing, setPlaying] = useState(false);
  const speed = usePlay((play) => play.speed);
  if (playing && !transport.can('next-stage')) setPlaying(false);

  const tick = useEffectEvent(() => {
    if (!transport.waiting) transport.move('next-stage');
  });
  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(tick, STAGE_MS / Number(speed));
    usePlay.setState({ playing: true });
    return () => {
      clearInterval(timer);
      usePlay.setState({ playing: false });
    };
  }, [playing, speed]);

  const move = (to: StepCommand): void => {
    setPlaying(false);
    if (transport.can(to)) transport.move(to);
  };
  const togglePlay = (): void => {
    if (!playing) move(transport.can('next-stage') ? 'next-stage' : 'start');
    setPlaying(!playing);
  };

  usePageKeys((event) => {
    if (!keys) return false;
    const to = moveFor(event);
    if (to) move(to);
    else if (event.key === ' ' && !event.repeat) togglePlay();
    return to !== null || event.key === ' ';
  });

  return (
    <div className="controls" role="group" aria-label="Controls" data-figure="controls">
      {/* aria-disabled, since a disabled button would drop the focus on reaching the end. */}
      {BUTTONS.map(([to, name, key]) => (
        <button
          key={to}
          className={`icon-button ${to === 'next-stage' ? 'primary' : 'quiet'}`}
          aria-label={name.replace('pivot', unit)}
          title={`${name.replace('pivot', unit)} (${key})`}
          aria-disabled={!transport.can(to)}
          onClick={() => move(to)}
        >
          <Icon name={to} />
        </button>
      ))}
      <button className="quiet play" title="Space" onClick={togglePlay}>
        {playing ? 'Pause' : 'Play'}
      </button>
    </div>
  );
}
