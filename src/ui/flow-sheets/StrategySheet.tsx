import { useMemo } from 'react';
import type { Moment } from '../moment/moment.ts';
import { DiagramView } from './DiagramView.tsx';
import { sheetDiagram } from './sheet-diagram.ts';
import { sheetOf, sheetTrail } from './sheet-trail.ts';

export function StrategySheet({ moment }: { moment: Moment }) {
  const sheet = sheetOf(moment);
  const diagram = useMemo(() => sheetDiagram(sheet), [sheet]);
  return (
    <figure className="flow-sheet" aria-label={sheet.title} data-figure="strategy-steps">
      <figcaption className="caption">{sheet.title}</figcaption>
      <DiagramView diagram={diagram} trail={sheetTrail(moment, diagram)} />
    </figure>
  );
}
