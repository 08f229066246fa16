/** Which lines of a sheet are open. Everything starts folded, and is opened in the order of its importance. */
import { equals } from '../../../algebra/rational.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Box } from '../../controls/use-box.ts';
import { columnOrder } from '../../moment/column-order.ts';
import { homeOf, range, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import type { Atom } from '../../prose/prose.ts';
import { cached } from '../cached.ts';
import { SQUARES, type SquareId } from '../factors/product.ts';
import type { Across, Plan } from './axes.ts';
import { columnAxis, keyAxis, keyRowsOf, placesOf, rowAxis, squareAxis, workingAxis } from './axes.ts';
import { grant, type Axis, type Segment, type Wish } from './axis.ts';
import { focusOf, movedBlock, type Focus } from './focus.ts';
import { columnRoom, LEAST_TYPE, type Typography } from './measure.ts';
import type { SheetPart } from './scale.ts';
import { GROUP_LINE, GUTTER, labelRoom, NAME_GUTTER, NAMED_FOLD, PIXEL, TOOLS_LINE } from './scale.ts';

export interface FoldRequest {
  readonly parts: readonly SheetPart[];
  readonly box: Box;
  readonly type: Typography;
  /** What the sentence names. */
  readonly named: readonly Atom[];
  /** What the stretch's other sentences name. It is opened now if there is room, so that the sheet need not shift. */
  readonly foreseen?: readonly Atom[];
  /** The block that the reader has opened. */
  readonly opened: number | null;
}

type AxisId = 'matrix' | 'tableau' | 'keys' | 'stored' | SquareId;

export interface Folding {
  readonly rows: readonly Segment[];
  readonly across: (id: AxisId) => readonly Segment[];
  /** The columns that never fold, in em. A vector with no room is left out. */
  readonly fixed: Readonly<
    Record<
      'labels' | 'gutter' | 'nameGutter' | 'firstVector' | 'basics' | 'rhs' | 'prices' | 'vector',
      number
    >
  >;
}

/** Only this many common rows and working columns are opened ahead of the block in play. The rest come later. */
const FIRST_FEW = 12;
/** No screen has room for more lines than this, so more are not tried. */
const MOST_LINES = 60;
/** In rem. A part with less room keeps one vector beside it, and on a phone the regions' names go too. */
const CRAMPED = 28;
const [MOST_SLACK, SLACK_STEP] = [0.9, 0.15];
/** For the = and the × between the product's matrices. */
export const SIGN_GUTTER = 1.5;
export const GAP = 0.3;

function fixedColumns({ form, focus, type, apart }: Plan, { parts, box }: FoldRequest): Folding['fixed'] {
  const { rowNames, columnNames } = form;
  const rows =
    rowNames.length <= MOST_LINES
      ? range(0, rowNames.length)
      : [COMMON, ...focus.blocks.slice(0, 2)].flatMap((i) => rowsOf(form, i).slice(0, MOST_LINES));
  const vectors = focus.stages.flatMap((stage) =>
    'piHat' in stage
      ? [stage.piHat]
      : 'pi' in stage
        ? [stage.hiddenPi ?? stage.pi]
        : 'dHat' in stage
          ? [stage.dHat]
          : 'blockEta' in stage
            ? [stage.blockEta ?? stage.state.stored[stage.position ?? 0]]
            : [],
  );
  const vector = columnRoom(
    vectors.flatMap((entries) => rows.map((r) => entries?.get(r))),
    type,
  );
  const cramped = box.width / parts.length < CRAMPED || type.font === LEAST_TYPE;
  const byColumn = parts.includes('matrix');
  return {
    labels: labelRoom(
      rowNames,
      type,
      byColumn ? 'reduced cost' : apart.length < form.blockNames.length ? '999 blocks' : 'FACTOR',
    ),
    gutter: parts.length > 1 ? GUTTER / type.font : box.width < CRAMPED ? 0 : NAME_GUTTER,
    nameGutter: box.width < CRAMPED ? GAP : NAME_GUTTER,
    firstVector: cramped ? 0 : vector,
    basics: parts.includes('tableau') ? labelRoom(columnNames, type, 'TABLEAU', 'column') + 0.8 : 0,
    // b is dropped when the sheet also has the factors and is already in the smallest type.
    rhs:
      type.font === LEAST_TYPE && parts.includes('factors')
        ? 0
        : columnRoom(
            focus.states.flatMap((state) => rows.map((r) => (state.rhs ?? form.rhs)[r])),
            type,
          ),
    // The prices also stand beside the factors, so a tight sheet drops them from the matrix.
    prices: (type.tight || cramped) && parts.includes('factors') ? 0 : vector,
    vector,
  };
}

/** Room for the tableau's values, which may be marked as out of bounds. */
export const VALUES = 3.6;

function fixedWidth(
  { labels, gutter, nameGutter, firstVector, basics, rhs, prices, vector }: Folding['fixed'],
  parts: readonly SheetPart[],
): number {
  const widths = {
    matrix: labels + GAP + rhs + prices,
    tableau: basics + GAP + VALUES,
    factors: (parts.includes('matrix') ? 0 : labels) + gutter + nameGutter + GAP + firstVector + vector,
    product: labels + 3 * SIGN_GUTTER,
  };
  return parts.reduce((sum, part) => sum + widths[part], 0);
}

/** A logical that is fixed and nonbasic never does anything. */
function isInert(form: StandardForm, { states }: Focus, j: number): boolean {
  const [lower, upper] = [form.lower[j], form.upper[j]];
  const fixed = j > form.objectiveColumn && lower !== null && upper !== null && equals(lower, upper);
  return fixed && states.every((state) => !homeOf(form, state, j).basic);
}

function* wishes(
  plan: Plan,
  rows: Axis,
  axes: Partial<Record<AxisId, Across>>,
  request: FoldRequest,
): Generator<Wish> {
  const { form, focus } = plan;
  const { order } = columnOrder(form);
  const present = (...ids: AxisId[]) => ids.flatMap((id) => axes[id] ?? []);
  const [factors, columns] = [present('keys', 'stored', ...SQUARES), present('matrix', 'tableau')];
  const linesOf = (across: Across, block: number): number[] => {
    const lines = across.ofBlock(block).slice(0, MOST_LINES);
    return columns.includes(across) ? lines.filter((k) => !isInert(form, focus, order[k])) : lines;
  };
  const each = (axis: Axis, lines: readonly number[]): Wish[] =>
    lines.slice(0, MOST_LINES).map((line) => [[axis, [line]]]);
  const eachOf = (among: readonly Across[], block: number, most?: number): Wish[] => {
    const lines = (across: Across) => linesOf(across, block).slice(0, most);
    // The product's four matrices fold alike, or they could not be multiplied.
    return axes.basis && among === factors
      ? lines(axes.basis).map((line) => among.map(({ axis }) => [axis, [line]]))
      : among.flatMap((across) => each(across.axis, lines(across)));
  };
  const variable = (j: number, among: readonly Across[]): Wish =>
    among.map(({ axis, ofColumn }) => [axis, ofColumn(j)]);
  const rowOf = (j: number): Wish => [[rows, axes.tableau ? placesOf(plan, j) : keyRowsOf(plan, j)]];
  const block = (i: number, among: readonly Across[]): Wish => [
    [rows, rowsOf(form, i).slice(0, MOST_LINES)],
    ...among.map((across) => [across.axis, linesOf(across, i)] as const),
  ];
  const named = (kind: Atom['kind'], atoms = request.named) =>
    atoms.flatMap((atom) => (atom.kind === kind && 'index' in atom ? atom.index : []));
  const all = [...factors, ...columns];
  const first = request.opened ?? focus.blocks.at(0);
  const inPlay = first === undefined ? [] : [first];

  const basic = (j: number): boolean => factors.some(({ ofColumn }) => ofColumn(j).length > 0);
  for (const j of focus.chosen) yield variable(j, all);
  for (const j of named('column')) yield variable(j, basic(j) ? factors : columns);
  yield* each(rows, [0, ...named('row')]);
  for (const j of focus.chosen) yield rowOf(j);

  yield* each(rows, [...rowsOf(form, COMMON).slice(0, FIRST_FEW), ...inPlay.flatMap((i) => rowsOf(form, i))]);
  // A phone has room for only a few columns, and those that move matter most.
  if (request.box.width < CRAMPED) for (const j of focus.involved) yield variable(j, factors);
  yield* eachOf(factors, COMMON, FIRST_FEW);
  for (const i of inPlay) yield* eachOf(factors, i);
  for (const j of named('column', request.foreseen ?? [])) yield variable(j, basic(j) ? factors : columns);
  yield* each(rows, named('row', request.foreseen ?? []));
  for (const j of focus.involved) yield [...variable(j, factors), ...(factors.length > 0 ? rowOf(j) : [])];
  // Without its row, a key still has its value, its entry of d̄ and its ratio beneath it.
  for (const j of focus.involved) yield variable(j, factors);
  yield* each(rows, rowsOf(form, COMMON));
  yield* eachOf(factors, COMMON);

  // With many blocks, a block's columns open all together or not at all. One by one, they would differ at each pivot.
  if (plan.apart.length < form.blockNames.length && factors.length > 0) {
    for (const j of focus.involved) if (!basic(j)) yield variable(j, columns);
    for (const i of [...inPlay, COUPLING, COMMON])
      yield columns.map((across) => [across.axis, linesOf(across, i)]);
    return;
  }
  for (const j of focus.involved) if (form.columnBlock[j] === first) yield variable(j, columns);
  for (const i of [...inPlay, COUPLING, COMMON]) yield* eachOf(columns, i);
  const others = [...focus.blocks, ...plan.apart].filter((i) => plan.apart.includes(i));
  for (const i of others) yield block(i, all);
  for (const among of [factors, []]) for (const i of others) yield block(i, among);
  if (order.length <= MOST_LINES && rows.open.size === form.rowNames.length)
    yield columns.map(({ axis }) => [axis, range(0, order.length)]);
}

interface Axes {
  readonly rows: Axis;
  readonly axes: Partial<Record<AxisId, Across>>;
}

/** Measuring the lines is the slow step, so the stages of a stretch share their axes. */
const measured = new WeakMap<Focus, Map<string, Axes>>();

function newAxes(plan: Plan, parts: FoldRequest['parts']): Axes {
  const axes: Partial<Record<AxisId, Across>> = {
    ...(parts.includes('matrix') && { matrix: columnAxis(plan, false) }),
    ...(parts.includes('tableau') && { tableau: columnAxis(plan, true) }),
    ...(parts.includes('factors') && { keys: keyAxis(plan), stored: workingAxis(plan) }),
    ...(parts.includes('product') && Object.fromEntries(SQUARES.map((id) => [id, squareAxis(plan, id)]))),
  };
  return { rows: rowAxis(plan), axes };
}

function foldedAxes(plan: Plan, parts: FoldRequest['parts']): Axes {
  const known = cached(measured, plan.focus, () => new Map());
  const found = cached(known, JSON.stringify([plan.type, plan.apart, parts]), () => newAxes(plan, parts));
  for (const axis of [found.rows, ...Object.values(found.axes).map((across) => across.axis)]) axis.foldAll();
  return found;
}

export function foldOf(moment: Moment, asked: FoldRequest): Folding {
  const { form } = moment;
  const request = { ...asked, opened: asked.opened ?? movedBlock(moment) };
  const { parts, box, type, opened } = request;
  const focus = focusOf(moment);
  const height = (box.height - TOOLS_LINE - GROUP_LINE) / type.font - (1 + type.beneath) * type.line;
  // Each block keeps its own fold if the folds take at most about 40% of the height, and the width allows it.
  const count = form.blockNames.length;
  const most = Math.max(
    3,
    Math.min((0.4 * height * type.font) / NAMED_FOLD + 1, box.width / (4 * parts.length)),
  );
  const apart = count <= most ? range(1, count + 1) : [opened ?? focus.blocks[0]];
  const plan = { form, focus, type, apart };

  const { rows, axes } = foldedAxes(plan, parts);
  const fixed = fixedColumns(plan, request);
  const width = box.width / type.font - fixedWidth(fixed, parts);
  const used = (): number => Object.values(axes).reduce((sum, { axis }) => sum + axis.length(), 0);
  for (const wish of wishes(plan, rows, axes, request)) {
    const touched = wish.filter(([, lines]) => lines.length > 0).map(([axis]) => axis);
    const fitsDown = () => !touched.includes(rows) || rows.length() <= height + PIXEL / type.font;
    const fitsAcross = () => touched.every((axis) => axis === rows) || used() <= width;
    grant(wish, () => fitsDown() && fitsAcross());
  }
  // Spare width is shared among the open columns. It is rounded to steps, since each new width lays out every cell.
  const lines = Object.values(axes).reduce((sum, { axis }) => sum + axis.open.size, 0);
  const slack = Math.max(
    0,
    Math.min(MOST_SLACK, SLACK_STEP * Math.floor((width - used()) / lines / SLACK_STEP)),
  );
  const loosened = (each: Segment): Segment => (each.open ? { ...each, size: each.size + slack } : each);
  const across = new Map(Object.entries(axes).map(([id, { axis }]) => [id, axis.segments().map(loosened)]));
  return { rows: rows.segments(), across: (id) => across.get(id) ?? [], fixed };
}
