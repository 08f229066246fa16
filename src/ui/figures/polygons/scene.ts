/** What is drawn for a block with two variables: its region, and the path that the run has taken in it. */
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { columnGroups, entryOf, range, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { blockLabel, shortened } from '../../prose/name-parts.ts';
import { numberText } from '../../prose/number-text.ts';
import {
  boxAround,
  extentOf,
  sights,
  type Box,
  type Extent,
  type HalfPlane,
  type Point,
} from './geometry.ts';

/** A row's limit, or with no row a variable's bound. */
export interface Limit extends HalfPlane {
  readonly row: number | null;
}

export interface Stop extends Point {
  /** The pivot that led here; 0 for the start. */
  readonly pivot: number;
}

/** A block's feasible region, and what else is drawn on its plane whatever the method. */
export interface Region {
  readonly limits: readonly Limit[];
  /** The common rows that the block has a part in, with every other variable held where it is. */
  readonly common: readonly Limit[];
  /** The direction in which the objective improves. */
  readonly gain: Point;
  /** The limits at the start of the run, where coupling columns or a shift have since moved them. */
  readonly formerLimits: readonly Limit[] | null;
  readonly extent: Extent;
  /** Large enough for every point of the run, so that the axes do not change from stage to stage. */
  readonly box: Box;
}

export interface Scene extends Region {
  /** The points visited so far, ending with the current one. */
  readonly path: readonly Stop[];
  /** Where the step that the ratio test has found will lead, or a point along its ray. */
  readonly ahead: Point | null;
}

/** COMMON stands for the whole problem where that has no blocks, or only two variables. */
const isWhole = (form: StandardForm, block: number): boolean =>
  block === COMMON && (form.blockNames.length === 0 || form.objectiveColumn === 2);

/** The columns of a block, logicals included. Its caption reports any of them that is out of bounds. */
export const columnsIn = (form: StandardForm, block: number): number[] =>
  (block === COMMON && form.objectiveColumn === 2
    ? range(0, form.columnNames.length)
    : columnGroups(form)[block].columns
  ).filter((j) => j !== form.objectiveColumn);

const rowsIn = (form: StandardForm, block: number): number[] =>
  isWhole(form, block) ? range(1, form.rowNames.length) : rowsOf(form, block);

/** A block's columns without its logicals. */
export const variablesOf = (form: StandardForm, block: number): number[] =>
  columnsIn(form, block).filter((j) => j < form.objectiveColumn);

/** Finding a polygon's corners takes time cubic in its rows. */
const MOST_ROWS = 30;

/** A polygon needs exactly two variables. For COMMON, the whole problem must have exactly two. */
export const hasPolygon = (form: StandardForm, block: number): boolean =>
  (block === COMMON ? form.objectiveColumn : variablesOf(form, block).length) === 2 &&
  rowsIn(form, block).length <= MOST_ROWS;

export const titleOf = (form: StandardForm, block: number): string =>
  block === COMMON ? 'The whole problem' : blockLabel(form.blockNames[block - 1]);

export const aimOf = (form: StandardForm, what = shortened(form.rowNames[0])): string =>
  `${form.sense === 'max' ? 'more' : 'less'} ${what}`;

export const pointText = ({ x, y }: Point): string =>
  `(${numberText(x, 'decimals')}, ${numberText(y, 'decimals')})`;

/** The coupling columns with an entry in a block. */
function moversOf(form: StandardForm, block: number): number[] {
  if (isWhole(form, block)) return [];
  const coupling = columnGroups(form).find((group) => group.block === COUPLING)?.columns ?? [];
  return coupling.filter((j) => rowsOf(form, block).some((r) => numericValue(entryOf(form, r, j)) !== 0));
}

/** The limits that keep a·x + b·y + c between a column's bounds. */
function between(form: StandardForm, column: number, { a, b, c, row }: Limit): Limit[] {
  const [lower, upper] = [form.lower[column], form.upper[column]];
  return [
    ...(lower ? [{ a: -a, b: -b, c: c - numericValue(lower), row }] : []),
    ...(upper ? [{ a, b, c: numericValue(upper) - c, row }] : []),
  ];
}

/** A row's limits on two variables. `rest` gives what the row leaves for them and its logical. */
function rowLimits(
  form: StandardForm,
  variables: readonly number[],
  row: number,
  rest: (entry: (j: number) => number) => number,
): Limit[] {
  const entry = (j: number) => numericValue(entryOf(form, row, j));
  const sign = entry(form.logical[row]);
  const [a, b] = variables.map((j) => -sign * entry(j));
  return between(form, form.logical[row], { a, b, c: sign * rest(entry), row });
}

/** The block's rows and bounds, with the coupling columns taken to the right-hand side. */
export function limitsOf(
  form: StandardForm,
  block: number,
  valueOf: (j: number) => number,
  rhs: ArrayLike<Numeric>,
): Limit[] {
  const variables = variablesOf(form, block);
  const movers = moversOf(form, block);
  return [
    ...rowsIn(form, block).flatMap((row) =>
      rowLimits(form, variables, row, (entry) =>
        movers.reduce((sum, j) => sum - entry(j) * valueOf(j), numericValue(rhs[row])),
      ),
    ),
    ...variables.flatMap((j, k) => between(form, j, { a: 1 - k, b: k, c: 0, row: null })),
  ];
}

export const same = (p: Point, q: Point): boolean =>
  Math.hypot(p.x - q.x, p.y - q.y) <= 1e-9 * (1 + Math.hypot(p.x, p.y));

const pointsOf = ({ startPoint, summaries }: Moment): (readonly number[])[] =>
  startPoint ? [startPoint, ...summaries.flatMap(({ point }) => (point ? [point] : []))] : [];

function stepAhead(moment: Moment, [first, second]: readonly number[], from: Point, box: Box): Point | null {
  const { stage } = moment;
  const ray = stage.id === 'verdict' && stage.outcome.status === 'unbounded' ? stage.outcome.ray : null;
  if (stage.id !== 'ratio' && !ray) return null;
  const rate = (j: number) =>
    numericValue(
      (stage.id === 'ratio' ? stage.candidates.find((c) => c.column === j)?.rate : ray?.get(j)) ?? 0,
    );
  const [dx, dy] = [rate(first), rate(second)];
  if (dx === 0 && dy === 0) return null;
  const room = (at: number, d: number, low: number, high: number) =>
    d === 0 ? Infinity : ((d > 0 ? high : low) - at) / d;
  const toEdge = Math.min(room(from.x, dx, box.left, box.right), room(from.y, dy, box.bottom, box.top));
  const length = Math.min(
    toEdge,
    stage.id === 'ratio' && stage.length !== null ? numericValue(stage.length) : Infinity,
  );
  return length > 0 ? { x: from.x + length * dx, y: from.y + length * dy } : null;
}

export function sceneOf(moment: Moment, block: number, alongside?: Moment): Scene {
  const { form, stage, pivot } = moment;
  const variables = variablesOf(form, block);
  const project = (point: readonly number[]): Point => ({ x: point[variables[0]], y: point[variables[1]] });
  const givenAt = (point: readonly number[]) => limitsOf(form, block, (j) => point[j], form.rhs);
  const valueOf = (j: number) => numericValue(stage.state.values[j]);
  const limits = limitsOf(form, block, valueOf, stage.state.rhs ?? form.rhs);
  // With the other variables fixed, these two and the logical must keep their current sum in each common row.
  const common = (block === COMMON ? [] : range(1, form.blockStart[1]))
    .flatMap((row) =>
      rowLimits(form, variables, row, (entry) =>
        [...variables, form.logical[row]].reduce((sum, j) => sum + entry(j) * valueOf(j), 0),
      ),
    )
    .filter(({ a, b }) => a !== 0 || b !== 0);
  const [x, y] = variables.map((j) => numericValue(entryOf(form, 0, j)) * (form.sense === 'max' ? -1 : 1));
  const now = { x: valueOf(variables[0]), y: valueOf(variables[1]) };

  const own = pointsOf(moment);
  const all = [...own, ...(alongside ? pointsOf(alongside) : [])];
  const moves = moversOf(form, block).length > 0;
  const regions = all.length === 0 ? [limits] : (moves ? all : all.slice(0, 1)).map(givenAt);
  const open = regions.some((region) => extentOf(region) !== 'bounded');
  const seen = [
    ...regions.flatMap(sights),
    ...all.map(project),
    now,
    ...(stage.state.rhs ? sights(limits) : []),
  ];
  const box = boxAround(seen, open ? 0.45 : 0.22);

  const stops = [
    ...own.slice(0, pivot).map((point, k) => ({ ...project(point), pivot: k })),
    { ...now, pivot },
  ];
  const former = own.length > 0 ? givenAt(own[0]) : limits;
  return {
    limits,
    common,
    gain: { x, y },
    formerLimits: former.some(({ c }, k) => Math.abs(c - limits[k].c) > 1e-9 * (1 + Math.abs(c)))
      ? former
      : null,
    extent: extentOf(limits),
    box,
    path: stops.filter((stop, k) => k === 0 || !same(stop, stops[k - 1])),
    ahead: stepAhead(moment, variables, now, box),
  };
}

/** The common rows that the point breaks, among those that the block has a part in. */
export const brokenRows = ({ form, stage }: Moment, { common }: Scene): number[] =>
  [...new Set(common.flatMap(({ row }) => row ?? []))].filter((row) =>
    stage.state.violated.has(form.logical[row]),
  );
