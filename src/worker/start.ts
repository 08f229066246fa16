export interface Connection<Sent> {
  send(message: Sent): void;
  /** Ends the worker wherever it is. Nothing is heard afterwards, not even what was already on its way. */
  close(): void;
}

/**
 * The page's end of a worker. However that fails, it is ended and `fail` is told why, once, and never before the
 * caller has its connection. `create` is the caller's because the bundler must see each `new Worker(new URL(…))`.
 */
export function startWorker<Sent, Heard>(
  create: () => Worker,
  hear: (message: Heard) => void,
  fail: (cause: string) => void,
): Connection<Sent> {
  let open = true;
  let worker: Worker | undefined;
  const close = (): void => {
    open = false;
    worker?.terminate();
  };
  const crash = (cause: string): void => {
    if (!open) return;
    close();
    fail(cause.replace(/\.$/, ''));
  };
  const attempt = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      queueMicrotask(() => crash(String(error)));
    }
  };
  attempt(() => {
    worker = create();
    worker.onmessage = ({ data }: MessageEvent<Heard>) => open && hear(data);
    worker.onmessageerror = () => crash('One of its messages could not be read');
    // A script that cannot be fetched gives a plain Event, with no message.
    worker.onerror = (event: Partial<ErrorEvent> & Event) => {
      event.preventDefault();
      crash(event.message || 'Its script could not be loaded. Check the connection');
    };
  });
  return { send: (message) => attempt(() => worker?.postMessage(message)), close };
}
