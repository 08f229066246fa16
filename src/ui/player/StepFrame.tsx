import { useState, type ReactNode } from 'react';
import { isSmall } from '../../simplex/state.ts';
import { Switch } from '../controls/Switch.tsx';
import { Controls } from './Controls.tsx';
import type { NoticeProps } from './FailureAlert.tsx';
import { JumpTo } from './JumpTo.tsx';
import { Panels, panelsAmong } from './Panels.tsx';
import { PositionStatus } from './PositionStatus.tsx';
import { RunNotices } from './RunNotices.tsx';
import { StageBar } from './StageBar.tsx';
import './step.css';
import { DisplaySwitches } from './Switches.tsx';
import { Timeline } from './timeline/Timeline.tsx';
import { veil } from './veil.ts';

interface Props extends NoticeProps {
  /** The panels to show; null for the usual ones. */
  readonly panels?: readonly string[] | null;
  /** Whether the page's keys drive the controls. */
  readonly keys?: boolean;
  /** Keeps from the controls whatever lies beyond the stop on screen, since a student is to predict it. */
  readonly veiled?: boolean;
  /** Shown between the controls and the panels. */
  readonly children?: ReactNode;
}

/** One run on screen: its controls, its notices and its panels. */
export function StepFrame({ playback, onSetup, panels = null, keys, veiled, children }: Props) {
  const [tableau, setTableau] = useState(false);
  const { opened, failure } = playback.run;
  const told = veiled ? veil(playback) : playback;
  const asked = panelsAmong(panels);
  const small = !opened || isSmall(opened.form);
  const swappable = small && !veiled && asked.includes('matrix') && !asked.includes('tableau');
  const shown = asked.map((id) => (id === 'matrix' && swappable && tableau ? 'tableau' : id));

  return (
    <div className="step">
      <div className="step-controls">
        <Controls transport={playback} keys={keys} />
        <Timeline playback={told} />
        <JumpTo playback={told} />
        <PositionStatus playback={told} veiled={veiled} />
      </div>
      <div className="step-stages">
        <StageBar playback={told} />
        <div className="switches" data-figure="switches">
          {swappable && (
            <Switch
              label="Tableau"
              title="Show the ordinary tableau of the same basis in place of the matrix"
              checked={tableau}
              onChange={setTableau}
            />
          )}
          <DisplaySwitches run={playback.run} veiled={veiled} />
        </div>
      </div>
      <RunNotices playback={playback} onSetup={onSetup} />
      {children}
      {!failure && <Panels moment={playback.moment} panels={shown} />}
    </div>
  );
}
