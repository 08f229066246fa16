import { add, compare, neg, rational, ZERO, type Rational } from '../algebra/rational.ts';
import type { Bound, Model, Row, Sense, Structure } from '../problem/problem.ts';
import { quote, type Notice, type TextPosition } from './input-error.ts';
import { MAX_NONZEROS, tooMany } from './limits.ts';
import { NumberReader } from './numbers.ts';
import type { Source } from './source.ts';

/** Text that was taken for decoration, by its kind. */
export type SetAside = Partial<Record<Decoration, string[]>>;
export type Decoration =
  'markup' | 'numbering' | 'currency' | 'labels' | 'comments' | 'words' | 'basis' | 'cells';

/** What a reader returns. The structure is null where the file says nothing of blocks. */
export interface Reading {
  readonly model: Model;
  readonly structure: Structure | null;
  readonly notices: Notice[];
  /** In LP text only: where each row's first token stands. */
  readonly rowStarts?: readonly TextPosition[];
  readonly setAside?: SetAside;
}

/** Files write infinity as 1e30. */
export const INFINITY = rational(10n ** 30n);
export const MINUS_INFINITY = neg(INFINITY);

export interface Limits {
  readonly lower: Bound;
  readonly upper: Bound;
}

export type Relation = '<=' | '>=' | '=';

export const limitsOf = (relation: Relation, value: Rational): Limits => ({
  lower: relation === '<=' ? null : value,
  upper: relation === '>=' ? null : value,
});

/** Terms as they were written: a column may come twice, and a coefficient may be zero. */
interface Terms {
  readonly columns: readonly number[];
  readonly coefficients: readonly Rational[];
}

type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** Collects a model for any of the readers, and gives it the invariants of `Model`. */
export class ModelBuilder {
  sense: Sense = 'min';
  objectiveName: string | null = null;
  objectiveConstant = ZERO;
  readonly columns: Draft<Model['columns'][number]>[] = [];
  readonly numbers: NumberReader;
  private readonly source: Source;
  private readonly columnIndex = new Map<string, number>();
  private readonly rows: Draft<Row>[] = [];
  readonly rowPlaces: number[] = [];
  /** Each column's index in the last row that had it. It is never reset, so `addRow` checks that it is current. */
  private readonly slots: number[] = [];
  readonly lowerGiven = new Set<number>();
  private readonly negativeUppers = new Map<number, number>();
  private nonzeros = 0;

  constructor(source: Source) {
    this.source = source;
    this.numbers = new NumberReader(source);
  }

  find(name: string): number | undefined {
    return this.columnIndex.get(name);
  }

  /** The column of this name, which is added if it is new. */
  column(name: string): number {
    const known = this.columnIndex.get(name);
    if (known !== undefined) return known;
    if (this.columns.length === MAX_NONZEROS) throw tooMany('columns');
    this.columnIndex.set(name, this.columns.length);
    this.slots.push(0);
    return this.columns.push({ name, cost: ZERO, lower: ZERO, upper: null }) - 1;
  }

  addCost(j: number, cost: Rational, at: number): void {
    this.columns[j].cost = this.numbers.checked(add(this.columns[j].cost, cost), at);
  }

  setLower(j: number, lower: Bound, at: number): void {
    this.columns[j].lower = this.finite(lower, -1, at);
    this.lowerGiven.add(j);
  }

  setUpper(j: number, upper: Bound, at: number): void {
    this.columns[j].upper = this.finite(upper, 1, at);
    if (upper && upper.n < 0n) this.negativeUppers.set(j, at);
    else this.negativeUppers.delete(j);
  }

  /** A row with an empty name gets one in `finish`. `onRepeat` is called for each column that occurs again. */
  addRow(name: string, terms: Terms, limits: Limits, at: number, onRepeat?: (j: number) => void): void {
    let columns: number[] = [];
    let coefficients: Rational[] = [];
    terms.columns.forEach((j, k) => {
      const slot = this.slots[j];
      if (slot < columns.length && columns[slot] === j) {
        coefficients[slot] = this.numbers.checked(add(coefficients[slot], terms.coefficients[k]), at);
        onRepeat?.(j);
      } else {
        this.slots[j] = columns.push(j) - 1;
        coefficients.push(terms.coefficients[k]);
      }
    });
    if (coefficients.some((value) => value.n === 0n)) {
      columns = columns.filter((_, k) => coefficients[k].n !== 0n);
      coefficients = coefficients.filter((value) => value.n !== 0n);
    }
    this.nonzeros += columns.length;
    if (this.nonzeros > MAX_NONZEROS) throw tooMany('nonzeros');
    if (this.rows.length === MAX_NONZEROS) throw tooMany('rows');
    const lower = this.finite(limits.lower, -1, at);
    const upper = this.finite(limits.upper, 1, at);
    // A copy drops the spare room of an array that grew by pushing, which is most of a short row.
    this.rows.push({ name, lower, upper, columns: columns.slice(), coefficients: coefficients.slice() });
    this.rowPlaces.push(at);
  }

  private finite(bound: Bound, side: 1 | -1, at: number): Bound {
    if (!bound) return null;
    if (bound.n < INFINITY.n && bound.n > MINUS_INFINITY.n) return this.numbers.checked(bound, at);
    const infinite = compare(bound, INFINITY) >= 0 ? 1 : compare(bound, MINUS_INFINITY) <= 0 ? -1 : 0;
    if (infinite === 0) return this.numbers.checked(bound, at);
    if (infinite === side) return null;
    const wanted = side === 1 ? 'at most −infinity' : 'at least +infinity';
    throw this.source.error(at, `Nothing can be ${wanted}. (From 1e30 on, a bound counts as infinite.)`);
  }

  /** Makes the rows' names unique, and returns the objective's. Only generated and repeated names are changed. */
  private nameRows(): string {
    const taken = new Set<string>();
    const waiting: number[] = [];
    this.rows.forEach(({ name }, r) => (name === '' || taken.has(name) ? waiting.push(r) : taken.add(name)));
    const claim = (wish: string, generated: boolean): string => {
      let name = wish;
      while (taken.has(name) || (generated && this.columnIndex.has(name))) name += '_';
      taken.add(name);
      return name;
    };
    const objective = claim(this.objectiveName ?? 'z', this.objectiveName === null);
    if (this.objectiveName !== null && objective !== this.objectiveName) {
      const message = `A row has the objective's name, so the objective is called ${quote(objective)}.`;
      this.source.warn('objective name', null, message);
    }
    for (const r of waiting) {
      const { name } = this.rows[r];
      this.rows[r].name = claim(name === '' ? `c${r + 1}` : `${name}_${r + 1}`, true);
      if (name === '') continue;
      const message = `An earlier row is also named ${quote(name)}, so this one is called ${quote(this.rows[r].name)}.`;
      this.source.warn('row name', this.rowPlaces[r], message);
    }
    return objective;
  }

  finish(): Model {
    for (const [j, at] of this.negativeUppers) {
      if (this.lowerGiven.has(j)) continue;
      const message = `${quote(this.columns[j].name)} has a negative upper bound, but its lower bound stays 0, so the problem is infeasible. Give it a lower bound too, such as −infinity.`;
      this.source.warn('negative upper', at, message);
    }
    const { sense, objectiveConstant, columns, rows } = this;
    return { sense, objectiveName: this.nameRows(), objectiveConstant, columns, rows };
  }

  /** Integer columns are read as continuous ones. */
  noteIntegers(count: number, at: number): void {
    if (count === 0) return;
    const which = count === 1 ? 'One integer variable is' : `${count} integer variables are`;
    this.source.warn('integers', at, `${which} treated as continuous: this is the LP relaxation.`);
  }
}
