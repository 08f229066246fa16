/** Where the words on each crossing stand, so that the other's line does not run through them. */

/** In em, about: a letter of the labels' bold type. */
const LETTER = 0.54;

export interface Crossing {
  readonly name: string;
  /** In em, as is `width`. */
  readonly x: number;
}

interface Label {
  readonly text: string;
  readonly leftward: boolean;
  /** From the axis up. A crossing's line ends at its own label, and so misses those beneath. */
  readonly level: number;
}

/** For one crossing or two, in the order given. */
export function labelCrossings<T extends Crossing>(crossings: readonly T[], width: number): (T & Label)[] {
  const fits = (text: string, room: number): boolean => LETTER * text.length <= room;
  const roomy = crossings.every(({ name, x }) => fits(`${name} beats the plain method`, width - x));
  const textOf = ({ name }: T): string => `${name} beats ${roomy ? 'the plain method' : 'plain'}`;
  const spans = crossings.map((each) => {
    const text = textOf(each);
    const leftward = !fits(text, width - each.x);
    const from = leftward ? each.x - LETTER * text.length : each.x;
    return { each, text, leftward, covers: (x: number) => from < x && x < from + LETTER * text.length };
  });
  // Words that lie across the other's line go beneath its end. Where both do, the one that reads rightward turns.
  const across = spans.filter(({ covers }) => crossings.some(({ x }) => covers(x)));
  const lowest = across.find(({ leftward }) => leftward) ?? across.at(0) ?? spans[0];
  return spans.map((span) => {
    const { each, text, leftward } = span;
    const turns = span !== lowest && across.includes(span);
    return {
      ...each,
      // On a phone there may then be room for the name alone.
      text: turns && !fits(text, each.x) ? each.name : text,
      leftward: leftward || turns,
      level: Number(span !== lowest),
    };
  });
}
