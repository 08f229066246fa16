/** problems.json was written by release 68ef29f. Links name these problems by an id or a seed, so it is never written again. */
import { expect, test } from 'vitest';
import { randomProblem } from '../../src/problem/random.ts';
import { standardForm } from '../../src/problem/standard-form.ts';
import { EXAMPLES } from '../../src/ui/examples.ts';
import { checkedBatch, fieldsOf } from '../../src/worker/compare/batch.ts';
import { exampleForm } from '../moments.ts';
import released from './problems.json';
import { digestOf } from './problems.ts';

test.each(Object.entries(released.examples))('example=%s is its released problem', (id, digest) => {
  expect(EXAMPLES.map((example) => example.id)).toContain(id);
  expect(digestOf(exampleForm(id))).toBe(digest);
});

test.each(Object.entries(released.batches))('batch=%s starts with its released problem', (text, digest) => {
  expect(digestOf(standardForm(randomProblem(checkedBatch(fieldsOf(text).fields))))).toBe(digest);
});
