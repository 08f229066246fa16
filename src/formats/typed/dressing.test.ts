import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../../../test/cases/typed/manifest.json';
import { numbersOf } from '../../../test/format-samples.ts';
import { solveWithHighs } from '../../../test/highs.ts';
import { parseRational, rational, toNumber, ZERO } from '../../algebra/rational.ts';
import { InputError } from '../input-error.ts';
import { loadProblem } from '../load.ts';
import { mended } from '../mend.ts';
import { readModel } from '../read.ts';

/** What was read, if anything, and every warning or error. */
function outcomeOf(text: string) {
  try {
    const { problem, notices } = loadProblem(text, { structure: 'none' });
    return { problem, notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: null, notices: [error] };
  }
}

/** These have no reading that could be meant without a change that no mend offers. */
const UNREAD = ['matrices-c-a-b.lp', 'empty-unnamed-row.lp'];

test.each(cases)(
  '$file gives its answer, at once or after the mends that its message offers',
  ({ file, objectiveExact, orMessage, columns }) => {
    let text = readFileSync(`test/cases/typed/${file}`, 'utf8');
    const optimum = toNumber(parseRational(objectiveExact) ?? ZERO);
    const isRight = ({ problem }) =>
      problem !== null && Math.abs((solveWithHighs(problem).objective ?? NaN) - optimum) < 1e-7;
    let outcome = outcomeOf(text);
    if (columns) expect(outcome.problem?.columns).toHaveLength(columns);
    if (isRight(outcome)) return;
    expect(outcome.notices.map(({ message }) => message).join('\n')).toMatch(new RegExp(orMessage ?? '(?!)'));
    if (UNREAD.includes(file)) return expect(outcome.problem).toBeNull();
    for (let mend, tries = 0; tries < 3 && (mend = outcome.notices[0]?.mends?.[0]); tries++)
      outcome = outcomeOf((text = mended(text, mend)));
    expect(isRight(outcome)).toBe(true);
  },
);

const pick = fc.constantFrom;
const coefficient = fc.integer({ min: -9, max: 30 }).filter((value) => value !== 0);

const cleanProblems = fc.integer({ min: 2, max: 4 }).chain((n) => {
  const vector = fc.array(coefficient, { minLength: n, maxLength: n });
  return fc.record({
    sense: pick('max', 'min'),
    costs: vector,
    rows: fc.array(
      fc.record({ left: vector, relation: pick(0, 1, 2), right: fc.integer({ min: -5, max: 99 }) }),
      { minLength: 2, maxLength: 4 },
    ),
    lastSign: pick('+', '+', '-', 'free'),
  });
});

const outfits = fc.record({
  name: pick(
    (j) => `x${j}`,
    (j) => `X_${j}`,
    (j) => `x_{${j}}`,
    (j) => `x${'₀₁₂₃₄'[j]}`,
    (j) => ' xywv'[j],
    (j) => ' ABEF'[j],
    (j) => ['', 'desks', 'corn', 'oil', 'tin'][j],
  ),
  times: pick('', '', ' ', '*', ' · '),
  space: pick(' ', ' ', ''),
  minus: pick('-', '−', '–'),
  money: pick('', '', '$', '€', 'Rs. '),
  percent: fc.boolean(),
  relations: pick(
    ['<=', '>=', '='],
    ['≤', '≥', '='],
    ['=<', '=>', '=='],
    ['\\le ', '\\geq ', '='],
    ['<', '>', '='],
  ),
  title: pick('', '', 'Problem 4.2\n', '## The model\nWe maximize or minimize, as the case may be.\n'),
  objective: pick(
    (s, f) => `${s} ${f}`,
    (s, f) => `${s}imize Z = ${f}`,
    (s, f) => `**${s}imise:** ${f}`,
    (s, f) => `z = ${f} → ${s}`,
    (s, f) => `Objective: ${s}imizar z = ${f}`,
    (s, f) => `${s.toUpperCase()} = ${f};`,
  ),
  heading: pick(
    'st\n',
    's.t. ',
    'Subject to:\n',
    's.a.\n',
    'sous contraintes\n',
    '\\text{s.t. } ',
    '### Constraints\n',
    'u.d.N.\n',
  ),
  before: pick(
    () => '',
    () => '',
    () => '• ',
    () => '- ',
    () => '* ',
    (k) => `${k}. `,
    (k) => `(${k}) `,
    (k) => `${k}) `,
    (k) => `(${'i'.repeat(k).replace('iiii', 'iv').replace('ivi', 'v')}) `,
    (k) => `${' abcde'[k]}) `,
    (k) => `Plant ${k} (hours): `,
    (k) => `[R${k}] `,
  ),
  after: pick(
    () => '',
    () => '',
    () => ',',
    (k) => ` (${k})`,
    (k) => ` ---(${k})`,
    (k) => ` …… (${k})`,
    () => ' (labour)',
    () => ' hours',
    () => ' ! wood',
    () => ' \\\\',
    () => '  ← supply',
  ),
  wrap: pick(
    (line) => line,
    (line) => line,
    (line) => `$${line}$`,
    (line) => `\\(${line}\\)`,
    (line) => `\`${line}\``,
  ),
  free: pick('free', 'urs', 'unrestricted in sign', '∈ ℝ', 'libre'),
});

function dress({ sense, costs, rows, lastSign }, outfit): string {
  const { name, space, minus, relations, wrap } = outfit;
  const number = (value: number): string => `${value < 0 ? minus : ''}${Math.abs(value)}`;
  const sum = (values: number[], size: (value: number) => string): string =>
    values
      .map((value, j) => {
        const sign = value < 0 ? minus : j > 0 ? '+' : '';
        return `${j > 0 ? space + sign + space : sign}${Math.abs(value) === 1 ? '' : size(Math.abs(value)) + outfit.times}${name(j + 1)}`;
      })
      .join('');
  const names = costs.map((_, j) => name(j + 1));
  const last = { '+': `${relations[1]} 0`, '-': `${relations[0]} 0`, free: outfit.free }[lastSign];
  const statements = [
    ...rows.map(({ left, relation, right }, i) => {
      const size = (value: number): string => (outfit.percent && i === 0 ? `${100 * value}%` : `${value}`);
      return `${sum(left, size)}${space}${relations[relation]}${space}${number(right)}`;
    }),
    `${names.slice(0, -1).join(', ')} ${relations[1]} 0, ${names.at(-1)} ${last}`,
  ];
  const lines = statements.map((line, i) => `${outfit.before(i + 1)}${wrap(line)}${outfit.after(i + 1)}`);
  const objective = outfit.objective(sense, wrap(sum(costs, (value) => `${outfit.money}${value}`)));
  return `${outfit.title}${objective}\n${outfit.heading}${lines.join('\n')}\n`;
}

/** Built from the numbers, by no reader. */
const modelOf = ({ sense, costs, rows, lastSign }) => ({
  sense,
  objectiveName: '',
  objectiveConstant: ZERO,
  columns: costs.map((cost, j) => {
    const sign = j === costs.length - 1 ? lastSign : '+';
    return {
      name: '',
      cost: rational(cost),
      lower: sign === '+' ? ZERO : null,
      upper: sign === '-' ? ZERO : null,
    };
  }),
  rows: rows.map(({ left, relation, right }) => ({
    name: '',
    columns: left.map((_, j) => j),
    coefficients: left.map((value) => rational(value)),
    lower: relation === 0 ? null : rational(right),
    upper: relation === 1 ? null : rational(right),
  })),
});

test('a dressed problem is the same problem, or gets a message that names a token of its text', () => {
  const numRuns = 500;
  let same = 0;
  const check = (clean, outfit): void => {
    const text = dress(clean, outfit);
    const { problem, notices } = outcomeOf(text);
    if (problem && numbersOf(problem) === numbersOf(modelOf(clean))) return void same++;
    const plain = text.normalize('NFKC').replace(/[−–]/g, '-');
    const named = notices.some(
      ({ message, line }) =>
        line && (!problem || [...message.matchAll(/“(.*?)”/g)].some(([, token]) => plain.includes(token))),
    );
    expect(named, text).toBe(true);
  };
  fc.assert(fc.property(cleanProblems, outfits, check), { seed: 15, numRuns });
  expect(same).toBeGreaterThan(0.95 * numRuns);
});

test('undressing keeps the places of the text as it was typed', () => {
  const { notices, rowStarts } = readModel(
    '\\[ \\max 5𝑥_{1} + 4y \\]\r\n\\text{s.t.} \\\\\r\n• 2𝑥_{1} + y \\le \\$14 hours',
  );
  expect(notices).toMatchObject([{ line: 3, column: 24 }]);
  expect(rowStarts).toEqual([{ line: 3, column: 3 }]);
});
