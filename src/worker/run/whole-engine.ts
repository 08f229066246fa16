/** What a run needs unless it is CCA in fractions with no options. The worker fetches it then, and not for the first screen. */
export { changedForm } from '../../simplex/start/changes.ts';
export { optionFault } from '../../simplex/start/read-start.ts';
export { startRun } from '../../strategies/solve.ts';
