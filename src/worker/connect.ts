import type { Command, Report } from './protocol.ts';

export interface Connection {
  send(command: Command): void;
  /** Ends the worker wherever it is. Nothing is reported afterwards, not even what was already on its way. */
  close(): void;
}

/** Starts a worker. Every way in which it can fail arrives as a `failed` report. */
export function connect(listen: (report: Report) => void): Connection {
  let open = true;
  let worker: Worker | undefined;
  const hear = (report: Report): void => {
    if (open) listen(report);
  };
  const crash = (message: string): void => {
    hear({ type: 'failed', failure: { kind: 'crash', message } });
  };
  try {
    worker = new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      hear(data);
    };
    worker.onmessageerror = () => {
      crash('One of its messages could not be read');
    };
    // A script that cannot be fetched gives a plain Event, with no message.
    worker.onerror = (event: Event) => {
      event.preventDefault();
      crash(event instanceof ErrorEvent ? event.message : 'Its script could not be loaded');
    };
  } catch (error) {
    queueMicrotask(() => {
      crash(String(error));
    });
  }
  return {
    send: (command) => worker?.postMessage(command),
    close() {
      open = false;
      worker?.terminate();
    },
  };
}
