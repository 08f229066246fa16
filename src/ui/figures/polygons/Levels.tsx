import { numericValue } from '../../../algebra/numeric.ts';
import { countText } from '../../../formats/counts.ts';
import type { Moment } from '../../moment/moment.ts';
import { useDisplay } from '../../prose/display.ts';
import { VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { notationWithin } from '../sheet/sheet.ts';
import { columnsIn, titleOf } from './scene.ts';

const MOST_SHOWN = 10;
/** A number's room, in em. */
const ROOM = 2.4;

/** For a block that has no picture in the plane: a bar for each variable, to the left of the line if negative. */
export default function Levels({ moment: { form, stage }, block }: { moment: Moment; block: number }) {
  const notation = useDisplay((display) => display.notation);
  const { values } = stage.state;
  const all = columnsIn(form, block);
  const violated = (j: number) => stage.state.violated.has(j);
  // The violated come first, then the nonzero.
  const ranks: number[][] = [[], [], []];
  for (const j of all) ranks[violated(j) ? 0 : numericValue(values[j]) === 0 ? 2 : 1].push(j);
  const shown = ranks
    .flatMap((columns) => columns.slice(0, MOST_SHOWN))
    .slice(0, MOST_SHOWN)
    .sort((i, j) => i - j);
  const longest = Math.max(...shown.map((j) => Math.abs(numericValue(values[j])))) || 1;
  return (
    <table className="levels" aria-label={`${titleOf(form, block)}: values`}>
      <tbody>
        {shown.map((j) => {
          const share = numericValue(values[j]) / longest;
          const width = share < 0 ? -20 * share : 80 * share;
          return (
            <tr key={j}>
              <th scope="row">
                <VariableName form={form} column={j} />
              </th>
              <td className={violated(j) ? 'violated' : undefined}>
                <span>
                  <Num value={values[j]} as={notationWithin(ROOM, values[j], notation)} />
                  {violated(j) && <span className="visually-hidden">, out of bounds</span>}
                </span>
              </td>
              <td className={violated(j) ? 'level level-violated' : 'level'}>
                <div style={{ width: `${width}%`, marginLeft: `${share < 0 ? 20 - width : 20}%` }} />
              </td>
            </tr>
          );
        })}
      </tbody>
      {all.length > shown.length && <caption>and {countText(all.length - shown.length)} more</caption>}
    </table>
  );
}
