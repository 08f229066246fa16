import type { Moment } from '../moment/moment.ts';
import { DiagramView } from './DiagramView.tsx';
import { canGrow, updateDiagram, updateTrail } from './update-diagram.ts';

export function UpdateCases({ moment }: { moment: Moment }) {
  return (
    <figure className="flow-sheet" aria-label="Update cases" data-figure="update-cases">
      <figcaption className="caption">
        {canGrow(moment) ? 'Fig. 1: the general procedure' : 'Fig. 2: the three update cases'}
      </figcaption>
      <DiagramView diagram={updateDiagram(moment)} trail={updateTrail(moment)} />
    </figure>
  );
}
