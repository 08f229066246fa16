import { startWorker, type Connection } from '../start.ts';
import type { Baton, Command, RunMessage } from './protocol.ts';

/** Starts a run's worker. Every way in which it can fail arrives as a `failed` report. */
export function connect(listen: (report: RunMessage) => void): Connection<Command> {
  const connection: Connection<Command | Baton> = startWorker(
    () => new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' }),
    (report: RunMessage | Baton) => (report.type === 'baton' ? connection.send(report) : listen(report)),
    (message) => listen({ type: 'failed', failure: { kind: 'crash', message } }),
  );
  return connection;
}
