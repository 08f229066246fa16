/** Where the panels of a round stand in the room that they get. Sizes are in rem. */
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Box } from '../controls/use-box.ts';
import { hasPolygon } from '../figures/polygons/scene.ts';
import type { RoundPanel } from './panels.ts';
import { widthWanted, type Grid } from './tables/grid.ts';

/** A narrower window is a column, with the master or the blocks; and a wide one always has the messages between them. */
const [SIDE_BY_SIDE, BETWEEN, WIDE_STAGE] = [38, 60, 46];
export const MESSAGES = { width: 11, height: 3.6, line: 1.5 };
/** The least that the blocks need. */
const [TWO_PLANES, BLOCK_TABLE] = [19, 26];
/** The least that the stage and the chart need, and the most that they can use. */
const [LOW_BAND, HIGH_BAND] = [11, 17];
/** Tables of more blocks than this show the shape better than a few polygons do. */
const MOST_POLYGONS = 8;

export const hasPlanes = (form: StandardForm): boolean =>
  form.blockNames.length <= MOST_POLYGONS && form.blockNames.every((_, k) => hasPolygon(form, k + 1));

export function layoutOf(
  form: StandardForm,
  master: Grid | null,
  panels: readonly RoundPanel[],
  { width, height }: Box,
) {
  const has = (...ids: RoundPanel[]) => ids.some((id) => panels.includes(id));
  const column = width < SIDE_BY_SIDE;
  const blocksWidth = hasPlanes(form) ? TWO_PLANES : BLOCK_TABLE;
  const spare = width - blocksWidth - (master ? widthWanted(master) : 0);
  const between = (width >= BETWEEN || spare >= MESSAGES.width) && has('master') && has('polygons');
  const free = width - (between && has('messages') ? MESSAGES.width : 0);
  const wanted = master ? widthWanted(master, 1.125) + 1.5 : 0;
  const masterWidth = Math.max(
    0.36 * free,
    Math.min((hasPlanes(form) ? 0.58 : 0.5) * free, wanted, free - TWO_PLANES),
  );
  const strip = has('messages') && !between ? MESSAGES.height : 0;
  const rows = master ? master.most.rows : 0;
  // A master of many rows takes height from the band.
  const band = Math.max(
    LOW_BAND,
    Math.min(HIGH_BAND, 0.43 * (height - strip), height - strip - 1.32 * (rows + 4)),
  );
  const top = column ? 15 : has('stage', 'chart') ? height - strip - band : height - strip;
  const chartWidth = Math.min(30, 0.33 * width);
  return {
    column,
    between,
    top: has('master', 'polygons') ? top : 0,
    masterWidth,
    chartWidth,
    wideStage: !column && width - (has('chart') ? chartWidth : 0) >= WIDE_STAGE,
    messageLines: between
      ? Math.floor((top - 1) / 2 / MESSAGES.line) - 1
      : Math.max(1, Math.floor((width - 10) / 12)),
  };
}
