import type { Command, Report } from './protocol.ts';
import { startWorker, type Connection } from '../start.ts';

/** Starts a run's worker. Every way in which it can fail arrives as a `failed` report. */
export const connect = (listen: (report: Report) => void): Connection<Command> =>
  startWorker(
    () => new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' }),
    listen,
    (message) => listen({ type: 'failed', failure: { kind: 'crash', message } }),
  );
