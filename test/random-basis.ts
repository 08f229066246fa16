import { add, toText, rational } from '../src/algebra/rational.ts';
import { Prng } from '../src/problem/prng.ts';
import { COUPLING } from '../src/problem/problem.ts';
import type { StandardForm } from '../src/problem/standard-form.ts';
import type { Options } from '../src/simplex/options.ts';
import { optionFault } from '../src/simplex/start/read-start.ts';

/**
 * A nonsingular basis, feasible or not, reached by random swaps from the logicals. Some of its block columns are
 * named as keys, some boxed columns are at their upper bounds, and some coupling columns rest off their bounds.
 */
export function randomBasis(form: StandardForm, seed: number): Options {
  const random = new Prng(seed);
  const { columnNames, columnBlock, lower, upper } = form;
  const listed = (columns: readonly number[]): string => columns.map((j) => columnNames[j]).join(';');
  const works = (options: Options): boolean => optionFault(form, options, 'exact') === null;
  const columns = [...columnNames.keys()].filter((j) => j !== form.objectiveColumn);
  let basic = [...form.logical.subarray(1)];
  for (let swaps = random.integer(0, 4 * basic.length); swaps > 0; swaps--) {
    const next = basic.with(random.integer(0, basic.length - 1), random.pick(columns));
    if (works({ basis: listed(next) })) basic = next;
  }
  const basis = listed(basic);
  const keys = listed(basic.filter((j) => columnBlock[j] > 0 && random.next() < 0.3));
  const nonbasic = columns.filter((j) => !basic.includes(j));
  const loose = nonbasic.filter((j) => columnBlock[j] === COUPLING && random.next() < 0.4);
  const y0 = loose
    .map((j) => `${columnNames[j]}=${toText(add(lower[j] ?? rational(-1), rational(1, 2)))}`)
    .join(';');
  return {
    basis,
    'at-upper': listed(nonbasic.filter((j) => upper[j] && !loose.includes(j) && random.next() < 0.4)),
    ...(works({ basis, keys }) && { keys }),
    ...(works({ basis, y0 }) && { y0 }),
  };
}
