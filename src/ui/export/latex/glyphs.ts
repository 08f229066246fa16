/** Characters beyond ASCII, which each TeX engine sets as far as its fonts allow. */
import { withGlyphs } from '../../prose/tex.ts';

/** \glyph{code point}{character}. Where the font lacks the character, its code point is printed. */
export const GLYPH_PREAMBLE = String.raw`\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \DeclareRobustCommand{\glyph}[2]{\ifcsname u8:\detokenize{#2}\endcsname#2\else\texttt{[U+#1]}\fi}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{CMU Serif}{\setmainfont{CMU Serif}}{}
  \DeclareRobustCommand{\glyph}[2]{\iffontchar\font"#1 #2\else\texttt{[U+#1]}\fi}
\fi`;

/** In Unicode's order, from α. */
const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );

/** The mathematical fonts have Greek under every engine, but for letters that look like Latin ones. */
function greek(character: string): string | null {
  const name = GREEK[character.toLowerCase().charCodeAt(0) - 'α'.charCodeAt(0)]?.replace(/^o$/, '');
  if (name && /[α-ω]/.test(character)) return name;
  if (!name || !/[ΓΔΘΛΞΠΣΥΦΨΩ]/.test(character)) return null;
  return name.replace(/^var/, '').replace(/^./, (first) => first.toUpperCase());
}

export const withUnicode = (tex: string): string =>
  withGlyphs(tex, (code) => {
    const character = String.fromCodePoint(parseInt(code, 16));
    const letter = greek(character);
    if (letter) return `\\ensuremath{\\${letter}}`;
    // A control character or a line separator must not get into the source.
    return /[\p{L}\p{N}\p{S}\p{P}]/u.test(character)
      ? `\\glyph{${code}}{${character}}`
      : `\\texttt{[U+${code}]}`;
  });
