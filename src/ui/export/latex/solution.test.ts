import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exampleForm, momentsOf } from '../../../../test/moments.ts';
import { loadLp } from '../../../formats/load-lp.ts';
import { standardForm } from '../../../problem/standard-form.ts';
import { EXAMPLES } from '../../examples.ts';
import { texText } from '../../prose/tex.ts';
import { withUnicode } from './glyphs.ts';
import { problemSection } from './problem.ts';
import { workedSolution } from './solution.ts';

const pivotsOf = (form, config = {}) => momentsOf(form, config).filter(({ index }) => index === 0);
const bodyOf = (tex) => tex.slice(tex.indexOf('\\begin{document}'));
const set = (text) => withUnicode(texText(text));

/** What TeX would act on: commands and special characters, without the escapes that only print a character. */
const acts = (tex) =>
  (tex.match(/\\[a-zA-Z]+|\\.|[$%&#^_~]/gs) ?? []).filter(
    (token) =>
      !/^\\([$%&#_{}'`^~"()]|text(backslash|less|greater|bar|ascii\w+|tt)|glyph|ss|ae|AE|[oOircv]|times|approx)$/.test(
        token,
      ),
  );

function expectBalanced(tex) {
  const open = [];
  for (const [token, edge, name] of tex.matchAll(/\\(begin|end)\{(\w+)\}|\\.|[{}]/gs)) {
    if (token === '{' || edge === 'begin') open.push(name ?? '{');
    else if (token === '}' || edge === 'end') expect(open.pop()).toBe(name ?? '{');
  }
  expect(open).toEqual([]);
}

describe('a name in LaTeX', () => {
  it.each([
    [
      'a_<b>$\\%&#^~{',
      String.raw`a\_\textless{}b\textgreater{}\$\textbackslash{}\%\&\#\textasciicircum{}\textasciitilde{}\{`,
    ],
    ['\\input{x}', String.raw`\textbackslash{}input\{x\}`],
    ['a--b,,c', 'a-{}-{}b,{},c'],
    ['größe', String.raw`gr\"{o}\ss{}e`],
    ['αΦω', String.raw`\ensuremath{\alpha}\ensuremath{\Phi}\ensuremath{\omega}`],
    ['Αοł运😀', String.raw`\glyph{0391}{Α}\glyph{03BF}{ο}\glyph{0142}{ł}\glyph{8FD0}{运}\glyph{1F600}{😀}`],
    ['a\n\u2028', String.raw`a\texttt{[U+000A]}\texttt{[U+2028]}`],
  ])('writes %j as text', (name, tex) => expect(set(name)).toBe(tex));

  it('never leaves TeX anything to act on', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'\\{}$%&#^_~ab é运'),
      fc.string({ unit: 'binary-ascii', maxLength: 1 }),
    );
    fc.assert(
      fc.property(fc.string({ unit }), (name) => {
        expect(acts(set(name))).toEqual([]);
        expectBalanced(set(name));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('changes no command of the document, wherever it stands', () => {
    const form = exampleForm('shared-overtime');
    const solution = (mark) => {
      const rename = (names) => names.map((_, k) => `n${mark}${k}`);
      const [rowNames, columnNames, blockNames] = [form.rowNames, form.columnNames, form.blockNames].map(
        rename,
      );
      const pivots = pivotsOf({ ...form, rowNames, columnNames, blockNames });
      return bodyOf(workedSolution(mark, pivots, 'fractions'));
    };
    const awkward = solution('<_>$\\%&#^~{');
    expect(acts(awkward)).toEqual(acts(solution('plain')));
    expectBalanced(awkward);
  });
});

describe('a worked solution', () => {
  const pivots = pivotsOf(exampleForm('two-plants'));
  const sections = (tex) => [...tex.matchAll(/\\section\*\{([^:}]*)/g)].map(([, title]) => title);

  it('gives a whole run with its table of pivots and its verdict', () => {
    const tex = workedSolution('Two plants', pivots, 'fractions');
    const numbered = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((k) => `Pivot ${k}`);
    expect(sections(tex)).toEqual(['The problem', 'The pivots', ...numbered, 'The last round']);
    expect(tex).toContain(String.raw`7 & Block pricing & $` + String.raw`{s_{\textrm{trucks}}}$ & $`);
    expect(tex).toContain('possible profit is $64$');
  });

  it('gives one pivot between the factors before and after, and nothing of the rest', () => {
    const tex = workedSolution('Two plants', [pivots[6]], 'fractions');
    expect(sections(tex)).toEqual(['The problem', 'Pivot 7']);
    expect(tex).toMatch(/The factors before.*BTRAN 1.*Case 3.*The factors after/s);
    expect(tex).not.toContain('$64$');
  });

  it('states every kind of row and bound', () => {
    const text =
      'min\ncost: -a + 2.5 b + 7\nst\nr: 1 <= a + b <= 4\nq: a - c >= -2\ne: b + c = 3\nbounds\na free\n1 <= b <= 2\nend';
    const tex = problemSection(standardForm(loadLp(text).problem)).replace(/\{\}|\\,|[ &]/g, '');
    for (const part of [
      'minimize',
      '-a+\\tfrac{5}{2}b+7',
      'a+b\\in[1,4]',
      'a-c\\ge-2',
      'b+c=3',
      '$a$free',
      '1\\leb\\le2',
      'c\\ge0',
    ])
      expect(tex).toContain(part);
  });

  it.each(EXAMPLES.filter(({ id }) => id !== 'many-plants'))(
    'is well formed and in ASCII for $id',
    ({ id, title, strategy }) => {
      const tex = bodyOf(workedSolution(title, pivotsOf(exampleForm(id), { strategy }), 'fractions'));
      expect(tex).not.toMatch(/[^\n -~]|undefined|NaN|U\+/);
      expectBalanced(tex);
    },
  );
});
