import type { StandardForm } from '../../problem/standard-form.ts';
import { highlightColumn, highlightRow, useHighlight } from './highlight.ts';
import { hueName } from './hue.ts';
import { nameParts } from './name-parts.ts';
import './type.css';

/** `shown` stands for a name that is too long for its place. */
interface NameProps {
  readonly form: StandardForm;
  readonly shown?: string;
}

/** A variable, in its block's hue. Pointing at it lights it wherever it appears. */
export function VariableName({ form, column, shown }: NameProps & { column: number }) {
  const lit = useHighlight((highlight) => highlight.column === column);
  const name = shown ?? form.columnNames[column];
  const parts = nameParts(name);
  return (
    <span
      className={lit ? 'name name-lit' : 'name'}
      data-hue={hueName(form.columnBlock[column])}
      title={name === form.columnNames[column] ? undefined : form.columnNames[column]}
      data-column={column}
      onPointerEnter={() => highlightColumn(column)}
      onPointerLeave={() => highlightColumn(null)}
    >
      {parts ? <i>{parts.letter}</i> : name}
      {parts?.joint && <span className="spoken">{parts.joint}</span>}
      {parts?.subscript && <sub>{parts.subscript}</sub>}
    </span>
  );
}

/** A row. Its name stays upright text, as it is in the subscript of its logical. */
export function RowName({ form, row, shown = form.rowNames[row] }: NameProps & { row: number }) {
  const lit = useHighlight((highlight) => highlight.row === row);
  return (
    <span
      className={lit ? 'name name-lit' : 'name'}
      data-hue={hueName(form.rowBlock[row])}
      title={shown === form.rowNames[row] ? undefined : form.rowNames[row]}
      onPointerEnter={() => highlightRow(row)}
      onPointerLeave={() => highlightRow(null)}
    >
      {shown}
    </span>
  );
}
