import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { METHOD_IDS } from '../../decomposition/methods.ts';
import { OPTION_IDS } from '../../simplex/options.ts';
import { EXERCISE_CASES } from '../../worker/exercise/protocol.ts';
import { AddressError, formatAddress, HOME, parseAddress, type Place } from './address.ts';
import { QUESTION_KINDS, TURNS, VIEWS } from './address.ts';

describe('the published forms of a link', () => {
  test('an example at a stage', () => {
    const hash = 'example=two-plants&strategy=cca&pivot=7&stage=update';
    expect(parseAddress(`#${hash}`)).toEqual({
      ...HOME,
      setup: { strategy: 'cca', options: {}, choices: [] },
      position: { pivot: 7, stage: 'update', part: 1 },
    });
    expect(formatAddress(parseAddress(hash))).toBe(hash);
  });

  test('a comparison', () => {
    const hash = 'view=compare&example=two-plants&left=rosen&right=cca&pivot=6';
    expect(parseAddress(hash)).toMatchObject({
      view: 'compare',
      left: { strategy: 'rosen' },
      right: { strategy: 'cca' },
      position: { pivot: 6, stage: null },
      unlocked: null,
    });
    expect(formatAddress(parseAddress(hash))).toBe(hash);
  });

  test('a problem, whose version is not the option v', () => {
    const hash = 'v=1&problem=eJw-_&strategy=general&v-matrix=regenerated&pivot=end';
    expect(parseAddress(hash)).toMatchObject({
      source: { kind: 'payload', payload: 'eJw-_' },
      setup: { options: { v: 'regenerated' } },
      position: { pivot: 'end' },
    });
    expect(formatAddress(parseAddress(hash))).toBe(hash);
  });
});

test.each(['', '#', '#utm_source=mail&fbclid=1', '#%E0%A4%A', '#__proto__=1', '#method=x&round=0'])(
  '%j is the first screen',
  (hash) => {
    expect(parseAddress(hash)).toEqual(HOME);
  },
);

test.each([
  ['view=table', /view is “table”.*step, compare, decompose, problem, learn/],
  ['pivot=0', /pivot is “0”.*from 1, or end/],
  ['pivot=2.5', /pivot is “2.5”/],
  ['pivot=3&part=x', /part is “x”/],
  ['arithmetic=double', /exact, float/],
  ['view=decompose&method=lagrange', /dantzig-wolfe, benders/],
  ['view=decompose&round=0', /round is “0”/],
  ['choose=x1', /as in 5:x1/],
  ['v=2&problem=abc', /newer version/],
  ['v=1', /cut short/],
  ['example=two-plants&v=1&problem=abc', /more than one problem/],
])('%s is refused', (hash, message) => {
  expect(() => parseAddress(hash)).toThrow(AddressError);
  expect(() => parseAddress(hash)).toThrow(message);
});

test('every place has an address that leads back to it', () => {
  const name = fc.string({ minLength: 1, unit: fc.constantFrom(...'x1_ &=#+%:,;/?é<') });
  const count = fc.integer({ min: 1, max: 200_000 });
  const plain = { noNullPrototype: true };
  const position = fc.record(
    { pivot: fc.oneof(count, fc.constant('end' as const)), stage: fc.option(name), part: count },
    plain,
  );
  const setup = fc.record(
    {
      strategy: fc.option(name),
      options: fc.dictionary(fc.constantFrom(...OPTION_IDS), name, plain),
      choices: fc.array(fc.record({ pivot: count, column: name }, plain), { maxLength: 3 }),
    },
    plain,
  );
  const place: fc.Arbitrary<Place> = fc.record(
    {
      view: fc.constantFrom(...VIEWS),
      source: fc.oneof(
        name.map((id) => ({ kind: 'example' as const, id })),
        name.map((payload) => ({ kind: 'payload' as const, payload })),
        name.map((key) => ({ kind: 'held' as const, key })),
        fc.record(
          {
            kind: fc.constant('exercise' as const),
            shows: fc.constantFrom(...EXERCISE_CASES),
            set: name,
            seed: fc.option(name.filter((seed) => seed !== '' && seed === seed.trim())),
          },
          plain,
        ),
      ),
      arithmetic: fc.constantFrom(null, 'exact' as const, 'float' as const),
      setup,
      position,
      left: setup,
      right: setup,
      unlocked: fc.option(fc.record({ left: position, right: position }, plain)),
      pace: fc.constantFrom('full', 'brief'),
      axis: fc.constantFrom('pivot' as const, 'work' as const),
      picture: fc.constantFrom(null, 'chart'),
      title: fc.option(fc.string({ unit: 'grapheme', minLength: 1 })),
      note: fc.option(fc.string({ minLength: 1 })),
      batch: fc.option(name),
      whatIf: fc.option(name),
      method: fc.constantFrom(null, ...METHOD_IDS),
      proposals: fc.array(name, { maxLength: 3 }),
      lesson: fc.option(name),
      term: fc.option(name),
      page: count,
      turn: fc.option(fc.constantFrom(...TURNS)),
      ask: fc.option(fc.subarray([...QUESTION_KINDS], { minLength: 1 })),
      embed: fc.boolean(),
      presenter: fc.boolean(),
      panels: fc.option(fc.subarray(['matrix', 'stage', 'flow'])),
    },
    plain,
  );
  fc.assert(
    fc.property(place, (drawn) => {
      const each = drawn.view === 'decompose' ? drawn : { ...drawn, method: null, proposals: [] };
      const { hash } = new URL(`https://example.org/#${formatAddress(each)}`);
      expect(parseAddress(hash)).toEqual(each);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a chosen leaving variable and partner are part of the link', () => {
  const link = 'example=two-plants&choose=1:x2&leave=3:s_a1&partner=7:s_a2';
  expect(parseAddress(link).setup.choices).toEqual([
    { pivot: 1, column: 'x2' },
    { pivot: 3, column: 's_a1', role: 'leaving' },
    { pivot: 7, column: 's_a2', role: 'partner' },
  ]);
  expect(formatAddress(parseAddress(link))).toBe(link);
});
