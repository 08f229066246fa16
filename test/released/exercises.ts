import { createHash } from 'node:crypto';
import type { Exercise } from '../../src/worker/exercise/protocol.ts';

/** One exercise as a line of text: its answers, and a digest of its problem. */
export const lineOf = ({ text, optimum, cases }: Exercise): string =>
  `${optimum} by ${cases.join()} ${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
