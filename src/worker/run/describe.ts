import { defaultMethod } from '../../decomposition/methods.ts';
import { packProblem } from '../../formats/link.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { writeLp } from '../../formats/write.ts';
import { standardForm } from '../../problem/standard-form.ts';
import { defaultArithmetic } from '../../strategies/default-arithmetic.ts';
import { defaultStrategy } from '../../strategies/list.ts';
import type { Description } from './protocol.ts';
import { fits } from './request.ts';

export async function describe(text: string): Promise<Description> {
  const { problem } = loadLp(text);
  const form = standardForm(problem);
  const written = writeLp(problem, { exact: true }).text;
  return {
    text: written,
    payload: await packProblem(written).catch(() => null),
    strategies: fits(form),
    strategy: defaultStrategy(form),
    method: defaultMethod(form),
    arithmetic: defaultArithmetic(form),
  };
}
