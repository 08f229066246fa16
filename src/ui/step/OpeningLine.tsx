import { counted } from '../../formats/counts.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import { EXAMPLES } from '../examples.ts';
import type { ProblemSource } from '../store/address.ts';

const PROMISES = { 1: 'Case 1', 2: 'Case 2', 3: 'Case 3', grow: 'a grow', flip: 'a bound flip' };

function structureSentence({ form: { shape }, structureFrom }: Opened): string {
  const size = `${counted(shape.rows, 'row')} and ${counted(shape.columns, 'column')}`;
  if (shape.blocks === 0) return `${size}. With no blocks, the Working Basis is the whole basis.`;
  const ties = [
    shape.commonRows > 0 && counted(shape.commonRows, 'common row'),
    shape.couplingColumns > 0 && counted(shape.couplingColumns, 'coupling column'),
  ].filter(Boolean);
  const blocks = `${counted(shape.blocks, 'block')}${structureFrom === 'detected' ? ' (detected)' : ''}`;
  return `${size} in ${blocks}${ties.length > 0 ? `, tied by ${ties.join(' and ')}` : ''}.`;
}

/** One line that says what this is. */
export function OpeningLine({ source, opened }: { source: ProblemSource; opened: Opened | null }) {
  const example = source.kind === 'example' ? EXAMPLES.find(({ id }) => id === source.id) : undefined;
  return (
    <p className="opening-line">
      <span>The simplex method, stage by stage, on a basis kept as three factors.</span>{' '}
      {example ? (
        <span>
          <b>{example.title}.</b> {example.line}
        </span>
      ) : source.kind === 'exercise' ? (
        <span>
          <b>Exercise for {source.seed}.</b> Watch for {PROMISES[source.shows]}.
        </span>
      ) : (
        opened && (
          <span>
            <b>Your problem:</b> {structureSentence(opened)}
          </span>
        )
      )}
    </p>
  );
}
