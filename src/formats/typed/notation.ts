/** The ways in which people write a number, a subscript or a sign, turned into those of the grammar. */
import { quote } from '../input-error.ts';
import { NAME } from '../lp/words.ts';
import { matchAt } from '../source.ts';
import type { Undressing } from './undressing.ts';

export const NAMES = new RegExp(NAME.source, 'gu');
const MONEY = String.raw`[$€£¥₹₩₦₱]`;

/** Slides set in the Symbol font paste as other characters: those of Latin-1, or private ones 0xf000 higher. */
function restoreSymbols(page: Undressing): void {
  page.replace(/[\uf020-\uf03e\uf0a3\uf0b3\uf0b7\uf0a7\uf0ce]/g, ([sign]) => {
    const code = sign.charCodeAt(0) - 0xf000;
    return { 0xa3: '≤', 0xb3: '≥', 0xb7: '*', 0xa7: '*', 0xce: '∈' }[code] ?? String.fromCharCode(code);
  });
  let first = true;
  page.replace(/^(?![^\n]{0,80}m(?:ax|in))[^\n<>=≤≥]{1,500}$/gim, ({ 0: line, index }) => {
    const restored = line.replace(
      /(?<=(?<!\p{L})\p{L}\w{0,3} *|\d +)(?:£|(?<= )³)(?= *[-\d\p{L}])/gu,
      (sign) => (sign === '£' ? '≤' : '≥'),
    );
    if (restored === line || /\p{L}{3} +\p{L}{3}/u.test(line.replace(/\(.*|.*:|subject to/gi, '')))
      return null;
    if (first)
      page.source.warn(
        'symbol font',
        index,
        '“£” is read as ≤ and “³” as ≥, which is how they paste from the Symbol font.',
      );
    first = false;
    return restored;
  });
  page.replace(/[≤≦⩽]=?|< =|=</g, '<=');
  page.replace(/[≥≧⩾]=?|> =|=>(?! *m(?:ax|in))/g, '>=');
  page.replace(/÷/g, '/');
  page.replace(/[①-⑳]/g, ([circled]) => ` (${circled.normalize('NFKC')}) `);
  page.replace(
    /(?<![\p{L}\d_])\(((?:[\p{L}\d_.…]{1,20}, ?){1,50}[\p{L}\d_]{1,20})\)(?= *(?:>=|∈))/gu,
    ([, list]) => list,
  );
}

function plainNumbers(page: Undressing): void {
  // A comma surely separates thousands in $1,200, in 1,200,000 and in 1,200.5. A plain 1,200 is left alone.
  const grouped = String.raw`(?<=${MONEY} ?)\d{1,3}(?:,\d{3}){1,9}|(?<![\w.,])\d{1,3}(?:(?:,\d{3}){2,9}|,\d{3}(?=\.\d))`;
  page.replace(new RegExp(`(?:${grouped})(?!,?\\d)`, 'g'), ([digits]) => digits.replaceAll(',', ''));
  // Between letters, $ is part of a name. Elsewhere it is money, or the edge of a formula.
  const currency = String.raw`(?:\b(?:R|US))?(?:(?<!\p{L})${MONEY}{1,2}|${MONEY}{1,2}(?!\p{L}))|\b(?:Rs\.?|USD|EUR|INR)(?= ?\d)`;
  page.replace(new RegExp(currency, 'gu'), '', 'currency');
  page.replace(
    /(?<![\w.])(\d{1,30}(?:\.\d{1,30})?)(?:%| %(?= *(?:$|[-+*)<>=]|\p{L}\d*(?!\p{L}))))(?: of(?= ))?/gmu,
    ([, digits]) => `(${digits}/100)`,
  );
  page.replace(/(?<= )%.*/g, '', 'comments');
  page.replace(
    /(?<![\p{L}\d_./]|\p{L} )(\d{1,9})(?: ?([¼-¾⅐-⅞])| (\d\/\d{1,2})(?!\d))|(?<=m(?:ax|in)\w{0,6} )(\d{1,9})([¼-¾⅐-⅞])/giu,
    (match) => `(${match[1] ?? match[4]} + ${match[2] ?? match[3] ?? match[5]})`,
  );
}

function plainSubscripts(page: Undressing): void {
  page.replace(/(?<=\p{L})_ ?\{ ?([\p{L}\d]{1,20}) ?\}/gu, ([, index]) => `_${index}`);

  // A PDF puts a space or a line end before each subscript. Anywhere else, a number after a variable is an error.
  const spaced = /(?<=(?<![\p{L}.])\p{L})(?: (?=\d\d? *(?:[-+,<>=]|$|s\.t|urs|free))| *\n(?=\d\d? *\n))/gmu;
  const gaps = page.find(spaced);
  if (gaps.length > 2) {
    const [{ index }] = gaps;
    const written = /^.\s+\d+/u.exec(page.text.slice(index - 1, index + 6))?.[0] ?? '';
    page.source.warn(
      'subscript',
      index - 1,
      `The number in ${quote(written.replace(/\s+/, ' '))} is read as a subscript, and so are others like it.`,
    );
    page.replace(spaced, '');
  }

  const spellings = new Map<string, string>();
  page.replace(NAMES, ({ 0: name, index }) => {
    const key = /^(\p{L}+)_?(\d+)$/u.exec(name)?.slice(1).join('');
    if (!key) return null;
    const first = spellings.get(key) ?? name;
    spellings.set(key, first);
    if (first === name) return null;
    page.source.warn('spelling', index, `${quote(name)} is read as ${quote(first)}.`);
    return first;
  });
}

/** Drops a full stop from `x.` at the end of a line, if the middle of some line has `x` and none has `x.`. */
function dropFullStops(page: Undressing): void {
  const midLine = new Set(
    page
      .find(NAMES)
      .flatMap(({ 0: name, index }) => (matchAt(/ *$/my, page.text, index + name.length) ? [] : name)),
  );
  page.replace(NAMES, ([name]) =>
    /^[^.]+\.$/.test(name) && !midLine.has(name) && midLine.has(name.slice(0, -1)) ? name.slice(0, -1) : null,
  );
}

export function plainNotation(page: Undressing): void {
  restoreSymbols(page);
  plainNumbers(page);
  plainSubscripts(page);
  dropFullStops(page);
}
