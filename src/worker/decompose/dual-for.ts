import { fits, type MethodId } from '../../decomposition/methods.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { writeLp } from '../../formats/write.ts';
import { dualOf } from '../../problem/dual.ts';
import { standardForm } from '../../problem/standard-form.ts';

/** The LP text of the problem's dual, if the method fits that. */
export function dualFor(method: MethodId, text: string): string | null {
  const dual = dualOf(loadLp(text).problem);
  return fits(method, standardForm(dual)) ? writeLp(dual, { exact: true }).text : null;
}
