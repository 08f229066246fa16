import { counted, plural } from '../formats/counts.ts';
import { visible } from '../formats/input-error.ts';
import type { NamesCause, OptionFault } from '../simplex/start/option-fault.ts';

const MOST_NAMES = 12;
const LONGEST_NAME = 60;

function listed(names: readonly string[]): string {
  const shown = names
    .slice(0, MOST_NAMES)
    .map((name) => visible(name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name));
  if (names.length > MOST_NAMES) shown.push(counted(names.length - MOST_NAMES, 'more', 'more'));
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

const dependence = (names: readonly string[], rows: string): string =>
  names.length === 1
    ? `${listed(names)} adds nothing in ${rows}`
    : `in ${rows}, each of ${listed(names)} is a combination of the rest`;

function namesClause(cause: NamesCause, names: readonly string[]): string {
  const which = (one: string, many: string): string =>
    `names ${listed(names)}, which ${plural(names.length, one, many)}`;
  return {
    'unknown-column': which('is not a column of this problem', 'are not columns of this problem'),
    'unknown-row': which('is not a row of this problem', 'are not rows of this problem'),
    repeated: which('has been named already', 'have been named already'),
    'not-coupling': which('is not a coupling column', 'are not coupling columns'),
    'outside-bounds': `puts ${listed(names)} outside ${plural(names.length, 'its', 'their')} bounds`,
    'no-upper-bound': which('has no upper bound', 'have no upper bounds'),
    basic: which(
      'is in the basis, so the rows decide its value',
      'are in the basis, so the rows decide their values',
    ),
    'not-basic': which('is not in the basis', 'are not in the basis'),
    'not-in-a-block': which('does not belong to one block', 'do not belong to one block'),
    'no-cost': which('has no cost', 'have no costs'),
    singular: `is singular: ${dependence(names, 'the rows of the problem')}`,
    'dependent-keys': `is singular: ${dependence(names, 'the rows of their block')}`,
  }[cause];
}

/** What is wrong with an option, to follow its name in a sentence. The page and the command line say the same. */
export function optionFaultClause(fault: Exclude<OptionFault, { cause: 'value' }>): string {
  if (fault.cause === 'no-basis') return 'needs a starting basis too';
  if (fault.cause !== 'size') return namesClause(fault.cause, fault.names);
  const { given, needed, names } = fault;
  const size = `names ${counted(given, 'column')}, but a basis of this problem has ${needed}, one for each row`;
  if (names.length === 0) return size;
  return given < needed
    ? `${size}. Adding ${listed(names)} would make it one`
    : `${size}. Leave out ${names.length > 1 ? 'one of ' : ''}${listed(names)}`;
}
