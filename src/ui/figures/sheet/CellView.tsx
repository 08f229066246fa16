import { memo } from 'react';
import type { Numeric } from '../../../algebra/numeric.ts';
import { equals } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Notation } from '../../prose/display.ts';
import { hueStyle } from '../../prose/hue.ts';
import { Num } from '../../prose/Num.tsx';
import { numberParts } from '../../prose/number-text.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import {
  MARK_WORDS,
  nameWidth,
  notationWithin,
  numberWidth,
  PADDING,
  type Cell,
  type CellMark,
  type Style,
} from './sheet.ts';

/** A number must be whole however small that makes it. A name is cut short instead, and its title has it all. */
const [SMALLEST_NUMBER, SMALLEST_NAME] = [0.62, 0.8];
/** The room for a sign after a number. */
const SIGN = 0.45;

const isMark = (style: Style): style is CellMark => style !== false && style in MARK_WORDS;

/** The row's or the column's name that is all a cell holds, if any. */
function nameIn(form: StandardForm, { text }: Cell): string {
  const word = text?.length === 1 ? text[0] : '';
  if (typeof word === 'string') return '';
  return word.kind === 'column'
    ? form.columnNames[word.index]
    : word.kind === 'row'
      ? form.rowNames[word.index]
      : '';
}

interface CellProps {
  readonly form: StandardForm;
  readonly cell: Cell;
  readonly notation: Notation;
  /** In em. What is too long for it is set smaller, and the column never widens. */
  readonly width: number;
  readonly tabIndex: number | undefined;
  /** The number pointed at came from this one. */
  readonly source: boolean;
  /** Its variable is pointed at. */
  readonly lit: boolean;
}

const sameValue = (a: Numeric | undefined, b: Numeric | undefined): boolean =>
  typeof a === 'object' && typeof b === 'object' ? equals(a, b) : a === b;

const classesOf = ({ styles = [] }: Cell): string => styles.filter(Boolean).join(' ');

const looksSame = (a: Cell, b: Cell): boolean =>
  a.spot === b.spot &&
  a.head === b.head &&
  a.span === b.span &&
  a.part === b.part &&
  a.lane === b.lane &&
  sameValue(a.value, b.value) &&
  classesOf(a) === classesOf(b) &&
  JSON.stringify(a.text) === JSON.stringify(b.text);

/** Every stage makes its sheets anew, but changes few cells, and only those are drawn again. */
const unchanged = (a: CellProps, b: CellProps): boolean =>
  a.form === b.form &&
  a.notation === b.notation &&
  a.width === b.width &&
  a.tabIndex === b.tabIndex &&
  a.source === b.source &&
  a.lit === b.lit &&
  looksSame(a.cell, b.cell);

export const CellView = memo(function CellView(props: CellProps) {
  const { form, cell, notation, width, tabIndex, source, lit } = props;
  const { head, span, text, value, part, styles = [] } = cell;
  const Tag = head ? 'th' : 'td';
  // A star or an exclamation mark follows the number.
  const room = width - (styles.includes('attractive') || styles.includes('violated') ? SIGN : 0);
  const written = value === undefined ? notation : notationWithin(room, value, notation);
  const name = nameIn(form, cell);
  const scale = (room - PADDING) / (value === undefined ? nameWidth(name) : numberWidth(value, written));
  const said = styles.filter(isMark).map((mark) => `, ${MARK_WORDS[mark]}`);
  const stacked = value !== undefined && numberParts(value, written).denominator !== null;
  const classes = [
    classesOf(cell),
    stacked && 'stacked',
    part !== undefined && 'tinted',
    source && 'source',
    lit && 'lit',
  ];
  return (
    <Tag
      scope={head}
      colSpan={span}
      tabIndex={tabIndex}
      className={classes.filter(Boolean).join(' ') || undefined}
      style={part === undefined ? undefined : hueStyle(part)}
      title={name && scale < SMALLEST_NAME ? name : undefined}
      data-spot={cell.spot}
      data-lane={cell.lane}
    >
      {(value !== undefined || text) && (
        <span
          style={
            scale < 1
              ? {
                  fontSize: `${Math.max(value === undefined ? SMALLEST_NAME : SMALLEST_NUMBER, scale).toFixed(2)}em`,
                }
              : undefined
          }
        >
          {value !== undefined ? (
            <Num value={value} as={written} />
          ) : (
            <ProseView form={form} prose={text ?? []} />
          )}
          {said.length > 0 && <span className="visually-hidden">{said.join('')}</span>}
        </span>
      )}
    </Tag>
  );
}, unchanged);
