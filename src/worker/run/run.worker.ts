/** The worker's entry: it reads one problem and streams one run, in slices between which it hears the page. */
import { InputError, located } from '../../formats/input-error.ts';
import type { Baton, Command, RunMessage } from './protocol.ts';
import { openRun } from './request.ts';
import type { Streamer } from './streamer.ts';

const SLICE_MS = 40;

const post = (report: RunMessage | Baton): void => {
  self.postMessage(report);
};

let streamer: Streamer | null = null;
let scheduled = false;
let holdsBaton = true;

// A message to oneself yields to the page's messages without the 4 ms that nested timers wait.
const { port1: alarm, port2: bell } = new MessageChannel();

function schedule(): void {
  if (scheduled || !holdsBaton) return;
  scheduled = true;
  bell.postMessage(null);
}

function fail(error: unknown): void {
  streamer = null;
  post({
    type: 'failed',
    failure:
      error instanceof InputError
        ? { kind: 'input', message: located(error) }
        : { kind: 'crash', message: error instanceof Error ? error.message : String(error) },
  });
}

async function obey(command: Command | Baton): Promise<void> {
  if (command.type === 'describe') {
    const { describe } = await import('./describe.ts');
    post({ type: 'described', description: await describe(command.text) });
  } else if (command.type === 'run') streamer = await openRun(command.request, post);
  else if (command.type === 'focus') streamer?.focusOn(command.pivot);
  else if (command.type === 'baton') holdsBaton = true;
  else if (command.type !== 'pause')
    post({ type: 'answer', answer: (await import('./answer.ts')).answer(streamer, command) });
  else if (streamer) streamer.paused = command.paused;
  schedule();
}

alarm.onmessage = () => {
  scheduled = false;
  const deadline = performance.now() + SLICE_MS;
  try {
    if (!streamer?.work(() => performance.now() > deadline)) return;
    holdsBaton = false;
    post({ type: 'baton' });
  } catch (error) {
    fail(error);
  }
};

/** Commands keep their order, although one may have to fetch its code first. */
let obeyed = Promise.resolve();

// Safari runs a worker's entry a second time when a fetched chunk imports from it. A listener outlives that.
self.addEventListener('message', ({ data }: MessageEvent<Command | Baton>) => {
  obeyed = obeyed.then(() => obey(data)).catch(fail);
});
