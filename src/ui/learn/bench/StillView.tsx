import { lazy, Suspense } from 'react';
import { Sheet } from '../../figures/Sheet.tsx';
import type { Moment } from '../../moment/moment.ts';
import type { Still } from '../lesson.ts';
import './bench.css';
import { GiveWayBench } from './GiveWayBench.tsx';
import { ProductBench } from './ProductBench.tsx';
import { RecipeBench } from './RecipeBench.tsx';

const Representations = lazy(() => import('../../figures/factors/Representations.tsx'));

export function StillView({ still, moment }: { still: Still; moment: Moment }) {
  if (still.kind === 'give-way') return <GiveWayBench moment={moment} bench={still} />;
  if (still.kind === 'recipe')
    return <RecipeBench key={String(still.solution !== undefined)} moment={moment} bench={still} />;
  if (still.kind === 'product') return <ProductBench moment={moment} bench={still} />;
  return (
    <div className="still" data-still={still.kind}>
      {still.kind === 'trees' ? (
        <Suspense>
          <Representations moment={moment} />
        </Suspense>
      ) : (
        <Sheet moment={moment} parts={[still.kind]} bare />
      )}
    </div>
  );
}
