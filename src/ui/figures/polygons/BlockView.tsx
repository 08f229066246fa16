import { lazy, Suspense, useMemo } from 'react';
import { COMMON } from '../../../problem/problem.ts';
import type { Moment } from '../../moment/moment.ts';
import { hueStyle } from '../../prose/hue.ts';
import { VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { Polygon } from './Polygon.tsx';
import { columnsIn, moversOf, rowsIn, sceneOf, titleOf, variablesOf } from './scene.ts';

const Levels = lazy(() => import('./Levels.tsx'));
const SpanningTree = lazy(() => import('../factors/SpanningTree.tsx'));

/** Finding a polygon's corners takes the cube of its rows. */
const MOST_ROWS = 30;
const LETTERS_IN_A_LINE = 8;

/** The common rows bind the blocks' variables too, so they have a polygon only as the whole problem's. */
export const hasPolygon = ({ form }: Moment, block: number): boolean =>
  (block === COMMON ? form.objectiveColumn : variablesOf(form, block).length) === 2 &&
  rowsIn(form, block).length <= MOST_ROWS;

function Values({ moment: { form, stage }, columns }: { moment: Moment; columns: readonly number[] }) {
  return columns.map((column, k) => (
    <span key={column} className="block-value">
      <VariableName form={form} column={column} /> = <Num value={stage.state.values[column]} />
      {k < columns.length - 1 && ', '}
    </span>
  ));
}

/** One block: its polygon if it has two variables, else its tree if it is a network, else its values as bars. */
export function BlockView({
  moment,
  block,
  alongside,
}: {
  moment: Moment;
  block: number;
  alongside?: Moment;
}) {
  const { form, stage } = moment;
  const { state } = stage;
  const scene = useMemo(
    () => (hasPolygon(moment, block) ? sceneOf(moment, block, alongside) : null),
    [moment, block, alongside],
  );
  const shown = scene ? [...variablesOf(form, block), ...moversOf(form, block)] : [];
  const stacked = shown.map((j) => form.columnNames[j]).join('').length > LETTERS_IN_A_LINE;
  const tree = state.blockRepresentations.get(block)?.tree;
  const violated = columnsIn(form, block).filter((j) => state.violated.get(j));
  return (
    <div className="block-view" data-block={block} style={hueStyle(block)}>
      <p className="block-name">
        {titleOf(form, block)}
        {scene && scene.extent !== 'bounded' && <span> · {scene.extent}</span>}
      </p>
      <Suspense>
        {scene ? (
          <Polygon moment={moment} block={block} scene={scene} />
        ) : tree ? (
          <SpanningTree moment={moment} block={block} tree={tree} />
        ) : (
          <Levels moment={moment} block={block} />
        )}
      </Suspense>
      {scene && (
        <p className={stacked ? 'block-line block-stacked' : 'block-line'}>
          <Values moment={moment} columns={shown} />
        </p>
      )}
      <p className={violated.length > 0 ? 'block-line block-outside' : 'block-line block-inside'}>
        {violated.length > 0 ? 'outside: ' : scene ? 'inside' : 'all within bounds'}
        <Values moment={moment} columns={violated.slice(0, 1)} />
        {violated.length > 1 && ', …'}
      </p>
    </div>
  );
}
