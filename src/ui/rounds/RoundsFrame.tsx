import type { ReactNode } from 'react';
import '../player/step.css';
import { RoundBar } from './RoundBar.tsx';
import { RoundPanels, type PanelProps } from './RoundPanels.tsx';
import type { Stop } from './stops.ts';
import type { Stepping } from './use-stops.ts';

interface Props extends PanelProps {
  readonly rounds: Stepping;
  /** The stop of `rounds`, perhaps with its answer kept back. */
  readonly stop: Stop | null;
  /** Shown between the controls and the panels. */
  readonly children?: ReactNode;
}

/** One decomposition on screen: its controls and its panels. */
export function RoundsFrame({ rounds, children, ...props }: Props) {
  return (
    <div className="step rounds">
      <RoundBar rounds={rounds} stop={props.stop} veiled={props.veiled} />
      {children}
      {!rounds.run.failure && <RoundPanels {...props} goTo={rounds.goTo} />}
    </div>
  );
}
