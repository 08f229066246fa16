import { useState, type ReactNode } from 'react';
import { counted, countText } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { isZero } from '../../../algebra/numeric.ts';
import { useRemBox } from '../../controls/use-box.ts';
import { columnGroups, entryOf, range, rowsOf } from '../../moment/look-ups.ts';
import { hueName } from '../../prose/hue.ts';
import { blockLabel } from '../../prose/name-parts.ts';
import { RowName, VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import type { Mark, Picks } from './picks.ts';

interface Props {
  readonly form: StandardForm;
  readonly picks: Picks;
  /** What a click gives a column, or takes from it. */
  readonly mark: Mark;
  /** The columns that the fault names. */
  readonly faulty: readonly string[];
  readonly onToggle: (name: string) => void;
}

interface Group {
  readonly block: number;
  readonly columns: readonly number[];
}

interface Layout {
  readonly form: StandardForm;
  readonly groups: readonly Group[];
  readonly button: (column: number) => ReactNode;
  readonly markOf: (column: number) => Mark | undefined;
}

const MARK_WORDS = { basis: 'basic', keys: 'key', 'at-upper': 'upper' };
/** In rem. */
const [COLUMN_WIDTH, ROW_NAMES] = [3.1, 7];
const [MOST_ROWS, MOST_LISTED] = [20, 600];

const titleOf = (form: StandardForm, block: number): string =>
  block === COMMON ? 'common' : block === COUPLING ? 'coupling' : blockLabel(form.blockNames[block - 1]);

/** The whole matrix with its logicals, so that one sees which columns could make a basis. */
function Matrix({ form, groups, button, markOf }: Layout) {
  const columns = groups.flatMap((group) => group.columns);
  return (
    <table className="basis-matrix" aria-label="The columns">
      <thead>
        <tr>
          <td />
          {groups.map(({ block, columns: own }) => (
            <th key={block} scope="colgroup" colSpan={own.length} data-hue={hueName(block)}>
              {titleOf(form, block)}
            </th>
          ))}
          <td />
        </tr>
        <tr>
          <td />
          {columns.map((j) => (
            <th key={j} scope="col">
              {button(j)}
            </th>
          ))}
          <th scope="col">
            <i>b</i>
          </th>
        </tr>
      </thead>
      <tbody>
        {range(1, form.rowNames.length).map((r) => (
          <tr key={r}>
            <th scope="row">
              <RowName form={form} row={r} />
            </th>
            {columns.map((j) => (
              <td key={j} data-pick={j} data-mark={markOf(j)} data-hue={hueName(form.columnBlock[j])}>
                {!isZero(entryOf(form, r, j)) && <Num value={entryOf(form, r, j)} />}
              </td>
            ))}
            <td>
              <Num value={form.rhs[r]} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Where the matrix has no room: each block's columns, with how many of them are basic. */
function Lists({ form, groups, button, markOf }: Layout) {
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();
  const found = groups
    .flatMap(({ columns }) => columns)
    .filter((j) => form.columnNames[j].toLowerCase().includes(wanted));
  const listed = new Set(found.slice(0, MOST_LISTED));
  const line = ({ block, columns }: Group) => {
    const basic = columns.filter((j) => markOf(j) === 'basis' || markOf(j) === 'keys').length;
    const rows = block === COUPLING ? 0 : rowsOf(form, block).length - Number(block === COMMON);
    return (
      <div key={block} role="group" aria-label={titleOf(form, block)} data-hue={hueName(block)}>
        <p>
          <b>{titleOf(form, block)}</b> {block !== COUPLING && `${counted(rows, 'row')}, `}
          {countText(basic)} basic
        </p>
        <div>{columns.filter((j) => listed.has(j)).map(button)}</div>
      </div>
    );
  };
  return (
    <div className="basis-lists">
      {form.columnNames.length > MOST_LISTED && (
        <input
          type="search"
          aria-label="Find a column"
          placeholder="Find a column"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {groups.filter(({ columns }) => columns.some((j) => listed.has(j))).map(line)}
      {found.length > listed.size && <p>Find the other {countText(found.length - listed.size)} by name.</p>}
    </div>
  );
}

/** Every column but z, as a button. */
export function ColumnPicker({ form, picks, mark, faulty, onToggle }: Props) {
  const { ref, box } = useRemBox();
  const [basis, keys, upper] = [picks.basis, picks.keys, picks['at-upper']].map((names) => new Set(names));
  const groups = columnGroups(form)
    .map(({ block, columns }) => ({ block, columns: columns.filter((j) => j !== form.objectiveColumn) }))
    .filter(({ columns }) => columns.length > 0);

  const markOf = (j: number): Mark | undefined => {
    const name = form.columnNames[j];
    return keys.has(name) ? 'keys' : basis.has(name) ? 'basis' : upper.has(name) ? 'at-upper' : undefined;
  };
  const isPressed = (j: number): boolean =>
    ({ basis, keys, 'at-upper': upper })[mark].has(form.columnNames[j]);
  const takes = (j: number): boolean =>
    isPressed(j) ||
    mark === 'basis' ||
    (mark === 'keys' ? form.columnBlock[j] > COMMON : form.upper[j] !== null);
  const button = (j: number) => {
    const own = markOf(j);
    return (
      <button
        key={j}
        className="basis-column"
        data-hue={hueName(form.columnBlock[j])}
        data-pick={j}
        data-mark={own}
        data-faulty={faulty.includes(form.columnNames[j]) || undefined}
        aria-label={form.columnNames[j]}
        aria-pressed={isPressed(j)}
        disabled={!takes(j)}
      >
        <VariableName form={form} column={j} />
        <small>{own && MARK_WORDS[own]}</small>
      </button>
    );
  };
  const fits =
    box &&
    form.shape.rows <= MOST_ROWS &&
    ROW_NAMES + COLUMN_WIDTH * (form.columnNames.length - 1) <= box.width;
  const Layout = fits ? Matrix : Lists;

  return (
    <div
      ref={ref}
      className="structure-frame"
      // A click anywhere in a column of the matrix counts as one on its button.
      onClick={({ target }) => {
        const column = (target as Element).closest<HTMLElement>('[data-pick]')?.dataset.pick;
        if (column && takes(Number(column))) onToggle(form.columnNames[Number(column)]);
      }}
    >
      {box && <Layout form={form} groups={groups} button={button} markOf={markOf} />}
    </div>
  );
}
