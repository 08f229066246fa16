import { counted } from '../../../formats/counts.ts';
import type { Room } from '../../controls/use-box.ts';
import { TYPE } from '../../figures/polygons/labels.ts';
import { Plane } from '../../figures/polygons/Plane.tsx';
import { aimOf, pointText, titleOf } from '../../figures/polygons/scene.ts';
import { GAP, LINE, tiling } from '../../figures/polygons/tiling.ts';
import { range } from '../../moment/look-ups.ts';
import { hueName } from '../../prose/hue.ts';
import { blockInPlay, isAsked, isCuts, isPrices, type Stop } from '../stops.ts';
import { overlayOf } from './overlay.tsx';
import './planes.css';
import { sketchOf, type Sketch } from './sketch.ts';

const spoken = ({ points, blend, best, endless }: Sketch): string =>
  [
    points.length > 0 && `Its proposals are ${points.map(pointText).join(', ')}.`,
    blend && `The blend is ${pointText(blend)}.`,
    best && `Its best plan is ${pointText(best)}.`,
    endless && 'It can improve for ever.',
  ]
    .filter(Boolean)
    .join(' ');

function Key({ stop, sketches }: { stop: Stop; sketches: readonly Sketch[] }) {
  const unseen = stop.form.blockNames.length - sketches.length;
  const has = (test: (sketch: Sketch) => unknown) => sketches.some(test);
  return (
    <p className="block-note plane-key">
      {isPrices(stop) && <span data-mark="proposal">proposal</span>}
      {has(({ blend }) => blend) && <span data-mark="blend">blend</span>}
      {has(({ best }) => best) && <span data-mark="best">best plan</span>}
      {has(({ best }) => best) && <span data-mark="level">equal worth</span>}
      {has(({ formerLimits }) => formerLimits) && <span data-mark="former">before</span>}
      {unseen > 0 && <i>{counted(unseen, 'more block')}</i>}
    </p>
  );
}

/** As many blocks' polygons as fit, the block in play first. */
export function Planes({ stop, room }: { stop: Stop; room: Room }) {
  const { form } = stop;
  const [width, height] = [room.width / room.em, room.height / room.em - LINE];
  const order = new Set([blockInPlay(stop) ?? 1, ...range(1, form.blockNames.length + 1)]);
  const { blocks, columns, rows, side } = tiling([...order], width, height);
  const zoom = Math.min(1.5, Math.max(1, side / 19));
  const wide = Math.min((width - GAP * (columns - 1)) / columns, (1.5 * height) / rows) / zoom;
  const tall = Math.min(height / rows / zoom, 1.35 * wide);
  const sketches = blocks.map((block) => sketchOf(stop, block));
  return (
    <div
      className="block-views planes"
      style={{ gridTemplateColumns: `repeat(${columns}, ${wide * zoom}em)`, columnGap: `${GAP}em` }}
    >
      {blocks.map((block, k) => {
        const sketch = sketches[k];
        const along = isCuts(stop) && stop.round.sends === 'ray' && isAsked(stop, block);
        return (
          <div
            key={block}
            className="block-view"
            data-block={block}
            data-hue={hueName(block)}
            style={{ fontSize: `${zoom}em` }}
          >
            <p style={{ height: `${LINE}em` }} data-now={stop.stage.block === block || undefined}>
              <b>
                {titleOf(form, block)}
                {along && ', for one step'}
                {sketch.extent !== 'bounded' && `, ${sketch.extent}`}
              </b>
            </p>
            <Plane
              form={form}
              block={block}
              scenes={[sketch]}
              aim={sketch.tilted ? (wide < 17 ? 'better now' : 'better at these prices') : aimOf(form)}
              told={spoken(sketch)}
              overlay={(at) => overlayOf(sketch, at)}
              width={wide * TYPE}
              height={(tall - LINE) * TYPE}
            />
          </div>
        );
      })}
      <Key stop={stop} sketches={sketches} />
    </div>
  );
}
