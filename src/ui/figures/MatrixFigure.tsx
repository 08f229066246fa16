import { lazy, Suspense, useMemo } from 'react';
import { isSmall } from '../../simplex/state.ts';
import type { Moment } from '../moment/moment.ts';
import { useDisplay } from '../prose/display.ts';
import { Figure } from './Figure.tsx';
import { Legend } from './Legend.tsx';
import { matrixSheet } from './matrix/matrix-sheet.ts';
import { Scroller } from './sheet/Scroller.tsx';
import { sheetWidth } from './sheet/sheet.ts';
import { SheetTable } from './sheet/SheetTable.tsx';

const NonzerosFigure = lazy(() => import('./large/NonzerosFigure.tsx'));

function NumbersFigure({ moment }: { moment: Moment }) {
  const reveal = useDisplay((display) => display.reveal);
  const sheet = useMemo(() => matrixSheet(moment, reveal), [moment, reveal]);
  const { form, config, stage } = moment;
  const relaxes = config.strategy === 'rosen' || config.strategy === 'ritter';
  const grows = relaxes || form.shape.couplingColumns > 0;
  const shifted = (stage.state.costShifts?.size ?? 0) > 0;
  return (
    <Figure
      moment={moment}
      name="matrix"
      caption="The matrix"
      aside={
        <span className={shifted ? 'figure-aside' : 'figure-aside screen-only'}>
          {shifted ? 'The first row has the unshifted costs.' : 'Point at a number to see its source.'}
        </span>
      }
      legend={
        <Legend
          keys={[
            'key',
            'working',
            grows && 'pseudobasic',
            'entering',
            'leaving',
            'read',
            'written',
            'attractive',
            'violated',
            (relaxes || reveal) && 'ghost',
          ]}
        />
      }
    >
      <Scroller width={sheetWidth(sheet)}>
        <SheetTable sheet={sheet} />
      </Scroller>
    </Figure>
  );
}

/** The block-angular matrix: as numbers for a small problem, and as a picture of its nonzeros otherwise. */
export function MatrixFigure({ moment }: { moment: Moment }) {
  if (isSmall(moment.form)) return <NumbersFigure moment={moment} />;
  return (
    <Suspense fallback={<Figure moment={moment} name="matrix" caption="The matrix" />}>
      <NonzerosFigure moment={moment} />
    </Suspense>
  );
}
