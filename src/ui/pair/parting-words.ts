/** Why two runs part, from the stages of the pivot at which they do. */
import { numericValue } from '../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { StageId } from '../../simplex/stages.ts';
import { entry, homeOf, size, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { groupWords, OBJECTIVE, violationWords, WEIGHED } from '../narration/wording.ts';
import { block, col, say, type Prose } from '../prose/prose.ts';
import { CHOOSERS } from './differences.ts';
import { bothSides, otherSide, SIDES, type SideId, type Sides } from './sides.ts';

/** One side at that pivot. */
export type Fork = Pick<Moment, 'form' | 'stages'>;

const lastOf = <Id extends StageId>({ stages }: Fork, ...ids: Id[]): StageOf<Id> | undefined =>
  stages.findLast((stage): stage is StageOf<Id> => (ids as StageId[]).includes(stage.id));

const chooser = (fork: Fork) => lastOf(fork, ...CHOOSERS);

const lowering = ({ from, to }: StageOf<'parameter'>): Prose =>
  numericValue(from) === numericValue(to) ? say`can lower t no further than ${to}` : say`lowers t to ${to}`;

function dualReason(fork: Fork, leaving: number): Prose {
  const cause = lastOf(fork, 'leaving', 'parameter');
  if (cause?.id === 'parameter') return say`${lowering(cause)}, where ${col(leaving)} reaches its bound`;
  const violation = cause?.violations.find(({ column }) => column === leaving);
  return violation
    ? say`chooses the leaving variable first: ${violationWords(violation)}`
    : say`chooses ${col(leaving)} to leave first`;
}

/** Why a pricing did not look at a nonbasic column. */
function unpricedReason({ form, stages }: Fork, stage: StageOf<'pricing'>, rival: number): Prose {
  const { group, context } = stage;
  const home = form.columnBlock[rival];
  const takesTurns = context.block === null && typeof group === 'number' && group > COMMON;
  if (!takesTurns || home <= COMMON || home === group) return say`without pricing ${col(rival)}`;
  const passed = stages.findLast(
    (each): each is StageOf<'pricing'> =>
      each.id === 'pricing' &&
      each.group === home &&
      each.purpose === stage.purpose &&
      each.context.step === context.step &&
      each.context.round === context.round,
  );
  return passed?.attractive.length === 0
    ? say`after ${block(home)} offered nothing`
    : say`since it is ${block(group)}’s turn and not ${block(home)}’s`;
}

function pricingReason(fork: Fork, stage: StageOf<'pricing'>, own: number, rival: number): Prose {
  const { group, priced, purpose, rule, context, attractive } = stage;
  if (rule === 'student') return say`brings in ${col(own)}, which was chosen for it`;
  if (rule === 'bland') return say`follows Bland’s rule, and takes the lowest attractive column, ${col(own)}`;

  const better = fork.form.sense === 'max' ? 'raise' : 'lower';
  const goal = context.weighs
    ? say`to improve ${WEIGHED[context.weighs]}`
    : purpose === 'objective'
      ? say`to ${better} ${OBJECTIVE}`
      : say`to mend violations`;
  const scope =
    context.block !== null
      ? say`solves ${block(context.block)} alone ${goal}`
      : context.step === 'restricted'
        ? say`prices only the columns of its restricted problem ${goal}`
        : say`prices ${groupWords(group)} ${goal}${context.relaxed ? ', with the keys’ bounds relaxed' : ''}`;
  const rivalIsFixed = fork.form.columnBlock[rival] === COUPLING && /^general-[135]$/.test(context.step);
  const passedOver = attractive.includes(rival)
    ? size(entry(priced, rival)) === size(entry(priced, own))
      ? say`as the first of those that tie with ${col(rival)}`
      : say`against ${entry(priced, rival)} for ${col(rival)}`
    : priced.has(rival)
      ? say`while ${col(rival)}, at ${entry(priced, rival)}, does not attract`
      : rivalIsFixed
        ? say`while ${col(rival)} is held fixed`
        : homeOf(fork.form, stage.state, rival).basic
          ? say`with ${col(rival)} already basic`
          : unpricedReason(fork, stage, rival);
  return say`${scope}, and takes ${col(own)} at a reduced cost of ${entry(priced, own)}, ${passedOver}`;
}

/** Why this side's column enters, and not the other's. */
function enteringReason(fork: Fork, own: number, rival: number): Prose {
  const stage = chooser(fork);
  switch (stage?.id) {
    case 'pricing':
      return pricingReason(fork, stage, own, rival);
    case 'dual-ratio': {
      const ratio = stage.candidates.find(({ column }) => column === own)?.ratio;
      return say`${dualReason(fork, stage.leaving)}; ${col(own)} then has the smallest dual ratio${stage.flips.length > 0 ? ' of those that do not flip' : ''}${
        ratio === undefined ? '' : say`, ${ratio}`
      }`;
    }
    case 'parameter':
      return say`${lowering(stage)}, where the reduced cost of ${col(own)} reaches 0`;
    case 'ratio-pricing': {
      const rule = stage.rule === 'markowitz' ? 'Markowitz’s rule' : `Rule ${stage.rule}`;
      const taken = stage.candidates.find(({ column }) => column === own);
      return say`weighs what a column mends against what it costs, and ${rule} takes ${col(own)}${
        taken ? say` (d = ${taken.d}, c = ${taken.c})` : ''
      }`;
    }
    case 'candidates': {
      const gain = stage.candidates.find(({ column }) => column === own)?.gain ?? null;
      return say`tries the step of each candidate that it kept, and none gains more than ${col(own)}${gain === null ? '' : say` (${gain})`}`;
    }
    case 'fix':
      return say`fixes ${col(stage.leaving)} at ${stage.value}, and ${col(own)} takes its place`;
    case 'key':
      return say`makes ${col(own)} the first key of ${block(stage.block)}, without pricing`;
    default:
      return say`brings in ${col(own)}`;
  }
}

/** Why this side's variable leaves, and not the other's, where the same column enters. */
function leavingReason(fork: Fork, own: number, rival: number): Prose {
  const chosen = chooser(fork);
  if (chosen?.id === 'dual-ratio') return dualReason(fork, own);
  if (chosen?.id === 'fix') return say`fixes ${col(own)} at ${chosen.value}, so that it leaves`;
  if (chosen?.id === 'key')
    return say`makes it the first key of ${block(chosen.block)}, in place of ${col(own)}`;
  const test = lastOf(fork, 'ratio');
  const limit = test?.candidates.find(({ column }) => column === own)?.limit;
  if (!test || typeof limit !== 'object') return say`lets ${col(own)} leave`;

  const stop = say`at a step of ${limit.ratio}, where ${col(own)} reaches ${limit.bound}`;
  if (test.ties.includes(rival)) return say`breaks a tie with ${col(rival)}, and stops ${stop}`;
  if (test.candidates.find(({ column }) => column === rival)?.limit !== 'relaxed') return say`stops ${stop}`;
  const after = fork.stages[fork.stages.length - 1].state.values[rival];
  const ignored =
    fork.form.columnBlock[rival] === COMMON
      ? say`leaves the common rows out of account`
      : say`has relaxed the bounds of the key ${col(rival)}`;
  return say`${ignored}, so it stops ${stop}; ${col(rival)} is then ${after}`;
}

/** Closer than this, two values in floating point are taken for the same. */
const ROUNDING = 1e-7;

/** Whether the two make their choices at different points, as they mostly do once the paths have parted. */
function standApart(forks: Sides<Fork>): boolean {
  const { left, right } = bothSides((side) => chooser(forks[side])?.state.values);
  if (!left || !right) return false;
  return Array.from(left, numericValue).some(
    (x, j) => Math.abs(x - numericValue(right[j])) > ROUNDING * (1 + Math.abs(x)),
  );
}

const ENDINGS = {
  optimal: 'has proved its point optimal',
  infeasible: 'has proved the problem infeasible',
  unbounded: 'has proved the problem unbounded',
  undecided: 'has stopped without a verdict',
};

/** `names` are our own words, never a user's. */
export function partingReason(forks: Sides<Fork>, names: Sides<string>): Prose {
  const pivots = bothSides((side) => lastOf(forks[side], 'update'));
  const { left, right } = pivots;
  const sameEntering = left !== undefined && left.entering === right?.entering;

  const clause = (side: SideId): Prose => {
    const [fork, own, rival] = [forks[side], pivots[side], pivots[otherSide(side)]];
    if (!own) return say`${ENDINGS[lastOf(fork, 'verdict')?.outcome.status ?? 'undecided']}`;
    if (!rival) return say`goes on: ${col(own.entering)} enters and ${col(own.leaving)} leaves`;
    return sameEntering
      ? leavingReason(fork, own.leaving, rival.leaving)
      : enteringReason(fork, own.entering, rival.entering);
  };

  // The side that keeps every bound comes first, since the other is told as a departure from it.
  const ignoresSome = left !== undefined && (left.context.relaxed || left.context.block !== null);
  const order = ignoresSome && sameEntering ? SIDES.toReversed() : SIDES;
  const [first, second] = order.map((side) => say`${names[side]} ${clause(side)}.`);
  const apart = left && right && standApart(forks) ? 'They now stand at different points. ' : '';
  return say`${apart}${sameEntering ? say`Both bring in ${col(left.entering)}. ` : ''}${first} ${second}`;
}
