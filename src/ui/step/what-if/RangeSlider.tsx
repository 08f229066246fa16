import { useId, useMemo, useState, type CSSProperties } from 'react';
import { numericValue, type Numeric } from '../../../algebra/numeric.ts';
import { equals, parseRational, type Rational } from '../../../algebra/rational.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { Range, RangeEnd } from '../../../simplex/ranging/range.ts';
import { readNumber } from '../../judge/typed-number.ts';
import { useDisplay } from '../../prose/display.ts';
import { numberText } from '../../prose/number-text.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { atomOf, nameOf, valueText } from './query.ts';
import { scaleOf, shareOf } from './scale.ts';

interface Props {
  readonly form: StandardForm;
  readonly range: Range;
  /** Null for the problem's own number. */
  readonly value: Rational | null;
  readonly onChange: (value: Rational | null) => void;
}

const fraction = (x: Numeric): Rational | null => (typeof x === 'number' ? parseRational(`${x}`) : x);

/** A field and a slider for one number. The range is the band on the slider's track. */
export function RangeSlider({ form, range, value, onChange }: Props) {
  const notation = useDisplay((display) => display.notation);
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const scale = useMemo(() => scaleOf(range), [range]);
  const own = fraction(range.value);
  const shown = value ?? own;
  const what = `${range.kind === 'rhs' ? 'Right side' : 'Cost'} of`;
  const unread = typed !== null && readNumber(typed) === null;

  const change = (to: Rational | null): void => onChange(to && own && equals(to, own) ? null : to);
  const share = (x: Numeric): number => shareOf(scale, numericValue(x));
  const { lowest, highest } = range;
  const marks = {
    '--from': lowest ? share(lowest.at) : 0,
    '--to': highest ? share(highest.at) : 1,
    '--own': share(range.value),
  };
  const end = (side: 'lowest' | 'highest', limit: RangeEnd | null) =>
    limit ? (
      <button
        data-end={side}
        title={`Try the ${side} value of the range`}
        onClick={() => change(fraction(limit.at))}
      >
        {numberText(limit.at, notation)}
      </button>
    ) : (
      <span data-end={side}>no limit</span>
    );

  return (
    <div className="range-slider">
      <label htmlFor={id}>
        {what} <ProseView prose={[atomOf(range)]} form={form} />
      </label>
      <input
        id={id}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={unread}
        title="A number such as 30, −2.5 or 7/3"
        value={typed ?? (shown ? valueText(shown) : '')}
        onChange={({ target }) => {
          setTyped(target.value);
          const read = readNumber(target.value);
          if (read) change(read.value);
        }}
        onBlur={() => setTyped(null)}
      />
      <button className="quiet" aria-disabled={!value} onClick={() => onChange(null)}>
        Reset
      </button>
      <div className="range-track" style={marks as CSSProperties}>
        {scale.max > scale.min && Number.isFinite(scale.max - scale.min) && (
          <input
            type="range"
            aria-label={`Drag the ${what.toLowerCase()} ${nameOf(form, range)}`}
            {...scale}
            value={numericValue(shown ?? range.value)}
            onChange={({ target }) => {
              setTyped(null);
              change(parseRational(target.value));
            }}
          />
        )}
        {end('lowest', lowest)}
        {end('highest', highest)}
      </div>
    </div>
  );
}
