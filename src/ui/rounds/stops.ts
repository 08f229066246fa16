/** The stops of a decomposition, and what is known at each. */
import { isZero, type Numeric } from '../../algebra/numeric.ts';
import type { CutsRound, PricesRound, Proposal, Round } from '../../decomposition/rounds.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Setting } from '../../worker/decompose/protocol.ts';
import { size } from '../moment/look-ups.ts';
import { indexOf, positionAt, type Position } from '../store/position.ts';
import type { Decomposition } from './decomposition.ts';

export interface RoundStage {
  readonly id: 'start' | 'master' | 'block' | 'blocks' | 'bounds' | 'plan' | 'certificate' | 'verdict';
  readonly block?: number;
}

/** More blocks than this answer at one stop. */
const MOST_APART = 8;

/** What follows the last round has the number after it. Undefined while the round is not known. */
export function stagesOf({ rounds, end }: Decomposition, number: number): RoundStage[] | undefined {
  if (number > rounds.length)
    return end
      ? [
          ...(end.outcome.status === 'optimal' ? [{ id: 'plan' } as const] : []),
          { id: 'certificate' },
          { id: 'verdict' },
        ]
      : undefined;
  const { answers } = rounds[number - 1];
  const asked: RoundStage[] =
    answers.length > MOST_APART ? [{ id: 'blocks' }] : answers.map(({ block }) => ({ id: 'block', block }));
  return [
    ...(number === 1 ? [{ id: 'start' } as const] : []),
    { id: 'master' },
    ...asked,
    ...(answers.length > 0 ? [{ id: 'bounds' } as const] : []),
  ];
}

export interface Stop<R extends Round | undefined = Round | undefined> {
  readonly run: Decomposition;
  readonly setting: Setting;
  readonly form: StandardForm;
  readonly number: number;
  readonly atEnd: boolean;
  /** At the end it is the last round. A verdict that is found at the start has none. */
  readonly round: R;
  readonly stages: readonly RoundStage[];
  readonly index: number;
  readonly stage: RoundStage;
  /** The block's answer is kept back, since a student is to predict it. */
  readonly open: boolean;
}

/** Null while the position is not known. One that the run lacks gives the nearest stop, and `missed`. */
export function stopAt(run: Decomposition, position: Position): (Stop & { readonly missed: boolean }) | null {
  const { setting, rounds } = run;
  const number = Math.min(position.pivot === 'end' ? Infinity : position.pivot, rounds.length + 1);
  const stages = stagesOf(run, number);
  if (!setting || !stages) return null;
  const atEnd = number > rounds.length;
  const beyond = atEnd && position.pivot !== 'end' && position.pivot > 1;
  const found = beyond ? stages.length - 1 : indexOf(position, stages);
  const index = Math.max(0, found);
  const round = rounds.at(Math.min(number, rounds.length) - 1);
  const { form } = setting.opened;
  return {
    run,
    setting,
    form,
    number,
    atEnd,
    round,
    stages,
    index,
    stage: stages[index],
    open: false,
    missed: beyond || found < 0,
  };
}

export const positionOfStop = (stop: Stop, index = stop.index): Position =>
  positionAt(stop.atEnd ? 'end' : stop.number, stop.stages, index);

/** Every stop of a decomposition that has ended. */
export const allStops = (run: Decomposition): Stop[] =>
  [...run.rounds.map((_, k) => k + 1), 'end' as const].flatMap((pivot, k) => {
    const stages = stagesOf(run, k + 1) ?? [];
    return stages.flatMap((_, index) => stopAt(run, positionAt(pivot, stages, index)) ?? []);
  });

export const isPrices = (stop: Stop): stop is Stop<PricesRound> => stop.round?.method === 'dantzig-wolfe';
export const isCuts = (stop: Stop): stop is Stop<CutsRound> => stop.round?.method === 'benders';

/** Whether the master has been solved in this round. */
export const isSolved = ({ stage }: Stop): boolean => stage.id !== 'start';

/** Whether a block has heard from the master in this round. */
export const isAsked = ({ stage, round }: Stop, block: number): boolean =>
  stage.id !== 'start' && stage.id !== 'master' && block <= (stage.block ?? round?.answers.length ?? 0);

export const hasAnswered = (stop: Stop, block: number): boolean =>
  isAsked(stop, block) && !(stop.open && block === stop.stage.block);

/** The answers that are in. */
export const answersAt = <R extends Round>(stop: Stop<R>): R['answers'][number][] =>
  stop.round.answers.filter(({ block }) => hasAnswered(stop, block));

/** The block that answers now; or else, of those that have, the one with most to add. At the end, the first that blends. */
export function blockInPlay(stop: Stop): number | null {
  if (stop.stage.block) return stop.stage.block;
  if (stop.atEnd && isPrices(stop))
    return [...blendsAt(stop)].find(([, parts]) => parts.length > 1)?.[0] ?? null;
  if (isCuts(stop)) return answersAt(stop).find(({ cut }) => cut)?.block ?? null;
  const offers = isPrices(stop) ? answersAt(stop).filter(({ proposal }) => proposal) : [];
  const gainOf = ({ gain }: (typeof offers)[number]) => (gain === null ? Infinity : size(gain));
  return offers.length > 0 ? offers.reduce((a, b) => (gainOf(b) > gainOf(a) ? b : a)).block : null;
}

/** The proposals or cuts that the master has in this round, in the order in which they joined. */
export const heldAt = <R extends Round>({ run, number }: Stop<R>): R['joined'][number][] =>
  run.rounds.slice(0, number).flatMap(({ joined }): readonly R['joined'][number][] => joined);

/** By block, the proposals that have a weight. */
export function blendsAt(stop: Stop<PricesRound>): Map<number, (readonly [Proposal, Numeric])[]> {
  const blends = new Map<number, (readonly [Proposal, Numeric])[]>();
  heldAt(stop).forEach((proposal, k) => {
    const weight = stop.round.weights[k];
    if (!isZero(weight))
      blends.set(proposal.block, [...(blends.get(proposal.block) ?? []), [proposal, weight]]);
  });
  return blends;
}

/** The rounds whose bounds are known at a stop. */
export const roundsDone = ({ run, number, index, stages, atEnd, open }: Stop): readonly Round[] =>
  run.rounds.slice(0, atEnd || (index === stages.length - 1 && !open) ? number : number - 1);

/** The value that a round has reached, and the one that it shows cannot be beaten. */
export const boundsOf = ({ sense }: StandardForm, { lower, upper }: Round) =>
  sense === 'max' ? { reached: lower, promised: upper } : { reached: upper, promised: lower };
