import type { Numeric } from '../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { Run, Steps } from '../run.ts';
import type { GivenBasis, WorkingReason } from '../stages.ts';
import { violatedAmong } from '../values.ts';
import { changesOf } from './changes.ts';
import type { Start } from './read-start.ts';

function splitRecord<T extends Numeric>(run: Run<T>, start: Start): Omit<GivenBasis, 'violations'> {
  const { basis, form, system } = run;
  const named = new Set(start.namedKeys);
  const pseudobasicRows = basis.workingRows.slice(system.commonCount);
  const unfilled = new Set(pseudobasicRows.map((row) => form.rowBlock[row]));
  const reasonOf = (block: number): WorkingReason => {
    if (block === COMMON) return 'no-block';
    if (block === COUPLING) return 'coupling';
    return unfilled.has(block) ? 'dependent' : 'block-full';
  };
  return {
    id: 'basis',
    keys: basis
      .basicKeys()
      .map((column) => ({ row: basis.keyRow[column], column, named: named.has(column) })),
    pseudobasicRows,
    working: basis.workingColumns.map((column) => ({ column, reason: reasonOf(form.columnBlock[column]) })),
    placed: [...start.values.keys()].sort((a, b) => a - b),
    changes: changesOf(form, run.settings),
  };
}

/** A run from a given basis first shows how that basis splits. */
export function* withOpening<T extends Numeric>(run: Run<T>, start: Start, steps: Steps): Steps {
  const { observer, basis } = run;
  run.enter('start');
  observer?.add(() => ({
    ...splitRecord(run, start),
    violations: observer.violations(violatedAmong(run, basis.basicColumns())),
  }));
  run.enter('main');
  return yield* steps;
}
