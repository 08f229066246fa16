import type { Numeric } from '../../algebra/numeric.ts';
import { ZERO, type Rational } from '../../algebra/rational.ts';
import { columnEntries, type StandardForm } from '../../problem/standard-form.ts';
import type { PivotSummary } from '../../simplex/frames.ts';
import type { StageId } from '../../simplex/stages.ts';
import type { StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { UNSTARTED, type Decomposition } from '../rounds/decomposition.ts';

export type Stop<Id extends StageId> = Moment & { readonly stage: StageOf<Id> };

/** Lessons run in exact arithmetic, so each of their numbers is a fraction. */
export function exact(x: Numeric | null | undefined): Rational {
  if (typeof x === 'number' || !x) throw new Error('The run has no exact number where the lesson needs one.');
  return x;
}

/** Every stop of a whole run, with the look-ups that lessons are written with. */
export class Recording {
  readonly moments: readonly Moment[];
  readonly form: StandardForm;
  readonly summaries: readonly PivotSummary[];
  /** Of the same problem, where a page asks for one. */
  readonly decomposition: Decomposition;

  constructor(moments: readonly Moment[], decomposition = UNSTARTED) {
    this.decomposition = decomposition;
    this.moments = moments;
    ({ form: this.form, summaries: this.summaries } = moments[moments.length - 1]);
  }

  /** A pivot's stages of one kind. */
  all<Id extends StageId>(pivot: number | 'end', id: Id): Stop<Id>[] {
    return this.moments.filter(
      (moment): moment is Stop<Id> =>
        (moment.atEnd ? 'end' : moment.pivot) === pivot && moment.stage.id === id,
    );
  }

  /** One of them, by default the last: earlier BTRANs and pricings of a pivot found no column. */
  stop<Id extends StageId>(pivot: number | 'end', id: Id, which = -1): Stop<Id> {
    const found = this.all(pivot, id).at(which);
    if (!found) throw new Error(`The run has no stage ${id} at pivot ${pivot}.`);
    return found;
  }

  /** The last pivot before the common rows come into it. */
  get blocksSolved(): Stop<'update'> {
    return this.stop(
      this.summaries.findIndex(({ context }) => context.step !== 'blocks'),
      'update',
    );
  }

  get optimum() {
    const at = this.stop('end', 'verdict');
    const { outcome } = at.stage;
    if (outcome.status !== 'optimal') throw new Error('The run has no optimum.');
    return { at, ...outcome };
  }

  row(name: string): number {
    return indexIn(this.form.rowNames, name);
  }

  column(name: string): number {
    return indexIn(this.form.columnNames, name);
  }

  /** The file's own variables in a block. */
  variablesOf(block: number): number[] {
    const { columnBlock, objectiveColumn } = this.form;
    return [...columnBlock.keys()].filter((j) => j < objectiveColumn && columnBlock[j] === block);
  }

  get blocks(): number[] {
    return this.form.blockNames.map((_, i) => i + 1);
  }

  coefficient(row: number, column: number): Rational {
    return columnEntries(this.form, column).get(row) ?? ZERO;
  }
}

function indexIn(names: readonly string[], name: string): number {
  if (!names.includes(name)) throw new Error(`The problem has nothing called ${name}.`);
  return names.indexOf(name);
}
