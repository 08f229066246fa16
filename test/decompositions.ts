import type { ArithmeticId } from '../src/algebra/arithmetic.ts';
import type { MethodId } from '../src/decomposition/methods.ts';
import type { StandardForm } from '../src/problem/standard-form.ts';
import { defaultStrategy } from '../src/strategies/list.ts';
import { UNSTARTED, withNews } from '../src/ui/rounds/decomposition.ts';
import { runBoth } from '../src/worker/decompose/serve.ts';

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
