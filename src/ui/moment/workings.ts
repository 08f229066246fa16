/** What a pivot has computed up to the stage on screen. No figure looks at the stages in any other way. */
import type { Numeric } from '../../algebra/numeric.ts';
import { COMMON } from '../../problem/problem.ts';
import type * as Stages from '../../simplex/stages.ts';
import type { Purpose, Stage } from '../../simplex/stages.ts';
import type { Entries } from '../../simplex/state.ts';
import type { Moment } from './moment.ts';

/** One BTRAN. Its prices pile up as group after group is priced. */
export interface Backward {
  readonly purpose: Purpose;
  readonly first: Stages.Stage<Stages.Btran1>;
  second: Stages.Btran2 | null;
  readonly reduced: Map<number, Numeric>;
  readonly pi: Map<number, Numeric>;
  hiddenPi: Entries | null;
}

/** One FTRAN. */
export interface Forward {
  readonly first: Stages.Ftran1;
  second: Stages.Ftran2 | null;
  third: Stages.Ftran3 | null;
}

/** −Π·a_j for some columns, with the BTRAN that gave Π. */
export interface Priced {
  readonly backward: Backward | null;
  readonly values: Map<number, Numeric>;
  hidden: Entries | null;
}

export type MoveStage = Stage<Stages.Update | Stages.Rearrange>;

export interface Workings {
  backward: Backward | null;
  /** Null again once a BTRAN follows it. */
  forward: Forward | null;
  reducedCosts: Priced | null;
  /** A second row of prices: a dual pivot row, or the objective's rates beside those of Phase 1. */
  rates: Priced | null;
  attractive: readonly number[];
  /** The latest stage that compared candidates. */
  contest: Stage<
    | Stages.RatioTest
    | Stages.DualRatio
    | Stages.DualMove
    | Stages.Parameter
    | Stages.RatioPricing
    | Stages.Candidates
    | Stages.Key
  > | null;
  entering: number | null;
  leaving: number | null;
}

export const isMove = (stage: Stage): stage is MoveStage => stage.id === 'update' || stage.id === 'rearrange';

/** The update in which the basis and the values change, as against a move that prepares or tidies. */
export const movesValues = (stage: Stage): boolean =>
  stage.id === 'update' && [null, 'replace-working', 'replace-block'].includes(stage.move);

function addPrices(known: Priced | null, backward: Backward | null, values: Entries): Priced {
  const priced = known?.backward === backward ? known : { backward, values: new Map(), hidden: null };
  values.forEach((value, j) => priced.values.set(j, value));
  return priced;
}

function take(w: Workings, stage: Stage): void {
  switch (stage.id) {
    case 'btran-1': {
      const { purpose } = stage;
      w.backward = { purpose, first: stage, second: null, reduced: new Map(), pi: new Map(), hiddenPi: null };
      w.forward = null;
      break;
    }
    case 'btran-2':
      if (w.backward) w.backward.second = stage;
      break;
    case 'btran-3':
      if (!w.backward) break;
      stage.reduced.forEach((value, r) => w.backward?.reduced.set(r, value));
      stage.pi.forEach((value, r) => w.backward?.pi.set(r, value));
      w.backward.hiddenPi = stage.hiddenPi ?? null;
      break;
    case 'pricing': {
      const line = stage.purpose === 'row' ? 'rates' : 'reducedCosts';
      w[line] = addPrices(w[line], w.backward, stage.priced);
      w[line].hidden = stage.hiddenPriced ?? null;
      w.attractive = stage.attractive;
      w.entering = stage.entering?.column ?? null;
      break;
    }
    case 'pivot-row':
      w.rates = addPrices(w.rates, w.backward, stage.priced);
      if (!stage.ranging) w.leaving = stage.leaving;
      break;
    case 'ratio-pricing':
      Object.assign(w, { contest: stage, entering: stage.entering });
      w.rates = addPrices(w.rates, w.backward, stage.priced);
      break;
    case 'ftran-1':
      w.forward = { first: stage, second: null, third: null };
      break;
    case 'ftran-2':
      if (w.forward) w.forward.second = stage;
      break;
    case 'ftran-3':
      if (w.forward) w.forward.third = stage;
      break;
    case 'ratio':
    case 'dual-ratio':
      Object.assign(w, { contest: stage, entering: stage.entering, leaving: stage.leaving });
      break;
    case 'candidates':
      Object.assign(w, { contest: stage, entering: stage.entering });
      break;
    case 'dual-move':
      w.contest = stage;
      break;
    case 'parameter':
      Object.assign(w, { contest: stage, entering: null, leaving: null });
      if (stage.reached) w[stage.reached.kind === 'value' ? 'leaving' : 'entering'] = stage.reached.column;
      break;
    case 'leaving':
      Object.assign(w, { leaving: stage.leaving, entering: null, rates: null, contest: null });
      break;
    case 'key':
      Object.assign(w, nothing(), { contest: stage, entering: stage.chosen });
      break;
    case 'fix':
      Object.assign(w, { entering: stage.entering, leaving: stage.leaving });
      break;
    case 'update':
      // Prices and updated columns belong to the factors as they were. The ratios stay, to explain the step.
      Object.assign(w, nothing(), { contest: w.contest, entering: stage.entering, leaving: stage.leaving });
      break;
    case 'rearrange':
    case 'relax':
    case 'shift':
    case 'restore':
    case 'restrict':
      Object.assign(w, nothing());
      break;
    case 'check':
    case 'verdict':
      break;
  }
}

const nothing = (): Workings => ({
  backward: null,
  forward: null,
  reducedCosts: null,
  rates: null,
  attractive: [],
  contest: null,
  entering: null,
  leaving: null,
});

export const NO_WORKINGS: Readonly<Workings> = nothing();

/** Every figure asks, and a full round of pricing has two stages for each block. */
const worked = new WeakMap<Moment, Workings>();

export function workingsOf(moment: Moment): Readonly<Workings> {
  const workings = worked.get(moment) ?? workOut(moment);
  worked.set(moment, workings);
  return workings;
}

function workOut({ stages, index }: Moment): Workings {
  const workings = nothing();
  stages.slice(0, index + 1).forEach((stage, k) => {
    // A loop that has ended leaves nothing for the next one, whose objective may be another.
    const before = k > 0 ? stages[k - 1] : null;
    const ended = before?.id === 'pricing' && before.roundOver;
    if (ended && (stage.id === 'btran-1' || stage.id === 'leaving')) Object.assign(workings, nothing());
    take(workings, stage);
  });
  return workings;
}

/** The blocks that this pivot is about so far: those of its two variables, and those last read or changed. */
export function focusBlocks(moment: Moment): number[] {
  const { form, stages, index, stage } = moment;
  const { entering, leaving } = workingsOf(moment);
  const read = stages.slice(0, index + 1).findLast(({ work }) => work.blocksRead.length > 0)?.work.blocksRead;
  const blocks = [
    moment.block ?? null,
    isMove(stage) && stage.row !== null ? form.rowBlock[stage.row] : null,
    ...[entering, leaving].map((j) => (j === null ? null : form.columnBlock[j])),
    stage.context.block,
    ...(read ?? []),
  ];
  return [...new Set(blocks)].filter((block): block is number => block !== null && block > COMMON);
}
