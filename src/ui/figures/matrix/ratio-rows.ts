/** The rates and the ratios of a primal ratio test. */
import type { StandardForm } from '../../../problem/standard-form.ts';
import type { RatioTest } from '../../../simplex/stages.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Workings } from '../../moment/workings.ts';
import { col, say } from '../../prose/prose.ts';
import { minus, plus, sumOf, type Quantity } from '../explain/explanation.ts';
import type { Cell } from '../sheet/sheet.ts';
import { showsBounds } from './bound-rows.ts';
import type { Strip } from './frame.ts';

export function ratioRows(
  form: StandardForm,
  test: RatioTest,
  w: Workings,
  now: boolean,
  reveal: boolean,
): Strip[] {
  const candidate = (j: number) => test.candidates.find(({ column }) => column === j);
  const updated = w.forward?.third?.updated;
  const moves = say`${col(test.entering)} ${test.direction > 0 ? 'rises' : 'falls'}`;

  function rate(j: number): Cell | undefined {
    const c = candidate(j);
    if (!c || (c.limit === 'relaxed' && !reveal)) return undefined;
    const dBar: Quantity | undefined = updated?.has(j)
      ? { spot: `d-bar:${j}`, value: entry(updated, j) }
      : undefined;
    const sum = dBar && sumOf([test.direction > 0 ? minus(dBar) : plus(dBar)]);
    const words = [...say`The change in ${col(j)} for each unit that `, ...moves];
    const style = c.limit === 'relaxed' ? 'ghost' : now && 'written';
    return { spot: `rate:${j}`, value: c.rate, styles: [style], explain: () => ({ words, sum }) };
  }

  function ratio(j: number): Cell | undefined {
    const c = candidate(j);
    if (!c) return undefined;
    if (typeof c.limit === 'string') {
      const why = c.limit === 'none' ? 'has no bound that way' : 'has its bounds relaxed';
      const words = say`${col(j)} ${why}, so it cannot stop the step`;
      return { text: [c.limit === 'none' ? '∞' : '–'], styles: ['faint'], explain: () => ({ words }) };
    }
    const { side, bound, ratio: value } = c.limit;
    const gap = [
      plus({ ...(showsBounds(form, side) && { spot: `${side}:${j}` }), value: bound }),
      minus({ spot: `x:${j}`, value: c.value }),
    ];
    return {
      spot: `ratio:${j}`,
      value,
      styles: [now && 'written'],
      explain: () => ({
        words: say`The step that takes ${col(j)} to its ${side} bound, (bound − value) ÷ rate`,
        sum: sumOf(gap, { spot: `rate:${j}`, value: c.rate }),
      }),
    };
  }
  return [
    { label: 'rate', cell: rate },
    { label: 'ratio', cell: ratio },
  ];
}
