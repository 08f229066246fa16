/** Serves one job without a pause. The page cancels it by ending the worker. */
import { runTrials, type Job, type Plan, type Trial } from './trials.ts';

export type News =
  | { readonly type: 'plan'; readonly plan: Plan }
  /** The trials since the last such message, and how far the next one has come. */
  | {
      readonly type: 'trials';
      readonly trials: readonly Trial[];
      readonly pivots: number;
      readonly done: boolean;
    };

const REPORT_MS = 120;

const post = (news: News): void => {
  self.postMessage(news);
};

self.onmessage = ({ data }: MessageEvent<Job>) => {
  const trials: Trial[] = [];
  let due = 0;
  const report = (pivots: number, done = false): void => {
    const now = performance.now();
    if (now < due && !done) return;
    due = now + REPORT_MS;
    post({ type: 'trials', trials: trials.splice(0), pivots, done });
  };
  runTrials(data, {
    onPlan: (plan) => post({ type: 'plan', plan }),
    onTrial: (trial) => {
      trials.push(trial);
      report(0);
    },
    onPivot: report,
  });
  report(0, true);
};
