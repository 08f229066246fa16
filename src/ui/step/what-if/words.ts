/** A range, and a value tried in it, in words. */
import { isZero, numericSign, numericValue, type Numeric } from '../../../algebra/numeric.ts';
import { counted, countText, plural } from '../../../formats/counts.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Objection, Range, RangeEnd, Ranges, RangeWorkings } from '../../../simplex/ranging/range.ts';
import type { Change } from '../../../simplex/stages.ts';
import type { Trial } from '../../../worker/run/protocol.ts';
import { entry, entryOf, type StageOf } from '../../moment/look-ups.ts';
import { OBJECTIVE, violationWords } from '../../narration/wording.ts';
import { magnitude } from '../../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../../prose/prose.ts';

/** What the range promises. */
export function promise({ kind, index, slope }: Range): Prose {
  const each = say`each unit more ${numericSign(slope) > 0 ? 'adds' : 'takes'} ${magnitude(slope)}
    ${numericSign(slope) > 0 ? 'to' : 'off'} ${OBJECTIVE}`;
  if (kind === 'rhs')
    return isZero(slope)
      ? say`Within the range the prices hold, and ${row(index)} has none, so ${OBJECTIVE} stays as it is.`
      : say`Within the range the prices hold, and ${each}.`;
  return isZero(slope)
    ? say`Within the range the plan holds, and with ${col(index)} = 0 so does ${OBJECTIVE}.`
    : say`Within the range the plan holds, and ${each}.`;
}

/** The solve that gives the rates, and the inverses that it reads. */
export function solveWords({ range: { kind, index }, stages }: RangeWorkings, form: StandardForm): Prose {
  if (stages.length === 0)
    return say`No BTRAN is needed: ${col(index)} is not basic, so its cost moves only its own reduced cost.`;
  const read = [...new Set(stages.flatMap(({ work }) => work.blocksRead))].sort((a, b) => a - b);
  const working = stages.some(
    ({ id, ...stage }) => id === 'ftran-2' || (id === 'btran-2' && 'skipped' in stage && !stage.skipped),
  );
  const blocks = form.blockNames.length;
  const ofBlocks =
    read.length === 0
      ? say`no block’s inverse`
      : read.length === 1
        ? say`the inverse of ${block(read[0])}${blocks > 1 ? ' alone' : ''}`
        : read.length === blocks
          ? say`every block’s inverse`
          : read.length === 2
            ? say`the inverses of ${list(read, block)}`
            : say`${countText(read.length)} of the ${countText(blocks)} block inverses`;
  const reads =
    blocks === 0
      ? say`$B_w^{−1}$`
      : working
        ? say`$B_w^{−1}$ and ${ofBlocks}`
        : say`${ofBlocks}, and not $B_w^{−1}$`;
  if (kind === 'cost')
    return say`One BTRAN, for the row of ${col(index)}, gives each reduced cost’s rate. It reads ${reads}.`;
  const logical = form.logical[index];
  const turned = numericSign(entryOf(form, index, logical)) < 0 ? ', with the sign turned' : '';
  return say`One FTRAN, of ${col(logical)}, gives each basic value’s rate${turned}. It reads ${reads}.`;
}

/** Why the range ends where it does. */
export function endWords({ kind, value }: Range, { column, end, from, to, rate, at }: RangeEnd): Prose {
  const side = say`${end < 0 ? 'Below' : 'Above'} ${value}`;
  const moves = say`${numericSign(rate) === end ? 'rises' : 'falls'} from ${from} by ${magnitude(rate)} a unit`;
  return kind === 'rhs'
    ? say`${side}, ${col(column)} ${moves}. It reaches its bound, ${to}, when the right side is ${at}.`
    : say`${side}, the reduced cost of ${col(column)} ${moves}. It reaches 0 when the cost is ${at}.`;
}

/** The other variables that would object, the nearest first. */
export function laterWords({ range, objections }: RangeWorkings): Prose[] {
  const distance = ({ at }: Objection): number => Math.abs(numericValue(at) - numericValue(range.value));
  const later = objections
    .filter(({ column, end }) => column !== (end < 0 ? range.lowest : range.highest)?.column)
    .sort((a, b) => distance(a) - distance(b));
  return later.length === 0
    ? []
    : [
        say`The others allow as much or more: ${list(later, ({ column, end, at }) => say`${col(column)} ${end < 0 ? 'down' : 'up'} to ${at}`)}.`,
      ];
}

/** What a range does not promise, where the optimum has more bases than one. */
export function caveats({ kind }: Range, { degenerate, indifferent }: Ranges): Prose[] {
  const atBound = say`The optimum is degenerate, with ${list(degenerate, col, 3)} basic at a bound. The range is this basis’s:`;
  return [
    degenerate.length > 0 &&
      (kind === 'cost'
        ? say`${atBound} the plan may stay optimal past it.`
        : say`${atBound} it may end where it starts, and a price may hold on one side only.`),
    kind === 'rhs' &&
      indifferent.length > 0 &&
      say`Other bases may be as good, since ${list(indifferent, col, 3)} could enter at no cost. The prices may hold past the range.`,
  ].filter((note) => note !== false);
}

/** The stage of a trial that the sheet shows: the verdict, or else where a variable objects. */
export function shownIndex({ stages, holds }: Trial, kind: Change['kind']): number {
  if (holds) return stages.length - 1;
  return kind === 'rhs'
    ? 0
    : Math.max(
        0,
        stages.findIndex(({ id }) => id === 'pricing'),
      );
}

/** The variables that object to a trial, the one that ends the range first. */
export function objectors(trial: Trial, range: Range, value: Numeric): number[] {
  const stage = trial.stages[shownIndex(trial, range.kind)];
  const all =
    stage.id === 'basis'
      ? stage.violations.map(({ column }) => column)
      : stage.id === 'pricing'
        ? stage.attractive
        : [];
  const first = (numericValue(value) < numericValue(range.value) ? range.lowest : range.highest)?.column;
  return [...all.filter((j) => j === first), ...all.filter((j) => j !== first)];
}

function objection(trial: Trial, range: Range, value: Numeric): Prose {
  const stage = trial.stages[shownIndex(trial, range.kind)];
  const columns = objectors(trial, range, value);
  if (columns.length === 0) return say`This basis is optimal no longer.`;
  const [first, ...others] = columns;
  const too = (one: string, many: string): Prose =>
    others.length > 0 ? say`, and ${list(others, col, 3)} ${plural(others.length, one, many)} too` : [];
  if (stage.id === 'pricing')
    return say`This basis is optimal no longer: ${col(first)} attracts, at a reduced cost of ${entry(stage.priced, first)}${too('does', 'do')}.`;
  const violation = (stage as StageOf<'basis'>).violations.find(({ column }) => column === first)!;
  return say`This basis is feasible no longer: ${violationWords(violation)}${too('is out of bounds', 'are out of bounds')}.`;
}

function aftermath({ end }: Trial, kind: Change['kind']): Prose {
  const method = kind === 'rhs' ? 'dual' : 'primal';
  if (!end) return say`Many ${method} pivots follow.`;
  const { outcome, pivots } = end;
  const after = pivots === 0 ? 'With no pivot,' : `After ${counted(pivots, `${method} pivot`)}`;
  if (outcome.status === 'optimal') return say`${after} ${OBJECTIVE} is ${outcome.objective}.`;
  return outcome.status === 'undecided'
    ? say`${after} there is no verdict.`
    : say`${after} the problem proves ${outcome.status}.`;
}

/** What becomes of the optimum at a value. `before` is the objective as the problem stands. */
export function trialWords(trial: Trial, range: Range, value: Numeric, before: Numeric): Prose {
  const outcome = trial.end?.outcome;
  if (!trial.holds || outcome?.status !== 'optimal')
    return say`${objection(trial, range, value)} ${aftermath(trial, range.kind)}`;
  const holds = range.kind === 'rhs' ? 'the prices hold, the plan follows' : 'the plan holds';
  return isZero(range.slope)
    ? say`At ${value} the basis is still optimal, and ${OBJECTIVE} stays ${outcome.objective}.`
    : say`At ${value} the basis is still optimal: ${holds}, and ${OBJECTIVE} goes from ${before} to ${outcome.objective}.`;
}
