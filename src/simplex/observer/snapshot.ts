import type { Vector } from '../../algebra/arithmetic.ts';
import type { Inverse } from '../../algebra/inverse/inverse.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import type { Side } from '../stages.ts';
import { LARGEST_INVERSE, type Square, type State } from '../state.ts';
import { currentValues, shiftedRhs } from '../values.ts';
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

function blockInverse<T extends Numeric>(observer: Observer<T>, block: number): Square {
  const { form, factors, basis } = observer.run;
  const part = (columns: Int32Array): number[] => [
    ...columns.subarray(form.blockStart[block], form.blockStart[block + 1]),
  ];
  return inverseRows(observer, factors.blocks.inverse(block), part(basis.keys), part(form.logical));
}

/** A round of full pricing reads every block, and a screen has room for the numbers of a few. */
const MOST_READ = 3;

/** Every block of a small problem. Otherwise the block being solved, those just read, and those of the pivot. */
export function blocksToRecord<T extends Numeric>({ run, inspects, inverts, moves }: Observer<T>): number[] {
  const { form, ftran, context, meter, log } = run;
  if (inspects) return form.blockNames.map((_, i) => i + 1);
  if (!inverts) return [];
  const owners = [ftran.column, log.leaving].filter((j) => j >= 0).map((j) => form.columnBlock[j]);
  const blocks = new Set([
    context.block ?? 0,
    moves.block,
    ...meter.blocksOfStage.slice(0, MOST_READ),
    ...owners,
  ]);
  return [...blocks].filter((block) => block > 0).sort((a, b) => a - b);
}

// Etas of a scaled problem would not match the numbers beside them.
const listsEtas = <T extends Numeric>({ inspects, run }: Observer<T>): boolean =>
  inspects && !run.units.scaled;

export function describeBlocks<T extends Numeric>(
  observer: Observer<T>,
  blocks: readonly number[],
): Pick<State, 'blockRepresentations' | 'blockInverses'> {
  const { form, factors } = observer.run;
  const written = blocks.filter((i) => form.blockStart[i + 1] - form.blockStart[i] <= LARGEST_INVERSE);
  return {
    blockRepresentations: new Map(
      blocks.map((i) => [i, factors.blocks.inverse(i).describe(listsEtas(observer))]),
    ),
    blockInverses: new Map(written.map((i) => [i, blockInverse(observer, i)])),
  };
}

/** Against the bounds as given: one that a strategy holds or perturbs is not what the reader sees. */
function violated<T extends Numeric>({ run }: Observer<T>): Map<number, Side> {
  const { arithmetic, form, system, safeguards } = run;
  const values = currentValues(run);
  const sides = new Map<number, Side>();
  for (let j = 0; j < values.length; j++) {
    const beyond = (side: Side): number =>
      form[side][j] ? arithmetic.compare(values[j], system[side][j], safeguards.primalTolerance) : 0;
    if (beyond('lower') < 0) sides.set(j, 'lower');
    else if (beyond('upper') > 0) sides.set(j, 'upper');
  }
  return sides;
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

export function snapshot<T extends Numeric>(observer: Observer<T>, blocks: readonly number[]): State {
  const { form, basis, factors } = observer.run;
  const owners = basis.workingRows.map((r) => observer.owner(r));
  return {
    keys: basis.keys.slice(),
    workingRows: [...basis.workingRows],
    workingColumns: [...basis.workingColumns],
    stored: basis.workingColumns.map((j, s) => observer.transformed(factors.transformed.column(s), j)),
    values: observer.values(),
    ...shiftsOf(observer),
    vStored: factors.representations.vStored,
    workingRepresentation: factors.working.describe(listsEtas(observer)),
    violated: violated(observer),
    ...describeBlocks(observer, blocks),
    lastInversion: observer.run.lastInversion,
    storage: observer.yardstick.storage(),
    ...(observer.inverts &&
      basis.order <= LARGEST_INVERSE && {
        workingInverse: inverseRows(observer, factors.working, basis.workingColumns, owners),
      }),
    ...(observer.inspects && {
      tableau: form.columnNames.map((_, j) => observer.updated(observer.ftran.solve(j), j)),
    }),
  };
}
