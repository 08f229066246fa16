/** A name that reads as a symbol: one letter, perhaps with a subscript. */
interface NameParts {
  readonly letter: string;
  /** What stands between the two in the name itself. */
  readonly joint: '' | '_';
  readonly subscript: string;
}

/** A block whose name is only a number or a letter needs the noun. */
export const blockLabel = (name: string): string => (/^(\d+|.)$/.test(name) ? `block ${name}` : name);

/** y, x1, x3_12 and s_a2 are symbols; anything else is null, and stays text. */
export function nameParts(name: string): NameParts | null {
  const match = /^([A-Za-z])(?:(\d+(?:_\d+)*)?|_(.+))$/s.exec(name);
  if (!match) return null;
  const [, letter, digits = '', text = ''] = match;
  return { letter, joint: text === '' ? '' : '_', subscript: digits + text };
}

const LONGEST = 12;

/** Text in a drawing neither wraps nor clips. */
export const shortened = (name: string): string =>
  name.length > LONGEST ? `${name.slice(0, LONGEST - 1)}…` : name;
