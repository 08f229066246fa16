import { useMemo } from 'react';
import type { ArithmeticId } from '../../../algebra/arithmetic.ts';
import type { Batch } from '../../../worker/compare/batch.ts';
import type { Job } from '../../../worker/compare/trials.ts';
import { useJob } from '../../pair/use-job.ts';
import type { ProblemSource } from '../../store/address.ts';
import { problemText } from '../../store/problem-source.ts';

interface Request {
  readonly subject: ProblemSource | Batch;
  readonly arithmetic: ArithmeticId | null;
}

const jobOf = async ({ subject, arithmetic }: Request): Promise<Job> => ({
  subject: 'kind' in subject ? await problemText(subject) : subject,
  arithmetic,
});

export function useTrials(request: Request | null, eager: boolean) {
  const { news, ...job } = useJob(request, eager, jobOf);
  const results = useMemo(() => {
    const reports = news.filter((each) => each.type === 'trials');
    return {
      plan: news.find((each) => each.type === 'plan')?.plan ?? null,
      trials: reports.flatMap(({ trials }) => trials),
      /** How far the trial under way has come. */
      pivots: reports.at(-1)?.pivots ?? 0,
    };
  }, [news]);
  return { ...job, ...results };
}

export type Trials = ReturnType<typeof useTrials>;
