import type { Vector } from '../../algebra/arithmetic.ts';
import type { Inverse } from '../../algebra/inverse/inverse.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import type { Inspection, State } from '../state.ts';
import { shiftedRhs } from '../values.ts';
import type { Observer } from './observer.ts';

/** B⁻¹ by rows. Row i is in the units of column of[i], and column k is per unit of column per[k]. */
function inverseRows<T extends Numeric>(
  observer: Observer<T>,
  inverse: Inverse<T>,
  of: readonly number[],
  per: readonly number[],
): Numeric[][] {
  const { arithmetic } = observer.run;
  return of.map((column, i) => {
    const row = arithmetic.vector(of.length);
    row[i] = arithmetic.one;
    inverse.btran(row, 0);
    return per.map((unit, k) => observer.rate(row[k], column, unit));
  });
}

function inspect<T extends Numeric>(observer: Observer<T>): Inspection {
  const { form, factors, basis } = observer.run;
  const part = (columns: Int32Array, block: number): number[] => [
    ...columns.subarray(form.blockStart[block], form.blockStart[block + 1]),
  ];
  const owners = basis.workingRows.map((r) => observer.owner(r));
  return {
    blockInverses: form.blockNames.map((_, i) =>
      inverseRows(
        observer,
        factors.blocks.inverse(i + 1),
        part(basis.keys, i + 1),
        part(form.logical, i + 1),
      ),
    ),
    workingInverse: inverseRows(observer, factors.working, basis.workingColumns, owners),
    tableau: form.columnNames.map((_, j) => observer.updated(observer.ftran.solve(j), j)),
  };
}

/** Every block of a small problem. Otherwise those that own a working column, and those of the last pivot. */
function blocksInPlay<T extends Numeric>({ run, inspects }: Observer<T>): number[] {
  const { form, basis, ftran, context } = run;
  if (inspects) return form.blockNames.map((_, i) => i + 1);
  const columns = [...basis.workingColumns, ftran.column, run.log.leaving].filter((j) => j >= 0);
  const blocks = new Set([context.block ?? 0, ...columns.map((j) => form.columnBlock[j])]);
  return [...blocks].filter((block) => block > 0).sort((a, b) => a - b);
}

function shiftsOf<T extends Numeric>(observer: Observer<T>): Pick<State, 'rhs' | 'costShifts'> {
  const { run } = observer;
  const { shifts, arithmetic, form } = run;
  if (!shifts || arithmetic.isZero(shifts.t)) return {};
  const costShifts = observer.costs(shifts.costs, shifts.t);
  const rhs: Vector<T> | null = shifts.rhs && shiftedRhs(run);
  return {
    ...(costShifts.size > 0 && { costShifts }),
    ...(rhs && { rhs: Array.from(form.logical, (j, r) => observer.rate(rhs[r], j, NONE)) }),
  };
}

export function snapshot<T extends Numeric>(observer: Observer<T>): State {
  const { basis, factors, units } = observer.run;
  // Etas of a scaled problem would not match the numbers beside them.
  const listEtas = observer.inspects && !units.scaled;
  return {
    keys: basis.keys.slice(),
    workingRows: [...basis.workingRows],
    workingColumns: [...basis.workingColumns],
    stored: basis.workingColumns.map((j, s) => observer.transformed(factors.transformed.column(s), j)),
    values: observer.values(),
    ...shiftsOf(observer),
    vStored: factors.representations.vStored,
    workingRepresentation: factors.working.describe(listEtas),
    blockRepresentations: new Map(
      blocksInPlay(observer).map((block) => [block, factors.blocks.inverse(block).describe(listEtas)]),
    ),
    ...(observer.inspects && { inspection: inspect(observer) }),
  };
}
