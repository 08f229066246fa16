import { abs, add, neg, ONE, sub, ZERO, type Rational } from '../../algebra/rational.ts';
import type { Model } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { MAX_NONZEROS, REFUSALS, tooMany } from '../limits.ts';
import { INFINITY, MINUS_INFINITY, ModelBuilder, type Limits } from '../model-builder.ts';
import type { Source } from '../source.ts';
import { takesNoValue, type Card, type DataSection, type Names } from './cards.ts';

interface MpsRow {
  readonly type: string;
  readonly at: number;
  readonly columns: number[];
  readonly coefficients: Rational[];
  RHS: Rational | null;
  RANGES: Rational | null;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;

function limitsOf({ type, RHS, RANGES: range }: MpsRow): Limits {
  const b = RHS ?? ZERO;
  if (!range) return { lower: type === 'L' ? null : b, upper: type === 'G' ? null : b };
  const size = abs(range);
  const infinite = size.n >= INFINITY.n * size.d;
  const upwards = type === 'G' || (type === 'E' && range.n > 0n);
  return upwards
    ? { lower: b, upper: infinite ? null : add(b, size) }
    : { lower: infinite ? null : sub(b, size), upper: b };
}

/** Builds the model from cards, which are the same for free and for fixed MPS. */
export class MpsModel implements Names {
  readonly builder: ModelBuilder;
  private readonly source: Source;
  private readonly rows = new Map<string, MpsRow>();
  private readonly sets = new Map<DataSection, { first: string; last: string; ignored: Set<string> }>();
  private readonly integers = new Set<number>();
  private readonly bounded = new Set<number>();
  private readonly marked: number[] = [];
  private integersAt = 0;
  private inMarkers = false;
  private column = -1;
  private line = '';
  private at = 0;

  constructor(source: Source) {
    this.source = source;
    this.builder = new ModelBuilder(source);
  }

  isRow(name: string): boolean {
    return this.rows.has(name);
  }

  isColumn(name: string): boolean {
    return this.builder.find(name) !== undefined;
  }

  marker(line: string, at: number): void {
    if (/SOS(?:ORG|END)/i.test(line)) throw this.source.error(at, REFUSALS.sos);
    if (!/INT(?:ORG|END)'?\s*$/i.test(line))
      throw this.source.error(at, "A marker must be 'INTORG' or 'INTEND'.");
    this.inMarkers = /INTORG'?\s*$/i.test(line);
  }

  take(section: DataSection, card: Card, line: string, at: number): void {
    [this.line, this.at] = [line, at];
    if (section === 'ROWS') this.row(card);
    else if (section === 'COLUMNS') this.entries(card);
    else if (!this.isFirstSet(section, card.name)) return;
    else if (section === 'BOUNDS') this.bound(card);
    else this.sides(section, card);
  }

  private placeOf(field: string): number {
    return this.at + Math.max(0, this.line.lastIndexOf(field));
  }

  private number(field: string): Rational {
    const at = this.placeOf(field);
    if (DECIMAL.test(field)) return this.builder.numbers.read(field.replace(/d/i, 'e'), at);
    if (field.includes('−')) return this.number(field.replaceAll('−', '-'));
    const hint = field.includes(',') ? ' Write decimals with a point, not a comma.' : '';
    throw this.source.error(at, `${quote(field)} is not a number.${hint}`);
  }

  private limit(field: string): Rational {
    if (!/^[+-]?inf(?:inity)?$/i.test(field)) return this.number(field);
    return field[0] === '-' ? MINUS_INFINITY : INFINITY;
  }

  private rowNamed(name: string): MpsRow {
    const row = this.rows.get(name);
    if (row) return row;
    const hint = this.isColumn(name) ? ' Is a name or a number missing from this line?' : '';
    throw this.source.error(this.placeOf(name), `There is no row ${quote(name)} in ROWS.${hint}`);
  }

  private row({ code, name }: Card): void {
    const { source, at, builder } = this;
    if (!/^[NLGE]$/.test(code))
      throw source.error(at, `A row's type must be N, L, G or E, not ${quote(code)}.`);
    if (this.rows.has(name))
      throw source.error(this.placeOf(name), `An earlier row is also named ${quote(name)}.`);
    if (this.rows.size > MAX_NONZEROS) throw tooMany('rows');
    this.rows.set(name, { type: code, at, columns: [], coefficients: [], RHS: null, RANGES: null });
    if (code !== 'N') return;
    builder.objectiveName ??= name;
    if (builder.objectiveName === name) return;
    source.warn(
      'N row',
      at,
      `The objective is ${quote(builder.objectiveName)}, so the further N row ${quote(name)} is left out.`,
    );
  }

  private entries({ name, rest }: Card): void {
    const { builder } = this;
    if (name !== '') this.column = builder.column(name);
    const j = this.column;
    if (j < 0) throw this.source.error(this.at, 'This line needs a column, a row and a number.');
    for (let k = 0; k < rest.length; k += 2) {
      const row = this.rowNamed(rest[k]);
      row.columns.push(j);
      row.coefficients.push(this.number(rest[k + 1]));
    }
    if (this.inMarkers && !this.integers.has(j)) {
      this.marked.push(j);
      this.integer(j);
    }
  }

  private integer(j: number): void {
    if (this.integers.size === 0) this.integersAt = this.at;
    this.integers.add(j);
  }

  /** Whether a card belongs to the first set of its section. A blank name means the set of the card before. */
  private isFirstSet(section: DataSection, name: string): boolean {
    const set = this.sets.get(section) ?? { first: name, last: name, ignored: new Set() };
    this.sets.set(section, set);
    if (name !== '') set.last = name;
    if (set.last === set.first) return true;
    if (!set.ignored.has(set.last)) {
      this.source.warn(
        'set',
        this.at,
        `Only the first ${section} set is used, so ${quote(set.last)} is left out.`,
      );
    }
    set.ignored.add(set.last);
    return false;
  }

  private sides(section: 'RHS' | 'RANGES', { rest }: Card): void {
    for (let k = 0; k < rest.length; k += 2) {
      const row = this.rowNamed(rest[k]);
      const value = this.limit(rest[k + 1]);
      const earlier = row[section];
      if (earlier)
        this.source.warn(
          'twice',
          this.at,
          `${quote(rest[k])} comes twice in ${section}, and the values are added.`,
        );
      if (section === 'RANGES' && row.type === 'N')
        this.source.warn('range', this.at, `The range of the N row ${quote(rest[k])} is ignored.`);
      row[section] = earlier ? this.builder.numbers.checked(add(earlier, value), this.at) : value;
    }
  }

  private bound({ code, rest: [name, field] }: Card): void {
    const { builder, source, at } = this;
    if (code === 'SC' || code === 'SI')
      throw source.error(at, 'Semi-continuous columns are not part of a linear program, and cannot be used.');
    if (!takesNoValue(code) && !['UP', 'LO', 'FX', 'UI', 'LI'].includes(code)) {
      throw source.error(
        at,
        `A bound's type must be UP, LO, FX, FR, MI, PL, BV, UI or LI, not ${quote(code)}.`,
      );
    }
    const j = builder.find(name);
    if (j === undefined)
      throw source.error(this.placeOf(name), `There is no column ${quote(name)} in COLUMNS.`);
    if (!takesNoValue(code) && field === undefined)
      throw source.error(at, `This ${code} bound has no value.`);
    const value = takesNoValue(code) ? null : this.limit(field);
    this.bounded.add(j);
    if (['BV', 'UI', 'LI'].includes(code)) this.integer(j);
    if (!['UP', 'UI', 'PL'].includes(code)) builder.setLower(j, code === 'BV' ? ZERO : value, at);
    if (!['LO', 'LI', 'MI'].includes(code)) builder.setUpper(j, code === 'BV' ? ONE : value, at);
  }

  finish(): Model {
    const { builder, source } = this;
    const objective = this.rows.get(builder.objectiveName ?? '');
    if (builder.objectiveName === null)
      source.warn('objective', null, 'There is no N row, so the objective is 0.');
    else if (objective?.type !== 'N')
      throw source.error(null, `OBJNAME gives ${quote(builder.objectiveName)}, but no N row has that name.`);
    for (const [name, row] of this.rows) {
      const onRepeat = (j: number): void =>
        source.warn(
          'twice',
          row.at,
          `Column ${quote(builder.columns[j].name)} has two entries in row ${quote(name)}, and they are added.`,
        );
      if (row.type !== 'N') builder.addRow(name, row, limitsOf(row), row.at, onRepeat);
      else if (row === objective) {
        const seen = new Uint8Array(builder.columns.length);
        row.columns.forEach((j, k) => {
          if (seen[j]) onRepeat(j);
          seen[j] = 1;
          builder.addCost(j, row.coefficients[k], row.at);
        });
        builder.objectiveConstant = neg(row.RHS ?? ZERO);
      }
    }
    for (const j of this.marked) if (!this.bounded.has(j)) builder.columns[j].upper = ONE;
    builder.noteIntegers(this.integers.size, this.integersAt);
    return builder.finish();
  }
}
