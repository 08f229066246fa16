import { createHash } from 'node:crypto';

/** A problem whose link has about 175 characters a row: the rows' names are noise, which does not compress. */
export function unpackableLp(rows: number): string {
  const noise = (k: number) => createHash('shake256', { outputLength: 120 }).update(String(k)).digest('hex');
  const lines = Array.from({ length: rows }, (_, k) => ` r${noise(k)}: x <= 1`);
  return `max\n x\nst\n\\ @block only\n${lines.join('\n')}\nend\n`;
}
