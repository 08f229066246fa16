import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Narration } from '../../narration/narration.ts';
import type { Notation } from '../../prose/display.ts';
import type { Prose } from '../../prose/prose.ts';
import { texText } from '../../prose/tex.ts';
import { mathsTex, proseTex } from '../../prose/write.ts';
import { displayed } from './layout.ts';

export function stageParagraph(narration: Narration, form: StandardForm, notation: Notation): string {
  const { title, skipped, sentence, formula, numbers, notes } = narration;
  const text = (prose: Prose): string => proseTex(prose, form, notation);
  const formulas = skipped ? [] : [...(formula ? [formula] : []), ...numbers];
  const lead = skipped ? `${title} (skipped)` : title;
  return [
    `\\paragraph{${texText(lead)}${lead.endsWith('?') ? '' : '.'}} ${text(sentence)}`,
    displayed(formulas.map((maths) => mathsTex(maths, form, notation))),
    ...notes.map((note) => `${text(note)}\\par`),
  ]
    .filter(Boolean)
    .join('\n');
}
