import type { Moment } from '../../moment/moment.ts';
import { contains, type Point } from './geometry.ts';
import { Plane, type Label, type Overlay } from './Plane.tsx';
import { aimOf, brokenRows, pointText, same, type Scene, type Stop } from './scene.ts';
import { sideOf } from './sides.ts';
import { around, arrow, line } from './strokes.ts';

/** How many of the latest stops are read out, and how many have their pivot's number. More would hide the path. */
const [SPOKEN, LABELLED] = [9, 4];

function spoken(moment: Moment, scene: Scene): string {
  const { path, limits } = scene;
  const broken = brokenRows(moment, scene).map((row) => moment.form.rowNames[row]);
  const verdict = !contains(limits, path[path.length - 1])
    ? 'is outside'
    : broken.length > 0
      ? `is inside, but breaks ${broken.join(' and ')}`
      : 'is inside';
  return `The path so far: ${path.slice(-SPOKEN).map(pointText).join(' to ')}, which ${verdict}.`;
}

function pathsOf(scenes: readonly Scene[], at: (point: Point) => Point): Overlay {
  const paths = scenes.map(({ path }) => path.map((stop) => ({ ...stop, ...at(stop) })));
  const ends = paths.map((path) => path[path.length - 1]);
  /** The stops before this one are on every path, and are drawn once. */
  const fork = [...paths[0], null].findIndex(
    (stop, n) => !stop || paths.some((path) => n >= path.length || !same(path[n], stop)),
  );

  const onBoth = (stop: Stop) =>
    paths.every((path) => path.some((other) => other.pivot === stop.pivot && same(other, stop)));
  const number = (k: number, stop: Stop): Label[] =>
    stop.pivot > 0 && !(onBoth(stop) && k > 0)
      ? [[`#${stop.pivot}`, around(stop, 6), 'stop-number', onBoth(stop) ? undefined : sideOf(scenes, k)]]
      : [];
  return {
    lines: paths.flatMap((path) => path.slice(1).map((stop, k) => [path[k], stop])),
    marks: paths.flat(),
    labels: ends.flatMap((stop, k) => number(k, stop)),
    later: paths.flatMap((path, k) =>
      path
        .slice(-LABELLED, -1)
        .toReversed()
        .flatMap((stop) => number(k, stop)),
    ),
    shapes: (
      <>
        <g className="path">
          <path className="trail" d={line(paths[0].slice(0, fork))} />
        </g>
        {scenes.map(({ ahead, limits, path, formerLimits }, k) => (
          <g key={k} className="path" data-side={sideOf(scenes, k)}>
            <path className="trail" d={line(paths[k].slice(Math.max(0, fork - 1)))} />
            {ahead && <path className="ahead" d={arrow(ends[k], at(ahead))} />}
            {paths[k].map(({ x, y }, n) => {
              const last = n === path.length - 1;
              const outside = (last || !formerLimits) && !contains(limits, path[n]);
              const sided = last || n >= fork;
              const square = sided && sideOf(scenes, k) === 'left';
              const r = (last ? 4 : 2.4) + 1.4 * Number(square);
              return (
                <rect
                  key={n}
                  className={last ? 'stop stop-now' : sided ? 'stop' : 'stop stop-shared'}
                  data-outside={outside || undefined}
                  x={x - r}
                  y={y - r}
                  width={2 * r}
                  height={2 * r}
                  rx={square ? 0 : r}
                />
              );
            })}
          </g>
        ))}
      </>
    ),
  };
}

interface Props {
  /** One run, or the left and the right, and the scene of each. */
  readonly moments: readonly Moment[];
  readonly scenes: readonly Scene[];
  readonly block: number;
  /** In the drawing's units. */
  readonly width: number;
  readonly height: number;
}

/** The paths that the simplex method has taken on a block's plane. */
export function Polygon({ moments, scenes, ...plane }: Props) {
  const { form } = moments[0];
  const told = moments.map(
    (moment, k) => `${scenes.length > 1 ? `On the ${sideOf(scenes, k)}. ` : ''}${spoken(moment, scenes[k])}`,
  );
  return (
    <Plane
      {...plane}
      form={form}
      scenes={scenes.map((scene) => ({ ...scene, now: scene.path.at(-1) }))}
      aim={aimOf(form)}
      told={told.join(' ')}
      overlay={(at) => pathsOf(scenes, at)}
    />
  );
}
