import { memo, useMemo, type ReactNode } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { FactorsFigure } from '../figures/FactorsFigure.tsx';
import { MatrixFigure } from '../figures/MatrixFigure.tsx';
import { PolygonsFigure } from '../figures/PolygonsFigure.tsx';
import { RunNotices } from '../player/RunNotices.tsx';
import { StageBar } from '../player/StageBar.tsx';
import { DisplaySwitches } from '../player/Switches.tsx';
import { Timeline } from '../player/timeline/Timeline.tsx';
import { veil } from '../player/veil.ts';
import type { Playback } from '../store/playback.ts';
import { ObjectiveChart } from './chart/ObjectiveChart.tsx';
import './compare.css';
import { CompareBar } from './CompareBar.tsx';
import type { Pair } from './pair.ts';
import { comparePanelsAmong, type ComparePanel } from './panels.ts';
import { partingOf } from './parting.ts';
import { PartingNote } from './PartingNote.tsx';
import { Scoreboard } from './Scoreboard.tsx';
import { SideName } from './SideName.tsx';
import { SIDES, type SideId } from './sides.ts';
import { SideStage } from './SideStage.tsx';

// A long run reports many times a second, and the figures need not be drawn again for that.
const WIDE_FIGURES = { matrix: memo(MatrixFigure), factors: memo(FactorsFigure) };
const Polygons = memo(PolygonsFigure);

interface Props {
  readonly pair: Pair;
  /** The panels to show; null for all. */
  readonly panels?: readonly string[] | null;
  /** Whether the page's keys drive the controls. */
  readonly keys?: boolean;
  /** Hides whatever lies beyond the stop on screen, since a student is to predict it. */
  readonly veiled?: boolean;
  /** Shown between the controls and the panels. */
  readonly children?: ReactNode;
}

/** Two runs on screen: the controls, each side's panels, and what compares them. */
export function CompareFrame({ pair, panels = null, keys = true, veiled = false, children }: Props) {
  const shown = comparePanelsAmong(panels);
  const told = (playback: Playback): Playback => (veiled ? veil(playback) : playback);
  const [left, right] = [told(pair.left).run, told(pair.right).run];
  const parting = useMemo(() => partingOf(left, right), [left, right]);
  const unread = !pair.opened && SIDES.find((side) => pair[side].run.failure);
  const apart = pair.comparison.unlocked !== null;
  // The joint stop is held during a wait, and must not outlive the runs that it came from.
  const merged = (SIDES.some((side) => pair[side].moment) && pair.joint?.merged) || null;
  const bothRun = SIDES.every((side) => !pair[side].run.failure);

  const panel = (id: ComparePanel, content: ReactNode, side?: SideId) =>
    shown.includes(id) && (
      <div key={`${id} ${side}`} data-panel={id} data-side={side}>
        <ErrorBoundary resetKey={pair[side ?? 'left'].moment}>{content}</ErrorBoundary>
      </div>
    );
  const notices = (side: SideId) => (
    <RunNotices playback={pair[side]} onSetup={(setup) => pair.setSetup(side, setup)} />
  );

  const column = (side: SideId) => {
    const { moment, run, spec } = pair[side];
    const idle = pair.joint?.idle.includes(side) ?? false;
    return (
      <div className="compare-side" data-side={side} role="group" aria-label={pair.names[side]}>
        {notices(side)}
        {!run.failure && (
          <>
            <Timeline playback={told(pair[side])} />
            {panel('stage', moment && <SideStage moment={moment} spec={spec} idle={idle} />, side)}
            {panel('polygons', moment && <Polygons moment={moment} />, side)}
          </>
        )}
      </div>
    );
  };

  // A problem that cannot be read fails on both sides alike, and is reported once.
  if (unread) return notices(unread);
  return (
    <div className="compare">
      <CompareBar pair={pair} keys={keys} veiled={veiled} />
      <div className="compare-stages" data-apart={apart || undefined}>
        {apart ? (
          SIDES.map((side) => <StageBar key={side} playback={told(pair[side])} />)
        ) : (
          <StageBar playback={told({ ...pair.left, moment: merged })} />
        )}
        <div className="switches" data-figure="switches">
          <DisplaySwitches run={left.config ? left : right} veiled={veiled} />
        </div>
      </div>
      {children}
      <div className="compare-front">
        {column('left')}
        <div className="compare-middle">
          {panel('chart', <ObjectiveChart pair={pair} parting={parting} veiled={veiled} />)}
          {bothRun && pair.opened && panel('parting', <PartingNote pair={pair} parting={parting} />)}
        </div>
        {column('right')}
      </div>
      {panel('scoreboard', <Scoreboard pair={pair} veiled={veiled} />)}
      {(['matrix', 'factors'] as const)
        .filter((id) => shown.includes(id))
        .map((id) => (
          <div key={id} className="compare-row">
            {SIDES.map((side) => {
              const [Figure, { moment }] = [WIDE_FIGURES[id], pair[side]];
              return panel(
                id,
                moment && (
                  <>
                    <SideName side={side} name={pair.names[side]} />
                    <Figure moment={moment} />
                  </>
                ),
                side,
              );
            })}
          </div>
        ))}
    </div>
  );
}
