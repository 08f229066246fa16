import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engines } from '../package.json';
import { rangeInWords, satisfies } from './node-range.js';

test('the scripts take just the versions of Node that package.json names', () => {
  const versions = ['18.20.8', '20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter((version) => satisfies(version, engines.node))).toEqual([
    '20.19.0',
    '22.12.0',
    '24.0.0',
  ]);
});

test('the README names the same versions', () => {
  expect(readFileSync('README.md', 'utf8')).toContain(`Node ${rangeInWords(engines.node)}`);
});
