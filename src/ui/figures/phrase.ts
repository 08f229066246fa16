/**
 * A few words. In a string, $…$ is set as mathematics, with _x or _{…} lowered and ^{…} raised. The user's
 * names are never part of such a string, so they stay text.
 */
type Word = string | { readonly column: number } | { readonly row: number } | { readonly block: number };
export type Phrase = readonly Word[];

/** A template whose holes are words: phrase`The price of ${{ row }}`. */
export const phrase = (strings: TemplateStringsArray, ...holes: readonly Word[]): Phrase =>
  strings.flatMap((text, k) => (k < holes.length ? [text, holes[k]] : [text])).filter((word) => word !== '');
