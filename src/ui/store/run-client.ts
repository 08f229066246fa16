/** The page's side of one run: what the worker has reported so far, and the moment on screen. */
import { createStore } from 'zustand/vanilla';
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { Stage } from '../../simplex/stages.ts';
import type { RunConfig } from '../../strategies/solve.ts';
import { connect } from '../../worker/run/connect.ts';
import { unpackSummaries } from '../../worker/run/packed-summaries.ts';
import type {
  Answers,
  Command,
  Ending,
  Failure,
  Opened,
  Question,
  RunMessage,
} from '../../worker/run/protocol.ts';
import type { Connection } from '../../worker/start.ts';
import type { Moment } from '../moment/moment.ts';
import type { Pace } from '../moment/pace.ts';
import type { ProblemSource, Setup } from './address.ts';
import type { Detour, KnownRun, Position, StepCommand } from './position.ts';
import {
  atPivot,
  briefStop,
  END,
  indexOf,
  positionAfter,
  positionOf,
  samePosition,
  START,
} from './position.ts';
import { problemText, Unreachable } from './problem-source.ts';

export interface RunSpec {
  readonly source: ProblemSource;
  readonly arithmetic: ArithmeticId | null;
  readonly setup: Setup;
}

export interface RunState {
  readonly opened: Opened | null;
  readonly config: RunConfig | null;
  readonly startPoint: readonly number[] | null;
  /** Grows while the run goes on. */
  readonly summaries: readonly PivotSummary[];
  readonly end: Ending | null;
  readonly failure: Failure | null;
  readonly cancelled: boolean;
  /** The most digits that a fraction has had. */
  readonly fractionDigits: number;
  /** While `waiting`, it is still the one before. */
  readonly moment: Moment | null;
  /** The first stage of the pivot after the moment's, once it is known. */
  readonly following: Stage | null;
  /** The stages of the position asked for have not arrived yet. */
  readonly waiting: boolean;
  /** How far running again has come, while waiting. */
  readonly replayed: number;
  /** The position names a pivot or a stage that this run does not have; `moment` is the nearest. */
  readonly missed: 'pivot' | 'stage' | null;
}

const UNSTARTED: RunState = {
  opened: null,
  config: null,
  startPoint: null,
  summaries: [],
  end: null,
  failure: null,
  cancelled: false,
  fractionDigits: 0,
  moment: null,
  following: null,
  waiting: true,
  replayed: 0,
  missed: null,
};

/** A key that is held down during a wait must not run on long after it is let go. */
const MOST_PENDING_MOVES = 12;

interface PendingMove {
  readonly from: (moment: Moment, known: KnownRun) => Position | Detour | 'wait' | null;
  readonly arrive: (position: Position) => void;
}

/** At the brief pace, a search for the next stop: from the stage beside the moment's, and after a detour from an end. */
function briefMove(by: 1 | -1): PendingMove['from'] {
  let entered = false;
  return (moment) => {
    const end = by > 0 ? 0 : moment.stages.length - 1;
    const from = entered ? end : moment.index + by;
    entered = true;
    return briefStop(moment, from, by);
  };
}

export class RunClient {
  readonly store = createStore<RunState>(() => UNSTARTED);

  readonly spec: RunSpec;
  private connection: Connection<Command> | null = null;
  private requested = false;
  private readonly stages = new Map<number, readonly Stage[]>();
  private position = START;
  private pace: Pace = 'full';
  private focus = 0;
  private direction = 1;
  /** The moment last offered as the next, which keeps its identity when it is shown. */
  private foreseen: Moment | null = null;
  private pending: PendingMove[] = [];
  private readonly asked: ((answer: never) => void)[] = [];

  constructor(spec: RunSpec) {
    this.spec = spec;
  }

  start(): void {
    const { source, arithmetic, setup } = this.spec;
    const connection = connect((report) => {
      this.hear(report);
    });
    this.connection = connection;
    problemText(source).then(
      (text) => {
        connection.send({ type: 'run', request: { ...setup, text, arithmetic } });
        this.requested = true;
        this.update({});
      },
      (error: unknown) => {
        if (this.connection !== connection) return;
        const message = error instanceof Error ? error.message : String(error);
        this.hear({
          type: 'failed',
          failure: { kind: error instanceof Unreachable ? 'unreachable' : 'input', message },
        });
      },
    );
  }

  stop(): void {
    this.connection?.close();
    this.connection = null;
  }

  show(position: Position): void {
    if (samePosition(position, this.position)) return;
    this.pending = [];
    this.position = position;
    this.update({ replayed: 0 });
  }

  setPace(pace: Pace): void {
    if (pace === this.pace) return;
    this.pace = pace;
    this.update({});
  }

  /** Makes the move as soon as its stages are here, after any that still wait, and says where it led. */
  move(move: StepCommand, arrive: (position: Position) => void): void {
    if (move === 'start' || move === 'end') {
      this.pending = [];
      arrive(move === 'start' ? START : END);
      return;
    }
    this.direction = move.startsWith('next') ? 1 : -1;
    const from: PendingMove['from'] =
      this.pace === 'brief' && (move === 'next-stage' || move === 'previous-stage')
        ? briefMove(move === 'next-stage' ? 1 : -1)
        : ({ pivot, index }, known) => positionAfter(known, pivot, index, move);
    if (this.pending.length < MOST_PENDING_MOVES) this.pending.push({ from, arrive });
    this.update({});
  }

  /** Goes to the first stage of a pivot that passes `test`, which only its stages can tell. */
  seek(
    pivot: Position['pivot'],
    test: (stage: Stage) => boolean,
    arrive: (position: Position) => void,
  ): void {
    this.position = atPivot(pivot);
    this.pending = [
      { from: (moment) => positionOf(moment, Math.max(0, moment.stages.findIndex(test))), arrive },
    ];
    this.update({ replayed: 0 });
    if (this.pending.length > 0) arrive(this.position);
  }

  /** Gives up a far jump, and stops the run where it is. Returns the position to stay at. */
  cancel(): Position {
    const { moment, end, summaries } = this.store.getState();
    this.pending = [];
    if (!moment) this.stop();
    else this.connection?.send({ type: 'pause', paused: true });
    this.update({ cancelled: !moment || (!end && summaries.length > 0) });
    return moment ? positionOf(moment) : START;
  }

  /** False if it was cancelled so early that it has to start again. */
  resume(): boolean {
    this.connection?.send({ type: 'pause', paused: false });
    this.update({ cancelled: false });
    return this.connection !== null;
  }

  /** A run that has been stopped never answers. */
  readonly ask = <Q extends Question>(question: Q): Promise<Answers[Q['type']] | null> =>
    new Promise((resolve) => {
      this.asked.push(resolve);
      this.connection?.send(question);
    });

  private hear(report: RunMessage): void {
    const { summaries, fractionDigits, cancelled } = this.store.getState();
    switch (report.type) {
      case 'opened':
        this.update({ opened: report.opened });
        break;
      case 'started':
        this.update({ config: report.config, startPoint: report.startPoint });
        break;
      case 'failed':
        this.stop();
        this.update({ failure: report.failure });
        break;
      case 'pivots':
        this.update({
          summaries: summaries.concat(unpackSummaries(report.summaries)),
          end: report.end,
          cancelled: cancelled && !report.end,
          fractionDigits: Math.max(fractionDigits, report.fractionDigits),
        });
        break;
      case 'stages':
        this.stages.set(report.pivot, report.stages);
        this.update({});
        break;
      case 'drop':
        for (const pivot of report.pivots) this.stages.delete(pivot);
        break;
      case 'replayed':
        this.update({ replayed: report.pivot });
        break;
      case 'answer':
        this.asked.shift()?.(report.answer as never);
        break;
      case 'described':
    }
  }

  private update(changes: Partial<RunState>): void {
    const before = this.store.getState();
    let state = this.located({ ...before, ...changes });
    let arrived: ((position: Position) => void) | null = null;
    while (this.pending.length > 0 && state.moment && !state.waiting) {
      const { from, arrive } = this.pending[0];
      const known = {
        pivots: state.summaries.length,
        ended: state.end !== null,
        stagesOf: (pivot: number) => this.stages.get(pivot),
      };
      const position = from(state.moment, known);
      if (position === 'wait' && !state.cancelled) break;
      if (position !== null && position !== 'wait' && 'via' in position) {
        // A run that was cancelled has no further pivot to go to.
        if (state.cancelled && position.via > state.summaries.length) this.pending = [];
        else this.position = atPivot(position.via);
        state = this.located(state);
        continue;
      }
      this.pending.shift();
      if (position === null || position === 'wait') continue;
      this.position = position;
      state = this.located(state);
      arrived = arrive;
    }
    if ((Object.keys(state) as (keyof RunState)[]).some((key) => state[key] !== before[key]))
      this.store.setState(state);
    arrived?.(this.position);
  }

  private momentAt(state: RunState, pivot: number, index: number): Moment | null {
    const { opened, config, summaries, end, startPoint } = state;
    const { pace } = this;
    const stages = this.stages.get(pivot);
    if (!opened || !config || !stages) return null;
    // Later pivots do not change what the figures show, so a run in progress does not redraw them.
    const known = [state.moment, this.foreseen].find(
      (each) =>
        each?.pivot === pivot &&
        each.index === index &&
        each.pace === pace &&
        (!end || each.summaries === summaries),
    );
    const ahead = (): Moment | null => {
      const next = index + this.direction;
      const [to, at] = stages[next]
        ? [pivot, next]
        : next > 0
          ? [pivot + 1, 0]
          : [pivot - 1, (this.stages.get(pivot - 1)?.length ?? 1) - 1];
      return (this.foreseen = this.momentAt(this.store.getState(), to, at));
    };
    const atEnd = pivot > summaries.length;
    return (
      known ?? {
        form: opened.form,
        config,
        pivot,
        atEnd,
        stages,
        index,
        stage: stages[index],
        summaries,
        startPoint,
        pace,
        ahead,
      }
    );
  }

  /** The state with the moment at `position`, which the worker is asked for if it is another pivot. */
  private located(state: RunState): RunState {
    const { opened, config, summaries, end } = state;
    const asked = this.position.pivot === 'end' ? Infinity : this.position.pivot;
    const last = end ? summaries.length + 1 : state.cancelled ? summaries.length : Infinity;
    const pivot = Math.min(asked, last);
    if (this.requested && pivot !== this.focus) {
      this.connection?.send({ type: 'focus', pivot });
      this.focus = pivot;
    }
    const stages = this.stages.get(pivot);
    if (!opened || !config || !stages) return { ...state, waiting: !state.failure, missed: null };

    const atEnd = pivot > summaries.length;
    // A run without a pivot starts in its closing round.
    const beyond = atEnd && asked !== Infinity && asked > 1;
    const found = beyond ? stages.length - 1 : indexOf(this.position, stages);
    const index = Math.max(0, found);
    const moment = this.momentAt(state, pivot, index);
    const following = this.stages.get(pivot + 1)?.[0] ?? null;
    const missed = beyond ? 'pivot' : found < 0 ? 'stage' : null;
    return { ...state, moment, following, waiting: false, missed };
  }
}
