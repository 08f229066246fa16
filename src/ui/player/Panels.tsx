import { lazy, memo, Suspense, type ComponentType } from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { FactorsFigure } from '../figures/FactorsFigure.tsx';
import { MatrixFigure } from '../figures/MatrixFigure.tsx';
import { PolygonsFigure } from '../figures/PolygonsFigure.tsx';
import { FlowSheets } from '../flow-sheets/FlowSheets.tsx';
import type { Moment } from '../moment/moment.ts';
import { StagePanel } from '../narration/StagePanel.tsx';
import { usePlaying } from './Controls.tsx';
import './panels.css';

const TableauFigure = lazy(async () => ({
  default: (await import('../figures/TableauFigure.tsx')).TableauFigure,
}));

const AnnouncedStage = ({ moment }: { moment: Moment }) => (
  <StagePanel moment={moment} quiet={usePlaying()} />
);

const PANELS = {
  matrix: MatrixFigure,
  tableau: TableauFigure,
  stage: AnnouncedStage,
  flow: FlowSheets,
  factors: FactorsFigure,
  polygons: PolygonsFigure,
} satisfies Record<string, ComponentType<{ moment: Moment }>>;

export type PanelId = keyof typeof PANELS;

const ROWS: readonly (readonly PanelId[])[] = [
  ['matrix', 'tableau', 'stage', 'flow'],
  ['factors', 'polygons'],
];

const USUAL: readonly PanelId[] = ['matrix', 'stage', 'flow', 'factors', 'polygons'];

/** The panels that a list from an address names, or the usual ones if it names none. */
export function panelsAmong(names: readonly string[] | null): readonly PanelId[] {
  const known = ROWS.flat().filter((id) => names?.includes(id));
  return known.length > 0 ? known : USUAL;
}

function Panel({ id, moment }: { id: PanelId; moment: Moment | null }) {
  const Content = PANELS[id];
  return (
    <div className="panel" data-panel={id}>
      <ErrorBoundary resetKey={moment}>
        <Suspense>{moment && <Content moment={moment} />}</Suspense>
      </ErrorBoundary>
    </div>
  );
}

interface Props {
  /** Null keeps the panels' places while a run starts. */
  readonly moment: Moment | null;
  readonly panels: readonly PanelId[];
}

function PanelRows({ moment, panels }: Props) {
  return (
    <div className="panels">
      {ROWS.map((row) => {
        const shown = row.filter((id) => panels.includes(id));
        return (
          shown.length > 0 && (
            <div key={row[0]} className="panel-row">
              {shown.map((id) => (
                <Panel key={id} id={id} moment={moment} />
              ))}
            </div>
          )
        );
      })}
    </div>
  );
}

/** A long run reports many times a second, and the panels need not be drawn again for that. */
export const Panels = memo(PanelRows, (a, b) => a.moment === b.moment && a.panels.join() === b.panels.join());
