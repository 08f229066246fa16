/** How a given basis splits into keys and working columns. */
import { counted, plural } from '../../formats/counts.ts';
import type { GivenBasis, WorkingReason } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { joined, remark, table, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { squared, valuesOf, violationWords } from './wording.ts';

const MOST_BLOCKS = 5;
const MOST_NAMES = 6;
const MOST_PAIRS = 4;

const firstOf = (items: readonly Maths[], most: number): Maths =>
  joined(items.length > most ? [...items.slice(0, most), tex`\dots`] : items, ',\\ ');

function splitTable({ keys, working }: GivenBasis, { form }: Moment): Maths {
  const lines = form.blockNames.slice(0, MOST_BLOCKS).map((_, i) => {
    const own = keys
      .filter((key) => form.rowBlock[key.row] === i + 1)
      .map((key) => tex`${col(key.column)}\ ${remark('for')}\ ${row(key.row)}`);
    return [
      tex`${remark('keys of')}\ ${block(i + 1)}\!:`,
      own.length > 0 ? firstOf(own, MOST_PAIRS) : remark('none is basic'),
    ];
  });
  const first = [
    remark('Working Basis:'),
    firstOf(
      working.map(({ column }) => tex`${col(column)}`),
      MOST_NAMES,
    ),
  ];
  return table('rl', [first, ...lines], form.blockNames.length - lines.length);
}

const REASONS: Readonly<Record<WorkingReason, readonly [one: string, many: string]>> = {
  'no-block': ['belongs to no block', 'belong to no block'],
  coupling: ['is a coupling column, which can be no key', 'are coupling columns, which can be no keys'],
  'block-full': ['finds every row of its block taken', 'find every row of their blocks taken'],
  dependent: ['depends on the keys within its block', 'depend on the keys within their blocks'],
};

function whyWorking({ working }: GivenBasis): Prose {
  const clauses = Object.entries(REASONS).flatMap(([reason, [one, many]]) => {
    const columns = working.filter((each) => each.reason === reason).map(({ column }) => column);
    return columns.length === 0 ? [] : [say`${list(columns, col, 3)} ${plural(columns.length, one, many)}`];
  });
  return say`In the Working Basis, ${clauses.flatMap((clause, i) => (i === 0 ? clause : say`; ${clause}`))}.`;
}

export function givenBasis(stage: StageOf<'basis'>, moment: Moment): Telling {
  const { keys, working, pseudobasicRows, placed, violations, changes, state } = stage;
  const order = keys.some(({ named }) => named) ? 'those named as keys first' : 'from left to right';
  const split =
    keys.length === 0
      ? say`No basic column can be the key of a block’s row. That leaves`
      : say`A block’s basic columns become the keys of its rows: ${list(keys, (key) => say`${col(key.column)} for row ${row(key.row)}`, 3)}. That makes ${counted(keys.length, 'key')}, and leaves`;
  const point =
    violations.length === 0
      ? say`Its solution is feasible.`
      : say`Its solution is not feasible: ${list(violations, violationWords, 2)}.`;
  const changed = list(changes, ({ kind, index, value }) =>
    kind === 'cost'
      ? say`the cost of ${col(index)} is ${value}`
      : say`the right side of ${row(index)} is ${value}`,
  );
  const notes = [
    changes.length > 0 && say`What if: in this run ${changed}.`,
    whyWorking(stage),
    pseudobasicRows.length > 0 &&
      say`No basic column is left for ${list(pseudobasicRows, row, 3)}, so ${plural(pseudobasicRows.length, 'that row is', 'those rows are')}
        pseudobasic, with a logical as key.`,
    placed.length > 0 && say`Outside the basis, ${valuesOf(state, placed)}, as given.`,
    keys.length > 0 &&
      say`A block’s basic columns are tried ${order}. Each becomes a key unless, in the block’s rows, it depends on those before it.`,
  ];
  return {
    title: 'The given basis: keys and working columns',
    sentence: say`${split} a ${squared(working.length)} Working Basis. ${point}`,
    numbers: [splitTable(stage, moment)],
    notes: notes.filter((note) => note !== false),
  };
}
