/** The document's frame. It needs only packages that every TeX distribution has. */

export const PREAMBLE = String.raw`% Compile with pdflatex. For names in other alphabets, use lualatex and a font that has them.
\documentclass[11pt]{article}
\usepackage[margin=24mm]{geometry}
\usepackage{amsmath,amssymb,graphicx,iftex,longtable}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand{\glyph}[1]{\texttt{[U+#1]}}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{CMU Serif}{\setmainfont{CMU Serif}}{}
  \newcommand{\glyph}[1]{\iffontchar\font"#1 \symbol{"#1}\else\texttt{[U+#1]}\fi}
\fi
\setcounter{MaxMatrixCols}{100}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.4em}
\setlength{\emergencystretch}{4em}
% A formula, made smaller if it is wider than the page.
\newcommand{\fit}[1]{\sbox0{$\displaystyle #1$}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}
% Formulas side by side, on as many lines as they need.
\newenvironment{formulas}{\par\nopagebreak\centering\setlength{\lineskip}{0.7em}%
  \setlength{\lineskiplimit}{0.7em}\leavevmode}{\par}`;

export const displayed = (formulas: readonly string[]): string =>
  formulas.length === 0
    ? ''
    : `\\begin{formulas}\n${formulas.map((tex) => `\\fit{${tex}}`).join('\\qquad\n')}\n\\end{formulas}`;
