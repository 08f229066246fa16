/** Names for the stops of a run, and the moves between them. */
import type { Moment } from '../moment/moment.ts';
import { isPassed, isWhollyAlone } from '../moment/pace.ts';

/** With no stage, a pivot means its first stage, and `end` the verdict. */
export interface Position {
  readonly pivot: number | 'end';
  readonly stage: string | null;
  /** Which occurrence of that stage within the pivot, from 1. */
  readonly part: number;
}

export type StepCommand = 'start' | 'previous-pivot' | 'previous-stage' | 'next-stage' | 'next-pivot' | 'end';

type Stops = readonly { readonly id: string }[];

export const atPivot = (pivot: number | 'end'): Position => ({ pivot, stage: null, part: 1 });
export const START = atPivot(1);
export const END = atPivot('end');

export const samePosition = (a: Position, b: Position): boolean =>
  a.pivot === b.pivot && a.stage === b.stage && a.part === b.part;

export function positionAt(pivot: number | 'end', stages: Stops, index: number): Position {
  const { id } = stages[index];
  if (id === 'verdict') return END;
  return { pivot, stage: id, part: stages.slice(0, index + 1).filter((stage) => stage.id === id).length };
}

/** The moment's own position, or that of another stage of its pivot. */
export const positionOf = (moment: Moment, index = moment.index): Position =>
  positionAt(moment.atEnd ? 'end' : moment.pivot, moment.stages, index);

/** −1 where the pivot has no such stage. */
export function indexOf({ pivot, stage, part }: Position, stages: Stops): number {
  if (stage === null) return pivot === 'end' ? stages.length - 1 : 0;
  let seen = 0;
  return stages.findIndex(({ id }) => id === stage && ++seen === part);
}

/** As much of a run as the page has. What follows the last pivot has the number after it. */
export interface KnownRun {
  readonly pivots: number;
  readonly ended: boolean;
  stagesOf(pivot: number): Stops | undefined;
}

/** Where a move from stage `index` of `pivot` leads: null at either end, `wait` until more is known. */
export function positionAfter(
  run: KnownRun,
  pivot: number,
  index: number,
  move: StepCommand,
): Position | 'wait' | null {
  const stop = (number: number, at: number | 'last'): Position | 'wait' => {
    const stages = run.stagesOf(number);
    if (!stages) return 'wait';
    return positionAt(number > run.pivots ? 'end' : number, stages, at === 'last' ? stages.length - 1 : at);
  };
  const lastOfPivot = index + 1 === run.stagesOf(pivot)?.length;
  switch (move) {
    case 'start':
      return START;
    case 'end':
      return END;
    case 'previous-stage':
      if (index > 0) return stop(pivot, index - 1);
      return pivot > 1 ? stop(pivot - 1, 'last') : null;
    case 'next-stage':
      if (!lastOfPivot) return stop(pivot, index + 1);
      return pivot > run.pivots ? null : stop(pivot + 1, 0);
    case 'previous-pivot':
      return atPivot(Math.max(1, pivot - 1));
    case 'next-pivot':
      if (pivot < run.pivots) return atPivot(pivot + 1);
      return run.ended ? END : 'wait';
  }
}

/** A pivot whose stages must be fetched, and searched from one end, before a brief move can go on. */
export interface Detour {
  readonly via: number;
}

/**
 * The brief pace's next stop in a direction, from stage `from` of the moment's pivot on. The start of the run is a
 * stop at any pace. Null past the end.
 */
export function briefStop(moment: Moment, from: number, by: 1 | -1): Position | Detour | null {
  const { form, stages, summaries, pivot, atEnd } = moment;
  for (let index = from; index >= 0 && index < stages.length; index += by)
    if (!isPassed(form, stages, index)) return positionOf(moment, index);
  if (by > 0 && atEnd) return null;
  let via = pivot + by;
  while (isWhollyAlone(summaries, via)) via += by;
  return via < 1 ? START : { via };
}
