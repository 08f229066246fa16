/** Each method of decomposition beside the strategy for the same shape, in floating point and by one counter. */
import { numericValue } from '../src/algebra/numeric.ts';
import { startDecomposition } from '../src/decomposition/decompose.ts';
import type { MethodId } from '../src/decomposition/methods.ts';
import type { Work } from '../src/decomposition/rounds.ts';
import { countText } from '../src/formats/counts.ts';
import { dualOf } from '../src/problem/dual.ts';
import { plants } from '../src/problem/plants.ts';
import type { Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import { allOperations } from '../src/simplex/frames.ts';
import { stopwatch } from '../test/stopwatch.ts';
import { printHead, printRow } from './table.ts';
import { runGbbf, sideBySide, type Timed } from './timing.ts';

const PAIRS = [
  { method: 'dantzig-wolfe', strategy: 'cca', sizes: [10, 100, 1000], family: (k: number) => plants(k) },
  { method: 'benders', strategy: 'general', sizes: [10, 100, 300], family: (k: number) => dualOf(plants(k)) },
] as const;

/** As `runGbbf`: from the parsed problem to the checked verdict. */
function runMethod(problem: Problem, method: MethodId): Timed & Work & { rounds: number } {
  const elapsed = stopwatch();
  const steps = startDecomposition(standardForm(problem), { method, arithmetic: 'float' });
  for (let rounds = 0; ; rounds++) {
    const next = steps.next();
    if (!next.done) continue;
    const { outcome, work } = next.value;
    const objective = outcome.status === 'optimal' ? numericValue(outcome.objective) : null;
    return { ms: elapsed(), objective, rounds, ...work };
  }
}

export function benchDecomposition(): void {
  for (const { method, strategy, sizes, family } of PAIRS) {
    printHead('Blocks', 'Method', 'Rounds', 'Pivots', 'Operations, millions', 'Warm, ms');
    // The large go first, since a few small runs would not get the code compiled.
    const measured = sizes.toReversed().map((blocks) => {
      const problem = family(blocks);
      const [parts, whole] = sideBySide(
        `${method}, ${blocks} blocks`,
        () => runMethod(problem, method),
        () => runGbbf(problem, strategy),
      );
      return { blocks, parts, whole };
    });
    for (const { blocks, parts, whole } of measured.reverse()) {
      const size = countText(blocks);
      printRow(size, method, String(parts.rounds), countText(parts.pivots), parts.operations / 1e6, parts.ms);
      printRow(size, strategy, '', countText(whole.pivots), allOperations(whole.operations) / 1e6, whole.ms);
    }
  }
}
