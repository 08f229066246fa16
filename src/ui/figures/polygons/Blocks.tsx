import { lazy } from 'react';
import { COMMON } from '../../../problem/problem.ts';
import { isSmall } from '../../../simplex/state.ts';
import type { Room } from '../../controls/use-box.ts';
import { range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { focusBlocks } from '../../moment/workings.ts';
import { hueName } from '../../prose/hue.ts';
import { VariableName } from '../../prose/Name.tsx';
import { numberText } from '../../prose/number-text.ts';
import { TYPE } from './labels.ts';
import { Polygon } from './Polygon.tsx';
import { brokenRows, columnsIn, hasPolygon, sceneOf, titleOf, variablesOf, type Scene } from './scene.ts';
import { sideOf } from './sides.ts';
import { GAP, LEAST, LINE, tiling } from './tiling.ts';

const Shares = lazy(() => import('./Shares.tsx'));

/** A block's caption: a variable that is out of bounds, else the broken common rows, else the point's values. */
function standingOf(moment: Moment, block: number, scene: Scene) {
  const { form } = moment;
  const { values, violated } = moment.stage.state;
  const outside = columnsIn(form, block).find((j) => violated.has(j));
  const broken = brokenRows(moment, scene).map((row) => form.rowNames[row]);
  const fault =
    outside !== undefined ? 'outside: ' : broken.length > 0 ? `breaks ${broken.join(', ')}` : null;
  const columns = outside !== undefined ? [outside] : fault ? [] : variablesOf(form, block);
  return { fault, told: columns.map((j) => ({ j, value: numberText(values[j], 'brief') })) };
}

function Standings({
  moments,
  block,
  scenes,
}: {
  moments: readonly Moment[];
  block: number;
  scenes: Scene[];
}) {
  const all = moments.map((moment, k) => standingOf(moment, block, scenes[k]));
  const distinct = JSON.stringify(all[0]) === JSON.stringify(all.at(-1)) ? all.slice(0, 1) : all;
  return distinct.map(({ fault, told }, k) => (
    <span key={k} data-side={sideOf(distinct, k)} data-broken={fault ? '' : undefined}>
      {fault}
      {told.map(({ j, value }, n) => (
        <span key={j}>
          {n > 0 && ', '}
          <VariableName form={moments[0].form} column={j} /> = {value}
        </span>
      ))}
    </span>
  ));
}

/** As many polygons as fit, the blocks in play first. If the first has no polygon, `Shares` draws bars instead. */
export default function Blocks({ moments, room }: { moments: readonly Moment[]; room: Room }) {
  const { form } = moments[0];
  const inPlay = [...new Set(moments.flatMap(focusBlocks))];
  const whole = hasPolygon(form, COMMON) && !(form.blockNames.length > 0 && hasPolygon(form, 1));
  const order = whole
    ? [COMMON]
    : [...new Set([...inPlay, ...(isSmall(form) ? range(1, form.blockNames.length + 1) : [])])];
  const [width, height] = [room.width / room.em, room.height / room.em];
  if (order.length === 0 || !hasPolygon(form, order[0]) || height < LEAST / 1.5)
    return <Shares moments={moments} inPlay={inPlay} room={room} />;

  const { blocks, columns, rows, side } = tiling(
    order.filter((block) => hasPolygon(form, block)),
    width,
    height,
  );
  const noted =
    moments.length === 1 && !whole && form.shape.commonRows > 0 && width > 26 && height / rows > LEAST + 4;
  const zoom = Math.min(1.5, Math.max(1, side / (moments.length > 1 ? 16 : 20)));
  const tall = (height - (noted ? LINE : 0)) / rows / zoom;
  const wide = Math.min((width - GAP * (columns - 1)) / columns / zoom, 1.7 * tall);
  const lines = moments.length > 1 && wide < 30 ? (wide < 13 ? 3 : 2) : 1;
  return (
    <div
      className="block-views"
      style={{ gridTemplateColumns: `repeat(${columns}, ${wide * zoom}em)`, columnGap: `${GAP}em` }}
    >
      {blocks.map((block) => {
        const scenes = moments.map((moment, k) => sceneOf(moment, block, moments.at(1 - k)));
        return (
          <div
            key={block}
            className="block-view"
            data-block={block}
            data-hue={hueName(block)}
            style={{ fontSize: `${zoom}em` }}
          >
            <p data-lines={lines} style={{ height: `${lines * LINE}em` }}>
              <b>
                {titleOf(form, block)}
                {scenes[0].extent !== 'bounded' && `, ${scenes[0].extent}`}
              </b>{' '}
              <Standings moments={moments} block={block} scenes={scenes} />
            </p>
            <Polygon
              moments={moments}
              scenes={scenes}
              block={block}
              width={wide * TYPE}
              height={(tall - lines * LINE) * TYPE}
            />
          </div>
        );
      })}
      {noted && (
        <p className="block-note">
          {form.shape.couplingColumns > 0
            ? 'Dashed: common rows. Dotted: the region at the start.'
            : 'Dashed: a common row, with the other blocks held still.'}
        </p>
      )}
    </div>
  );
}
