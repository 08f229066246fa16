import { quote } from './input-error.ts';
import type { Source } from './source.ts';

/** A model with more names than this was probably generated, so similar names are not taken for typing errors. */
export const MOST_TYPED_NAMES = 50;

/** Warns of two names that differ only in case, Unicode form, spaces or _, a final dot, or l typed for 1. */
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
