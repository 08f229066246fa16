import type { Arithmetic, ArithmeticId } from './arithmetic.ts';
import { ExactArithmetic } from './exact.ts';
import { FloatArithmetic } from './float.ts';
import type { Numeric } from './numeric.ts';

/** A new instance, since each counts the operations of one run. */
export const arithmeticOf = (id: ArithmeticId): Arithmetic<Numeric> =>
  id === 'exact' ? new ExactArithmetic() : new FloatArithmetic();
