/** Holds a run's options against its problem, as far as that takes no linear algebra. */
import { compare, type Rational } from '../../algebra/rational.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import { hasBasis, OPTION_IDS, OPTIONS, type OptionId, type Options } from '../options.ts';
import { changedForm } from './changes.ts';
import { readNames, readValues } from './lists.ts';
import { refuseNames, UnusableOption, type NamesCause } from './option-fault.ts';

export interface NamedStart {
  /** The problem, with any changed cost or right side. */
  readonly form: StandardForm;
  /** The nonbasic columns that are told where to rest. */
  readonly values: ReadonlyMap<number, Rational>;
  /** The given basis without z, in rising order; null where there is none. */
  readonly basic: readonly number[] | null;
  readonly namedKeys: readonly number[];
}

function checkValues(options: Options): void {
  for (const id of OPTION_IDS) {
    const [text, option] = [options[id], OPTIONS[id]];
    if (text === undefined || option.kind === 'point' || option.kind === 'columns') continue;
    const allowed =
      option.kind === 'choice'
        ? (option.values as readonly string[]).includes(text)
        : /^[1-9]\d*$/.test(text) && Number(text) <= option.max;
    if (!allowed) throw new UnusableOption({ option: id, cause: 'value', text });
  }
}

/** Throws UnusableOption. */
export function readOptions(given: StandardForm, options: Options): NamedStart {
  checkValues(options);
  const form = changedForm(given, options);
  const { columnNames, columnBlock, lower, upper } = form;
  const columnsOf = (id: OptionId): number[] => readNames(id, options[id] ?? '', columnNames);
  const refuse = (id: OptionId, cause: NamesCause, columns: Iterable<number>, is: (j: number) => boolean) =>
    refuseNames(
      id,
      cause,
      [...columns].flatMap((j) => (is(j) ? columnNames[j] : [])),
    );

  const values = readValues('y0', options.y0 ?? '', columnNames);
  const beyond = (j: number, bound: Rational | null): number => (bound ? compare(values.get(j)!, bound) : 0);
  refuse('y0', 'not-coupling', values.keys(), (j) => columnBlock[j] !== COUPLING);
  refuse('y0', 'outside-bounds', values.keys(), (j) => beyond(j, lower[j]) < 0 || beyond(j, upper[j]) > 0);

  const [basis, namedKeys, atUpper] = [columnsOf('basis'), columnsOf('keys'), columnsOf('at-upper')];
  if (!hasBasis(options)) {
    if (namedKeys.length + atUpper.length === 0) return { form, values, basic: null, namedKeys };
    throw new UnusableOption({ option: namedKeys.length > 0 ? 'keys' : 'at-upper', cause: 'no-basis' });
  }
  const isBasic = new Set(basis).add(form.objectiveColumn);
  refuse('keys', 'not-basic', namedKeys, (j) => !isBasic.has(j));
  refuse('keys', 'not-in-a-block', namedKeys, (j) => columnBlock[j] <= COMMON);
  refuse('y0', 'basic', values.keys(), (j) => isBasic.has(j));
  refuse('at-upper', 'basic', atUpper, (j) => isBasic.has(j));
  refuse('at-upper', 'no-upper-bound', atUpper, (j) => upper[j] === null);
  refuse('at-upper', 'repeated', atUpper, (j) => values.has(j));
  for (const j of atUpper) values.set(j, upper[j]!);

  const basic = basis.filter((j) => j !== form.objectiveColumn).sort((a, b) => a - b);
  return { form, values, basic, namedKeys };
}
