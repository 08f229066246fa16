import { quote } from '../input-error.ts';
import { mend } from '../source.ts';
import type { Undressing } from './undressing.ts';

const LONE_E = /(?<![\p{L}_])[eE](?= *[,<>=]| +[-+]|[-+] *\p{L}| *$)|(?<![\p{L}\d_.])[eE](?=[-+])/gmu;

/**
 * Warns of numbers that can be read in two ways. It must run before the rows' numbers are removed, since `1.2x` may be
 * row 1 with the term 2x.
 */
export function doubtNumbers(page: Undressing): void {
  const { source } = page;
  // In 2E+1F the letter is a variable only if it is one somewhere else.
  const known = new Set(page.find(LONE_E).map(([letter]) => letter));
  page.replace(
    /(?<![\p{L}\d_.])([\d.]{1,30})([eE])[-+]\d{1,30}(\p{L})?/gu,
    ({ 0: whole, 1: digits, 2: e, 3: name, index }) => {
      if (known.has(e)) {
        source.warn(
          'exponent',
          index,
          `${quote(whole)} is read as ${digits} times the variable ${quote(e)} and so on, not as a number with an exponent.`,
        );
        return `${digits} ${whole.slice(digits.length)}`;
      }
      if (name)
        source.warn(
          'exponent',
          index,
          `${quote(whole)} is read as a number with an exponent, times a variable.`,
          mend(`${e} is a variable`, ' ', index + digits.length),
        );
      return null;
    },
  );

  const decimals = page.find(/(?<![\p{L}\d_.(])\d+\.\d+/gu);
  const round = decimals.find(([digits]) => digits.endsWith('0'));
  if (round && decimals.every(([digits]) => /^[1-9]\d{0,2}\.\d{3}$/.test(digits))) {
    const edits = decimals.map(({ 0: digits, index }) => ({
      from: index + digits.length - 4,
      to: index + digits.length - 3,
      insert: '',
    }));
    source.warn(
      'thousands',
      round.index,
      `${quote(round[0])} is read as ${Number(round[0])}, not as ${round[0].replace('.', '')}.`,
      { label: 'The dots mark thousands', edits },
    );
  }

  const numbered = page.find(/^ *(\d{1,2})(?:\.(?!- )(?=\S)|(?= +\p{L}))(?=.*[<>=])/gmu);
  if (
    numbered.length > (numbered[0]?.[0].endsWith('.') ? 1 : 2) &&
    numbered.every(([, number], k) => Number(number) === k + 1)
  ) {
    const edits = numbered.map(({ 0: whole, index }) => ({
      from: index + whole.length,
      to: index + whole.length,
      insert: whole.endsWith('.') ? ' ' : '.',
    }));
    source.warn(
      'numbered',
      numbered[0].index,
      'The “1”, “2”, … that start the rows are read as coefficients, or as parts of them.',
      { label: 'They number the rows', edits },
    );
  }
}
