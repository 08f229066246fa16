import { useMemo } from 'react';
import { Picture } from '../controls/Picture.tsx';
import type { Moment } from '../moment/moment.ts';
import { DiagramView } from './DiagramView.tsx';
import { sheetDiagram } from './sheet-diagram.ts';
import { sheetOf, sheetTrail } from './sheet-trail.ts';

export function StrategySheet({ moment }: { moment: Moment }) {
  const sheet = sheetOf(moment);
  const diagram = useMemo(() => sheetDiagram(sheet), [sheet]);
  const caption = sheet.title.includes('Fig. 3') ? 'Fig. 3: the steps' : 'The steps';
  return (
    <Picture id="strategy-steps" name={sheet.title} caption={caption}>
      {(room) => <DiagramView diagram={diagram} trail={sheetTrail(moment, diagram)} room={room} />}
    </Picture>
  );
}
