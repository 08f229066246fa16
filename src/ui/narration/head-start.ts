/** What a run does before its first pivot, to spare later ones. None of it is in Winkler's report. */
import { counted, countText, plural } from '../../formats/counts.ts';
import type { OptionId } from '../../simplex/options.ts';
import type { StageOf } from '../moment/look-ups.ts';
import { inline, remark, table, tex } from '../prose/maths.ts';
import { col, list, row, say } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { largest, violationWords } from './wording.ts';

const MOST_LINES = 4;

const SHORTCUTS: Readonly<Partial<Record<OptionId, string>>> = {
  estimate: 'estimates from a sample',
  crash: 'a crash basis',
  turns: 'rests for idle blocks',
  'objective-weight': 'a Phase 1 that weighs the objective too',
  leaving: 'steepest edge',
  'dual-step': 'long steps that flip bounds',
  'pivot-row': 'pivot rows summed by rows',
};

export function automatic({ options }: StageOf<'automatic'>): Telling {
  const taken = (Object.keys(SHORTCUTS) as OptionId[]).filter((id) => id in options);
  return {
    title: 'A large run: shortcuts beyond Winkler’s report',
    sentence: say`This large run in floating point takes
      ${list(taken, (id) => say`${SHORTCUTS[id] ?? id}`, taken.length)}. Only the path changes.`,
    notes: [
      say`The report does without ${plural(taken.length, 'it', 'them')}. Options can switch each one off.`,
    ],
  };
}

export function estimate({ stride, blocks, pivots, solved, prices, values }: StageOf<'estimate'>): Telling {
  const sample = say`A sample of ${counted(blocks, 'block')}, one in ${countText(stride)}, stood for the whole and took
    ${counted(pivots, 'pivot')}`;
  const uses = [
    prices.size > 0 && 'each block will be solved alone at its prices of the common rows',
    values.size > 0 && 'y starts at its values',
  ].filter((use) => use !== false);
  const outcome = !solved
    ? 'It has no optimum, so nothing is estimated.'
    : uses.length === 0
      ? 'It prices every common row at 0, so nothing changes.'
      : `Now ${uses.join(', and ')}.`;
  return {
    title: 'Estimate: solve a sample first',
    sentence: say`${sample}. ${outcome}`,
    numbers: [
      ...(prices.size > 0
        ? [inline(largest(prices, 4), ([r, x]) => tex`\Pi_{${row(r)}} \approx ${x}`, 3)]
        : []),
      ...(values.size > 0 ? [inline([...values], ([j, x]) => tex`${col(j)} = ${x}`, 3)] : []),
    ],
    notes: [say`The sample’s operations count towards this run’s. Its pivots are not on the timeline.`],
  };
}

export function crash({ openRows, rows, violations, state }: StageOf<'crash'>): Telling {
  const title = 'Crash basis: first keys with no pivot';
  if (openRows === 0)
    return {
      title,
      sentence: say`No block row’s logical is fixed or out of bounds, so the logicals stay as the keys.`,
    };
  const open = say`In ${counted(openRows, 'block row')} the logical is fixed or out of bounds.`;
  if (rows.length === 0)
    return {
      title,
      sentence: say`${open} No column can take over and keep its block triangular, so the logicals stay.`,
    };
  const lines = rows
    .slice(0, MOST_LINES)
    .map((r) => [tex`${remark('key of')}\ ${row(r)}\!:`, tex`${col(state.keys[r])}`]);
  const which =
    rows.length < openRows ? `${countText(rows.length)} of them` : plural(openRows, 'that row', 'each');
  return {
    title,
    sentence: say`${open} In ${which} a cheap column becomes the key, in an order that keeps each block’s basis triangular.`,
    numbers: [table('rl', lines, rows.length - lines.length)],
    notes: [
      violations.length === 0
        ? say`Every key is within its bounds, so the blocks need no Phase 1.`
        : say`That is only a guess, and Phase 1 has the rest to mend: ${list(violations, violationWords, 2)}.`,
    ],
  };
}
