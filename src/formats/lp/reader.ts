import { compare, neg, ONE, sub } from '../../algebra/rational.ts';
import { structureOf, type Bound, type Model, type Structure } from '../../problem/problem.ts';
import { quote } from '../input-error.ts';
import { REFUSALS } from '../limits.ts';
import { warnOfLookalikes } from '../lookalikes.ts';
import { INFINITY, MINUS_INFINITY, ModelBuilder, type Reading } from '../model-builder.ts';
import { cleanText, Source } from '../source.ts';
import { Declarations, type ListSection } from './declarations.ts';
import { Doubts } from './doubts.ts';
import { ExpressionReader, type Linear } from './expression.ts';
import { Scanner } from './scanner.ts';
import { readStatement, type Statement } from './statement.ts';
import { HEADING, plainText, PROSE, RELATION, sectionOf, SENSE, SUBJECT_TO, type Section } from './words.ts';

const DEFINITION = /(\p{L}[\p{L}\d_]{0,40}(?: \p{L}{1,40}){0,3})(?:\([^()\n]{0,80}\))?[ \t]*=(?![<>=])/uy;
const LIST_NUMBER = /\d{1,3}\. /y;

/** What the reader of typed text adds to the grammar. */
interface Hooks {
  /** Called after the last row, to apply the bounds from the sign lines. */
  declare(declarations: Declarations, builder: ModelBuilder): void;
  doubt(model: Model, rowPlaces: readonly number[]): void;
}

/** The grammar: CPLEX's LP format, with the algebra that people type in it. */
export class LpReader {
  /** How many rows have no name. */
  unnamed = 0;
  private readonly source: Source;
  private readonly scanner: Scanner;
  private readonly builder: ModelBuilder;
  private readonly expressions: ExpressionReader;
  private readonly doubts = new Doubts();
  private readonly rowBlocks: (string | null)[] = [];
  private readonly declarations: Declarations;

  constructor(source: Source) {
    this.source = source;
    this.scanner = new Scanner(source);
    this.builder = new ModelBuilder(source);
    this.expressions = new ExpressionReader(this.scanner, this.builder);
    this.declarations = new Declarations(source, this.builder, this.doubts);
  }

  read(hooks?: Hooks): Reading {
    const { scanner, source } = this;
    this.objective();
    let section: Section = 'rows';
    while (scanner.next !== '' && section !== 'end') {
      const listing = section !== 'rows' && section !== 'bounds';
      if (scanner.skip(';')) {
        // lp_solve's `int x, y;` is one statement, and rows may follow it.
        if (listing) section = 'rows';
        continue;
      }
      if (scanner.skip(',') || scanner.take(PROSE)) continue;
      const heading: Section | null = this.heading(listing);
      if (heading) section = heading;
      else if (section === 'rows') this.row();
      else if (section === 'bounds') this.bound();
      else this.listed(section);
    }
    scanner.skip(';');
    if (scanner.next !== '') source.warn('end', scanner.at, 'The text after End is ignored.');
    hooks?.declare(this.declarations, this.builder);
    this.declarations.finish();
    this.doubts.settle(scanner, this.builder, this.expressions);
    const model = this.builder.finish();
    hooks?.doubt(model, this.builder.rowPlaces);
    const rowStarts = source.positions(this.builder.rowPlaces);
    return { model, structure: this.structure(), notices: source.notices(), rowStarts };
  }

  private objective(): void {
    const { scanner, builder } = this;
    const sense = scanner.match(SENSE);
    if (!sense) {
      if (scanner.next === '')
        throw this.source.error(0, 'There is no problem here yet. Start with Maximize or Minimize.');
      throw scanner.error('A problem starts with Maximize or Minimize. Put \\ before a title or a remark.');
    }
    builder.sense = sense[1] ? 'max' : 'min';
    const isOver = (): boolean =>
      scanner.next === '' ||
      scanner.next === ';' ||
      (scanner.newLine && (scanner.sees(HEADING) || this.seesSubjectTo()));
    if (!isOver()) {
      const { at } = scanner;
      builder.objectiveName = scanner.label(true);
      const defined = scanner.match(DEFINITION)?.[1];
      if (defined) this.doubts.definedObjective = { name: (builder.objectiveName = defined), at };
    }
    if (!isOver()) {
      const sum = this.expressions.read('objective');
      this.columnsOf(sum).forEach((j, k) => builder.addCost(j, sum.coefficients[k], sum.at));
      builder.objectiveConstant = sum.constant;
    }
    if (scanner.sees(RELATION)) {
      throw scanner.error(
        'The objective cannot have <=, >= or = in it. Write Subject To before the first constraint.',
      );
    }
    const closed = scanner.skip(';') || scanner.skip(',') || scanner.take(PROSE) !== null;
    if (this.seesSubjectTo()) scanner.take(SUBJECT_TO);
    else if (!closed && !scanner.newLine && scanner.next !== '')
      throw scanner.unexpected('+, − or Subject To');
  }

  /** `st + x <= 4` starts with a variable. */
  private seesSubjectTo(): boolean {
    return this.scanner.sees(SUBJECT_TO) && !this.scanner.sees(/st[ \t]*(?:[<>=≤≥*]|\+[ \t])/iy);
  }

  private heading(listing: boolean): Section | null {
    const { scanner } = this;
    const { end } = scanner;
    if (!scanner.newLine && this.source.text[end - 1] !== ';' && !scanner.sees(/end\s*$/iy)) return null;
    const heading = scanner.match(HEADING);
    if (!heading) return null;
    const section = sectionOf(heading);
    if (!listing || section === 'end' || this.builder.find(heading[0]) === undefined) return section;
    scanner.moveTo(end);
    return null;
  }

  private columnsOf({ names }: Linear): number[] {
    const { onRightOnly } = this.doubts;
    const columns = names.map((name) => this.builder.column(name));
    if (onRightOnly.size > 0) for (const j of columns) onRightOnly.delete(j);
    return columns;
  }

  private statement(named: boolean): Statement {
    const { scanner } = this;
    const statement = readStatement(scanner, this.expressions, named);
    if (
      !scanner.newLine &&
      !['', ';', ','].includes(scanner.next) &&
      !scanner.sees(PROSE) &&
      !scanner.startsAnew()
    ) {
      throw scanner.unexpected('the end of the row');
    }
    return statement;
  }

  private row(): void {
    const { scanner, source } = this;
    const { at } = scanner;
    const block = scanner.marks.at(-1)?.block ?? null;
    const name = scanner.label() ?? '';
    if (name === '' && scanner.sees(/(?:max|min)(?:imi[sz]e)?[ \t]+[\p{L}\d]/iuy)) {
      throw scanner.error('A problem can have only one objective.');
    }
    if (name === '' && scanner.sees(LIST_NUMBER)) {
      source.warn(
        'numbered',
        at,
        'The number that starts this row is read as a coefficient. To number a row, write 1: or (1).',
      );
    }
    if (name === '') this.unnamed++;
    if (scanner.sees(RELATION)) throw scanner.error('This row has no variable in it.', at);
    const statement = this.statement(name !== '');
    const { body, right, form, lower, upper } = statement;
    const isList = form !== 'sum' && body.names.length > 1;
    if (form !== 'sum' && !right && !lower && !upper) return this.declarations.bound(statement, at);
    if ((name === '' || isList) && !right && !upper && lower?.n === 0n && (form !== 'sum' || isBare(body))) {
      for (const variable of body.names) this.declarations.atLeastZero(variable, at);
      return;
    }
    if (form === 'elided')
      throw scanner.error('“…” can stand only in a line such as x1, …, x9 >= 0. Write these out.', at);
    if (name === '' && body.names.length === 0) throw scanner.error('This row has no variable in it.', at);
    if (
      name === '' &&
      body.at !== at &&
      !(lower && upper) &&
      scanner.newLine &&
      ['+', '-'].includes(scanner.next)
    ) {
      source.warn(
        'wrapped',
        scanner.at,
        'This line is read as a new row. If it continues the line above, end that line with the + or −.',
      );
    }
    const parts = isList ? body.names.map((one) => ({ ...body, names: [one], coefficients: [ONE] })) : [body];
    for (const part of parts) {
      this.addRow(
        isList && name !== '' ? `${name}_${part.names[0]}` : name,
        { ...statement, body: part },
        at,
      );
      this.rowBlocks.push(block);
    }
  }

  private addRow(name: string, { body, right, lower, upper }: Statement, at: number): void {
    const { builder, doubts } = this;
    const columns = this.columnsOf(body);
    const coefficients = right ? body.coefficients.concat(right.coefficients.map(neg)) : body.coefficients;
    for (const variable of right?.names ?? []) {
      if (builder.find(variable) === undefined)
        doubts.onRightOnly.set(builder.column(variable), right?.at ?? at);
      columns.push(builder.column(variable));
    }
    if (name === '' && !right && isBare(body) && (lower ? lower.n < 0n : upper && upper.n <= 0n)) {
      doubts.belowZero.set(columns[0], at);
    }
    const moved = (bound: Bound): Bound =>
      !bound || bound === INFINITY || bound === MINUS_INFINITY ? bound : sub(bound, body.constant);
    builder.addRow(name, { columns, coefficients }, { lower: moved(lower), upper: moved(upper) }, at);
  }

  private bound(): void {
    const { at } = this.scanner;
    this.scanner.label();
    const statement = this.statement(false);
    if (statement.right || !(statement.form === 'each' || isBare(statement.body))) {
      throw this.scanner.error(
        'A bound holds one variable and numbers, as in 0 <= x <= 4. Anything else belongs among the rows, before Bounds.',
        at,
      );
    }
    this.declarations.bound(statement, at);
  }

  private listed(section: ListSection | 'sos' | 'other'): void {
    const { scanner } = this;
    const { at } = scanner;
    if (section === 'sos' || section === 'other') throw scanner.error(REFUSALS[section]);
    const name = scanner.name();
    if (name === null) throw scanner.unexpected('the name of a variable');
    this.declarations.list(section, name, at);
  }

  private structure(): Structure | null {
    const { marks } = this.scanner;
    if (marks.length === 0) return null;
    const structure = structureOf(this.rowBlocks);
    warnOfLookalikes(this.source, structure.blockNames, 'blocks');
    const used = new Set(structure.blockNames);
    for (const { block, at } of marks) {
      if (block === null || used.has(block)) continue;
      this.source.warn('empty block', at, `No row follows this mark, so there is no block ${quote(block)}.`);
    }
    return structure;
  }
}

const isBare = ({ names, coefficients, constant }: Linear): boolean =>
  names.length === 1 && constant.n === 0n && compare(coefficients[0], ONE) === 0;

export const lpSource = (text: string): Source => new Source(text, (raw) => plainText(cleanText(raw)));
