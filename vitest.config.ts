import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These replace modules, globals or timers, so each needs modules of its own. The rest share them, which is faster. */
const ISOLATED = ['src/ui/store/*.test.ts', 'src/worker/run/run.worker.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Only a hang should reach these, however busy the machine is.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{src,test,scripts}/**/*.test.ts'],
          exclude: ISOLATED,
          isolate: false,
        },
      },
    ],
  },
});
