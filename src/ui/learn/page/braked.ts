import type { Transport } from '../../store/playback.ts';
import type { StepCommand } from '../../store/position.ts';

const ONWARD: readonly StepCommand[] = ['next-stage', 'next-pivot', 'end'];

/** A run that stands at an open question may not go on. */
export const braked = <T extends Transport>(transport: T, stopped: boolean): T => ({
  ...transport,
  can: (move: StepCommand) => transport.can(move) && !(stopped && ONWARD.includes(move)),
});
