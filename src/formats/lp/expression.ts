import { add, div, MINUS_ONE, mul, neg, ONE, rational, ZERO, type Rational } from '../../algebra/rational.ts';
import { quote } from '../input-error.ts';
import { MAX_NONZEROS, tooMany } from '../limits.ts';
import { INFINITY, MINUS_INFINITY, type ModelBuilder } from '../model-builder.ts';
import type { NumberReader } from '../numbers.ts';
import { mend } from '../source.ts';
import type { Scanner } from './scanner.ts';
import { isInfinity, NAME, NUMBER, PROSE, SUBJECT_TO } from './words.ts';

/** Σ coefficients[k] · names[k] + constant, with the terms as they were written. */
export interface Linear {
  readonly names: string[];
  readonly coefficients: Rational[];
  constant: Rational;
  readonly at: number;
}

/**
 * How far an expression reaches. A right side ends with its `line`, since the next line may be a row that
 * starts with a minus. A left side `wraps` until its sign; so does the `objective`, until Subject To.
 */
export type Reach = 'line' | 'wraps' | 'objective';

const MAX_DEPTH = 20;
const VULGAR = /[¼-¾⅐-⅞]/y;
const INFINITE = /(?:∞|inf(?:inity)?(?![^\s<>=≤≥≦≧⩽⩾,;\\]))/iy;
const DECIMAL_COMMA = /,\d+/y;

export class ExpressionReader {
  /** Constants with an exponent, keyed by the variable that they could also be a multiple of: 2e1 under "e1". */
  readonly exponents = new Map<string, { text: string; at: number }>();
  private readonly scanner: Scanner;
  private readonly builder: ModelBuilder;
  private readonly numbers: NumberReader;
  private readonly negatives = new Map<Rational, Rational>([[ONE, MINUS_ONE]]);
  private lastNumber = '';

  constructor(scanner: Scanner, builder: ModelBuilder) {
    this.scanner = scanner;
    this.builder = builder;
    this.numbers = builder.numbers;
  }

  read(reach: Reach, depth = 0): Linear {
    const { scanner } = this;
    const sum: Linear = { names: [], coefficients: [], constant: ZERO, at: scanner.at };
    for (let first = true; ; first = false) {
      let negative = false;
      const signed = scanner.next === '+' || scanner.next === '-';
      if (!first && (!signed || (reach === 'line' && scanner.newLine))) return sum;
      for (; scanner.next === '+' || scanner.next === '-'; scanner.moveTo(scanner.at + 1)) {
        if (scanner.next === '-') negative = !negative;
      }
      if (first && depth === 0 && reach !== 'objective' && scanner.take(INFINITE)) {
        return { ...sum, constant: negative ? MINUS_INFINITY : INFINITY };
      }
      if (signed && scanner.sees(/>/y)) {
        throw scanner.error(
          'An indicator constraint (->) is not linear, and cannot be used.',
          scanner.end - 1,
        );
      }
      if (signed && scanner.newLine && scanner.startsAnew()) {
        throw scanner.error('A term is missing after this sign.', scanner.end - 1);
      }
      this.term(sum, negative, reach, depth);
      if (sum.names.length > MAX_NONZEROS) throw tooMany('nonzeros');
    }
  }

  /** A product of numbers and at most one variable, or one sum in parentheses. */
  private term(sum: Linear, negative: boolean, reach: Reach, depth: number): void {
    const { scanner } = this;
    const { at } = scanner;
    let factor = ONE;
    let variable: string | Linear | null = null;
    let operator = '';
    for (let first = true; ; first = false) {
      const start = scanner.at;
      const piece = this.factor(depth);
      if (typeof piece === 'string' || 'names' in piece) {
        if (operator === '/') throw scanner.error('Dividing by a variable is not linear.', start);
        if (variable !== null) throw this.product(variable, piece, operator, start);
        variable = piece;
      } else if (first) factor = piece;
      else if (operator === '') {
        const message =
          'A sign is missing before this number, such as + or <=. A coefficient goes before its variable, with no spaces in it.';
        throw scanner.error(message, start);
      } else if (operator === '/' && piece.n === 0n) throw scanner.error('This divides by zero.', start);
      else factor = this.numbers.checked(operator === '/' ? div(factor, piece) : mul(factor, piece), start);

      operator = scanner.next === '*' || scanner.next === '/' ? scanner.next : '';
      if (operator === '/' && typeof piece === 'string' && scanner.end === scanner.at) {
        const message = `The slash after ${quote(piece)} is read as a division. If it is part of the name, put the name in "quotes".`;
        scanner.source.warn('slash', scanner.at, message);
      }
      if (operator !== '') {
        if (scanner.sees(/\*\*/y)) throw scanner.unexpected('a number');
        scanner.skip(operator);
        if (scanner.skip('-')) negative = !negative;
      } else if (!this.goesOn(variable !== null, reach)) break;
    }
    if (negative) factor = this.negative(factor);
    if (typeof variable === 'string') {
      sum.names.push(variable);
      sum.coefficients.push(factor);
    } else if (variable) this.distribute(sum, factor, variable);
    else {
      sum.constant = this.numbers.checked(add(sum.constant, factor), at);
      const exponent = /e\d+$/i.exec(this.lastNumber)?.[0];
      if (exponent && !this.exponents.has(exponent))
        this.exponents.set(exponent, { text: this.lastNumber, at });
    }
  }

  /** Whether another factor follows with no sign between, as in `2 x`. */
  private goesOn(hasVariable: boolean, reach: Reach): boolean {
    const { scanner } = this;
    const { next, newLine } = scanner;
    if (next === '+' || next === '-' || (newLine && (hasVariable || reach === 'line'))) return false;
    if (!(scanner.sees(NAME) || next === '"' || (!newLine && (next === '(' || scanner.sees(NUMBER)))))
      return false;
    if (reach === 'objective' && (next === 's' || next === 'S' || newLine) && scanner.sees(SUBJECT_TO)) {
      // In `2 st + y`, st is a variable.
      if (hasVariable || newLine || !scanner.sees(/st\b/iy)) return false;
    }
    if ((next === 'a' || next === 'A') && scanner.sees(PROSE)) return false;
    return !((newLine || reach === 'line') && scanner.startsAnew());
  }

  private factor(depth: number): Rational | string | Linear {
    const { scanner } = this;
    const { at, next } = scanner;
    const digits = next === '.' || (next >= '0' && next <= '9') ? scanner.take(NUMBER) : null;
    if (digits !== null) {
      if (scanner.end === scanner.at && scanner.sees(DECIMAL_COMMA)) {
        const written = digits + scanner.take(DECIMAL_COMMA);
        const message = `${quote(written)} has a comma in it. Write decimals with a point (1.5), and thousands with no separator (1500).`;
        const comma = at + digits.length;
        const mends = (/,\d{3}$/.test(written) ? ['', '.'] : ['.']).map((mark) =>
          mend(`Write ${written.replace(',', mark)}`, mark, comma, comma + 1),
        );
        throw scanner.source.error(comma, message, ...mends);
      }
      this.lastNumber = digits;
      return this.numbers.read(digits, at);
    }
    const name = scanner.name();
    if (name !== null) {
      if (next !== '"' && isInfinity(name))
        throw scanner.error('Infinity can only stand alone, as a bound.', at);
      return name;
    }
    const vulgar = scanner.take(VULGAR)?.normalize('NFKC').split('⁄');
    if (vulgar) return rational(Number(vulgar[0]), Number(vulgar[1]));
    if (!scanner.skip('(')) throw scanner.unexpected('a number or a variable');
    if (depth === MAX_DEPTH) throw scanner.error(`Parentheses can be at most ${MAX_DEPTH} deep.`, at);
    const inner = this.read('wraps', depth + 1);
    if (!scanner.skip(')')) throw scanner.unexpected('a closing parenthesis');
    return inner.names.length === 0 ? inner.constant : inner;
  }

  private distribute(sum: Linear, factor: Rational, { names, coefficients, constant, at }: Linear): void {
    names.forEach((name, k) => {
      sum.names.push(name);
      sum.coefficients.push(this.numbers.checked(mul(factor, coefficients[k]), at));
    });
    sum.constant = this.numbers.checked(add(sum.constant, mul(factor, constant)), at);
  }

  /** Shares one object among equal coefficients, as NumberReader does. */
  private negative(value: Rational): Rational {
    const known = this.negatives.get(value);
    if (known) return known;
    const result = neg(value);
    if (this.negatives.size < 10_000) this.negatives.set(value, result);
    return result;
  }

  private product(left: string | Linear, right: string | Linear, operator: string, at: number): Error {
    const [a, b] = [left, right].map((side) => (typeof side === 'string' ? side : side.names[0]));
    const { source } = this.scanner;
    if (
      operator === '' &&
      [a, b].some((name) => /^\p{L}{2,}\W?$/u.test(name) && this.builder.find(name) === undefined)
    ) {
      const message = `The words ${quote(`${a} ${b}`)} cannot be read. Put \\ before a remark, a colon after a row's name, and _ for a space in a variable's name.`;
      return source.error(at, message);
    }
    const message = `${quote(a)} times ${quote(b)} is a product of variables (a quadratic term), which is not linear.`;
    if (operator !== '') return source.error(at, message);
    return source.error(
      at,
      `${message} Is a + or − missing between them?`,
      mend('Put + between them', '+ ', at),
    );
  }
}
