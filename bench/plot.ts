import { scaleLog } from 'd3-scale';
import { line } from 'd3-shape';

/** Milliseconds by the number of blocks. */
export interface Series {
  readonly name: string;
  readonly points: ReadonlyMap<number, number>;
}

const [WIDTH, HEIGHT] = [760, 420];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, 540, 20, 370];
/** A colour and a pattern of dashes for each series in turn. */
const STROKES = [
  ['#0b5cad', '0'],
  ['#b4530a', '0'],
  ['#b4530a', '6 4'],
  ['#555555', '0'],
  ['#555555', '6 4'],
  ['#7a3e9d', '0'],
];

/** Time against blocks, both on logarithmic scales, as an SVG file. */
export function plot(series: readonly Series[]): string {
  const extent = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];
  const x = scaleLog(extent(series.flatMap(({ points }) => [...points.keys()])), [LEFT, RIGHT]);
  const y = scaleLog(extent(series.flatMap(({ points }) => [...points.values()])), [BOTTOM, TOP]).nice();
  const decades = (ticks: number[]): number[] => ticks.filter((tick) => Number.isInteger(Math.log10(tick)));
  const time = (ms: number): string => (ms < 1000 ? `${ms} ms` : `${ms / 1000} s`);
  const path = line<[number, number]>(
    ([blocks]) => x(blocks),
    ([, ms]) => y(ms),
  ).digits(1);
  const text = (left: number, top: number, anchor: string, words: string): string =>
    `<text x="${left.toFixed(1)}" y="${top.toFixed(1)}" text-anchor="${anchor}">${words}</text>`;
  const rule = (d: string): string => `<path d="${d}" stroke="#e2e0da"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    '<title>Solve time against the number of blocks</title>',
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...decades(y.ticks()).flatMap((ms) => [
      rule(`M${LEFT} ${y(ms).toFixed(1)}H${RIGHT}`),
      text(LEFT - 8, y(ms) + 4, 'end', time(ms)),
    ]),
    ...decades(x.ticks()).flatMap((blocks) => [
      rule(`M${x(blocks).toFixed(1)} ${TOP}V${BOTTOM}`),
      text(x(blocks), BOTTOM + 20, 'middle', blocks.toLocaleString('en')),
    ]),
    text((LEFT + RIGHT) / 2, BOTTOM + 40, 'middle', 'Blocks'),
    ...series.flatMap(({ name, points }, i) => {
      const top = TOP + 12 + 24 * i;
      const stroke = `fill="none" stroke="${STROKES[i][0]}" stroke-width="2" stroke-dasharray="${STROKES[i][1]}"`;
      return [
        `<path d="${path([...points])}M${RIGHT + 16} ${top}h28" ${stroke}/>`,
        text(RIGHT + 52, top + 4, 'start', name),
      ];
    }),
    '</svg>\n',
  ].join('\n');
}
