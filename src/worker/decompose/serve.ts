import { startDecomposition } from '../../decomposition/decompose.ts';
import { defaultMethod, fits } from '../../decomposition/methods.ts';
import { readProposal } from '../../decomposition/proposals.ts';
import type { Round } from '../../decomposition/rounds.ts';
import { InputError, located } from '../../formats/input-error.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import { solve } from '../../strategies/solve.ts';
import { packSummaries } from '../run/packed-summaries.ts';
import { openText } from '../run/request.ts';
import type { DecomposeJob, DecomposeNews, Setting } from './protocol.ts';

type Post = (news: DecomposeNews) => void;

const REPORT_MS = 200;

/** Decomposes a problem that the method fits, and then solves it whole. Throws an InputError for a bad proposal. */
export function runBoth(
  { opened, method, arithmetic }: Setting,
  proposals: readonly string[],
  post: Post,
): void {
  const { form, defaultStrategy: strategy } = opened;
  const steps = startDecomposition(form, { method, arithmetic, proposals });
  post({ type: 'started', given: proposals.map((text) => readProposal(form, text).block) });
  const rounds: Round[] = [];
  let due = performance.now() + REPORT_MS;
  let next = steps.next();
  for (; !next.done; next = steps.next()) {
    rounds.push(next.value);
    if (performance.now() < due) continue;
    post({ type: 'rounds', rounds: rounds.splice(0), end: null });
    due = performance.now() + REPORT_MS;
  }
  post({ type: 'rounds', rounds, end: next.value });

  const summaries: PivotSummary[] = [];
  const { outcome, totals } = solve(form, { strategy, arithmetic, options: {} }, (summary) =>
    summaries.push(summary),
  );
  post({ type: 'rival', summaries: packSummaries(summaries), end: { outcome, totals, boundBefore: null } });
}

export async function serve(job: DecomposeJob, post: Post): Promise<void> {
  let kind: 'input' | 'proposal' = 'input';
  try {
    const opened = await openText(job.text);
    const method = job.method ?? defaultMethod(opened.form);
    const setting = { opened, method, arithmetic: job.arithmetic ?? opened.defaultArithmetic };
    post({ type: 'opened', setting });
    if (!fits(method, opened.form)) {
      const { dualFor } = await import('./dual-for.ts');
      return post({ type: 'failed', failure: { kind: 'misfit', dual: dualFor(method, job.text) } });
    }
    kind = 'proposal';
    runBoth(setting, job.proposals, post);
  } catch (error) {
    const known = error instanceof InputError;
    post({
      type: 'failed',
      failure: { kind: known ? kind : 'crash', message: known ? located(error) : String(error) },
    });
  }
}
