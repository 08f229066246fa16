/** Serves one job without a pause. The page cancels it by ending the worker. */
import { sizesOf, type GrowthJob, type Rung } from './growth-plan.ts';
import { rungOf } from './growth.ts';
import { runTrials, type Job, type Plan, type Trial } from './trials.ts';

export type CompareJob = Job | GrowthJob;

export type News =
  | { readonly type: 'plan'; readonly plan: Plan }
  /** The trials since the last such message, and how far the next one has come. */
  | { readonly type: 'trials'; readonly trials: readonly Trial[]; readonly pivots: number }
  | { readonly type: 'rung'; readonly rung: Rung }
  | { readonly type: 'done' };

const REPORT_MS = 120;

const post = (news: News): void => {
  self.postMessage(news);
};

function serveTrials(job: Job): void {
  const trials: Trial[] = [];
  let due = 0;
  const report = (pivots: number): void => {
    const now = performance.now();
    if (now < due) return;
    due = now + REPORT_MS;
    post({ type: 'trials', trials: trials.splice(0), pivots });
  };
  runTrials(job, {
    onPlan: (plan) => post({ type: 'plan', plan }),
    onTrial: (trial) => {
      trials.push(trial);
      report(0);
    },
    onPivot: report,
  });
  post({ type: 'trials', trials, pivots: 0 });
}

self.onmessage = ({ data: job }: MessageEvent<CompareJob>) => {
  if ('subject' in job) serveTrials(job);
  else for (const blocks of sizesOf(job.kind)) post({ type: 'rung', rung: rungOf(job, blocks) });
  post({ type: 'done' });
};
