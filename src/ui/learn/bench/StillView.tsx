import SpanningTree from '../../figures/factors/SpanningTree.tsx';
import { Sheet } from '../../figures/Sheet.tsx';
import type { Moment } from '../../moment/moment.ts';
import type { Still } from '../lesson.ts';
import './bench.css';
import { GiveWayBench } from './GiveWayBench.tsx';
import { ProductBench } from './ProductBench.tsx';
import { RecipeBench } from './RecipeBench.tsx';

const FACTORS = ['factors'] as const;

export function StillView({ still, moment }: { still: Still; moment: Moment }) {
  if (still.kind === 'give-way') return <GiveWayBench moment={moment} bench={still} />;
  if (still.kind === 'recipe')
    return <RecipeBench key={String(still.solution !== undefined)} moment={moment} bench={still} />;
  if (still.kind === 'product') return <ProductBench moment={moment} bench={still} />;
  const tree = still.kind === 'tree' && moment.stage.state.blockRepresentations.get(still.block)?.tree;
  return (
    <div className="still" data-still={still.kind}>
      {tree ? (
        <SpanningTree moment={moment} block={still.block} tree={tree} />
      ) : (
        <Sheet moment={moment} parts={FACTORS} bare />
      )}
    </div>
  );
}
