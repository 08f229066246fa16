import { lazy, memo, Suspense, useMemo, type ReactNode } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { HeaderSlot } from '../controls/HeaderSlot.tsx';
import { PolygonsFigure } from '../figures/PolygonsFigure.tsx';
import { RunNotices } from '../player/RunNotices.tsx';
import { StageBar } from '../player/StageBar.tsx';
import { DisplaySwitches } from '../player/Switches.tsx';
import { veil } from '../player/veil.ts';
import type { Playback } from '../store/playback.ts';
import { ObjectiveChart } from './chart/ObjectiveChart.tsx';
import './compare.css';
import { CompareBar } from './CompareBar.tsx';
import type { Pair } from './pair.ts';
import { comparePanelsAmong, tabsOf, type ComparePanel } from './panels.ts';
import { partingOf } from './parting.ts';
import { PartingNote } from './PartingNote.tsx';
import { Scoreboard } from './Scoreboard.tsx';
import { Side } from './Side.tsx';
import { SIDES } from './sides.ts';
import { Toggle } from './Toggle.tsx';
import { useDifferences } from './use-differences.ts';
import { useTop } from './use-top.ts';

const Growth = lazy(() => import('./growth/Growth.tsx'));
// A long run reports many times a second, and the polygons need not be drawn again for that.
const Polygons = memo(PolygonsFigure);

interface Props {
  readonly pair: Pair;
  /** The panels to show; null for all. */
  readonly panels?: readonly string[] | null;
  /** Whether the page's keys drive the controls. */
  readonly keys?: boolean;
  /** Hides whatever lies beyond the stop on screen, since a student is to predict it. */
  readonly veiled?: boolean;
  /** Every panel has to be in the window. */
  readonly presented?: boolean;
  /** The panel `all`. */
  readonly all?: ReactNode;
  /** Shown between the controls and the panels. */
  readonly children?: ReactNode;
}

/** Two runs in one window: the controls, each side's words and factors, and between them one picture of both. */
export function CompareFrame({
  pair,
  panels = null,
  keys = true,
  veiled = false,
  presented,
  all,
  children,
}: Props) {
  const top = useTop();
  const chosen = comparePanelsAmong(panels);
  const tabs = tabsOf(chosen.filter((id) => id !== 'all' || presented));
  const { picture, axis, unlocked } = pair.comparison;
  // A link from before there were tabs may name the chart's axis, and then it means the chart.
  const tab = tabs.find(({ id }) => id === (picture ?? (axis === 'work' ? 'chart' : null))) ?? tabs.at(0);
  const shown = tab?.panels ?? [];
  const has = (...ids: ComparePanel[]) => ids.some((id) => shown.includes(id));

  const told = (playback: Playback): Playback => (veiled ? veil(playback) : playback);
  const [left, right] = [told(pair.left).run, told(pair.right).run];
  const parting = useMemo(() => partingOf(left, right), [left, right]);
  const differences = useDifferences(pair);
  const unread = !pair.opened && SIDES.find((side) => pair[side].run.failure);
  const moments = SIDES.flatMap((side) => pair[side].moment ?? []);
  // The joint stop is held during a wait, and must not outlive the runs that it came from.
  const merged = (moments.length > 0 && pair.joint?.merged) || null;
  const bothRun = SIDES.every((side) => !pair[side].run.failure);

  const panel = (id: ComparePanel, content: ReactNode, wanted = has(id)) =>
    wanted && (
      <div data-panel={id}>
        <ErrorBoundary resetKey={pair.left.moment}>
          <Suspense>{content}</Suspense>
        </ErrorBoundary>
      </div>
    );
  const scoreboard = panel(
    'scoreboard',
    <Scoreboard pair={pair} veiled={veiled} />,
    chosen.includes('scoreboard'),
  );
  const scoreInSight = presented || !has('factors', 'matrix');
  const layout = !tab
    ? 'none'
    : has('growth', 'all')
      ? 'whole'
      : !has('polygons', 'chart')
        ? 'sides'
        : has('factors', 'matrix')
          ? 'between'
          : 'beneath';
  const [lead, other] = moments;
  const goOn = (): void => {
    if (layout === 'whole') pair.change({ picture: tabs[0].id });
    differences.goOn();
  };

  // A problem that cannot be read fails on both sides alike, and is reported once.
  if (unread) return <RunNotices playback={pair[unread]} onSetup={(setup) => pair.setSetup(unread, setup)} />;
  return (
    <div ref={top} className="compare">
      <HeaderSlot name="view">
        <DisplaySwitches run={left.config ? left : right} veiled={veiled} />
      </HeaderSlot>
      <div className="lecture" data-layout={layout}>
        <CompareBar
          pair={pair}
          keys={keys}
          veiled={veiled}
          onDifference={differences.canGoOn && !veiled ? goOn : null}
        />
        <div className="compare-stages">
          {unlocked ? (
            SIDES.map((side) => <StageBar key={side} playback={told(pair[side])} />)
          ) : (
            <StageBar playback={told({ ...pair.left, moment: merged })} />
          )}
          {tab && tabs.length > 1 && (
            <Toggle
              label="In the window"
              value={tab.id}
              choices={tabs.map(({ id, label }) => [id, label] as const)}
              onChange={(id) => pair.change({ picture: id })}
            />
          )}
        </div>
        {children}
        {panel(
          'parting',
          bothRun && pair.opened && (
            <PartingNote
              pair={pair}
              parting={parting}
              here={veiled ? null : differences.here}
              frames={!veiled && has('stage')}
              onGo={differences.goFrom}
            />
          ),
        )}
        <div className="compare-front">
          {SIDES.map((side) => (
            <Side
              key={side}
              pair={pair}
              side={side}
              panels={layout === 'whole' ? null : shown}
              veiled={veiled}
            />
          ))}
          <div className="compare-shared">
            {panel('polygons', moments.length > 0 && <Polygons moment={lead} other={other} />)}
            {panel('chart', <ObjectiveChart pair={pair} parting={parting} veiled={veiled} />)}
            {panel('growth', pair.opened && <Growth pair={pair} shape={pair.opened.form.shape} />)}
            {has('all') && all}
          </div>
        </div>
        {scoreInSight && (layout !== 'whole' || tabs.length === 1) && scoreboard}
      </div>
      {!scoreInSight && scoreboard}
      {!presented && chosen.includes('all') && all}
    </div>
  );
}
