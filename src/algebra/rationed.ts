import { ExactArithmetic } from './exact.ts';
import type { Rational } from './rational.ts';

export class OutOfEffort extends Error {}

/**
 * What an operation costs, by the length of its result. Euclid's algorithm takes time as the square of that length,
 * so a count of operations alone would put no limit on the wait. One unit is about an operation on small integers.
 */
const EFFORTS = [16, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384].map((bits) => ({
  above: -(1n << BigInt(bits)),
  below: 1n << BigInt(bits),
  effort: Math.ceil(bits / 3 + bits ** 2 / 2000),
}));

function effortOf({ n, d }: Rational): number {
  if (d === 1n && n > EFFORTS[1].above && n < EFFORTS[1].below) return 1;
  for (const { above, below, effort } of EFFORTS) if (d < below && n > above && n < below) return effort;
  return Infinity;
}

/** Exact arithmetic that throws OutOfEffort past a limit. It is counted and not timed, so a run stays repeatable. */
export class RationedArithmetic extends ExactArithmetic {
  private left: number;

  constructor(effort: number) {
    super();
    this.left = effort;
  }

  override add(a: Rational, b: Rational): Rational {
    return this.spend(a, b, super.add(a, b));
  }
  override mul(a: Rational, b: Rational): Rational {
    return this.spend(a, b, super.mul(a, b));
  }
  override div(a: Rational, b: Rational): Rational {
    return this.spend(a, b, super.div(a, b));
  }

  private spend(a: Rational, b: Rational, result: Rational): Rational {
    this.left -= a.n === 0n || b.n === 0n ? 0.1 : effortOf(result.n === 0n ? a : result);
    if (this.left < 0) throw new OutOfEffort();
    return result;
  }
}
