/** What is drawn for a block with two variables: its region, and the path that the run has taken in it. */
import { numericValue } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { columnGroups, entryOf, range, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { blockLabel } from '../../prose/name-parts.ts';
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

interface Stop extends Point {
  /** The pivot that led here; 0 for the start. */
  readonly pivot: number;
}

export interface Scene {
  readonly limits: readonly Limit[];
  /** The limits at the start of the run, where coupling columns or a shift have since moved them. */
  readonly formerLimits: readonly Limit[] | null;
  readonly extent: Extent;
  /** It holds the whole run, so the axes stay still. */
  readonly box: Box;
  /** It ends at the present point. */
  readonly path: readonly Stop[];
  /** Where the step that the ratio test has found will lead, or a point along its ray. */
  readonly ahead: Point | null;
}

/** COMMON stands for the whole problem where that has no blocks, or only two variables. */
const isWhole = (form: StandardForm, block: number): boolean =>
  block === COMMON && (form.blockNames.length === 0 || form.objectiveColumn === 2);

/** The columns whose bounds a block's view answers for, logicals included. */
export const columnsIn = (form: StandardForm, block: number): number[] =>
  (block === COMMON && form.objectiveColumn === 2
    ? range(0, form.columnNames.length)
    : columnGroups(form)[block].columns
  ).filter((j) => j !== form.objectiveColumn);

export const rowsIn = (form: StandardForm, block: number): number[] =>
  isWhole(form, block) ? range(1, form.rowNames.length) : rowsOf(form, block);

/** A block's variables of the file's own, without its logicals. */
export const variablesOf = (form: StandardForm, block: number): number[] =>
  columnsIn(form, block).filter((j) => j < form.objectiveColumn);

export function titleOf(form: StandardForm, block: number): string {
  if (isWhole(form, block)) return 'The whole problem';
  return block === COMMON ? 'The common rows' : blockLabel(form.blockNames[block - 1]);
}

/** The coupling columns with an entry in a block. */
export function moversOf(form: StandardForm, block: number): number[] {
  if (isWhole(form, block)) return [];
  const coupling = columnGroups(form).find((group) => group.block === COUPLING)?.columns ?? [];
  return coupling.filter((j) => rowsOf(form, block).some((r) => numericValue(entryOf(form, r, j)) !== 0));
}

/** The block's rows and bounds, with the coupling columns taken to the right-hand side. */
function limitsOf(
  form: StandardForm,
  block: number,
  valueOf: (column: number) => number,
  rhsOf: (row: number) => number,
): Limit[] {
  const [first, second] = variablesOf(form, block);
  const movers = moversOf(form, block);
  /** The limits that keep a·x + b·y + c between a column's bounds. */
  const between = (column: number, a: number, b: number, c: number, row: number | null): Limit[] => {
    const [lower, upper] = [form.lower[column], form.upper[column]];
    return [
      ...(lower ? [{ a: -a, b: -b, c: c - numericValue(lower), row }] : []),
      ...(upper ? [{ a, b, c: numericValue(upper) - c, row }] : []),
    ];
  };
  const rows = rowsIn(form, block).flatMap((row) => {
    const entry = (j: number) => numericValue(entryOf(form, row, j));
    const rest = movers.reduce((sum, j) => sum - entry(j) * valueOf(j), rhsOf(row));
    const sign = entry(form.logical[row]);
    return between(form.logical[row], -sign * entry(first), -sign * entry(second), sign * rest, row);
  });
  return [...rows, ...between(first, 1, 0, 0, null), ...between(second, 0, 1, 0, null)];
}

const same = (p: Point, q: Point): boolean =>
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
  const givenAt = (point: readonly number[]) =>
    limitsOf(
      form,
      block,
      (j) => point[j],
      (r) => numericValue(form.rhs[r]),
    );
  const valueOf = (j: number) => numericValue(stage.state.values[j]);
  const limits = limitsOf(form, block, valueOf, (r) => numericValue((stage.state.rhs ?? form.rhs)[r]));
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
  const box = boxAround(seen, open ? 0.45 : 0.16);

  const stops = [
    ...own.slice(0, pivot).map((point, k) => ({ ...project(point), pivot: k })),
    { ...now, pivot },
  ];
  const former = own.length > 0 ? givenAt(own[0]) : limits;
  return {
    limits,
    formerLimits: former.some(({ c }, k) => Math.abs(c - limits[k].c) > 1e-9 * (1 + Math.abs(c)))
      ? former
      : null,
    extent: extentOf(limits),
    box,
    path: stops.filter((stop, k) => k === 0 || !same(stop, stops[k - 1])),
    ahead: stepAhead(moment, variables, now, box),
  };
}
