/** The page's own faces as outlines. Few programs but browsers would load a font from inside an SVG. */
import ams from 'katex/dist/fonts/KaTeX_AMS-Regular.woff?url';
import mainBold from 'katex/dist/fonts/KaTeX_Main-Bold.woff?url';
import mainItalic from 'katex/dist/fonts/KaTeX_Main-Italic.woff?url';
import main from 'katex/dist/fonts/KaTeX_Main-Regular.woff?url';
import math from 'katex/dist/fonts/KaTeX_Math-Italic.woff?url';
import sansBold from 'katex/dist/fonts/KaTeX_SansSerif-Bold.woff?url';
import sans from 'katex/dist/fonts/KaTeX_SansSerif-Regular.woff?url';
import size1 from 'katex/dist/fonts/KaTeX_Size1-Regular.woff?url';
import size2 from 'katex/dist/fonts/KaTeX_Size2-Regular.woff?url';
import size3 from 'katex/dist/fonts/KaTeX_Size3-Regular.woff?url';
import size4 from 'katex/dist/fonts/KaTeX_Size4-Regular.woff?url';
import { parse, type Font, type PathCommand } from 'opentype.js';

type Cut = 'normal' | 'bold' | 'italic';

export interface Face {
  readonly family: string;
  readonly cut: Cut;
  readonly font: Font;
}

const FILES: readonly (readonly [family: string, cut: Cut, url: string])[] = [
  ['KaTeX_Main', 'normal', main],
  ['KaTeX_Main', 'bold', mainBold],
  ['KaTeX_Main', 'italic', mainItalic],
  ['KaTeX_Math', 'italic', math],
  ['KaTeX_SansSerif', 'normal', sans],
  ['KaTeX_SansSerif', 'bold', sansBold],
  ['KaTeX_AMS', 'normal', ams],
  ['KaTeX_Size1', 'normal', size1],
  ['KaTeX_Size2', 'normal', size2],
  ['KaTeX_Size3', 'normal', size3],
  ['KaTeX_Size4', 'normal', size4],
];

/** The browser loads each too, since it lays out the text that the outlines follow. */
export const loadFaces = (): Promise<Face[]> =>
  Promise.all(
    FILES.map(async ([family, cut, url]) => {
      const [response] = await Promise.all([fetch(url), document.fonts.load(`${cut} 1em ${family}`)]);
      if (!response.ok) throw new Error(`The font ${family} could not be fetched.`);
      return { family, cut, font: parse(await response.arrayBuffer()) };
    }),
  );

/** The library's own toPathData runs some pairs of numbers together. These fonts have no cubic curves. */
function pathData(command: PathCommand): string {
  if (command.type === 'Z') return 'Z';
  const control = command.type === 'Q' ? [command.x1, command.y1] : [];
  return command.type + [...control, command.x, command.y].map(Math.round).join(' ');
}

/** A character's outline, 1000 high with its origin on the baseline; null where the browser borrowed a font. */
export function outlineOf(
  faces: readonly Face[],
  style: CSSStyleDeclaration,
  character: string,
): string | null {
  const cut = Number(style.fontWeight) >= 600 ? 'bold' : style.fontStyle;
  for (const name of style.fontFamily.split(',')) {
    const family = faces.filter((face) => face.family === name.replace(/["\s]/g, ''));
    const font = (family.find((face) => face.cut === cut) ?? family.at(0))?.font;
    if (!font) return null;
    if (font.charToGlyphIndex(character) > 0)
      return font.charToGlyph(character).getPath(0, 0, 1000).commands.map(pathData).join('');
  }
  return null;
}
