import { lazy } from 'react';
import { Picture } from '../controls/Picture.tsx';
import type { Moment } from '../moment/moment.ts';

const Blocks = lazy(() => import('./polygons/Blocks.tsx'));

/** The blocks as polygons or bars. With `other`, a second run of the problem, it shows both sides of Compare. */
export const PolygonsFigure = ({ moment, other }: { moment: Moment; other?: Moment }) => (
  <Picture id="polygons" name="The blocks">
    {(room) => <Blocks moments={other ? [moment, other] : [moment]} room={room} />}
  </Picture>
);
