import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { brief } from '../../test/format-samples.ts';
import links from '../../test/links/format-1.json';
import { InputError } from './input-error.ts';
import { MAX_LINK_BYTES } from './limits.ts';
import { packProblem, unpackProblem } from './link.ts';
import { loadLp } from './load-lp.ts';

const TEXT = 'Maximize\n 3 x + 5 y\nSubject To\n x + 2 y <= 14\n 3 x - y >= 0\nEnd\n';
const payloadOf = (bytes: Uint8Array): string => deflateSync(bytes).toString('base64url');

// These links are in people's slides. Add to them, but never change one.
test.each(links)('a link of format 1 made by $madeBy still opens', async ({ link, model, rowBlock }) => {
  const parameters = new URLSearchParams(link.slice(1));
  const { problem } = loadLp(await unpackProblem(parameters.get('problem') ?? ''));
  expect(brief(problem)).toBe(model);
  expect(problem.rowBlock).toEqual(rowBlock);
});

test('any text comes back, and zlib reads its payload', async () => {
  const check = async (text: string): Promise<void> => {
    const payload = await packProblem(text);
    expect(payload).toMatch(/^[\w-]+$/);
    expect(await unpackProblem(payload)).toBe(text);
    expect(inflateSync(Buffer.from(payload, 'base64url')).toString()).toBe(text);
  };
  const text = fc.string({ unit: 'binary', maxLength: 9000, size: 'max' });
  await fc.assert(fc.asyncProperty(text, check), { seed: 4, numRuns: 20, examples: [[''], ['\ufeffa']] });
});

test('a link that is cut anywhere, or goes on, is refused', async () => {
  const payload = await packProblem(TEXT);
  const cuts = [...payload].map((_, length) => payload.slice(0, length));
  for (const damaged of [...cuts, `${payload}AAAA`, `${payload}).`, payloadOf(Uint8Array.of(0xff))]) {
    await expect(unpackProblem(damaged)).rejects.toThrow(/cut short or was altered/);
  }
});

test('a changed character never gives a different problem', async () => {
  const payload = await packProblem(TEXT);
  let refused = 0;
  for (let at = 0; at < payload.length; at++) {
    for (const character of 'Ag_'.replace(payload[at], 'x')) {
      const result = await unpackProblem(payload.slice(0, at) + character + payload.slice(at + 1)).catch(
        (error: unknown) => error,
      );
      if (result instanceof InputError) refused++;
      else expect(result).toBe(TEXT);
    }
  }
  expect(refused).toBeGreaterThan(2.8 * payload.length);
});

test('the limit is 4 MB of UTF-8, both ways', async () => {
  expect(await unpackProblem(await packProblem(' '.repeat(MAX_LINK_BYTES)))).toHaveLength(MAX_LINK_BYTES);
  await expect(packProblem('é'.repeat(MAX_LINK_BYTES / 2 + 1))).rejects.toThrow(/limit of 4 MB/);
  await expect(unpackProblem(payloadOf(new Uint8Array(MAX_LINK_BYTES + 1)))).rejects.toThrow(/limit of 4 MB/);
});
