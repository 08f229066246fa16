/** paths.json was written by release 68ef29f. Links name these pivots, so it is never written again. */
import { expect, test } from 'vitest';
import { fittingStrategies } from '../../src/strategies/list.ts';
import { formOfFile } from '../runs.ts';
import released from './paths.json';
import { pathOf } from './paths.ts';

test.each(Object.entries(released))('%s takes its released path under every strategy', (id, runs) => {
  const form = formOfFile(`public/examples/${id}.lp`);
  const found = Object.fromEntries(Object.keys(runs).map((setup) => [setup, pathOf(form, setup)]));
  expect(found).toEqual(runs);
  expect(fittingStrategies(form)).toEqual(
    expect.arrayContaining(Object.keys(runs).filter((s) => !/ /.test(s))),
  );
});
