import { useMemo, type ReactNode } from 'react';
import { HeaderSlot } from '../controls/HeaderSlot.tsx';
import { Controls } from './Controls.tsx';
import type { NoticeProps } from './FailureAlert.tsx';
import { JumpTo } from './JumpTo.tsx';
import { Panels, type Extras } from './Panels.tsx';
import { PositionStatus } from './PositionStatus.tsx';
import { RunNotices } from './RunNotices.tsx';
import { StageBar } from './StageBar.tsx';
import './step.css';
import { DisplaySwitches } from './Switches.tsx';
import { Timeline } from './timeline/Timeline.tsx';
import { veil, veilMoment } from './veil.ts';

interface Props extends NoticeProps, Extras {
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
export function StepFrame({
  playback,
  onSetup,
  panels = null,
  keys,
  veiled = false,
  children,
  ...extras
}: Props) {
  const { moment, run } = playback;
  const told = veiled ? veil(playback) : playback;
  const shown = useMemo(() => (veiled && moment ? veilMoment(moment) : moment), [veiled, moment]);

  return (
    <div className="step">
      <HeaderSlot name="view">
        <DisplaySwitches run={run} veiled={veiled} />
      </HeaderSlot>
      <div className="step-bar">
        <div className="step-controls">
          <Controls transport={playback} keys={keys} />
          <PositionStatus playback={told} veiled={veiled} trying={extras.standIn?.tried} />
        </div>
        <StageBar playback={told} />
        <Timeline playback={told} />
        <JumpTo playback={told} />
      </div>
      <RunNotices playback={playback} onSetup={onSetup} />
      {children}
      {!run.failure && <Panels moment={shown} panels={panels?.join() ?? ''} veiled={veiled} {...extras} />}
    </div>
  );
}
