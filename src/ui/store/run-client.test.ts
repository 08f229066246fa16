import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { optionFault } from '../../simplex/start/read-start.ts';
import { startRun } from '../../strategies/solve.ts';
import type { Command, RunMessage } from '../../worker/run/protocol.ts';
import { configOf, openText } from '../../worker/run/request.ts';
import { Streamer } from '../../worker/run/streamer.ts';
import { DEFAULT_SETUP, type Setup } from './address.ts';
import { atPivot, END, START, type Position, type StepCommand } from './position.ts';
import { RunClient } from './run-client.ts';

const opened = await openText(readFileSync('public/examples/two-plants.lp', 'utf8'));

/** The real streamer behind a connection that does one pivot's work, and reports, only when told to. */
class SlowWorker {
  static latest: SlowWorker;
  closed = false;
  private streamer: Streamer | null = null;
  private readonly commands: Command[] = [];
  readonly report: (report: RunMessage) => void;

  constructor(listen: (report: RunMessage) => void) {
    this.report = (report) => void (this.closed || listen(report));
    SlowWorker.latest = this;
  }

  send = (command: Command) => void this.commands.push(command);
  close = () => void (this.closed = true);

  slice(): boolean {
    for (const command of this.commands.splice(0)) {
      if (command.type === 'run') {
        const config = configOf(opened, command.request);
        this.report({ type: 'opened', opened });
        const fault = optionFault(opened.form, command.request.options, 'exact');
        if ('kind' in config) this.report({ type: 'failed', failure: config });
        else if (fault) this.report({ type: 'failed', failure: { kind: 'option', fault } });
        else this.streamer = new Streamer(opened.form, config, this.report, startRun);
      } else if (command.type === 'focus') this.streamer?.focusOn(command.pivot);
      else if (command.type === 'pause' && this.streamer) this.streamer.paused = command.paused;
    }
    return Boolean(this.streamer?.work(() => true)) || this.commands.length > 0;
  }

  settle(): void {
    while (this.slice());
  }
}

vi.mock('../../worker/run/connect.ts', () => ({
  connect: (listen: (report: RunMessage) => void) => new SlowWorker(listen),
}));
vi.mock('./problem-source.ts', () => ({
  problemText: async () => '',
}));

async function begin(setup: Partial<Setup> = {}, position = START) {
  const run = new RunClient({
    source: { kind: 'example', id: 'two-plants' },
    arithmetic: null,
    setup: { ...DEFAULT_SETUP, ...setup },
  });
  run.show(position);
  run.start();
  const worker = SlowWorker.latest;
  await Promise.resolve();
  const address: Position[] = [];
  const arrive = (to: Position): void => {
    address.push(to);
    run.show(to);
  };
  const where = (): string => {
    const { moment } = run.store.getState();
    return `${moment?.pivot} ${moment?.index} ${moment?.stage.id}`;
  };
  return {
    run,
    worker,
    address,
    arrive,
    where,
    state: run.store.getState,
    move: (to: StepCommand) => run.move(to, arrive),
  };
}

test('every stop has its own address, and going back passes the same stops', async () => {
  const { run, worker, address, where, move } = await begin();
  worker.settle();
  const stops = [where()];
  while (!where().endsWith('verdict')) {
    move('next-stage');
    stops.push(where());
  }
  const onwards = [START, ...address];
  expect(new Set(onwards.map((position) => JSON.stringify(position))).size).toBe(stops.length);
  expect(onwards).toContainEqual({ pivot: 7, stage: 'update', part: 2 });
  for (const stop of [...stops].reverse()) {
    expect(where()).toBe(stop);
    move('previous-stage');
  }
  onwards.forEach((position, k) => {
    run.show(position);
    expect(where()).toBe(stops[k]);
  });
});

test('moves made before their pivots have arrived are all kept, in order', async () => {
  const { worker, where, move } = await begin();
  for (const to of ['next-pivot', 'next-pivot', 'next-stage'] as const) move(to);
  worker.settle();
  expect(where()).toBe('3 1 btran-2');
});

test('a seek waits for its pivot and lands on the stage that passes', async () => {
  const { run, worker, address, arrive } = await begin();
  run.seek(7, (stage) => stage.id === 'update' && stage.move === 'replace-working', arrive);
  worker.settle();
  expect(address).toEqual([atPivot(7), { pivot: 7, stage: 'update', part: 2 }]);
});

test.each([
  [atPivot(99), 'pivot', /^10 \d+ verdict$/],
  [{ pivot: 2, stage: 'check', part: 1 }, 'stage', /^2 0 btran-1$/],
  [END, null, /^10 \d+ verdict$/],
])('%j is shown at the nearest stop', async (position, missed, stop) => {
  const { worker, where, state } = await begin({}, position);
  worker.settle();
  expect(state().missed).toBe(missed);
  expect(where()).toMatch(stop);
});

test('cancelling keeps the pivots found so far, and the run can go on', async () => {
  const { run, worker, arrive, where, state, move } = await begin();
  while (state().summaries.length < 3) worker.slice();
  move('end');
  expect(state().waiting).toBe(true);
  arrive(run.cancel());
  worker.settle();
  expect(state()).toMatchObject({ cancelled: true, waiting: false, end: null, summaries: { length: 3 } });
  expect(where()).toBe('1 0 btran-1');
  run.resume();
  worker.settle();
  expect(state()).toMatchObject({ cancelled: false, summaries: { length: 9 } });
});

test('two runs go on side by side', async () => {
  const left = await begin({ strategy: 'rosen' }, END);
  const right = await begin({ strategy: 'cca' }, atPivot(5));
  while ([left, right].filter(({ worker }) => worker.slice()).length > 0);
  expect([left, right].map(({ state }) => state().summaries.length)).toEqual([8, 9]);
  expect(left.where()).toMatch(/verdict/);
  expect(right.where()).toBe('5 0 btran-1');
});

test.each([
  [{ strategy: 'simplex' }, 'unknown-strategy'],
  [{ strategy: 'beale' }, 'misfit'],
  [{ options: { candidates: '0' } }, 'option'],
  [{ choices: [{ pivot: 1, column: 'x9' }] }, 'unknown-column'],
])('%j fails, and its worker is ended', async (setup, kind) => {
  const { worker, state } = await begin(setup);
  worker.settle();
  expect(state()).toMatchObject({ failure: { kind }, moment: null, waiting: false });
  expect(worker.closed).toBe(true);
});

test('the brief pace has the same stops both ways, however slow the worker', async () => {
  const { run, worker } = await begin();
  run.setPace('brief');
  worker.slice();
  const walk = (command: StepCommand) => {
    const stops = [];
    for (let last = null; ;) {
      run.move(command, (to) => run.show(to));
      worker.settle();
      const { moment } = run.store.getState();
      if (moment.stage === last) return stops;
      stops.push(moment);
      last = moment.stage;
    }
  };
  const name = ({ pivot, stage }) => `${pivot} ${stage.id}`;
  const forth = walk('next-stage');
  expect(
    forth
      .filter(({ pivot }) => pivot === 7)
      .map(({ stage }) => stage.id)
      .join(' '),
  ).toBe('btran-2 pricing ftran-2 ftran-3 ratio update update');
  expect([name(forth[0]), name(forth.at(-1))]).toEqual(['5 btran-2', '10 verdict']);
  expect(walk('previous-stage').map(name)).toEqual([...forth.slice(0, -1).map(name).reverse(), '1 btran-1']);
});
