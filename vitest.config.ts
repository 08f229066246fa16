import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace modules, globals or timers, so each needs modules of its own. The rest share them, which is faster. */
const ISOLATED = ['src/ui/store/*.test.ts', 'src/worker/run/run.worker.test.ts'];

/** These go through many seeded runs, and are slow. They run only with GBBF_SWEEP set, and then alone. */
const SWEEPS = [
  'src/simplex/floating-point.test.ts',
  'src/simplex/ranging/ranger.test.ts',
  'src/simplex/start/start.test.ts',
  'src/strategies/head-start/head-start.test.ts',
  'src/strategies/signatures.test.ts',
  'src/ui/figures/sheet/tables.test.ts',
  'src/ui/narration/narrate.test.ts',
];

const usual = [
  { name: 'isolated', include: ISOLATED },
  {
    name: 'shared',
    include: ['{src,test,scripts}/**/*.test.ts'],
    exclude: [...ISOLATED, ...SWEEPS],
    isolate: false,
  },
];
const projects =
  process.env.GBBF_SWEEP === undefined ? usual : [{ name: 'sweep', include: SWEEPS, isolate: false }];

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Only a hang should reach these, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: projects.map((test) => ({ extends: true, test })),
  },
});
