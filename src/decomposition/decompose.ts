/** A decomposition is a pure function of the problem and its config, as a run is. */
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { InputError } from '../formats/input-error.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Outcome } from '../simplex/outcome.ts';
import { crossedBounds } from '../simplex/proof/conclude.ts';
import type { Entries } from '../simplex/state.ts';
import { benders } from './benders.ts';
import { dantzigWolfe } from './dantzig-wolfe.ts';
import { fits, type MethodId } from './methods.ts';
import { readProposal } from './proposals.ts';
import type { Round, Work } from './rounds.ts';
import { Undecided } from './solver.ts';
import { Whole } from './whole.ts';

export interface DecomposeConfig {
  readonly method: MethodId;
  readonly arithmetic: ArithmeticId;
  /** For Dantzig–Wolfe to start from, each as "x1=2;x2=1/2". A block with none starts from its own optimum. */
  readonly proposals?: readonly string[];
}

export interface Decomposed {
  readonly outcome: Outcome;
  readonly work: Work;
}

/** Fractions always end. Rounding might go on making columns or cuts that differ only in their last digits. */
const MOST_ROUNDS = 5000;

function* roundsOf(
  whole: Whole,
  method: MethodId,
  given: ReadonlyMap<number, readonly Entries[]>,
): Generator<Round, Outcome> {
  const crossed = crossedBounds(whole.form);
  if (crossed) return crossed;
  const rounds = method === 'benders' ? benders(whole) : dantzigWolfe(whole, given);
  try {
    for (let count = 0; whole.arithmetic.exact || count < MOST_ROUNDS; count++) {
      const next = rounds.next();
      if (next.done) return next.value;
      yield next.value;
    }
    return { status: 'undecided', cause: 'pivot-limit' };
  } catch (error) {
    if (error instanceof Undecided) return error.outcome;
    throw error;
  }
}

/** The method must fit the problem. A proposal that cannot be used is refused at once, with an InputError. */
export function startDecomposition(
  form: StandardForm,
  { method, arithmetic, proposals = [] }: DecomposeConfig,
): Generator<Round, Decomposed> {
  if (!fits(method, form)) throw new RangeError(`${method} cannot run on this problem`);
  if (method === 'benders' && proposals.length > 0)
    throw new InputError(
      'Only Dantzig–Wolfe starts from proposals. Benders starts from a master with no cuts.',
    );
  const whole = new Whole(form, arithmetic);
  const given = new Map<number, Entries[]>();
  for (const { block, values } of proposals.map((text) => readProposal(form, text))) {
    const point = whole.nonzeros([...values].map(([j, x]) => [j, whole.arithmetic.from(x)]));
    given.set(block, [...(given.get(block) ?? []), point]);
  }
  return (function* () {
    return { outcome: yield* roundsOf(whole, method, given), work: whole.work };
  })();
}

export function decompose(
  form: StandardForm,
  config: DecomposeConfig,
  onRound?: (round: Round) => void,
): Decomposed & { rounds: Round[] } {
  const steps = startDecomposition(form, config);
  const rounds: Round[] = [];
  for (;;) {
    const next = steps.next();
    if (next.done) return { ...next.value, rounds };
    rounds.push(next.value);
    onRound?.(next.value);
  }
}
