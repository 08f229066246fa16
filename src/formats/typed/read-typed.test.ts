import { describe, expect, test } from 'vitest';
import { briefOf, errorOf, noticesOf, numbersOf } from '../../../test/format-samples.ts';
import { mended } from '../mend.ts';
import { readModel } from '../read.ts';

const r = String.raw;
const CLEAN = numbersOf(readModel('max 5x + 4y\nst\n2x + y <= 14\n-x + 2y <= 10').model);
const dressed = (first: string, second: string, more = ''): string =>
  `max 5x + 4y\nst\n${first}\n${second}\n${more}`;
const A = '2x + y <= 14';
const B = '-x + 2y <= 10';
const ROWS = `${A}\n${B}`;

describe('is the clean problem, with no warning', () => {
  test.each([
    // LaTeX
    r`\begin{array}{ll} \text{maximize} & 5x_1 + 4x_2 \\ \text{subject to} & 2x_1 + x_2 \leqslant 14, \\ & -x_1 + 2x_2 \le 10, \\ & x_1, x_2 \geq 0. \end{array}`,
    r`$$\max_{x_1,x_2} \; z = 5x_{1}+4x_{2}$$ $$\text{s.t.}\quad\begin{cases}2x_1+x_2\le14\\-x_1+2x_2\le10\\x_j\ge0\ \forall j\end{cases}$$`,
    r`\[\underset{x}{\text{maximize}}\quad 5\,x + 4\,y\]` +
      '\n' +
      r`\[\mathrm{s.t.}\ \left\{\begin{aligned} 2x + y &\le 14 && \text{(labour)} \\[2pt] -x + 2y &\le 10 \tag{2} \end{aligned}\right.\]`,
    r`\max\ \frac{10}{2}\lambda_1 + 4 \cdot \lambda_2 % profit` +
      '\n' +
      r`\st 2\lambda_1 + \lambda_2 \le 14 \label{a} \\ -\lambda_1 + \tfrac42\lambda_2 \le 10 \\ \lambda \in \mathbb{R}^2_{+}`,
    r`\begin{alignat*}{3} \max{} & 5x &{}+{}& 4y \\ \mbox{s.t.} & 2x &+& y &\le 14 \\ & -x &+& 2y &\le 10 \end{alignat*}`,
    r`max 5x + 4y \\ 2x + y <= 14 \\ -x + 2y <= 10`,
    // Chat
    r`Sure! Here is the linear program:

### Decision variables
- \(x_1\) = number of desks
- \(x_2\): number of shelves

### Objective function
Maximize the total profit:
\[ Z = 5x_1 + 4x_2 \]

### Constraints
1. **Labour (hours):** \(2x_1 + x_2 \leq 14\)
2. **Wood:**
   \(-x_1 + 2x_2 \leq 10\)
3. **Non-negativity:** \(x_1 \geq 0, \; x_2 \geq 0\)

---
Would you like me to solve it?`,
    '**Objective:** Maximize `P = 5x + 4y`\n\n**Subject to:**\n* `2x + y <= 14` (labour)\n* `-x + 2y <= 10` (wood)\n* `x, y >= 0`',
    '> max 5x + 4y\n> s.t. 2x + y <= 14\n> -x + 2y <= 10',
    'Maximize 5x + 4y\n\n| Resource | Constraint |\n|---|---|\n| Labour | 2x + y ≤ 14 |\n| (2) | -x + 2y ≤ 10 |',
    'Maximize Z = 5x + 4y\nSubject to:\n- Labour: 2x + y ≤ 14\n- Wood: -x + 2y ≤ 10\n- Non-negativity: x ≥ 0, y ≥ 0',
    'Maximize 5x + 4y\nConstraints:\n– 2x + y ≤ 14\n– –x + 2y ≤ 10',
    'max 5x<sub>1</sub> + 4x<sub>2</sub><br>s.t. 2x<sub>1</sub> + x<sub>2</sub> &le; 14<br>&minus;x<sub>1</sub> + 2x<sub>2</sub> &lt;= 10',
    // Books and slides
    `Example 3.1 (Wyndor)\nThe firm wants to maximize profit from 2 products.\nLet x = desks made, per week\nMaximize profit\nZ = 5x + 4y\nsubject to the restrictions\n${ROWS}\nand\nx ≥ 0, y ≥ 0.`,
    `(P)  max z = 5x + 4y   (objective)\ns.t.\t2x\t+\ty\t≤\t14\t(1.1)\n\t-x\t+\t2y\t≤\t10\t(1.2)`,
    `Find x and y so as to maximize 5x + 4y subject to ${A}, ${B}, and x, y >= 0.`,
    `max 5x + 4y\nsubject to (1) ${A}\n(2) ${B}`,
    'Maximize Z=5x+4y.\nt.q.\n2x+y≤14(1)\n-x+2y≤10(2)\nx≥0,y≥0(Non-negativity)',
    `max 5x + 4y\n① ${A}\nОграничения\n${B} ②\n(x, y) >= 0`,
    `Max(Z) = 5x + 4y\nS.T.\n${ROWS}`,
    `Zmax = 5x + 4y\nS/T\n${ROWS}`,
    `Z (max) = 5x + 4y\nSub. to\n${ROWS}`,
    `Maximize\nZ\n= 5x + 4y\nsuch that\n${ROWS}`,
    `maximize 5x + 4y = z\nsubject to\n${ROWS}`,
    `F(x, y) = 5x + 4y -> max\n⎧ ${A}\n⎨ ${B}\n⎩ x, y ≥ 0`,
    `${ROWS}\nx, y >= 0\nz = 5x + 4y → max!`,
    `Maximize total profit (in $) = Rs. 5x + 4€ y\nst\n2x + y <= $14\n-100%x + 200% of y <= £10`,
    'Maximize 5x + 4y\nsubject to\n\uf0b7 2x \uf02b y \uf0a3 14\n\uf0b7 \uf02dx + 2y \uf0a3 10',
    dressed(`${A} ……… (i)`, `${B} ......(ii)`),
    dressed(`${A} -------- 1`, `${B} ---> (2)`),
    dressed(`${A}  [labour hours]`, `${B}  ← wood`),
    dressed(`${A} % labour`, `${B} # wood`),
    dressed(`${A} (Plant-1 capacity)`, `${B} (man-hours/week), `),
    dressed(`${A}, labour`, `${B} -- wood`),
    dressed(`a) ${A}`, `b) ${B}`, 'c) x, y >= 0'),
    dressed(`I. ${A}`, `II. ${B}`),
    dressed(`(1): ${A}`, '(2) + 2y - x <= 10'),
    dressed(`[1] ${A}`, `[2] ${B}`),
    dressed(`(labour) ${A}`, `(wood) ${B}`),
    dressed(`1.- ${A}`, `2.- ${B}`),
    dressed(`Constraint #1 (labour): ${A}`, `Constraint #2:\n${B}`),
    dressed(`Labour hours\t${A}`, `Wood:\t${B}`),
    dressed(`➢ ${A}`, `o\t${B}`, 'where x and y are non-negative'),
    dressed('2x +\n y <= 14', '-x\n + 2y\n <= 10', 'Non-negativity constraints:\nx >= 0   y >= 0'),
    dressed('2x + y <= 13 ½ + ½', '-x + 1 1/2 y + 0.5y <= 10'),
    dressed('(2)(x) + (1)(y) <= 14', 'C2 2y - x <= 10'),
    dressed(`${A} Cutting and dyeing`, `${B}   Sewing time`, '& x, y >= 0'),
    `- Maximize: 5x + 4y\n- Subject to:\n  - ${A}\n  - 2y - x <= 10`,
    // Other languages
    `Función objetivo: Máx Z = 5x + 4y\nsujeto a las restricciones:\n${ROWS}\ncon x, y no negativas`,
    `Maximizar z = 5x + 4y\nsujeito a\n${ROWS}\nx e y ≥ 0`,
    `Maximiser z = 5x + 4y\ns.c.\n${ROWS}\navec x et y positifs ou nuls`,
    `Zielfunktion: z = 5x + 4y → max\nu.d.N.\n${ROWS}\nNichtnegativitätsbedingung: x, y ≥ 0`,
    `Maximiere 5x + 4y\nunter den Nebenbedingungen\n${ROWS}`,
    `massimizzare 5x + 4y\nsoggetto a\n${ROWS}`,
    // Other programs
    `TITLE Desks\nMAX 5 X + 4 Y\nSUBJECT TO\n2) 2 X + Y <= 14\n3) - X + 2 Y <= 10\nEND`,
    'MODEL:\n! Desks; [PROFIT] MAX = 5*X + 4*Y;\n[LABOR] 2*X + Y <= 14; ! wood; -X + 2*Y <= 10;\nEND',
    `var x >= 0;\nvar y >= 0;\nmaximize profit: 5*x + 4*y;\nsubject to labour: ${A};\ns.t. wood: ${B};\nsolve;\nend;`,
  ])('%j', (text) => {
    expect(numbersOf(readModel(text).model)).toBe(CLEAN);
    expect(noticesOf(text)).toEqual([]);
  });
});

describe('sign lines', () => {
  const signs = (line: string): string => `min x1 + x2 + x3\nst\nx1 + x2 + x3 >= 2\n${line}`;
  const FREE = '[-inf,inf]';
  test.each([
    ['x1, x2 >= 0; x3 unrestricted in sign', `x3 ${FREE}`],
    ['x1 ≥ 0, x2 ≤ 0, and x3 is free.', `x2 [-inf,0] | x3 ${FREE}`],
    ['x1 >= 0, x2 and x3 are u.r.s.', `x2 ${FREE} | x3 ${FREE}`],
    ['x1, …, x3 free', `x1 ${FREE} | x2 ${FREE} | x3 ${FREE}`],
    ['x1 >= 0; x2,...,xn <= 0', 'x2 [-inf,0] | x3 [-inf,0]'],
    ['xj >= 0 (j = 1, 2), x3 ∈ R', `x3 ${FREE}`],
    ['x_j >= 0, j = 1\nx_j urs for j = 2, 3', `x2 ${FREE} | x3 ${FREE}`],
    ['for all j ∈ {1, …, 3}: 1 <= xj <= 7/2', 'x1 [1,7/2] | x2 [1,7/2] | x3 [1,7/2]'],
    ['x2 free, all other variables >= 0', `x2 ${FREE}`],
    ['All variables are unrestricted', `x1 ${FREE} | x2 ${FREE} | x3 ${FREE}`],
    ['x1, x2 >= 0, -∞ < x3 < ∞', `x3 ${FREE}`],
    ['xi >= 0, 1 <= i <= 2; x3 free', `x3 ${FREE}`],
    ['x ∈ ℝ³', `x1 ${FREE} | x2 ${FREE} | x3 ${FREE}`],
    ['x ∈ ℝ^3, x ≥ 0', ''],
    ['x1, x2, x3 ≥ 0 and real', ''],
    ['x1 ∈ [-1, 4], x2 ∈ ℝ₊, x3 ≷ 0', `x1 [-1,4] | x3 ${FREE}`],
    ['(4) x1, x2 >= 0 (x3 libre)  (5)', `x3 ${FREE}`],
    ['x1, x2 >= 0\nx3: irrestricta en signo', `x3 ${FREE}`],
    ['x1, x2 >= 0, x3 beliebig', `x3 ${FREE}`],
    ['0 >= x1\nx2 nonpositive\nx3 > 0', 'x1 [-inf,0] | x2 [-inf,0]'],
    ['END\nFREE x1\nSUB x2 4\nSLB x3 -2', `x1 ${FREE} | x2 [0,4] | x3 [-2,inf]`],
    ['@FREE(x1); @BND(-1, x2, 4);', `x1 ${FREE} | x2 [-1,4]`],
    ['x1 <= 0, x2, x3 >= 0\nBounds\nx1 >= -5', 'x1 [-5,0]'],
  ])('%j', (line, bounds) => {
    expect(briefOf(signs(line)).split(' | ').slice(2).join(' | ')).toBe(bounds);
    expect(noticesOf(signs(line))).toEqual([]);
  });

  test.each([
    ['x1, x2, x3 ∈ {0, 1}', 'x1 [0,1] | x2 [0,1] | x3 [0,1]'],
    ['xj ≥ 0 and integer, j = 1, 2, 3', ''],
    ['x1, x2, x3 are nonnegative integers', ''],
    ['x ∈ ℤ₊', ''],
    ['END\nINT x1\nGIN x2\nGIN x3', 'x1 [0,1]'],
  ])('%j is relaxed', (line, bounds) => {
    expect(briefOf(signs(line)).split(' | ').slice(2).join(' | ')).toBe(bounds);
    expect(noticesOf(signs(line))).toEqual([expect.stringContaining('3 integer variables')]);
  });

  test("AMPL's variables are free unless declared otherwise", () => {
    expect(briefOf('var x;\nvar y >= 1, <= 4;\nminimize c: x + y;\ns.t. a: x - y >= -9;')).toContain(
      `x ${FREE} | y [1,4]`,
    );
  });
});

describe('names its doubt', () => {
  test.each([
    [dressed(A, B, 'y can be negative'), /“y can be negative” are left out/],
    [dressed(A, B, 'At least 3 desks must be made'), /“At least 3 desks.*left out/],
    [dressed(A, B, 'All variables nonnegative except y'), /except y/],
    [dressed(A, B, 'Solution:\nx = 6, y = 2'), /“Solution:”.*solution/],
    [`x <= 3\n${dressed(A, B)}`, /“x <= 3” are left out/],
    [dressed(`${A} thousand`, B), /“thousand”/],
    [dressed(`${A} (in thousands)`, B), /thousands/],
    [dressed(`${A} (y)`, B), /“\(y\)”/],
    [dressed('2x + y <= 0.5 (28)', B), /“\(28\)”.*factor/],
    [dressed(`${A} - labour`, B), /labour/],
    [dressed(`Labour - ${A}`, B), /“Labour” occurs only here/],
    [dressed(`twice ${A}`, B), /“twice”/],
    [dressed(A, '-x - 2y <= 10'), /“c2” always holds/],
    [dressed(A, '-х + 2y <= 10'), /“х”.*looks like “x”/],
    [
      'max 5 desks + 4 shelves\nst\n2 desks + shelves <= 14\ndesk + 2 shelves <= 10',
      /“desk”.*looks like “desks”/,
    ],
    ['max 5x + 4y + 3w\nst\nx + y <= 4', /“w” is in the objective and in no row/],
    ['max 5e+4f\nst\n2e+1f <= 14', /“5e\+4f”/],
    [dressed(A, B, 'x, y >= 0, y free'), /“y” is said to be free/],
    [dressed(A, 'x + 2y <= 1.400'), /“1.400” is read as 1.4, not as 1400/],
    ['Maximize:\n- 3x + 2y\nSubject to:\n- x + y <= 4\n- x, y >= 0', /starts the objective/],
    [dressed('(1.5) x + y <= 14', B), /“\(1.5\)”.*factor/],
    [dressed(A, B, 'Make twice as many desks as chairs'), /“Make twice/],
    [dressed(A, B, 'y frea'), /“y frea”/],
    [dressed(A, 'x <= 3tabels'), /“tabels”/],
    [dressed(A, 'x <= 3', '- spare'), /“- spare”/],
    [dressed(A, 'x = total'), /“x = total”/],
    [`Z = 5x + 4y\nMaximize\nst\n${ROWS}`, /“Z = 5x \+ 4y” are left out/],
    [dressed(A, B, 'y <= 0'), /sign of “y”/],
    ['max 5x_1 + 4x_2\nst\n2x1 + x_2 <= 14', /“x1” is read as “x_1”/],
    [r`\max_{x \le 3} 5x + 4y \\ 2x + y \le 14`, /x <= 3/],
    ['Maximize\n z: $5x + $4y\nSubject To\n a: 2 x + y <= 14\nEnd', /“\$5x” is read as a name/],
  ])('%j', (text, doubt) => expect(noticesOf(text)).toContainEqual(expect.stringMatching(doubt)));

  test('but not of slacks', () => {
    expect(noticesOf('max 5x + 4y\nst\n2x + y + s1 = 14\nx + 2y + s2 = 10')).toEqual([]);
  });
});

describe('a mend gives the clean problem', () => {
  test.each([
    [dressed('- 2x + y <= 14', '- 2y - x <= 10'), 'They are bullets'],
    [dressed('x(2) + y <= 14', B), 'Write 2 x'],
    [dressed('1.2x + y <= 14', '2.2y - x <= 10'), 'They number the rows'],
    [dressed('2x + y <= 0.5 (28)', B), 'It is a factor'],
    [dressed('2x y <= 14', B), 'Put + between them'],
    [dressed('2x + y <= 14,0', B), 'Write 14.0'],
    ['**max** $5𝑥₁ + 4𝑥₂$\r\nst\r\n• 2𝑥₁ + 𝑥₂ ≤ 14 hours\r\n• −𝑥₁ + 2𝑥₂ ≤ 10', 'It is a remark'],
  ])('%j', (text, label) => {
    let notices;
    try {
      notices = readModel(text).notices;
    } catch (error) {
      notices = [error];
    }
    const mend = notices.flatMap(({ mends = [] }) => mends).find((one) => one.label === label);
    const after = readModel(mended(text, mend));
    expect(after.notices).toEqual([]);
    expect(numbersOf(after.model)).toBe(CLEAN);
  });
});

describe('refuses', () => {
  test.each([
    [dressed(A, 'x + y <= 4 for all i'), /^Line 4.*“for all i”.*written out/],
    [dressed(A, r`\sum_j x_j \le 4`), /^Line 4.*written out/],
    [dressed(A, 'x + 2y at most 10'), /^Line 4.*words/],
    [dressed(A, 'x + 2 big tables <= 10'), /^Line 4.*words “big tables”/],
    [dressed(`${A} (1) x <= 2 (2)`, B), /^Line 3, column 14/],
    [dressed(A, 'x + 2y 10'), /^Line 4.*sign is missing/],
    [dressed(A, B, 'Minimize 3x + y'), /^Line 5.*only one objective/],
    [dressed(A, r`x^{2} + y \le 4`), /^Line 4.*power/],
  ])('%j', (text, message) => expect(errorOf(text)).toMatch(message));
});

test('a word after a right side is a variable if it is one anywhere else', () => {
  expect(briefOf(dressed('x + y <= 4 extra', 'extra <= 5'))).toContain('c1 1x 1y -4extra [-inf,0]');
  expect(briefOf(dressed(A, 'x = stock - sold'))).toContain('c2 1x -1stock 1sold [0,0]');
  expect(briefOf(dressed('x + y <= 4 open', 'bin open'))).toContain('c1 1x 1y -4open [-inf,0]');
});

test('lists what it set aside', () => {
  expect(readModel('Week 3\n**max** $5x + 4y\nst\n• 2x + y <= 14 (labour) ! hours').setAside).toEqual({
    words: ['Week 3'],
    markup: ['**…**'],
    currency: ['$'],
    numbering: ['•'],
    labels: ['(labour)'],
    comments: ['! hours'],
  });
});

test.each([
  ['Start from the basis {x₁, s₂, s₁₂}.', true],
  ['The initial basis is x1, x2 and s_wood.', true],
  ['Starting basis: x1, s1, …, s3', true],
  ['(b) Start with the basis {x1, s2}', true],
  ['Use the basis B = {x1, s2}', true],
  ['Start from the basis {x1, s2}, and x2 must be even.', false],
  ['On a daily basis x1 is twice x2.', false],
])('a line that only names a basis is set aside without a doubt: %s', (line, isBasis) => {
  const { setAside, notices } = readModel(`max x1 + x2\nst\nx1 + 2x2 <= 4\nx1, x2 >= 0\n${line}`);
  expect([setAside?.basis?.length ?? 0, notices.length]).toEqual(isBasis ? [1, 0] : [0, 1]);
});

test("a solver's file keeps names that would elsewhere be decoration", () => {
  const names = ['$x', 'x_{1}', 'x_1', '!a', '#b', 's.a.', 'urs', 'y(2)', 'y', 'a&b'];
  const sum = names.map((name) => `2 ${name}`).join(' + ');
  const { model } = readModel(`Minimize\n obj: ${sum}\nSubject To\n c1: ${sum} >= 1\n c2: y <= 0\nEnd\n`);
  expect(model.columns.map(({ name, lower }) => [name, lower?.n])).toEqual(names.map((name) => [name, 0n]));
});
