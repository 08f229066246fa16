import { useMemo, useState } from 'react';
import { rational, sub, toNumber, type Rational } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import { PolygonsFigure } from '../../figures/PolygonsFigure.tsx';
import { keyRows, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { hueName } from '../../prose/hue.ts';
import { Num } from '../../prose/Num.tsx';
import { col, row, say, type Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { GiveWay } from '../lesson.ts';
import { exact } from '../recording.ts';
import { givenWay, storedColumn, takenOf } from './trials.ts';

/** The slider moves in quarters, from 0 to one unit past the column's value. */
const NOTCHES = 4;

export function GiveWayBench({
  moment,
  bench: { column, common, told },
}: {
  moment: Moment;
  bench: GiveWay;
}) {
  const { form } = moment;
  const { state } = moment.stage;
  const start = exact(state.values[column]);
  const [notch, setNotch] = useState(NOTCHES * toNumber(start));
  const moved = useMemo(
    () => givenWay(moment, column, sub(rational(notch, NOTCHES), start)),
    [moment, column, notch, start],
  );
  const now = moved.stage.state;
  const rates = storedColumn(state, column);
  const words = (prose: Prose) => <ProseView prose={prose} form={form} />;

  const heads = (first: string, change: string, rate: string, factor: string) => (
    <tr>
      {[first, 'was', 'now', change].map((head) => (
        <th key={head} scope="col">
          {head}
        </th>
      ))}
      {told ? (
        <th scope="col">
          {rate} per <br />
          {words(say`unit: ${factor}`)}
        </th>
      ) : (
        <td />
      )}
    </tr>
  );
  const line = (r: number, name: Prose, numbers: readonly Rational[]) => (
    <tr key={r} data-hue={hueName(form.rowBlock[r])}>
      <th scope="row">{words(name)}</th>
      {numbers.map((x, k) => (
        <td key={k} className="tinted">
          <Num value={x} as="decimals" />
        </td>
      ))}
      <td className={told ? 'rate' : undefined}>{told && <Num value={rates[r]} />}</td>
    </tr>
  );

  return (
    <div className="bench give-way" data-figure="bench">
      <label>
        <span>
          {words(say`${col(column)} = `)}
          <Num value={now.values[column]} as="decimals" />
        </span>
        <input
          type="range"
          aria-label={`The value of ${form.columnNames[column]}`}
          min={0}
          max={toNumber(start) + 1}
          step={1 / NOTCHES}
          value={notch / NOTCHES}
          onChange={({ target }) => setNotch(Math.round(NOTCHES * target.valueAsNumber))}
        />
      </label>
      <div className="give-way-blocks">
        <PolygonsFigure moment={moved} />
      </div>
      <table aria-label="What gives way">
        {common && (
          <tbody>
            {heads('Use of', 'rose by', 'rise', '$B_w$')}
            {rowsOf(form, COMMON).map((r) => {
              const [was, is] = [state, now].map((each) => takenOf(form, each, r));
              return line(r, say`${r === 0 ? '−' : ''}${row(r)}`, [was, is, sub(is, was)]);
            })}
          </tbody>
        )}
        <tbody>
          {heads('Key', 'fell by', 'fall', '$V$')}
          {keyRows(state).map((r) => {
            const [was, is] = [state, now].map(({ values }) => exact(values[state.keys[r]]));
            return line(r, say`${col(state.keys[r])}`, [was, is, sub(was, is)]);
          })}
        </tbody>
      </table>
    </div>
  );
}
