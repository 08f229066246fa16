/** Draws small problems until the engine's own run of one shows what is asked for, in numbers fit for paper. */
import { numericText } from '../../algebra/numeric.ts';
import { writeLp } from '../../formats/lp/write-lp.ts';
import { Prng, scramble } from '../../problem/prng.ts';
import { standardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import { draw, isWellFormed } from './draw.ts';
import { onTheFactors, type Found } from './on-the-factors.ts';
import type { Exercise, ExerciseCase, ExerciseSpec } from './protocol.ts';
import { shortRun } from './short-run.ts';

const MOST_DRAWS = 200_000;

/** Letter case and spacing do not count, so a name gives the same problem however it is typed. */
function hashOf(...texts: string[]): number {
  const plain = texts.map((text) => text.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase());
  return new TextEncoder().encode(plain.join('\n')).reduce((hash, byte) => scramble(hash + byte + 1), 0);
}

/** Each call of the result makes one draw. */
function showing(random: Prng, shows: ExerciseCase): () => Found | null {
  // A block solved alone has nothing but Case 2, so that case counts only once the blocks are tied together.
  const showsCase = ({ updateCase, context }: PivotSummary): boolean =>
    String(updateCase) === shows && (updateCase !== 2 || context.block === null);
  // Left to chance, the case is mostly the last pivot's, and could be guessed from that.
  const end = random.integer(0, 2) === 0 ? undefined : -1;
  return () => {
    const problem = draw(random, shows);
    if (!isWellFormed(problem)) return null;
    const form = standardForm(problem);
    const run = shortRun(form, false)?.pivots.slice(0, end).some(showsCase) && shortRun(form, true);
    return run ? { problem, run, start: {} } : null;
  };
}

export function exerciseOf({ shows, set, seed }: ExerciseSpec): Exercise {
  const random = new Prng(hashOf(shows, set, seed));
  const attempt = shows === 'factors' ? onTheFactors(random) : showing(random, shows);
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const found = attempt();
    if (found)
      return {
        text: writeLp(found.problem, { exact: true }).text,
        start: found.start,
        optimum: numericText(found.run.optimum),
        cases: found.run.pivots.map(({ updateCase }) => String(updateCase)),
      };
  }
  throw new Error('No problem was found for this seed. Try another.');
}
