import { memo } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Notation } from '../display.ts';
import { hueStyle } from '../hue.ts';
import type { NumberForm } from '../number-text.ts';
import { Num } from '../Num.tsx';
import { PhraseView } from '../PhraseView.tsx';
import {
  MARK_WORDS,
  nameWidth,
  notationWithin,
  numberWidth,
  PADDING,
  type Cell,
  type Mark,
  type Style,
} from './sheet.ts';

const SMALLEST = 0.62;
const SIGN = 0.45;

const isMark = (style: Style): style is Mark => style !== false && style in MARK_WORDS;

function contentWidth(form: StandardForm, { value, text }: Cell, notation: NumberForm): number {
  if (value !== undefined) return numberWidth(value, notation);
  const word = text?.length === 1 ? text[0] : '';
  if (typeof word === 'string' || 'block' in word) return 0;
  return nameWidth('column' in word ? form.columnNames[word.column] : form.rowNames[word.row]);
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

export const CellView = memo(function CellView(props: CellProps) {
  const { form, cell, notation, width, tabIndex, source, lit } = props;
  const { head, span, text, value, part, styles = [] } = cell;
  const Tag = head ? 'th' : 'td';
  // A star or an exclamation mark follows the number.
  const room = width - (styles.includes('attractive') || styles.includes('violated') ? SIGN : 0);
  const written = value === undefined ? notation : notationWithin(room, value, notation);
  const scale = (room - PADDING) / contentWidth(form, cell, written);
  const said = styles.filter(isMark).map((mark) => `, ${MARK_WORDS[mark]}`);
  const classes = [...styles, part !== undefined && 'tinted', source && 'source', lit && 'lit'];
  return (
    <Tag
      scope={head}
      colSpan={span}
      tabIndex={tabIndex}
      className={classes.filter(Boolean).join(' ') || undefined}
      style={part === undefined ? undefined : hueStyle(part)}
      data-spot={cell.spot}
      data-lane={cell.lane}
    >
      {(value !== undefined || text) && (
        <span style={scale < 1 ? { fontSize: `${Math.max(SMALLEST, scale).toFixed(2)}em` } : undefined}>
          {value !== undefined ? (
            <Num value={value} as={written} />
          ) : (
            <PhraseView form={form} words={text ?? []} />
          )}
          {said.length > 0 && <span className="visually-hidden">{said.join('')}</span>}
        </span>
      )}
    </Tag>
  );
});
