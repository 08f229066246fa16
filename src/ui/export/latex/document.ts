/** What a worked solution and a worksheet share. */
import type { ArithmeticId } from '../../../algebra/arithmetic.ts';
import { OPTION_IDS } from '../../../simplex/options.ts';
import type { Moment } from '../../moment/moment.ts';
import { texText } from '../../prose/tex.ts';
import { OPTION_WORDS, valueLabel } from '../../strategies/options.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { withUnicode } from './glyphs.ts';
import { PREAMBLE } from './layout.ts';
import { ownWordsTex } from './own-words.ts';

export const arithmeticWords = (id: ArithmeticId): string =>
  id === 'exact' ? 'exact arithmetic' : 'floating point';

export const titled = (title: string, method: string): string =>
  `\\begin{center}\n{\\LARGE ${ownWordsTex(title)}\\par}\\medskip\n${texText(method)}\n\\end{center}`;

export const linkNote = (note: string): string =>
  note && `\\begin{quote}\\textit{The link says:} ${ownWordsTex(note)}\\end{quote}`;

export function heading({ config }: Moment, title: string): string {
  const options = OPTION_IDS.flatMap((id) => {
    const value = config.options[id];
    return value ? `${OPTION_WORDS[id].label}: ${valueLabel(id, value)}.` : [];
  });
  const method = `${STRATEGY_WORDS[config.strategy].name}, in ${arithmeticWords(config.arithmetic)}.`;
  return titled(title, [method, ...options].join(' '));
}

export function documentOf(parts: readonly string[]): string {
  const text = withUnicode(parts.filter(Boolean).join('\n\n'));
  return `${PREAMBLE}\n\n\\begin{document}\n\n${text}\n\n\\end{document}\n`;
}
