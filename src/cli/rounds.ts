/** The rounds of a decomposition as plain text. */
import { numericText, numericValue, type Numeric } from '../algebra/numeric.ts';
import type { Round } from '../decomposition/rounds.ts';
import { counted } from '../formats/counts.ts';
import { decimal, table } from './text.ts';

const NONE = '-';
/** The fractions on the way are often far longer than the optimum, and three stand in each line. */
const LONGEST_FRACTION = 12;

function cellText(x: Numeric): string {
  if (typeof x === 'number') return decimal(x);
  const text = numericText(x);
  return text.length <= LONGEST_FRACTION ? text : `~${decimal(numericValue(x))}`;
}

function masterText(round: Round): string {
  const { value } = round;
  if (round.method === 'dantzig-wolfe') {
    if (value === null) return 'unbounded';
    return round.phase === 1 ? `Phase 1, short by ${cellText(value)}` : cellText(value);
  }
  if (round.sends === 'nothing') return 'infeasible';
  if (round.sends === 'ray') return 'unbounded';
  return value === null ? 'seeks a feasible point' : cellText(value);
}

function addedText(round: Round): string {
  if (round.answers.length === 0) return NONE;
  const added = round.answers.flatMap((answer) =>
    'cut' in answer ? (answer.cut ? `${answer.cut.kind} cut` : []) : (answer.proposal?.kind ?? []),
  );
  const counts = [...new Set(added)]
    .sort()
    .map((kind) => counted(added.filter((each) => each === kind).length, kind));
  return counts.join(', ') || 'nothing';
}

/** A table, or no paragraph where the verdict came before the first round. */
export function roundsText(rounds: readonly Round[]): string[] {
  const bound = (x: Numeric | null): string => (x === null ? NONE : cellText(x));
  const head = ['Round', 'Master', 'Lower bound', 'Upper bound', 'The blocks add'];
  const rows = rounds.map((round, k) => [
    String(k + 1),
    masterText(round),
    bound(round.lower),
    bound(round.upper),
    addedText(round),
  ]);
  return rows.length === 0 ? [] : [table([head, ...rows], head.length)];
}

/** Decimals, since a line that wraps cannot be written over. */
export function progressText(number: number, { lower, upper }: Round): string {
  if (lower === null || upper === null) return `round ${number}`;
  return `round ${number}, between ${decimal(numericValue(lower))} and ${decimal(numericValue(upper))}`;
}
