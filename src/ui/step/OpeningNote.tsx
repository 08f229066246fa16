import { counted } from '../../formats/counts.ts';
import type { RunConfig } from '../../strategies/solve.ts';
import type { Opened } from '../../worker/run/protocol.ts';
import { captionOf, EXAMPLES } from '../examples.ts';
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

interface Props {
  readonly source: ProblemSource;
  readonly opened: Opened;
  readonly config: RunConfig;
}

/** What this problem is, or what to watch for in it. It stands at the run's first stop. */
export function OpeningNote({ source, opened, config }: Props) {
  // What an example promises holds for its own path, which an option or a choice may leave.
  const isOwnPath = Object.keys(config.options).length === 0 && !config.choices?.length;
  const example = source.kind === 'example' ? EXAMPLES.find(({ id }) => id === source.id) : undefined;
  const [name, words] = example
    ? [example.title, isOwnPath ? captionOf(example, config.strategy) : example.about]
    : source.kind === 'exercise'
      ? [
          `Exercise for ${source.seed}`,
          `Watch ${source.shows === 'factors' ? 'V: it is not zero, and no case is announced' : `for ${PROMISES[source.shows]}`}.`,
        ]
      : [
          `${opened.form.sense === 'max' ? 'Maximize' : 'Minimize'} ${opened.form.rowNames[0]}`,
          structureSentence(opened),
        ];
  return (
    <>
      <b>{name}.</b> {words}
    </>
  );
}
