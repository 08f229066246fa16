/**
 * Streams one run. The survey goes through it once and reports a light summary of every pivot. Stages are
 * made only for a window around the focus: by the survey as it passes, and otherwise by running again.
 */
import { numericValue } from '../../algebra/numeric.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import { isSmall } from '../../simplex/state.ts';
import type { RunConfig, Session } from '../../strategies/solve.ts';
import { packSummaries } from './packed-summaries.ts';
import type { Ending, RunMessage } from './protocol.ts';

/** A session, and how many frames it has given. */
interface Cursor {
  readonly session: Session;
  at: number;
}

/** How many numbers the states on one side of the focus may hold together, a fraction counting as eight. */
const WINDOW_NUMBERS = 400_000;
/** One paused replay waits at the window's front, so that going back does not make going on slow. */
const PAUSED_REPLAYS = 2;

/** How many pivots on each side of the focus have their stages. */
export function windowRadius(form: StandardForm, { arithmetic }: RunConfig): number {
  const numbers = (form.columnNames.length + form.rowNames.length) * (arithmetic === 'exact' ? 8 : 1);
  return Math.max(2, Math.min(24, Math.floor(WINDOW_NUMBERS / numbers)));
}

export class Streamer {
  /** The survey stands still; the pivots that it has found can still be looked at. */
  paused = false;
  /** The survey's own session, which stays at the end once it is there. */
  readonly session: Session;
  readonly form: StandardForm;

  private readonly start: () => Cursor;
  private readonly post: (report: RunMessage) => void;
  private readonly radius: number;
  private survey: Cursor | null;
  /** The frames that the survey has given, the closing one included. */
  private known = 0;
  private replays: Cursor[] = [];
  private wanted = 1;
  /** The pivots whose stages the page holds. */
  private readonly held = new Set<number>();
  private readonly queued: RunMessage[] = [];

  constructor(
    form: StandardForm,
    config: RunConfig,
    post: (report: RunMessage) => void,
    startRun: (form: StandardForm, config: RunConfig) => Session,
  ) {
    this.start = () => ({ session: startRun(form, config).withInverses(), at: 0 });
    this.form = form;
    this.post = post;
    this.radius = windowRadius(form, config);
    this.survey = this.start();
    this.session = this.survey.session;
    const startPoint = isSmall(form)
      ? Array.from(this.session.state().values, numericValue).slice(0, form.objectiveColumn)
      : null;
    post({ type: 'started', config, startPoint });
  }

  get ended(): boolean {
    return this.survey === null;
  }

  focusOn(pivot: number): void {
    this.wanted = pivot;
    const far = [...this.held].filter((held) => Math.abs(held - this.focus) > this.radius + 1);
    for (const held of far) this.held.delete(held);
    if (far.length > 0) this.post({ type: 'drop', pivots: far });
  }

  /** Works until `timeIsUp`, but does one pivot at least. False once nothing is left to do. */
  work(timeIsUp: () => boolean): boolean {
    const missing = this.missingPivot();
    const survey = this.paused ? null : this.survey;
    if (missing !== null) this.replay(missing, timeIsUp);
    // Fetching ahead shares its time with the survey; the pivot on screen does not.
    if (survey && missing !== this.focus) this.advanceSurvey(survey, timeIsUp);
    for (const report of this.queued.splice(0)) this.post(report);
    return missing !== null || survey !== null;
  }

  private get focus(): number {
    return this.survey && !this.paused ? this.wanted : Math.min(this.wanted, this.known);
  }

  private needs(pivot: number): boolean {
    return Math.abs(pivot - this.focus) <= this.radius && !this.held.has(pivot);
  }

  /** Going back costs a run from the start, so it waits until half of the window behind is used up. */
  private missingPivot(): number | null {
    const { focus, radius, known, held } = this;
    if (focus > known || known === 0) return null;
    for (let pivot = focus; pivot <= Math.min(focus + radius, known); pivot++)
      if (!held.has(pivot)) return pivot;
    for (let pivot = focus - 1; pivot >= Math.max(1, focus - radius / 2); pivot--)
      if (!held.has(pivot)) return pivot;
    return null;
  }

  private advance(cursor: Cursor) {
    const pivot = ++cursor.at;
    const watch = this.needs(pivot);
    const frame = cursor.session.next(watch);
    if (watch) {
      this.held.add(pivot);
      this.queued.push({ type: 'stages', pivot, stages: frame.stages });
    }
    return frame;
  }

  private advanceSurvey(survey: Cursor, timeIsUp: () => boolean): void {
    const summaries: PivotSummary[] = [];
    let end: Ending | null = null;
    do {
      const frame = this.advance(survey);
      if (frame.kind === 'pivot') summaries.push(frame.summary);
      else end = { outcome: frame.outcome, boundBefore: frame.boundBefore, totals: frame.totals };
    } while (!end && !timeIsUp());
    this.known = survey.at;
    if (end) this.survey = null;
    const fractionDigits = survey.session.fractionDigits();
    this.post({ type: 'pivots', summaries: packSummaries(summaries), end, fractionDigits });
  }

  private replay(target: number, timeIsUp: () => boolean): void {
    const behind = this.replays.filter(({ at }) => at < target).sort((a, b) => b.at - a.at);
    const cursor = behind.at(0) ?? this.start();
    this.replays = [cursor, ...this.replays.filter((other) => other !== cursor)].slice(0, PAUSED_REPLAYS);
    do this.advance(cursor);
    while (cursor.at < target && !timeIsUp());
    if (cursor.at < target && target === this.focus) this.post({ type: 'replayed', pivot: cursor.at });
  }
}
