/** The most characters in a link's own title and note. The page and the command line share them. */
export const LONGEST_WORDS = { title: 100, note: 500 } as const;

export type LinkWord = keyof typeof LONGEST_WORDS;
export const LINK_WORDS = ['title', 'note'] as const;
