import { useState } from 'react';
import { isZero } from '../../../algebra/numeric.ts';
import { ZERO } from '../../../algebra/rational.ts';
import { squareEntry, SQUARES, variableAt, type SquareId } from '../../figures/factors/product.ts';
import type { Moment } from '../../moment/moment.ts';
import { hueName } from '../../prose/hue.ts';
import { Num } from '../../prose/Num.tsx';
import { col, row, say, type Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { Product } from '../lesson.ts';
import { storedColumn } from './trials.ts';

const TITLES = { basis: '$B_T$', blocks: '= $B_N$', working: '× $B̂_w$', v: '× $V̂$' };

/** The four squares on two lines, so that none is folded, and one column followed through them from the right. */
export function ProductBench({ moment, bench: { column, told } }: { moment: Moment; bench: Product }) {
  const { form } = moment;
  const { state } = moment.stage;
  const rows = [...form.rowNames.keys()];
  const basic = rows.map((place) => variableAt(state, 'basis', place) ?? -1);
  const [picked, setPicked] = useState(basic.indexOf(column));
  const words = (prose: Prose) => <ProseView prose={prose} form={form} />;

  const inV = rows.map((r) => squareEntry(form, state, 'v', r, picked)?.value ?? ZERO);
  const recipe = state.workingRows.includes(picked) ? storedColumn(state, basic[picked]) : inV;
  const weightsOf = { basis: null, blocks: told ? recipe : null, working: inV, v: null };

  function square(id: SquareId) {
    const weights = weightsOf[id];
    const follows = id === 'basis' || id === 'v';
    const lit = (place: number) => (follows ? place === picked : !isZero(weights?.[place])) || undefined;
    const heading = (place: number) => {
      const j = variableAt(state, id, place);
      if (id !== 'basis') return j !== null && words(say`${col(j)}`);
      return (
        <button aria-pressed={place === picked} onClick={() => setPicked(place)}>
          {words(say`${col(basic[place])}`)}
        </button>
      );
    };
    const cell = (r: number, place: number) => {
      const own = squareEntry(form, state, id, r, place);
      const tinted = own && !own.padding;
      return (
        <td
          key={place}
          className={tinted ? 'tinted' : 'padding'}
          data-hue={hueName(id === 'working' ? id : form.rowBlock[r])}
          data-lit={lit(place)}
        >
          {own && <Num value={own.value} />}
        </td>
      );
    };
    return (
      <table key={id} data-square={id}>
        <tbody>
          <tr>
            <th scope="col" className="square-title">
              {words([TITLES[id]])}
            </th>
            {rows.map((place) =>
              heading(place) ? (
                <th key={place} scope="col">
                  {heading(place)}
                </th>
              ) : (
                <td key={place} />
              ),
            )}
          </tr>
          {rows.map((r) => (
            <tr key={r}>
              <th scope="row">{words(say`${row(r)}`)}</th>
              {rows.map((place) => cell(r, place))}
            </tr>
          ))}
          {weights && (
            <tr className="weights">
              <th scope="row" className="aside">
                weight
              </th>
              {weights.map((weight, place) => (
                <td key={place}>
                  <Num value={weight} />
                </td>
              ))}
            </tr>
          )}
        </tbody>
      </table>
    );
  }

  return (
    <div className="bench product" data-figure="bench">
      {SQUARES.map(square)}
    </div>
  );
}
