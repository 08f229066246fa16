import { quote } from './input-error.ts';
import type { Source } from './source.ts';

/** More names than this were written by a program, which means what it spells. */
export const MOST_TYPED_NAMES = 50;

/** Warns of names that differ only as two typings of one name would: in case, accents' encoding, _, a final dot, or l for 1. */
export function warnOfLookalikes(
  source: Source,
  names: readonly string[],
  what: 'variables' | 'blocks',
): void {
  if (names.length > MOST_TYPED_NAMES) return;
  const spellings = new Map<string, string>();
  for (const name of names) {
    const key = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[_\s]|\.$/g, '')
      .replace(/(?<=^.\d*)l(?=\d*$)/, '1');
    const other = spellings.get(key);
    if (other === undefined) spellings.set(key, name);
    else source.warn(what, null, `${quote(other)} and ${quote(name)} are read as two different ${what}.`);
  }
}
