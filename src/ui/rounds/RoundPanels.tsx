import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { Picture } from '../controls/Picture.tsx';
import { useRemBox, type Box } from '../controls/use-box.ts';
import { StagePanel } from '../narration/StagePanel.tsx';
import '../player/panels.css';
import { usePlay } from '../player/play.ts';
import type { Position } from '../store/position.ts';
import { BoundsChart } from './BoundsChart.tsx';
import { hasPlanes, layoutOf, MESSAGES } from './layout.ts';
import { MessagesView } from './MessagesView.tsx';
import type { RoundPanel } from './panels.ts';
import { Planes } from './planes/Planes.tsx';
import './rounds.css';
import type { Stop } from './stops.ts';
import { blockGrid } from './tables/block-grid.ts';
import { GridSheet } from './tables/GridSheet.tsx';
import { masterGrid } from './tables/master-grid.ts';
import { narrateStop } from './telling/tell.ts';

export interface PanelProps {
  readonly panels: readonly RoundPanel[];
  /** Shows nothing of what lies beyond the stop, since a student is to predict it. */
  readonly veiled: boolean;
  /** The blocks as a table, even where they have polygons. */
  readonly tabled?: boolean;
  /** Stands above the stage's words. */
  readonly question?: ReactNode;
}

interface Props extends PanelProps {
  readonly stop: Stop | null;
  readonly goTo: (position: Position) => void;
}

function Blocks({ stop, tabled }: { stop: Stop; tabled?: boolean }) {
  const { form } = stop;
  const grid = useMemo(() => (tabled || !hasPlanes(form) ? blockGrid(stop) : null), [stop, form, tabled]);
  if (form.blockNames.length === 0)
    return <p className="round-none">This problem has no blocks, so the master is all of it.</p>;
  return grid ? (
    <GridSheet stop={stop} grid={grid} />
  ) : (
    <Picture id="polygons" name="The blocks">
      {(room) => <Planes stop={stop} room={room} />}
    </Picture>
  );
}

function Arranged({ stop, panels, veiled, tabled, question, goTo, box }: Props & { stop: Stop; box: Box }) {
  const { form, stage, run } = stop;
  const master = useMemo(() => masterGrid(stop), [stop]);
  const narration = useMemo(() => narrateStop(stop), [stop]);
  const playing = usePlay((play) => play.playing);
  const { column, between, top, masterWidth, chartWidth, wideStage, messageLines } = layoutOf(
    form,
    master,
    panels,
    box,
  );
  const both = panels.includes('master') && panels.includes('polygons');
  const folded =
    column && both && (stage.id.startsWith('block') || stage.id === 'plan' ? 'master' : 'polygons');
  const has = (id: RoundPanel) => panels.includes(id) && id !== folded;
  const messages = has('messages') && (
    <div data-panel="messages">
      <MessagesView stop={stop} most={messageLines} />
    </div>
  );
  const sizes = {
    '--top': `${top}rem`,
    '--master': `${masterWidth}rem`,
    '--messages': `${MESSAGES.width}rem`,
    '--chart': `${chartWidth}rem`,
  };
  return (
    <div
      className="round"
      data-narrow={column || undefined}
      data-messages={between ? 'between' : 'beneath'}
      style={sizes as CSSProperties}
    >
      <div className="round-top">
        {has('master') && (
          <div className="round-master">
            {master ? (
              <GridSheet stop={stop} grid={master} />
            ) : (
              <p className="round-none">The verdict comes before any master is solved.</p>
            )}
          </div>
        )}
        {between && messages}
        {has('polygons') && (
          <div className="round-blocks">
            <Blocks stop={stop} tabled={tabled} />
          </div>
        )}
      </div>
      {!between && messages}
      {(has('stage') || has('chart')) && (
        <div className="round-band">
          {has('stage') && (
            <div className="round-words">
              {question}
              <div data-panel="stage">
                <StagePanel
                  form={form}
                  outcome={stage.id === 'certificate' ? run.end?.outcome : undefined}
                  narration={narration}
                  wide={wideStage}
                  tall={false}
                  quiet={playing}
                />
              </div>
            </div>
          )}
          {has('chart') && <BoundsChart stop={stop} veiled={veiled} goTo={goTo} />}
        </div>
      )}
    </div>
  );
}

/** The master, the blocks, what passes between them, the stage and the chart. */
export function RoundPanels({ stop, ...props }: Props) {
  const { ref, box } = useRemBox();
  return (
    <div ref={ref} className="panels">
      <ErrorBoundary resetKey={stop}>
        {stop && box && <Arranged {...props} stop={stop} box={box} />}
      </ErrorBoundary>
    </div>
  );
}
