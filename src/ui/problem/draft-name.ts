import type { Draft } from './drafts.ts';

/** The lines that state something, and so tell one problem from another. */
const statements = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^\\].*[+<>=]/.test(line));

/**
 * A copy of an example, or of a link's problem, is called `my-NAME` while a quarter of its rows are left.
 * Typed over, it is a new problem, and takes a name that no other draft has.
 */
export function nameAfter(name: string, before: string, text: string, drafts: readonly Draft[]): string {
  if (!name.startsWith('my-') || text === before) return name;
  const kept = new Set(statements(text));
  const old = statements(before);
  if (4 * old.filter((line) => kept.has(line)).length >= old.length) return name;
  const taken = new Set(drafts.map((draft) => draft.name));
  let fresh = 'untitled';
  for (let number = 2; taken.has(fresh); number++) fresh = `untitled-${number}`;
  return fresh;
}
