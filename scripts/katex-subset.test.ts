import katex from 'katex';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { narrate } from '../src/ui/narration/narrate.ts';
import { mathsTex } from '../src/ui/prose/write.ts';
import { exampleForm, momentsOf } from '../test/moments.ts';
import { katexSubset } from './katex-subset.ts';

const whole = readFileSync('node_modules/katex/dist/katex.mjs', 'utf8');
const source = katexSubset.transform.handler(whole).code;
const { default: subset } = await import(
  `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
);
const OPTIONS = { strict: 'ignore', trust: true, displayMode: true } as const;

test('the subset is smaller, and sets every formula of a run as the whole of KaTeX does', () => {
  expect(whole.length - source.length).toBeGreaterThan(30_000);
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
