import { numericSign, numericText, type Numeric } from '../../../algebra/numeric.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { hueName } from '../../prose/hue.ts';
import { RowName, VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { ProseView } from '../../prose/ProseView.tsx';
import { SIGN } from './axes.ts';
import { elided, writingOf, type Typography } from './measure.ts';
import { MARK_WORDS, type Cell, type CellMark, type CellStyle, type Table } from './table.ts';

const isMark = (style: CellStyle): style is CellMark => style !== false && style in MARK_WORDS;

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
function draw(form: StandardForm, type: Typography, cell: Cell, key: string, width: number) {
  const { head, span, text, label, value, was, part, styles = [] } = cell;
  const Tag = head ? 'th' : 'td';
  const signed = styles.includes('attractive') || styles.includes('violated');
  const room = width + 0.001 - (signed ? SIGN : 0);
  const digits = value === undefined ? undefined : writingOf(value, type, room).text;
  // Most cells are one short number, and a page lays out a bare text several times faster than a nested one.
  const plain = digits && !signed && was === undefined;
  const said = styles.includes('folded') ? [] : styles.filter(isMark).map((mark) => `, ${MARK_WORDS[mark]}`);
  const zero = value !== undefined && numericSign(value) === 0 && 'zero';
  const empty = value === undefined && !text && !label;
  const shape = plain || empty ? 'plain' : was !== undefined && 'changed';
  return (
    <Tag
      key={key}
      role={head ? ROLES[head] : 'cell'}
      scope={head}
      colSpan={span}
      tabIndex={cell.explain && -1}
      aria-label={plain && said.length > 0 ? digits + said.join('') : undefined}
      className={[shape, zero, digits === null && 'stacked', cell.opens && 'opens', ...styles]
        .filter(Boolean)
        .join(' ')}
      style={span ? { gridColumn: `span ${span}` } : undefined}
      data-hue={part === undefined ? undefined : hueName(part)}
      data-spot={cell.spot}
      data-lane={cell.lane}
      data-factor={cell.factor}
    >
      {plain
        ? digits
        : !empty && (
            <>
              <span className="entry">
                {value === undefined ? textView(form, cell, type) : numberView(value, type, room)}
                {said.length > 0 && <span className="spoken">{said.join('')}</span>}
              </span>
              {was !== undefined && (
                <span className="was" aria-hidden="true">
                  {numberView(was, type, room)}
                </span>
              )}
            </>
          )}
    </Tag>
  );
}

const MOST_KEPT = 6000;

export type CellElement = ReturnType<typeof draw>;

/** Every stage makes its tables anew, but changes few cells. One that looks the same gets the same element, which React skips. */
export function cellViews(form: StandardForm, type: Typography): (table: Table) => CellElement[][] {
  const kept = new Map<string, CellElement>();
  function viewOf(c: Cell, key: string, width: number): CellElement {
    const numbers = [c.value, c.was].map((x) => x !== undefined && numericText(x) + ' ' + width);
    const words = (c.text || c.label) && JSON.stringify([c.text, c.label]);
    const look = [
      key,
      numbers,
      c.styles,
      c.spot,
      c.head,
      c.span,
      c.part,
      c.lane,
      c.factor,
      !c.opens,
      !c.explain,
      words,
    ].join('|');
    if (!kept.has(look)) kept.set(look, draw(form, type, c, key, width));
    return kept.get(look)!;
  }
  return ({ head, body, keys, widths }) => {
    if (kept.size > MOST_KEPT) kept.clear();
    return [...head, ...body].map((cells, r) =>
      cells.map((cell, k) => viewOf(cell, r === 0 ? String(k) : keys[k], widths[k])),
    );
  };
}
