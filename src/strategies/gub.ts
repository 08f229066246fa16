import type { Numeric } from '../algebra/numeric.ts';
import { PRICING } from '../simplex/meter.ts';
import { PrimalLoop } from '../simplex/primal.ts';
import type { Run, Steps } from '../simplex/run.ts';
import { ftranColumn } from '../simplex/solves.ts';
import { pivot } from '../simplex/update.ts';
import { solveBlock } from './steps/blocks.ts';

/** A column that meets its set's row alone: it moves by `step`, the logical goes to `side`, and z gains `change`. */
interface KeyChoice<T> {
  readonly column: number;
  readonly value: T;
  readonly step: T;
  readonly side: number;
  readonly change: T;
}

function best<T extends Numeric>(
  { arithmetic, goal }: Run<T>,
  choices: readonly KeyChoice<T>[],
): KeyChoice<T>[] {
  return choices.toSorted((a, b) => goal * arithmetic.compare(b.change, a.change, 0)).slice(0, 1);
}

function keyChoices<T extends Numeric>(run: Run<T>, block: number, logical: number): KeyChoice<T>[] {
  const { arithmetic, point, system, safeguards } = run;
  const { zero } = arithmetic;
  const { start, index, value: entries } = system.matrix;
  const isWithin = (j: number, value: T): boolean =>
    [-1, 1].every(
      (side) =>
        !point.has(j, side) ||
        arithmetic.compare(value, point.bound(j, side), safeguards.primalTolerance) !== side,
    );
  const replacing = (column: number, side: number): KeyChoice<T> => {
    const excess = arithmetic.mul(
      arithmetic.sub(point.values[logical], point.bound(logical, side)),
      entries[start[logical]],
    );
    const step = arithmetic.div(excess, entries[system.split[column]]);
    const change =
      index[start[column]] === 0 ? arithmetic.mul(arithmetic.neg(entries[start[column]]), step) : zero;
    return { column, value: arithmetic.add(point.values[column], step), step, side, change };
  };
  const sides = [-1, 1].filter((side) => point.has(logical, side));
  const choices = run.groups
    .columns(block)
    .filter((j) => j !== logical)
    .flatMap((j) =>
      best(
        run,
        sides.map((side) => replacing(j, side)).filter(({ value }) => isWithin(j, value)),
      ),
    );
  const stays = { column: logical, value: point.values[logical], step: zero, side: 0, change: zero };
  return isWithin(logical, stays.value) ? [...choices, stays] : choices;
}

/** False where no one column can make the set feasible. */
function* chooseKey<T extends Numeric>(run: Run<T>, block: number): Steps<boolean> {
  const { form, units } = run;
  const logical = form.logical[form.blockStart[block]];
  const choices = keyChoices(run, block, logical);
  const chosen = best(run, choices).at(0);
  run.meter.charge(PRICING);
  run.observer?.add(() => ({
    id: 'key',
    block,
    candidates: choices.map(({ column, value, change }) => ({
      column,
      value: units.value(column, value),
      change: units.value(form.objectiveColumn, change),
    })),
    chosen: chosen ? chosen.column : null,
  }));
  if (chosen && chosen.column !== logical) {
    ftranColumn(run, chosen.column);
    pivot(run, { leaving: logical, side: chosen.side, change: chosen.step }, true);
    yield;
  }
  return chosen !== undefined;
}

/** §4.4, Generalized Upper Bounding: CCA where every block is one row. */
export function* gub<T extends Numeric>(run: Run<T>): Steps {
  // Step 1: each set's key is the column that makes it feasible with the best objective, found with no pricing.
  for (let block = 1; block <= run.system.blockCount && !run.basisGiven; block++) {
    run.enter('keys', { block });
    if (yield* chooseKey(run, block)) continue;
    if ((yield* solveBlock(run, block, 'optimal')) === 'infeasible') return 'infeasible';
  }

  // Step 2: as in CCA.
  run.enter('main');
  return yield* new PrimalLoop(run, { groups: run.groups.order }).solve();
}
