/** From a run's options to where it starts. What the user names is used as it is, or refused: never mended. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { arithmeticOf } from '../../algebra/arithmetics.ts';
import type { Split } from '../../factorization/basis.ts';
import { scaled, scalingOf } from '../../factorization/scaling.ts';
import { splitBasis } from '../../factorization/split.ts';
import { systemOf } from '../../factorization/system.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Options } from '../options.ts';
import { faultIn, UnusableOption, type OptionFault } from './option-fault.ts';
import { readOptions, type NamedStart } from './read-options.ts';

export interface Start extends NamedStart {
  /** Where a basis is given. */
  readonly split?: Split;
}

function splitOf(
  form: StandardForm,
  arithmetic: ArithmeticId,
  basic: readonly number[],
  keys: readonly number[],
): Split {
  const given = systemOf(form, arithmeticOf(arithmetic));
  const scaling = scalingOf(given);
  const found = splitBasis(scaling ? scaled(given, scaling) : given, basic, keys);
  if (!('obstacle' in found)) return found;
  const names = found.columns.map((j) => form.columnNames[j]);
  if (found.obstacle === 'keys' && keys.length > 0)
    throw new UnusableOption({ option: 'keys', cause: 'dependent-keys', names });
  const size = { given: basic.length, needed: form.shape.rows };
  if (size.given === size.needed) throw new UnusableOption({ option: 'basis', cause: 'singular', names });
  const explains = size.given > size.needed || found.obstacle === 'missing';
  throw new UnusableOption({ option: 'basis', cause: 'size', names: explains ? names : [], ...size });
}

/** Throws UnusableOption. Whether a basis is singular is decided in the arithmetic of the run. */
export function readStart(form: StandardForm, options: Options, arithmetic: ArithmeticId): Start {
  const start = readOptions(form, options);
  return start.basic
    ? { ...start, split: splitOf(start.form, arithmetic, start.basic, start.namedKeys) }
    : start;
}

/** The first option that cannot be used on this problem, if any. */
export const optionFault = (
  form: StandardForm,
  options: Options,
  arithmetic: ArithmeticId,
): OptionFault | null => faultIn(() => readStart(form, options, arithmetic));
