import { useEffect, useId, useState } from 'react';
import { countText } from '../../../formats/counts.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Range, RangeEnd, Ranges } from '../../../simplex/ranging/range.ts';
import type { Datum } from '../../../simplex/stages.ts';
import { useBox } from '../../controls/use-box.ts';
import { useDisplay } from '../../prose/display.ts';
import { RowName, VariableName } from '../../prose/Name.tsx';
import { MINUS, numberText, type NumberForm } from '../../prose/number-text.ts';
import { nameOf, sameDatum } from './query.ts';

interface Props {
  readonly form: StandardForm;
  /** Null while they are being worked out. */
  readonly ranges: Ranges | null;
  /** How many more would match the search. */
  readonly more: number;
  readonly picked: Datum;
  readonly onPick: (datum: Datum) => void;
}

/** A longer fraction would crowd its neighbours, and is given in decimals. */
const LONGEST_NUMBER = 7;

function shortText(value: Range['value'], notation: NumberForm): string {
  const text = numberText(value, notation);
  return text.length > LONGEST_NUMBER ? numberText(value, 'decimals') : text;
}

/** The rows of which less than half is in sight, at the foot of the list or beyond it. */
const rowsBelow = (box: HTMLElement): number =>
  [...box.querySelectorAll<HTMLElement>('tr:not(.range-list-head)')].filter(
    ({ offsetTop, offsetHeight }) => offsetTop + offsetHeight / 2 > box.scrollTop + box.clientHeight,
  ).length;

/** Each number with the ends of its range. Its rows are radio buttons, so the arrow keys move through them. */
export function RangeList({ form, ranges, more, picked, onPick }: Props) {
  const notation = useDisplay((display) => display.notation);
  const group = useId();
  const { ref: frame, box: room } = useBox();
  const [below, setBelow] = useState(0);

  // scrollIntoView would move the whole page on a phone.
  useEffect(() => {
    const box = frame.current;
    const line = box?.querySelector<HTMLElement>('tr[data-picked]');
    if (!box || !line) return;
    const { offsetTop, offsetHeight } = line;
    const [least, most] = [offsetTop + offsetHeight - box.clientHeight, offsetTop - offsetHeight];
    box.scrollTop = Math.min(most, Math.max(least, box.scrollTop));
  }, [frame, ranges, picked]);
  useEffect(() => setBelow(frame.current ? rowsBelow(frame.current) : 0), [frame, room, ranges]);

  const endText = (end: RangeEnd | null, sign: string): string =>
    end ? shortText(end.at, notation) : `${sign}∞`;
  const line = (range: Range) => {
    const { kind, index } = range;
    const isPicked = sameDatum(range, picked);
    return (
      <tr key={index} data-picked={isPicked || undefined} onClick={() => isPicked || onPick({ kind, index })}>
        <th scope="row" title={nameOf(form, range)}>
          <input
            type="radio"
            name={group}
            aria-label={`${kind === 'rhs' ? 'Right side' : 'Cost'} of ${nameOf(form, range)}`}
            checked={isPicked}
            readOnly
          />
          {kind === 'rhs' ? <RowName form={form} row={index} /> : <VariableName form={form} column={index} />}
        </th>
        <td>{endText(range.lowest, MINUS)}</td>
        <td>{shortText(range.value, notation)}</td>
        <td>{endText(range.highest, '')}</td>
      </tr>
    );
  };
  const part = (title: string, members: readonly Range[]) =>
    members.length > 0 && (
      <tbody>
        <tr className="range-list-head">
          {[title, 'lowest', 'now', 'highest'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
        {members.map(line)}
      </tbody>
    );

  return (
    <>
      <div
        ref={frame}
        className="range-list"
        aria-busy={!ranges}
        onScroll={({ currentTarget }) => setBelow(rowsBelow(currentTarget))}
      >
        {ranges && (
          <table aria-label="Ranges">
            {part('Right side', ranges.rhs)}
            {part('Cost', ranges.costs)}
          </table>
        )}
        {ranges && ranges.rhs.length + ranges.costs.length === 0 && (
          <p>No row or column has that in its name.</p>
        )}
        {more > 0 && <p>Find the other {countText(more)} by name.</p>}
      </div>
      <p className="range-below screen-only" aria-hidden>
        {below > 0 && `↓ Scroll for ${countText(below)} more`}
      </p>
    </>
  );
}
