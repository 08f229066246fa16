/** Takes off LaTeX, Markdown, HTML and the comments of other languages. */
import { quote } from '../input-error.ts';
import type { Undressing } from './undressing.ts';

const SYMBOLS: Record<string, string> = {
  '<=': 'le leq leqq leqslant',
  '<': 'lt',
  '>': 'gt',
  '>=': 'ge geq geqq geqslant',
  '≠': 'ne neq',
  '≷': 'gtrless lessgtr gtreqless',
  '*': 'cdot times ast bullet item middot',
  '/': 'div',
  '-': 'minus ndash mdash',
  '…': 'dots ldots cdots dotsc dotsb hellip',
  '∈': 'in isin',
  '∀': 'forall',
  '∑': 'sum',
  '∞': 'infty infin',
  '→': 'to rightarrow longrightarrow Rightarrow rarr',
  '←': 'leftarrow',
  ' max ': 'max maximize',
  ' min ': 'min minimize',
  ' s.t. ': 'st',
  '\n': 'newline cr par',
  '  ': 'quad qquad hfill enspace nbsp',
  '': 'left right big Big bigl bigr Bigl Bigr displaystyle textstyle limits nonumber notag hline noindent centering rm bf it mathbb boxed mathop',
};
const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';
const COMMANDS = new Map([
  ...Object.entries(SYMBOLS).flatMap(([symbol, names]) =>
    names.split(' ').map((name) => [name, symbol] as const),
  ),
  ...GREEK.split(' ').map((name, i) => [name, String.fromCharCode(0x3b1 + i)] as const),
]);

/** In LaTeX, a backslash starts an LP comment only in `\ @block` and the like, or as `\ ` at the start of a line. */
const OUR_COMMENT = /\\[* ]*@.*|^ *\\[ *].*|(?<![\p{L}\d_\\])"[^"\n]{1,200}"/gmu;
const SIGNS_OF_LATEX =
  /\\(?:[a-zA-Z]+\*?\{|(?:[lg]eq?(?:q|slant)?|cdot|times|q?quad|[lc]?dots|forall|lambda)(?![a-zA-Z])|[[(] *$|[[(].{1,500}?\\[\])])|(?<=\S *)\\\\[^\n<>=]{1,200}[<>=]/gm;

function isLatex(page: Undressing): boolean {
  // `\max` could be an LP comment. It counts as LaTeX if no line starts with a plain max or min.
  const onlyObjective = page.find(/\\(?:max|min)(?![a-z])/g).length > 0 && !/^ *m(?:ax|in)/im.test(page.text);
  return onlyObjective || page.find(SIGNS_OF_LATEX).length > 0;
}

function stripLatex(page: Undressing): void {
  const strip = (pattern: RegExp, by: Parameters<Undressing['replace']>[1]): void =>
    page.replace(pattern, by, 'markup');
  page.replace(/(?<![\\\d])%.*/g, '', 'comments');
  strip(/\\\\(?:\[[\d.]+\w\w\])?/g, '\n');
  strip(
    /\\begin\{(?:array|tabular|alignedat|alignat\*?)\}(?:\[\w\])?\{(?:[^{}\n]|\{[^{}\n]{0,20}\}){0,80}\}/g,
    ' ',
  );
  strip(
    /\\(?:begin|end|label|[hv]space\*?|[hv]?phantom|color|textcolor|documentclass|usepackage)(?:\[[^\]\n]{0,80}\])?\{[^{}\n]{0,80}\}/g,
    ' ',
  );
  strip(/\\(?:left|right) ?(?:\.|\\[{}]|\\[lr]brace)/g, ' ');
  page.replace(/(?<=\d)(?:\{,\}|\\,)(?=\d{3}(?!\d))/g, '');
  // Twice, for one wrapper inside another.
  for (let depth = 0; depth < 2; depth++) {
    strip(
      /\\(?:math(?:rm|bf|it|sf|bb|cal)|bm|boldsymbol|vec) ?\{([^{}\n]{0,200})\}/g,
      ([, inside]) => inside,
    );
    strip(
      /\\(?:text[a-z]{0,6}|mbox|hbox|emph|operatorname\*?|intertext|(?:sub)*section\*?) ?\{([^{}\n]{0,200})\}/g,
      ({ 0: whole, 1: inside, index }) =>
        /_\{?$/.test(page.text.slice(Math.max(0, index - 2), index)) ||
        page.text[index + whole.length] === '_'
          ? inside
          : ` ${inside} `,
    );
  }
  strip(/\\underset\{([^{}\n]{0,80})\} ?\{ *\\?(\w+) *\}/g, ([, under, word]) => `${word}_{${under}}`);
  page.replace(/\\tag\*?\{([^{}\n]{0,80})\}/g, ([, tag]) => `  [${tag}]`);
  page.replace(
    /\\[dt]?frac ?(?:(\d)(\d)|\{((?:[^{}\n]|\{\w{0,20}\}){1,200})\} ?\{([^{}\n]{1,80})\})/g,
    (match) => {
      const [top, bottom] = match[1] ? [match[1], match[2]] : [match[3], match[4]];
      return /^\d+$/.test(top + bottom) ? ` ${top}/${bottom} ` : `(${top})/(${bottom})`;
    },
  );
  strip(/\\[[\]()]|\\[,;:! ]|~|&/g, ([sign]) => (sign === '\\!' ? '' : ' '));
  page.replace(/\\([a-zA-Z]+)/g, ({ 1: name, index }) => {
    const symbol = COMMANDS.get(name);
    if (symbol !== undefined) return symbol;
    throw page.source.error(
      index,
      `The LaTeX command ${quote(`\\${name}`)} cannot be read. Write it out, or start a comment with \\ and a space.`,
    );
  });
  // Drop the braces that only group. Keep those of a subscript, x_{1}, and of a set, \{0, 1\}.
  page.replace(/_ ?\{[^{}\n]{0,80}\}|\\[{}]|[{}]/g, ([braces]) => (braces.length > 1 ? null : ''));
  page.replace(/\\([{}$%_#])/g, ([, sign]) => sign);
}

function stripComments(page: Undressing): void {
  // LINGO's comments end at a semicolon, and LINDO's with the line.
  const bang = /; *$/m.test(page.text) ? String.raw`!(?!=)[^;\n]*;?` : '!(?!=).*';
  const pattern = String.raw`/\*(?:[^]*?\*/|[^]*)|(?<!:)//.*|(?<![^\s;]|= )#(?![#\d]).*|(?<![^\s;])${bang}|^ *%.*`;
  page.replace(
    new RegExp(pattern, 'gm'),
    ([comment]) =>
      comment.startsWith('/*') && !comment.endsWith('*/') ? null : comment.includes('\n') ? '\n' : '',
    'comments',
  );
}

/**
 * Shortens runs of blanks and of empty lines, on which later patterns could be slow. A tab or a wide gap becomes two
 * spaces, which `statements.ts` takes to separate a row's name from its sum.
 */
function squeeze(page: Undressing): void {
  const { untouched } = page;
  page.untouched = /(?<![\p{L}\d_])"[^"\n]{1,200}"|\\[* ]{0,80}@.*/gu;
  page.replace(/[ \t]{3,}|[ \t]?\t[ \t]?/g, '  ');
  page.replace(/(?<=\n *\n)(?: *\n)+/g, '');
  page.untouched = untouched;
}

export function stripMarkup(page: Undressing): void {
  const { untouched } = page;
  squeeze(page);
  page.replace(/&(\w{2,6});/g, ([, name]) => COMMANDS.get(name) ?? null);
  page.untouched = OUR_COMMENT;
  if (isLatex(page)) stripLatex(page);
  page.untouched = untouched;
  squeeze(page);
  page.replace(/<sub>(\w{1,20})<\/sub>/gi, ([, index]) => index, 'markup');
  page.replace(/<\/?(?:br|p|li|div) ?\/?>/gi, '\n', 'markup');
  page.replace(
    /<\/?(?:b|i|em|strong|ul|ol|code|pre)>|^ *(?:#{2,6}|>(?= )|([-=_*])\1{2,} *$|\|[-:| ]+$)|`+/gim,
    '',
    'markup',
  );
  stripComments(page);
  page.replace(
    /(?<![\p{L}\d)*_])(\*{1,3}|__)(?=[^\s*])([^*\n]{0,300}?[^\s*])\1(?![\d*])/gu,
    ([, , inside]) => inside,
    'markup',
  );
  // A row of a Markdown table, and the tall brace before a system of rows.
  page.replace(/^ *\|.*\| *$/gm, ([row]) => row.replaceAll('|', '  '));
  page.replace(
    /[⎧⎨⎩⎪⎫⎬⎭]|^ *\{|(?<= )\} *$|^ *\}/gm,
    ({ 0: brace, index }) =>
      brace.includes('}') && /∈[^\n]*$/.test(page.text.slice(Math.max(0, index - 80), index)) ? null : ' ',
    'markup',
  );
  squeeze(page);
}
