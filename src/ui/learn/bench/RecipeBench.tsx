import { useState } from 'react';
import { add, equals, MINUS_ONE, ONE, sign, type Rational } from '../../../algebra/rational.ts';
import { COMMON } from '../../../problem/problem.ts';
import { entryOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { hueName } from '../../prose/hue.ts';
import { Num } from '../../prose/Num.tsx';
import { col, list, row, say, type Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { Recipe } from '../lesson.ts';
import { exact } from '../recording.ts';
import { keyEntry, weighted } from './trials.ts';

export function RecipeBench({
  moment,
  bench: { column, weights: first, solution, swap, told },
}: {
  moment: Moment;
  bench: Recipe;
}) {
  const { form } = moment;
  const { state } = moment.stage;

  const [weights, setWeights] = useState(solution ?? first);
  const [swapped, setSwapped] = useState(solution !== undefined);
  const keys = Array.from(state.keys, (j, r) => (swapped && r === swap?.row ? swap.column : j));
  const rows = [...keys.keys()];
  const sum = weighted(form, keys, weights);
  const wrong = rows.filter((r) => !equals(sum[r], exact(entryOf(form, r, column))));
  const common = form.blockStart[1];
  const words = (prose: Prose) => <ProseView prose={prose} form={form} />;

  const nudge = (place: number, by: Rational) => (
    <button
      aria-label={`${sign(by) > 0 ? 'More' : 'Less'} of ${keys[place] < 0 ? form.rowNames[place] : form.columnNames[keys[place]]}`}
      onClick={() => setWeights(weights.with(place, add(weights[place], by)))}
    >
      {sign(by) > 0 ? '+' : '−'}
    </button>
  );
  const cell = (r: number, place: number) => {
    const [own, across] = [form.rowBlock[r], form.rowBlock[place]];
    if (own !== COMMON && own !== across) return <td key={place} />;
    return (
      <td key={place} className="tinted" data-hue={hueName(own)}>
        <Num value={keyEntry(form, keys, r, place)} />
      </td>
    );
  };

  return (
    <div className="bench recipe" data-figure="bench">
      <table aria-label="The columns of B_N, a weight for each, and their sum">
        <thead>
          <tr>
            <td />
            <th scope="colgroup" colSpan={common} className="band">
              {told ? words(say`its column of $B_w$`) : 'the identity'}
            </th>
            <th scope="colgroup" colSpan={rows.length - common} className="band">
              {told ? words(say`its column of $V$`) : 'the keys'}
            </th>
          </tr>
          <tr>
            <th scope="row" className="aside">
              weight
            </th>
            {rows.map((place) => (
              <td key={place}>
                <div className="weight" data-changed={!equals(weights[place], first[place]) || undefined}>
                  {nudge(place, ONE)}
                  <Num value={weights[place]} />
                  {nudge(place, MINUS_ONE)}
                </div>
              </td>
            ))}
            <td />
            <td className="aside goal">to make</td>
          </tr>
          <tr>
            <th scope="row">{words(say`$B_N$`)}</th>
            {keys.map((j, place) => (
              <th key={place} scope="col" className={j < 0 ? 'aside' : undefined}>
                {words(say`${j < 0 ? row(place) : col(j)}`)}
              </th>
            ))}
            <th scope="col" className="aside sum">
              sum
            </th>
            <th scope="col">{words(say`${col(column)}`)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((r) => (
            <tr key={r}>
              <th scope="row">{words(say`${row(r)}`)}</th>
              {rows.map((place) => cell(r, place))}
              <td className="sum" data-wrong={wrong.includes(r) || undefined}>
                <Num value={sum[r]} />
              </td>
              <td>
                <Num value={entryOf(form, r, column)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="recipe-side">
        {swap && (
          <button className={swapped ? undefined : 'primary'} onClick={() => setSwapped(!swapped)}>
            {swapped ? 'Put the old key back' : 'Swap the key'}
          </button>
        )}
        <p role="status" aria-label="The sum" data-made={wrong.length === 0 || undefined}>
          {words(
            wrong.length === 0
              ? say`✓ The sum is the column of ${col(column)}.`
              : say`The sum is wrong in ${list(wrong, row, rows.length)}.`,
          )}
        </p>
        <button className="quiet" onClick={() => setWeights(first)}>
          Reset the weights
        </button>
      </div>
    </div>
  );
}
