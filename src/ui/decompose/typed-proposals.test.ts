import { expect, test } from 'vitest';
import { exampleForm } from '../../../test/moments.ts';
import { readTypedProposals } from './typed-proposals.ts';

const read = (text: string) => readTypedProposals(exampleForm('two-plants'), text);

test.each([
  ['x1 = 2; x2 = 1/2\r\n\n x3=0 ', ['x1=2;x2=1/2', 'x3=0']],
  ['x₁=0, x₂=½', ['x1=0;x2=1/2']],
  ['(x1, x2) = (3, 4)', ['x1=3;x2=4']],
  ['(x1, x2, x3, x4) = (0, 3, 5, 4)', ['x1=0;x2=3', 'x3=5;x4=4']],
  ['', []],
])('%j is read', (text, proposals) => expect(read(text)).toEqual(proposals));

test.each([
  ['x1=0\n(x3, x4) = (1)', /^Line 2: .*cannot be read/],
  ['x1=1½', /^Line 1: .*cannot be read/],
  ['x1=−1', /beyond its bound/],
  ['x8=0; x9=0', /“x8”, “x9”, which are not columns/],
])('%j is refused', (text, fault) => expect(read(text)).toEqual({ fault: expect.stringMatching(fault) }));
