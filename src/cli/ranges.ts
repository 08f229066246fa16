/** Ranges, as paragraphs of plain text. */
import { visible } from '../formats/input-error.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import type { Range, Ranges } from '../simplex/ranging/range.ts';
import { numberText, table } from './text.ts';

const MOST_NAMES = 5;

export function rangesText(form: StandardForm, { costs, rhs, degenerate, indifferent }: Ranges): string[] {
  const name = (j: number): string => visible(form.columnNames[j]);
  const tableOf = (
    headings: readonly string[],
    ranges: readonly Range[],
    names: readonly string[],
  ): string[] => {
    const lines = ranges.map(({ index, value, lowest, highest }) => [
      visible(names[index]),
      numberText(value),
      ...[lowest, highest].flatMap((end) =>
        end ? [numberText(end.at), name(end.column)] : ['no limit', ''],
      ),
    ]);
    const [noun, number, past] = headings;
    return lines.length === 0 ? [] : [table([[noun, number, 'Lowest', past, 'Highest', past], ...lines], 1)];
  };
  const some = (columns: readonly number[]): string =>
    columns.slice(0, MOST_NAMES).map(name).join(', ') + (columns.length > MOST_NAMES ? ', …' : '');
  return [
    'Ranges: this basis stays optimal while one number moves between its limits.',
    ...tableOf(['Column', 'Cost', 'Then enters'], costs, form.columnNames),
    ...tableOf(['Row', 'Right side', 'Then leaves'], rhs, form.rowNames),
    ...(degenerate.length > 0
      ? [
          `The optimum is degenerate (basic at a bound: ${some(degenerate)}).\n` +
            'The plan may stay optimal past the range of a cost, and a price may hold on one side only.',
        ]
      : []),
    ...(indifferent.length > 0
      ? [
          `The optimum may not be the only one (nonbasic with no reduced cost: ${some(indifferent)}).\n` +
            'The prices may hold past the range of a right side.',
        ]
      : []),
  ];
}
