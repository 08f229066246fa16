/** "two-plants-pivot-7-the-matrix.svg". TeX and some file systems take little else in a name. */
export function fileName(words: readonly string[], extension: string): string {
  const parts = words
    .join(' ')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['figure'];
  return `${parts.join('-').slice(0, 100)}.${extension}`;
}
