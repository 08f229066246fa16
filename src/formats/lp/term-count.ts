import { MAX_NONZEROS, tooMany } from '../limits.ts';
import { matchAt } from '../source.ts';
import { HEADING, sectionOf, SUBJECT_TO } from './words.ts';

const isLetter = (c: number): boolean =>
  ((c | 32) >= 97 && (c | 32) <= 122) || c === 95 || (c > 191 && c < 0x2000);
const isDigit = (c: number): boolean => c >= 48 && c <= 57;

/**
 * Counts the variables written in the objective, and those in the rows, in one pass that builds nothing.
 * So a problem past the limit is refused long before the reader could get to its last term.
 */
export function refuseTooManyTerms(text: string): void {
  if (text.length < 2 * MAX_NONZEROS) return;
  let terms = 0;
  let inObjective = true;
  let lineStart = true;
  for (let at = 0; at < text.length;) {
    const c = text.charCodeAt(at);
    if (c === 92) {
      at = text.indexOf('\n', at);
      if (at < 0) return;
    } else if (c === 34 || isLetter(c)) {
      const subjectTo = lineStart && inObjective && matchAt(SUBJECT_TO, text, at);
      const heading = lineStart && matchAt(HEADING, text, at);
      lineStart = false;
      if (subjectTo) {
        [terms, inObjective] = [0, false];
        at += subjectTo[0].length;
      } else if (heading && sectionOf(heading) !== 'rows') return;
      else if ((c | 32) === 101 && isDigit(text.charCodeAt(at - 1))) at++;
      else {
        at = endOfName(text, at);
        if (text[at] !== ':' && ++terms > MAX_NONZEROS) throw tooMany('nonzeros');
      }
    } else {
      lineStart = c === 10 || (lineStart && c <= 32);
      at++;
    }
  }
}

function endOfName(text: string, start: number): number {
  const quoted = text[start] === '"';
  let indexed = false;
  for (let at = start + 1; at < text.length; at++) {
    const c = text.charCodeAt(at);
    if (quoted) {
      if (c === 92) at++;
      else if (c === 34 || c === 10) return at + 1;
    } else if (c <= 32 || c === 43 || (c === 45 && !indexed) || (c >= 58 && c <= 62)) return at;
    else if (c === 91 || c === 93) indexed = c === 91;
  }
  return text.length;
}
