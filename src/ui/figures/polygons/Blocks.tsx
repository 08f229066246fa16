import { COMMON } from '../../../problem/problem.ts';
import { isSmall } from '../../../simplex/state.ts';
import type { Room } from '../../controls/use-box.ts';
import { range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { focusBlocks } from '../../moment/workings.ts';
import { hueStyle } from '../../prose/hue.ts';
import { VariableName } from '../../prose/Name.tsx';
import { numberText } from '../../prose/number-text.ts';
import { TYPE } from './labels.ts';
import { Polygon } from './Polygon.tsx';
import './polygons.css';
import { brokenRows, columnsIn, hasPolygon, sceneOf, titleOf, variablesOf, type Scene } from './scene.ts';
import { Shares } from './Shares.tsx';
import { sideOf } from './sides.ts';

/** In em: the least room in which a polygon can be read, a line of text, and the gap between two polygons. */
const [LEAST, LINE, GAP] = [12, 1.35, 0.5];

function Standing({ moment, block, scene }: { moment: Moment; block: number; scene: Scene }) {
  const { form } = moment;
  const { values, violated } = moment.stage.state;
  const outside = columnsIn(form, block).find((j) => violated.has(j));
  const broken = brokenRows(moment, scene).map((row) => form.rowNames[row]);
  if (outside === undefined && broken.length > 0) return <em>breaks {broken.join(', ')}</em>;
  const told = (outside === undefined ? variablesOf(form, block) : [outside]).map((j, k) => (
    <span key={j}>
      {k > 0 && ', '}
      <VariableName form={form} column={j} /> = {numberText(values[j], 'brief')}
    </span>
  ));
  return outside === undefined ? told : <em>outside: {told}</em>;
}

/** As many polygons as fit, the blocks in play first. Where those have none, the use of the rows. */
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

  const [across, down] = [width + GAP, height].map((length) => Math.max(1, Math.floor(length / LEAST)));
  const blocks = order
    .filter((block) => hasPolygon(form, block))
    .slice(0, across * down)
    .sort((a, b) => a - b);
  const side = (columns: number) => Math.min(width / columns, height / Math.ceil(blocks.length / columns));
  const [columns] = range(1, Math.min(across, blocks.length) + 1).sort((a, b) => side(b) - side(a));
  const rows = Math.ceil(blocks.length / columns);
  const noted =
    moments.length === 1 && !whole && form.shape.commonRows > 0 && width > 26 && height / rows > LEAST + 4;
  const zoom = Math.min(1.35, Math.max(1, side(columns) / 20));
  const tall = (height - (noted ? LINE : 0)) / rows / zoom;
  const wide = Math.min((width - GAP * (columns - 1)) / columns / zoom, 1.7 * tall);
  const lines = moments.length > 1 && wide < 30 ? (wide < 18 ? 3 : 2) : 1;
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
            style={{ ...hueStyle(block), fontSize: `${zoom}em` }}
          >
            <p data-lines={lines} style={{ height: `${lines * LINE}em` }}>
              <b>
                {titleOf(form, block)}
                {scenes[0].extent !== 'bounded' && `, ${scenes[0].extent}`}
              </b>{' '}
              {moments.map((moment, k) => (
                <span key={k} data-side={sideOf(moments, k)}>
                  <Standing moment={moment} block={block} scene={scenes[k]} />
                </span>
              ))}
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
