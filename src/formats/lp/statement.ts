import { ONE, ZERO } from '../../algebra/rational.ts';
import { REFUSALS } from '../limits.ts';
import { limitsOf, type Limits, type Relation } from '../model-builder.ts';
import type { ExpressionReader, Linear } from './expression.ts';
import type { Scanner } from './scanner.ts';
import { FREE, isInfinity, RELATION } from './words.ts';

/** One row or bound as it was written, turned so that its variables are on the left. */
export interface Statement extends Limits {
  readonly body: Linear;
  /** Variables on the right side, still to be subtracted. */
  readonly right: Linear | null;
  /** `each`: bare names, and the limits hold for each one. `elided`: the same, with "…" among them. */
  readonly form: 'sum' | 'each' | 'elided';
}

type Side = Pick<Statement, 'body' | 'form'>;

const ELLIPSIS = /\.{2,}|[…⋯]/y;
const AND = /and(?= +\p{L})/iuy;
const FLIPPED = { '<=': '>=', '>=': '<=', '=': '=' } as const;

function readRelation(scanner: Scanner): Relation | null {
  if (scanner.next === '<' && scanner.sees(/<>/y)) {
    throw scanner.error(REFUSALS.notEqual);
  }
  const sign = scanner.take(RELATION);
  if (sign === null) return null;
  const relation = /[<≤≦⩽]/.test(sign) ? '<=' : /[>≥≧⩾]/.test(sign) ? '>=' : '=';
  if (sign.length === 1 && relation !== '=' && !scanner.newLine) scanner.skip('=');
  return relation;
}

/** Reads `x` or `x1, x2, …, x9` if a relation or "free" follows. Otherwise it consumes nothing. */
function readNames(scanner: Scanner): Side | null {
  const { at, end } = scanner;
  const names: string[] = [];
  let form: Side['form'] = 'each';
  for (;;) {
    if (names.length > 0 && scanner.take(ELLIPSIS)) {
      form = 'elided';
      scanner.skip(',');
    }
    const quoted = scanner.next === '"';
    const name = scanner.name();
    if (name === null || (!quoted && isInfinity(name))) break;
    names.push(name);
    if (scanner.sees(RELATION) || (!scanner.newLine && scanner.sees(FREE))) {
      return { body: { names, coefficients: names.map(() => ONE), constant: ZERO, at }, form };
    }
    const comma = scanner.skip(',');
    if (!scanner.take(AND) && !comma) break;
  }
  scanner.moveTo(end);
  return null;
}

/** Reads `a <= b`, `l <= a <= u` or `x free`. A `named` row's middle part may run over several lines. */
export function readStatement(scanner: Scanner, expressions: ExpressionReader, named: boolean): Statement {
  const { at, next } = scanner;
  const left: Side = readNames(scanner) ?? { body: expressions.read('wraps'), form: 'sum' };
  if (left.form === 'each' && scanner.take(FREE)) return { ...left, right: null, lower: null, upper: null };
  const relation = readRelation(scanner);
  if (!relation) {
    if (!scanner.newLine && !['', ';'].includes(scanner.next)) throw scanner.unexpected('+, −, <=, >= or =');
    const hint =
      !named && (next === '+' || next === '-')
        ? ' If it continues the line above, end that line with the + or −.'
        : '';
    throw scanner.error(`This row has no <=, >= or = with a right side.${hint}`, at);
  }
  const constantFirst = left.body.names.length === 0;
  const second: Side = (constantFirst ? readNames(scanner) : null) ?? {
    body: readRight(scanner, expressions, constantFirst && named && relation === '<='),
    form: 'sum',
  };
  const secondAt = scanner.at;
  const again = readRelation(scanner);
  if (!again) {
    if (constantFirst && second.body.names.length > 0) {
      return { ...second, right: null, ...limitsOf(FLIPPED[relation], left.body.constant) };
    }
    const right = second.body.names.length > 0 ? second.body : null;
    return { ...left, right, ...limitsOf(relation, second.body.constant) };
  }

  const last = readRight(scanner, expressions, false);
  if (!constantFirst || last.names.length > 0) {
    throw scanner.error(
      'A row with two signs needs a number at each end, as in 2 <= x + y <= 6. Put each row on its own line.',
      secondAt,
    );
  }
  if (again !== relation || relation === '=') {
    throw scanner.error('The two signs of a row must point the same way, as in 2 <= x + y <= 6.', secondAt);
  }
  if (second.form !== 'sum' && second.body.names.length > 1) {
    scanner.source.warn('list', at, 'Both limits are applied to each variable of this list.');
  }
  const [lower, upper] = relation === '<=' ? [left.body, last] : [last, left.body];
  return { ...second, right: null, lower: lower.constant, upper: upper.constant };
}

function readRight(scanner: Scanner, expressions: ExpressionReader, wraps: boolean): Linear {
  if (scanner.next === '' || scanner.next === ';' || (scanner.newLine && scanner.startsAnew())) {
    throw scanner.error('The right side is missing after this sign.', scanner.end - 1);
  }
  return expressions.read(wraps ? 'wraps' : 'line');
}
