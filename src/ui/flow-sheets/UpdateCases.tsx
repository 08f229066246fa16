import { Picture } from '../controls/Picture.tsx';
import type { Moment } from '../moment/moment.ts';
import { DiagramView } from './DiagramView.tsx';
import { canGrow, updateDiagram, updateTrail } from './update-diagram.ts';

export function UpdateCases({ moment }: { moment: Moment }) {
  return (
    <Picture id="update-cases" name="Update cases" caption={`Fig. ${canGrow(moment) ? 1 : 2}: the cases`}>
      {(room) => <DiagramView diagram={updateDiagram(moment)} trail={updateTrail(moment)} room={room} />}
    </Picture>
  );
}
