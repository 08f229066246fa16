import { expect, test } from 'vitest';
import { tidied } from '../../prose/own-words.ts';
import { ownWordsTex } from './own-words.ts';

test.each([
  [String.raw`Why is $x_1 \le \frac{1}{2}$?`, String.raw`Why is \(x_1 \le \frac{1}{2}\)?`],
  ['It costs $5 or $6, 10% more', String.raw`It costs \$5 or \$6, 10\% more`],
  [String.raw`\$x\$ and $y$`, String.raw`\$x\$ and \(y\)`],
])('%s is written with its mathematics', (text, tex) => expect(ownWordsTex(text)).toBe(tex));

test.each([
  String.raw`\input{notes}`,
  '^^5cinput',
  String.raw`\def\a{b}`,
  'x}',
  'x^',
  'a%b',
  String.raw`a\\b`,
  String.raw`\href{a}{b}`,
  'x_1_2',
])('the formula %s stays text', (tex) => expect(ownWordsTex(`$${tex}$`)).toMatch(/^\\\$.*\\\$$/));

test('words are one line, within their limit', () => {
  expect(tidied('note', ' a\n\u001bb\u202e ')).toBe('a b');
  expect(tidied('title', '😀'.repeat(101))).toBe(`${'😀'.repeat(99)}…`);
});
