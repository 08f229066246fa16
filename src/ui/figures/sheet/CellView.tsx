import { memo, type CSSProperties } from 'react';
import { numericSign, type Numeric } from '../../../algebra/numeric.ts';
import { equals } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { hueOf } from '../../prose/hue.ts';
import { RowName, VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { ProseView } from '../../prose/ProseView.tsx';
import { SIGN } from './axes.ts';
import { elided, writingOf, type Typography } from './measure.ts';
import { MARK_WORDS, type Cell, type CellMark, type CellStyle } from './table.ts';

interface Props {
  readonly form: StandardForm;
  readonly cell: Cell;
  readonly type: Typography;
  /** In em. */
  readonly width: number;
  readonly tabIndex: number | undefined;
  /** The number pointed at came from this one. */
  readonly source: boolean;
  /** Its variable is pointed at. */
  readonly lit: boolean;
}

const isMark = (style: CellStyle): style is CellMark => style !== false && style in MARK_WORDS;
const classesOf = ({ styles = [] }: Cell): string => styles.filter(Boolean).join(' ');
const sameValue = (a: Numeric | undefined, b: Numeric | undefined): boolean =>
  typeof a === 'object' && typeof b === 'object' ? equals(a, b) : a === b;

const PLAIN_PROPS = ['form', 'type', 'width', 'tabIndex', 'source', 'lit'] as const;
const PLAIN_FIELDS = ['spot', 'head', 'span', 'part', 'lane', 'label', 'factor', 'opens'] as const;

/** Every stage makes its tables anew, but changes few cells, and only those are drawn again. */
const unchanged = (a: Props, b: Props): boolean =>
  PLAIN_PROPS.every((prop) => a[prop] === b[prop]) &&
  PLAIN_FIELDS.every((field) => a.cell[field] === b.cell[field]) &&
  sameValue(a.cell.value, b.cell.value) &&
  sameValue(a.cell.was, b.cell.was) &&
  classesOf(a.cell) === classesOf(b.cell) &&
  JSON.stringify(a.cell.text) === JSON.stringify(b.cell.text);

function numberView(value: Numeric, type: Typography, room: number) {
  const { text } = writingOf(value, type, room);
  if (text === null) return <Num value={value} as="fractions" />;
  return <span className={numericSign(value) === 0 ? 'num num-zero' : 'num'}>{text}</span>;
}

function textView(form: StandardForm, { text = [], label }: Cell, type: Typography) {
  const [name] = text;
  if (text.length !== 1 || typeof name === 'string') return label ?? <ProseView form={form} prose={text} />;
  if (name.kind === 'column')
    return (
      <VariableName
        form={form}
        column={name.index}
        shown={elided(form.columnNames[name.index], type.longest.column)}
      />
    );
  return (
    name.kind === 'row' && (
      <RowName form={form} row={name.index} shown={elided(form.rowNames[name.index], type.longest.row)} />
    )
  );
}

const ROLES = { col: 'columnheader', colgroup: 'columnheader', row: 'rowheader' };

/** The roles are spelled out, since some browsers drop a table's own once its rows are grids. */
export const CellView = memo(function CellView({ form, cell, type, width, tabIndex, source, lit }: Props) {
  const { head, span, text, label, value, was, part, styles = [] } = cell;
  const Tag = head ? 'th' : 'td';
  const room = width + 0.001 - (styles.includes('attractive') || styles.includes('violated') ? SIGN : 0);
  const said = styles.includes('folded') ? [] : styles.filter(isMark).map((mark) => `, ${MARK_WORDS[mark]}`);
  const shape =
    value !== undefined &&
    (numericSign(value) === 0 ? 'zero' : writingOf(value, type, room).text === null && 'stacked');
  const classes = [
    shape,
    was !== undefined && 'changed',
    classesOf(cell),
    part !== undefined && 'tinted',
    source && 'source',
    lit && 'lit',
  ];
  return (
    <Tag
      role={head ? ROLES[head] : 'cell'}
      scope={head}
      colSpan={span}
      tabIndex={tabIndex}
      className={classes.filter(Boolean).join(' ') || undefined}
      style={
        {
          '--hue': part === undefined ? undefined : hueOf(part),
          gridColumn: span && `span ${span}`,
        } as CSSProperties
      }
      data-spot={cell.spot}
      data-lane={cell.lane}
      data-factor={cell.factor}
      data-opens={cell.opens}
    >
      {(value !== undefined || text || label) && (
        <span>
          {value === undefined ? textView(form, cell, type) : numberView(value, type, room)}
          {said.length > 0 && <span className="visually-hidden">{said.join('')}</span>}
        </span>
      )}
      {was !== undefined && (
        <span className="was" aria-hidden="true">
          {numberView(was, type, room)}
        </span>
      )}
    </Tag>
  );
}, unchanged);
