/** What `auto` comes to. It is the textbook's way in every exact run, and in every run of a problem of classroom size. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { sign } from '../../algebra/rational.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { hasBasis, type OptionId, type Options } from '../../simplex/options.ts';
import { isClassroomSize } from '../list.ts';
import { STRIDE } from './sample.ts';

/** A sample says little unless it has many blocks, and several for each number that it is to estimate. */
const FEWEST_SAMPLED = 12;
const SAMPLED_AN_ESTIMATE = 4;

function hasGoodSample({ shape }: StandardForm): boolean {
  const estimates = shape.commonRows + shape.couplingColumns;
  return estimates > 0 && shape.blocks / STRIDE >= Math.max(FEWEST_SAMPLED, SAMPLED_AN_ESTIMATE * estimates);
}

/** Some block row is an equation, or does not hold at x = 0. Otherwise a crash basis has little to do. */
const needsKeys = ({ relation, rhs, blockStart }: StandardForm): boolean =>
  relation.some(
    (kind, r) => r >= blockStart[1] && (kind === '=' || sign(rhs[r]) === (kind === '>=' ? 1 : -1)),
  );

/** The options that a large run takes where it is left to choose. `taken` lists all that its strategy has. */
export function automaticOptions(
  form: StandardForm,
  arithmetic: ArithmeticId,
  given: Options,
  taken: readonly OptionId[],
): Options {
  if (arithmetic === 'exact' || isClassroomSize(form)) return {};
  const isOwnStart = !hasBasis(given) && form.shape.blocks > 0;
  const estimate = given.estimate ?? 'auto';
  const samples = isOwnStart && (estimate === 'auto' ? hasGoodSample(form) : estimate === 'sample');
  const fast: Options = {
    ...(isOwnStart && needsKeys(form) && { crash: 'triangular' }),
    ...(samples && { estimate: 'sample' }),
    // A composite Phase 1 goes on from the blocks' own optima. From those at estimated prices it would first go back.
    ...(!samples && given['phase-1'] !== 'ratio' && { 'objective-weight': 'falling' }),
    // Resting shortens the rounds, and the coupling columns, which read every block, have a turn in each.
    ...(form.shape.couplingColumns === 0 && form.shape.blocks > 1 && { turns: 'rested' }),
    leaving: 'steepest',
    'dual-step': 'long',
    'pivot-row': 'rows',
  };
  const isOpen = (id: OptionId): boolean => id in fast && (given[id] ?? 'auto') === 'auto';
  return Object.fromEntries(taken.filter(isOpen).map((id) => [id, fast[id]]));
}
