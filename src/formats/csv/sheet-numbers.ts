import { div, neg, rational, ZERO, type Rational } from '../../algebra/rational.ts';
import { quote } from '../input-error.ts';
import { plainText } from '../lp/words.ts';
import type { NumberReader } from '../numbers.ts';
import { mend } from '../source.ts';
import type { Spreadsheet } from './cells.ts';

const WITH_POINT =
  /^(?:\d+(?:\.\d*)?|\.\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[ '’]\d{3})+)(?:\.\d*)?)(?:e[+-]?\d+)?$/i;
const WITH_COMMA =
  /^(?:\d+(?:,\d+)?|,\d+|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:[ '’]\d{3})+)(?:,\d+)?)(?:e[+-]?\d+)?$/i;
/** 1,234 and 1.234 each have two readings. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** A number with what may surround its digits: a sign, parentheses for a negative, a currency, a per cent sign. */
const DRESSED = /^(\(?)([+-]?) ?[$€£¥]? ?(-?)([\d.,].{0,900}?) ?([$€£¥%]?)(\)?)$/;

const undress = (cell: string): RegExpExecArray | null => DRESSED.exec(plainText(cell));

/** A cell's approximate value, or 0. It is used only to work out the layout, so it neither warns nor throws. */
export const roughly = (cell = ''): number =>
  Number(
    plainText(cell)
      .replace(/[$€£¥\s]|,(?=\d{3}\b)/g, '')
      .replace(',', '.'),
  ) || 0;

/** Numbers as a spreadsheet shows them, in any locale. */
export class SheetNumbers {
  private readonly sheet: Spreadsheet;
  private readonly numbers: NumberReader;
  private mark: '.' | ',' | null | undefined;

  constructor(sheet: Spreadsheet, numbers: NumberReader) {
    this.sheet = sheet;
    this.numbers = numbers;
  }

  /** The value of cell `index` of the row at `at`; null if it is not a number. An empty cell is zero. */
  read(cell: string, at: number, index: number): Rational | null {
    if (cell === '' || cell === '-' || cell === '–') return ZERO;
    if (/^-?\d+$/.test(cell)) return this.numbers.read(cell, at);
    const parts = undress(cell);
    if (!parts) return null;
    const [, open, sign, lateSign, digits, unit, close] = parts;
    if (open.length !== close.length || (open + sign + lateSign).length > 1) return null;
    const fraction = /^(\d+) ?\/ ?(0*[1-9]\d*)$/.exec(digits);
    let value = fraction
      ? div(this.numbers.read(fraction[1], at), this.numbers.read(fraction[2], at))
      : this.decimal(digits, at, index);
    if (!value) return null;
    if (unit === '%') value = this.numbers.checked(div(value, rational(100)), at);
    return open !== '' || sign === '-' || lateSign === '-' ? neg(value) : value;
  }

  private decimal(digits: string, at: number, index: number): Rational | null {
    if (!WITH_POINT.test(digits) && !WITH_COMMA.test(digits)) return null;
    const mark = AMBIGUOUS.test(digits)
      ? this.settle(digits, at, index)
      : WITH_POINT.test(digits)
        ? '.'
        : ',';
    const plain =
      mark === '.' ? digits.replace(/[, '’]/g, '') : digits.replace(/[. '’]/g, '').replace(',', '.');
    return this.numbers.read(plain, at);
  }

  /** The decimal mark for a number with two readings: that of the sheet's other numbers, if they show one. */
  private settle(digits: string, at: number, index: number): '.' | ',' {
    const { sheet } = this;
    if (this.mark === undefined) this.mark = this.markInUse();
    const own = digits.includes(',') ? ',' : '.';
    if (this.mark === own || (this.mark === null && own === '.' && sheet.delimiter === ',')) return own;
    const [decimal, whole] = [digits.replace(',', '.'), digits.replace(own, '')];
    if (this.mark === null && own === ',' && sheet.delimiter !== ';') {
      throw sheet.source.error(
        sheet.cellAt(at, index),
        `${quote(digits)} could be ${decimal} or ${whole}. Write one of these.`,
      );
    }
    const mark = this.mark ?? own;
    const [taken, other] = mark === own ? [decimal, whole] : [whole, decimal];
    const from = sheet.source.text.indexOf(digits, sheet.cellAt(at, index));
    const mends =
      from < 0
        ? []
        : [mend(`Write ${other}`, mark === own ? whole : `${digits}0`, from, from + digits.length)];
    sheet.source.warn('separator', at, `${quote(digits)} is read as ${taken}, not as ${other}.`, ...mends);
    return mark;
  }

  private markInUse(): '.' | ',' | null {
    const marks = new Set<'.' | ','>();
    this.sheet.eachRow((cells) => {
      for (const cell of cells) {
        const digits = /[.,]/.test(cell) ? undress(cell)?.[4] : undefined;
        if (!digits || WITH_POINT.test(digits) === WITH_COMMA.test(digits)) continue;
        marks.add(WITH_POINT.test(digits) ? '.' : ',');
      }
    });
    return marks.size === 1 ? [...marks][0] : null;
  }
}
