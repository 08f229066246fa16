import type { ArithmeticId } from '../src/algebra/arithmetic.ts';
import { fits, METHOD_IDS, type MethodId } from '../src/decomposition/methods.ts';
import { standardForm, type StandardForm } from '../src/problem/standard-form.ts';
import { defaultStrategy } from '../src/strategies/list.ts';
import { UNSTARTED, withNews } from '../src/ui/rounds/decomposition.ts';
import { runBoth } from '../src/worker/decompose/serve.ts';
import { awkwardProblem } from './awkward-problems.ts';

/** A decomposition as the page would know it, with no worker. */
export function decompositionOf(
  form: StandardForm,
  method: MethodId,
  arithmetic: ArithmeticId = 'exact',
  proposals: string[] = [],
) {
  const opened = {
    form,
    notices: [],
    structureFrom: 'marks',
    strategies: [],
    defaultStrategy: defaultStrategy(form),
    defaultArithmetic: arithmetic,
  } as const;
  const setting = { opened, method, arithmetic };
  let known = withNews(UNSTARTED, { type: 'opened', setting });
  runBoth(setting, proposals, (news) => (known = withNews(known, news)));
  return known;
}

/** Exact decompositions of seeded problems, by each method that fits. Every tenth problem has many blocks. */
export const seededDecompositions = (count: number) =>
  Array.from({ length: count }, (_, seed) =>
    standardForm(awkwardProblem(seed, seed % 10 === 9 ? 4 : 1)),
  ).flatMap((form) =>
    METHOD_IDS.filter((method) => fits(method, form)).map((method) => decompositionOf(form, method)),
  );
