import { MAX_NONZEROS, tooMany } from '../limits.ts';

/** Counts the numbers in COLUMNS, but for the objective's, in one pass that builds nothing. */
export function refuseTooManyEntries(text: string): void {
  if (text.length < 4 * MAX_NONZEROS) return;
  const heading = /^COLUMNS\s/im.exec(text);
  if (!heading) return;
  const objective = /^[ \t]*N[ \t]+(\S+)/im.exec(text)?.[1] ?? '';
  let [entries, field, inLine, previous, previousEnd] = [0, 0, 0, 0, 0];
  for (let at = heading.index + heading[0].length; at < text.length; at++) {
    const c = text.charCodeAt(at);
    if (c === 10 || c === 13) {
      // A line with a space in a name, or with a name left out, is left for the reader to count.
      if (field === 3 || field === 5) entries += inLine;
      if (entries > MAX_NONZEROS) throw tooMany('nonzeros');
      field = inLine = 0;
    } else if (c > 32) {
      const start = at;
      while (text.charCodeAt(at + 1) > 32) at++;
      if (
        field === 0 &&
        text.charCodeAt(start - 1) <= 13 &&
        /^(?:RHS|RANGES|BOUNDS)$/i.test(text.slice(start, at + 1))
      )
        return;
      field += c === 42 && field === 0 ? 6 : 1;
      const isCost = previousEnd - previous === objective.length && text.startsWith(objective, previous);
      if ((field === 3 || field === 5) && c >= 43 && c <= 57 && !isCost) inLine++;
      previous = start;
      previousEnd = at + 1;
    }
  }
}
