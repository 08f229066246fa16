import katex from 'katex';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { narrate } from '../src/ui/narration/narrate.ts';
import { texLabel, withGlyphs } from '../src/ui/prose/tex.ts';
import { mathsTex } from '../src/ui/prose/write.ts';
import { exampleForm, momentsOf } from '../test/moments.ts';
import { sourceText, subsetFor } from './katex-subset.ts';

const whole = readFileSync('node_modules/katex/dist/katex.mjs', 'utf8');
const load = async (code: string) =>
  (await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)).default;
const source = subsetFor(whole, sourceText());
const subset = await load(source);
const OPTIONS = { strict: 'ignore', trust: true, displayMode: true } as const;

test('the subset is smaller, and sets every formula of a run as the whole of KaTeX does', () => {
  expect(whole.length - source.length).toBeGreaterThan(100_000);
  const formulas = new Set(
    ['two-plants', 'shared-overtime'].flatMap((id) =>
      momentsOf(exampleForm(id)).flatMap((moment) => {
        const { formula, numbers } = narrate(moment);
        return [...(formula ? [formula] : []), ...numbers].map((maths) =>
          mathsTex(maths, moment.form, 'fractions'),
        );
      }),
    ),
  );
  expect(formulas.size).toBeGreaterThan(50);
  for (const tex of [...formulas, String.raw`\underbrace{x + y}_{z}`])
    expect(subset.renderToString(tex, OPTIONS), tex).toBe(katex.renderToString(tex, OPTIONS));
});

test('a name with a letter of a font that is left out is still drawn', () => {
  expect(subset.renderToString(String.raw`\textrm{\char"1D504}`, OPTIONS)).toMatch(
    /katex-html.*textfrak">A</,
  );
});

test("a user's name is set as the whole of KaTeX sets it, whatever it holds", () => {
  const ascii = Array.from({ length: 95 }, (_, k) => String.fromCharCode(32 + k));
  for (const character of [...ascii, ...'−×≈–’ßøØæÆàáâãäåčçïΩλж€≤✓®¥漢']) {
    const tex = withGlyphs(texLabel(`a${character}b`));
    expect(subset.renderToString(tex, OPTIONS), tex).toBe(katex.renderToString(tex, OPTIONS));
  }
});

test('a command is kept once a source writes it, with all that it stands on', async () => {
  const tex = String.raw`\begin{cases} \boxed{\sqrt x} \iff \boldsymbol y \notin \mathcal B \leqslant \mathbb R \mathit v, \dots \end{cases}`;
  const [bare, wider] = await Promise.all(['', tex].map((text) => load(subsetFor(whole, text))));
  expect(() => bare.renderToString(tex, OPTIONS)).toThrow('KaTeX parse error');
  expect(wider.renderToString(tex, OPTIONS)).toBe(katex.renderToString(tex, OPTIONS));
});
