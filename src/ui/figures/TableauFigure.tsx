import { useMemo } from 'react';
import { isSmall } from '../../simplex/state.ts';
import type { Moment } from '../moment/moment.ts';
import { Figure } from './Figure.tsx';
import { Legend } from './Legend.tsx';
import { tableauSheet } from './matrix/tableau-sheet.ts';
import { Scroller } from './sheet/Scroller.tsx';
import { sheetWidth } from './sheet/sheet.ts';
import { SheetTable } from './sheet/SheetTable.tsx';

const NOTE =
  'The tableau method rewrites all of $B_T^{−1}A$ at every pivot. The first row holds $−d_j$, the reduced costs with their signs changed.';

/** The ordinary tableau of the same basis, with the same pivot marked. */
export function TableauFigure({ moment }: { moment: Moment }) {
  const sheet = useMemo(() => (isSmall(moment.form) ? tableauSheet(moment) : null), [moment]);
  return (
    <Figure
      moment={moment}
      name="tableau"
      caption="The tableau"
      aside={<span className="figure-aside">The same basis, and the same pivot.</span>}
      legend={sheet && <Legend keys={['entering', 'leaving', 'pivot', 'computed', 'violated']} note={NOTE} />}
    >
      {sheet ? (
        <Scroller width={sheetWidth(sheet)}>
          <SheetTable sheet={sheet} />
        </Scroller>
      ) : (
        <p className="figure-aside">This problem is too large for a tableau on screen.</p>
      )}
    </Figure>
  );
}
