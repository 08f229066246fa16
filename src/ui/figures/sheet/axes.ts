/** The axes of a sheet: what each line stands for, and how wide it is when open. */
import type { Numeric } from '../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../../problem/standard-form.ts';
import type { Stage } from '../../../simplex/stages.ts';
import type { State } from '../../../simplex/state.ts';
import { basicAt, range, rowsOf } from '../../moment/look-ups.ts';
import { columnOrder } from '../../moment/column-order.ts';
import { squareEntry, variableAt, type SquareId } from '../factors/product.ts';
import { Axis, type LineGroup } from './axis.ts';
import type { Focus } from './focus.ts';
import { columnRoom, LEAST_TYPE, nameRoom, type Typography } from './measure.ts';
import { NAMED_FOLD } from './scale.ts';

/** The input of every axis. Each block in `apart` has its own group, and each run of other blocks is one band. */
export interface Plan {
  readonly form: StandardForm;
  readonly focus: Focus;
  readonly type: Typography;
  readonly apart: readonly number[];
}

/** An axis across the sheet, with the lines that a variable or a block has on it. */
export interface Across {
  readonly axis: Axis;
  readonly ofColumn: (j: number) => number[];
  readonly ofBlock: (block: number) => number[];
}

const columnFolds = ({ type }: Plan) => ({
  named: 1,
  longest: type.font === LEAST_TYPE && type.line < 1.5 ? 1.6 : 2.1,
});

/** The blocks from 1 on, where block i starts at line `start(i)`. */
function blockGroups({ form, apart }: Plan, start: (block: number) => number): LineGroup[] {
  const edges = [...new Set([1, ...apart.flatMap((i) => [i, i + 1]), form.blockNames.length + 1])].sort(
    (a, b) => a - b,
  );
  return edges
    .slice(1)
    .map((next, k) => ({ part: edges[k], blocks: next - edges[k], from: start(edges[k]), to: start(next) }));
}

const rowGroups = (plan: Plan): LineGroup[] => [
  { part: COMMON, blocks: 0, from: 0, to: plan.form.blockStart[1] },
  ...blockGroups(plan, (i) => plan.form.blockStart[i]),
];

export function rowAxis(plan: Plan): Axis {
  const named = NAMED_FOLD / plan.type.font;
  return new Axis(rowGroups(plan), () => plan.type.line, { named, longest: named });
}

const isNumeric = (x: unknown): x is Numeric => typeof x === 'number' || (x instanceof Object && 'n' in x);

/** The numbers that a stage writes beneath a variable. Those of pricing and its ratios count only if `priced`. */
function resultsAt(stage: Stage, j: number, priced: boolean): (Numeric | undefined)[] {
  if (stage.id === 'ftran-3') return [stage.updated.get(j)];
  if (stage.id === 'ratio') {
    const limit = stage.candidates.find(({ column }) => column === j)?.limit;
    return typeof limit === 'object' ? [limit.ratio] : [];
  }
  if (!priced) return [];
  const listed: readonly { column: number }[] =
    'candidates' in stage ? stage.candidates : 'breakpoints' in stage ? stage.breakpoints : [];
  const { column: _, ...own } = listed.find(({ column }) => column === j) ?? {};
  return [
    ...Object.values(own).filter(isNumeric),
    'priced' in stage ? stage.priced.get(j) : undefined,
    stage.id === 'pricing' ? stage.hiddenPriced?.get(j) : undefined,
    stage.id === 'dual-ratio' ? stage.reducedCosts?.get(j) : undefined,
    stage.id === 'shift' ? stage.costs.get(j) : stage.id === 'restrict' ? stage.d?.get(j) : undefined,
  ];
}

/** In em: room for the star on an attractive column, or for the mark on a value that is out of bounds. */
export const SIGN = 0.45;

/** Room for a variable's name, its values, what is written beneath it, and `entries`. */
function variableRoom(
  { form, focus, type }: Plan,
  j: number,
  entries: Iterable<Numeric | undefined>,
  priced: boolean,
): number {
  const { states, stages } = focus;
  const signed = [
    ...states.map(({ values, violated }) => (violated.has(j) ? values[j] : null)),
    ...stages.map((stage) =>
      priced && stage.id === 'pricing' && stage.attractive.includes(j) ? stage.priced.get(j) : null,
    ),
  ];
  const results = [
    ...states.map(({ values }) => values[j]),
    ...stages.flatMap((stage) => resultsAt(stage, j, priced)),
  ];
  return Math.max(
    nameRoom(form.columnNames[j], type),
    columnRoom([...results, ...entries], type),
    columnRoom(signed, type, SIGN),
  );
}

/** The problem's columns, for the matrix or for the tableau. */
export function columnAxis(plan: Plan, tableau: boolean): Across {
  const { form, focus } = plan;
  const { order, place, start } = columnOrder(form);
  const coupling = start[start.length - 1];
  const groups = [
    { part: COMMON, blocks: 0, from: 0, to: start[1] },
    ...blockGroups(plan, (i) => start[i]),
    { part: COUPLING, blocks: 0, from: coupling, to: order.length },
  ];
  const entries = (j: number) =>
    tableau
      ? focus.states.flatMap((state) => [...(state.tableau?.[j].values() ?? [])])
      : [...columnEntries(form, j).values(), form.upper[j] ?? undefined].slice(-100);
  return {
    axis: new Axis(
      groups,
      (k) => variableRoom(plan, order[k], entries(order[k]), !tableau),
      columnFolds(plan),
    ),
    ofColumn: (j) => [place[j]],
    ofBlock: (i) => (i === COUPLING ? range(coupling, order.length) : range(start[i], start[i + 1])),
  };
}

/** The widest that a line is in any state of the stretch. */
const widest = ({ focus }: Plan, room: (state: State) => number): number =>
  Math.max(...focus.states.map(room));

function keyRoom(plan: Plan, state: State, r: number): number {
  const { form, focus } = plan;
  const block = form.rowBlock[r];
  const entries = [
    ...columnEntries(form, state.keys[r]).values(),
    ...(state.blockInverses.get(block)?.[r - form.blockStart[block]] ?? []),
    ...focus.stages.map((stage) => (stage.id === 'btran-3' ? stage.reduced.get(r) : undefined)),
  ];
  return variableRoom(plan, state.keys[r], entries, false);
}

function workingRoom(plan: Plan, state: State, s: number): number {
  if (s >= state.workingColumns.length) return 0;
  const entries = [
    ...[...state.stored[s].values()].slice(0, 100),
    ...(state.workingInverse?.[s] ?? []),
    ...plan.focus.stages.map((stage) => (stage.id === 'btran-1' ? stage.cHat.get(s) : undefined)),
  ];
  return variableRoom(plan, state.workingColumns[s], entries, false);
}

/** The rows of which a variable is the key, in any state of the stretch. */
export const keyRowsOf = ({ form, focus }: Plan, j: number): number[] =>
  form.columnBlock[j] > COMMON
    ? rowsOf(form, form.columnBlock[j]).filter((r) => focus.states.some(({ keys }) => keys[r] === j))
    : [];

/** A line for each block row, under its key. */
export const keyAxis = (plan: Plan): Across => ({
  axis: new Axis(
    rowGroups(plan).slice(1),
    (r) => widest(plan, (state) => keyRoom(plan, state, r)),
    columnFolds(plan),
  ),
  ofColumn: (j) => keyRowsOf(plan, j),
  ofBlock: (i) => (i > COMMON ? rowsOf(plan.form, i) : []),
});

/** A line for each position of the Working Basis, at its largest in the stretch. */
export function workingAxis(plan: Plan): Across {
  const { states } = plan.focus;
  const order = widest(plan, ({ workingColumns }) => workingColumns.length);
  const groups = [{ part: 'working' as const, blocks: 0, from: 0, to: order }];
  return {
    axis: new Axis(groups, (s) => widest(plan, (state) => workingRoom(plan, state, s)), columnFolds(plan)),
    ofColumn: (j) => states.map(({ workingColumns }) => workingColumns.indexOf(j)).filter((s) => s >= 0),
    ofBlock: (i) => (i === COMMON ? range(0, order) : []),
  };
}

export const placesOf = ({ form, focus }: Plan, j: number): number[] =>
  range(0, form.rowNames.length).filter((r) => focus.states.some((state) => basicAt(state, r) === j));

/** A column of the identity holds only its 1. */
const IDENTITY_COLUMN = 1.05;

/** The columns of one of the product's four square matrices. */
export function squareAxis(plan: Plan, id: SquareId): Across {
  const { form, type } = plan;
  const room = (state: State, place: number): number => {
    const j = variableAt(state, id, place);
    if (j === null) return IDENTITY_COLUMN;
    const numbers = form.rowNames.map((_, r) => squareEntry(form, state, id, r, place)?.value);
    return Math.max(columnRoom(numbers, type, 0, 1.7), nameRoom(form.columnNames[j], type));
  };
  return {
    axis: new Axis(rowGroups(plan), (r) => widest(plan, (state) => room(state, r)), columnFolds(plan)),
    ofColumn: (j) => placesOf(plan, j),
    ofBlock: (i) => (i === COUPLING ? [] : rowsOf(form, i)),
  };
}
