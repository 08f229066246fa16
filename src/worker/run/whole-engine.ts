/** What a run needs if it has options or is in floating point. The worker fetches it then, and not for the first screen. */
export { changedForm } from '../../simplex/start/changes.ts';
export { optionFault } from '../../simplex/start/read-start.ts';
export { startRun } from '../../strategies/solve.ts';
