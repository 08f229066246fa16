import type { StandardForm } from '../../problem/standard-form.ts';
import { highlightColumn, useHighlight } from './highlight.ts';
import { nameParts, shortened } from './name-parts.ts';

/** A variable's name inside an SVG <text>. It lights up with the others. */
export function SvgName({ form, column }: { form: StandardForm; column: number }) {
  const lit = useHighlight((highlight) => highlight.column === column);
  const name = shortened(form.columnNames[column]);
  const parts = nameParts(name);
  return (
    <tspan
      className={lit ? 'svg-name svg-name-lit' : 'svg-name'}
      data-column={column}
      onPointerEnter={() => highlightColumn(column)}
      onPointerLeave={() => highlightColumn(null)}
    >
      {parts ? <tspan className="svg-letter">{parts.letter}</tspan> : name}
      {parts?.subscript && (
        <>
          <tspan className="svg-subscript" dy="2.5">
            {parts.subscript}
          </tspan>
          <tspan dy="-2.5">{'\u200b'}</tspan>
        </>
      )}
    </tspan>
  );
}
