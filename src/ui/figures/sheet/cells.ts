/** The cells that several parts of the sheet share. */
import { isZero, numericText, type Numeric } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Entries, State } from '../../../simplex/state.ts';
import { entry, entryOf, homeOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove, type Workings } from '../../moment/workings.ts';
import { col, row, say } from '../../prose/prose.ts';
import { explainHome, explainPi } from '../explain/backward.ts';
import { minus, plus, sumOf } from '../explain/explanation.ts';
import { explainDBarS, explainDBarW } from '../explain/forward.ts';
import { explainValue, valueEntry } from '../explain/values.ts';
import type { Folding } from './fold.ts';
import type { Typography } from './measure.ts';
import { groupName, single, styled, type Cell, type Region } from './table.ts';

/** What a part of the sheet is drawn from. */
export interface Drawn {
  readonly moment: Moment;
  readonly form: StandardForm;
  /** The stage's state, or the state before its move while the Before switch is on. */
  readonly state: State;
  readonly workings: Workings;
  readonly folding: Folding;
  readonly type: Typography;
  readonly reveal: boolean;
}

export const differ = (a: Numeric, b: Numeric): boolean => numericText(a) !== numericText(b);

export const stateBefore = ({ stage, stages, index }: Moment): State =>
  isMove(stage) ? stage.before : stages[Math.max(0, index - 1)].state;

export const nonzeroRows = (entries: Entries | null | undefined): number[] =>
  [...(entries ?? [])].flatMap(([r, x]) => (isZero(x) ? [] : r));

/** The rows' names. A folded block has its own name in their place. */
export const rowNames = ({ form, folding, type }: Drawn, beneath?: Region['beneath']): Region => ({
  segments: single(folding.fixed.labels),
  labels: true,
  beneath,
  cell: (r, _, { open, named, group }) => {
    if (open) return { head: 'row', text: [row(r)] };
    const name = named ? groupName(form, group, folding.fixed.labels - 0.4, type) : {};
    return name.label ? { ...name, head: 'row', styles: ['label'] } : {};
  },
});

export const variableName = (
  { form, state, workings }: Drawn,
  j: number,
  head: 'col' | 'row' = 'col',
): Cell => ({
  head,
  text: [col(j)],
  column: j,
  styles: [j === workings.entering ? 'entering' : j === workings.leaving && 'leaving'],
  explain: () => explainHome(form, state, j),
});

export function valueCell({ moment, form, state, workings }: Drawn, j: number): Cell {
  const { stage } = moment;
  const own = valueEntry(state, j);
  const { basic, working } = homeOf(form, state, j);
  // In a relaxed problem the method does not update the keys' values. It computes them only at the `check` stage.
  const lapsed = basic && !working && stage.context.relaxed && stage.id !== 'check';
  const was = stateBefore(moment).values[j];
  const moved = differ(own.value, was);
  const tested = (
    stage.id === 'ratio' ? stage.candidates : stage.id === 'leaving' ? stage.violations : []
  ).some(({ column }) => column === j);
  return {
    ...own,
    was: moved && isMove(stage) ? was : undefined,
    of: 'values',
    column: j,
    styles: [
      lapsed ? 'ghost' : (moved || (basic && !working && stage.id === 'check')) && 'written',
      !lapsed && tested && 'read',
      state.violated.has(j) && 'violated',
    ],
    explain: () => explainValue(moment, state, workings, j),
  };
}

/** A row's price, blank until it is computed. */
export function priceCell({ moment, form, state, workings: { backward }, reveal }: Drawn, r: number): Cell {
  const { stage } = moment;
  const known = backward?.pi.get(r);
  const value = known ?? (reveal ? backward?.hiddenPi?.get(r) : undefined);
  if (!backward || value === undefined) return {};
  const block = form.rowBlock[r];
  const firstGroup = moment.stages[moment.index - 1]?.id === 'btran-2';
  const written = stage.id === 'btran-3' && (block === COMMON ? firstGroup : stage.blocks.includes(block));
  const meets = (priced: Entries): boolean => {
    for (const j of priced.keys()) if (!isZero(entryOf(form, r, j))) return true;
    return false;
  };
  const read =
    'priced' in stage
      ? meets(stage.priced)
      : stage.id === 'btran-3' && block === COMMON && stage.blocks.length > 0;
  return {
    spot: `pi:${r}`,
    value,
    of: '$Π$',
    styles: [known === undefined ? 'ghost' : written ? 'written' : read && 'read'],
    explain: () => explainPi(form, state, backward, r),
  };
}

/** A basic variable's entry of d̄: from FTRAN 2 in the Working Basis, and from FTRAN 3 for a key. */
export function dBarCell(
  { moment: { stage }, form, state, workings: { forward }, reveal }: Drawn,
  j: number,
): Cell {
  const { row: r, basic } = homeOf(form, state, j);
  const position = state.workingColumns.indexOf(j);
  if (!forward?.second || !basic) return {};
  const { second, third } = forward;
  const usesV = stage.id === 'ftran-3' && !stage.skipped;
  const tested = stage.id === 'ratio' && stage.candidates.some(({ column }) => column === j);
  const cell: Cell = { spot: `d-bar:${j}`, column: j };
  if (position >= 0)
    return {
      ...cell,
      of: tested ? '$d̄$' : '$d̄_W$',
      value: entry(second.dBar, position),
      styles: [stage.id === 'ftran-2' && 'written', (usesV || tested) && 'read'],
      explain: () => explainDBarW(state, forward, position),
    };
  if (r === null || !third || (third.skipped && !reveal)) return {};
  return {
    ...cell,
    of: tested ? '$d̄$' : '$d̄_S$',
    value: entry(third.updated, j),
    styles: [third.skipped ? 'ghost' : usesV ? 'written' : tested && 'read'],
    explain: () => explainDBarS(state, forward, r),
  };
}

/**
 * The step at which a variable meets its bound. A basic value falls by d̄ for each unit that the entering one rises.
 */
export function ratioCell({ moment, workings: { contest, forward } }: Drawn, j: number): Cell {
  const own =
    contest?.id === 'ratio' &&
    contest === moment.stage &&
    contest.candidates.find(({ column }) => column === j);
  if (!own) return {};
  const { limit } = own;
  if (typeof limit === 'string') {
    const why = limit === 'none' ? 'has no bound that way' : 'has its bounds relaxed';
    const words = say`${col(j)} ${why}, so it cannot stop the step`;
    return { text: [limit === 'none' ? '∞' : '–'], styles: ['faint'], explain: () => ({ words }) };
  }
  const ends = [{ spot: `x:${j}`, value: own.value } as const, { value: limit.bound }];
  const entering = j === contest.entering;
  const [from, to] = contest.direction > 0 !== entering ? ends : ends.reverse();
  const dBar = entering
    ? undefined
    : ({ spot: `d-bar:${j}`, value: entry(forward?.third?.updated, j) } as const);
  const formula = entering ? '' : `, (${contest.direction > 0 ? 'value − bound' : 'bound − value'}) ÷ $d̄$`;
  const cell: Cell = {
    spot: `ratio:${j}`,
    value: limit.ratio,
    of: 'ratios',
    column: j,
    explain: () => ({
      words: say`The step that takes ${col(j)} to its ${limit.side} bound${formula}`,
      sum: sumOf([plus(from), minus(to)], dBar),
    }),
  };
  return styled(cell, 'written', j === contest.leaving && 'least');
}
