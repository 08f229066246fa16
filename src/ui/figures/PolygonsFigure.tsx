import { lazy } from 'react';
import { Picture } from '../controls/Picture.tsx';
import type { Moment } from '../moment/moment.ts';

const Blocks = lazy(() => import('./polygons/Blocks.tsx'));

/** Why the blocks interact. With `other`, a second run of the problem, the two are the left and the right side. */
export const PolygonsFigure = ({ moment, other }: { moment: Moment; other?: Moment }) => (
  <Picture id="polygons" name="The blocks">
    {(room) => <Blocks moments={other ? [moment, other] : [moment]} room={room} />}
  </Picture>
);
