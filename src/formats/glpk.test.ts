import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { anyName, aroundZero, fractionOver, problems } from '../../test/format-samples.ts';
import { solveWithHighs } from '../../test/highs.ts';
import type { Problem } from '../problem/problem.ts';
import { loadLp } from './load-lp.ts';
import { WRITERS } from './write.ts';

const folder = mkdtempSync(join(tmpdir(), 'gbbf-glpk-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The optimal value that GLPK finds, or null. Fails if it cannot read the file. */
function glpsol(flag: string, text: string): number | null {
  const [model, solution] = [join(folder, 'model'), join(folder, 'solution')];
  writeFileSync(model, text);
  const { status, stdout } = spawnSync('glpsol', [flag, model, '-w', solution], { encoding: 'utf8' });
  expect(status, stdout).toBe(0);
  const optimum = /^s bas \d+ \d+ f f (\S+)/m.exec(readFileSync(solution, 'utf8'));
  return optimum && Number(optimum[1]);
}

/** Returns whether the problem has an optimum. */
function expectAgreement(problem: Problem): boolean {
  const { objective } = solveWithHighs(problem);
  for (const [format, flag] of [
    ['lp', '--lp'],
    ['mps', '--freemps'],
  ] as const) {
    const { text, notices } = WRITERS[format](problem);
    const sign = notices.some(({ message }) => message.includes('change the sign')) ? -1 : 1;
    expect(glpsol(flag, text), text).toEqual(objective === null ? null : expect.closeTo(sign * objective, 5));
  }
  return objective !== null;
}

describe.skipIf(spawnSync('glpsol', ['--version']).error)('GLPK finds the optimum that HiGHS does', () => {
  test.each(readdirSync('public/examples').filter((name) => name.endsWith('.lp')))('%s', (name) => {
    expectAgreement(loadLp(readFileSync(`public/examples/${name}`, 'utf8')).problem);
  });

  test('with a constant in the objective', () => {
    const { problem } = loadLp('min x + y + 10\nst\nx + y >= 2');
    expect(glpsol('--lp', WRITERS.lp(problem).text)).toBe(12);
    expect(glpsol('--freemps', WRITERS.mps(problem).text)).toBe(12);
  });

  test('with no rows', () => {
    expect(expectAgreement(loadLp('max 2x\nBounds\nx <= 4').problem)).toBe(true);
  });

  test('whatever the names, the fractions and the bounds', () => {
    const any = problems(anyName, fractionOver(1, 1, 3, 7, 8)).filter(({ columns }) => columns.length > 0);
    const samples = [
      ...fc.sample(any.map(aroundZero), { seed: 4, numRuns: 40 }),
      ...fc.sample(any, { seed: 5, numRuns: 10 }),
    ];
    expect(samples.filter(expectAgreement).length).toBeGreaterThan(10);
  });
});
