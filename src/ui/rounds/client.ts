/** The page's side of a decomposition's worker. */
import type { DecomposeJob, DecomposeNews } from '../../worker/decompose/protocol.ts';
import { startWorker, type Connection } from '../../worker/start.ts';
import type { ProblemSource } from '../store/address.ts';
import { problemText, Unreachable } from '../store/problem-source.ts';
import { UNSTARTED, withNews, type Decomposition } from './decomposition.ts';

export interface DecomposeSpec extends Omit<DecomposeJob, 'text'> {
  readonly source: ProblemSource;
}

/** Tells `hear` all that is known, each time that is more. Returns what ends the worker. */
export function startDecomposing(
  { source, ...job }: DecomposeSpec,
  hear: (known: Decomposition) => void,
): () => void {
  let known = UNSTARTED;
  let worker: Connection<DecomposeJob> | undefined;
  let wanted = true;
  const take = (news: DecomposeNews): void => {
    if (news.type === 'rival' || news.type === 'failed') worker?.close();
    if (wanted) hear((known = withNews(known, news)));
  };
  problemText(source).then(
    (text) => {
      if (!wanted) return;
      worker = startWorker(
        () =>
          new Worker(new URL('../../worker/decompose/decompose.worker.ts', import.meta.url), {
            type: 'module',
          }),
        take,
        (message) => take({ type: 'failed', failure: { kind: 'crash', message } }),
      );
      worker.send({ text, ...job });
    },
    (error: unknown) => {
      const kind = error instanceof Unreachable ? 'unreachable' : 'input';
      take({
        type: 'failed',
        failure: { kind, message: error instanceof Error ? error.message : String(error) },
      });
    },
  );
  return () => {
    wanted = false;
    worker?.close();
  };
}
