/** The document's frame. It needs only packages that every TeX distribution has. */
import { GLYPH_PREAMBLE } from './glyphs.ts';

export const PREAMBLE = String.raw`% Compile with pdflatex. For names in other alphabets, use lualatex and a font that has them.
\documentclass[11pt]{article}
\usepackage[margin=24mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,iftex}
${GLYPH_PREAMBLE}
\setcounter{MaxMatrixCols}{100}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.4em}
\setlength{\emergencystretch}{4em}
% A formula, made smaller if it is wider than the page.
\newcommand{\fit}[1]{\sbox0{$\displaystyle #1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}
% Formulas side by side, on as many lines as they need.
\newenvironment{formulas}{\par\nopagebreak\centering\setlength{\lineskip}{0.7em}%
  \setlength{\lineskiplimit}{0.7em}\leavevmode\ignorespaces}{\par\smallskip}`;

export const displayed = (formulas: readonly string[]): string =>
  formulas.length === 0
    ? ''
    : `\\begin{formulas}\n${formulas.map((tex) => `\\fit{${tex}}`).join('\\qquad\n')}\n\\end{formulas}`;
