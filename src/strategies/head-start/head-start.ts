/** What a run may do before its first pivot, to spare many later ones: a crash basis, and estimates from a sample. */
import type { Numeric } from '../../algebra/numeric.ts';
import { COUPLING } from '../../problem/problem.ts';
import { INVERT } from '../../simplex/meter.ts';
import { settingsOf, type Options } from '../../simplex/options.ts';
import { Run, type Steps } from '../../simplex/run.ts';
import { Breakdown } from '../../simplex/safeguards.ts';
import type { Crash, Estimate } from '../../simplex/stages.ts';
import { correctValues, violatedAmong } from '../../simplex/values.ts';
import { ALGORITHMS } from '../algorithms.ts';
import type { StrategyId } from '../list.ts';
import type { Strategy } from '../strategy.ts';
import { automaticOptions } from './automatic.ts';
import { crashKeys } from './crash.ts';
import { sampleOf, STRIDE } from './sample.ts';

function crash<T extends Numeric>(run: Run<T>): Omit<Crash, 'violations'> {
  const { basis, factors, form, point } = run;
  const { keys, openRows } = crashKeys(run);
  const rows = openRows.filter((row) => keys[row] !== form.logical[row]);
  for (const row of rows) basis.setKey(row, keys[row]);
  for (const block of new Set(rows.map((row) => form.rowBlock[row]))) factors.blocks.invert(block);
  // The Working Basis holds only logicals of common rows, so neither Bw nor V has changed.
  for (const row of rows) {
    const logical = form.logical[row];
    if (basis.isBasic(keys[row])) point.freedom[keys[row]] = 0;
    if (!basis.isBasic(logical)) point.settle(logical);
  }
  return {
    id: 'crash',
    openRows: openRows.length,
    rows: rows.filter((row) => basis.keys[row] === keys[row]),
  };
}

/** True if the steps end at an optimum. Nobody watches them, and it needs no proof: it is only an estimate. */
function reachesOptimum(steps: Steps): boolean {
  try {
    for (let next = steps.next(); ; next = steps.next()) if (next.done) return next.value === 'optimal';
  } catch (error) {
    if (error instanceof Breakdown) return false;
    throw error;
  }
}

/** Solves a sample as a problem of its own, perhaps from a sample in turn, and takes its prices, and its y for the columns that were given no y₀. */
function estimate<T extends Numeric>(
  run: Run<T>,
  strategy: Strategy<StrategyId>,
  placed: ReadonlyMap<number, unknown>,
): Estimate {
  const { arithmetic, form, point, units } = run;
  const sample = sampleOf(form);
  const settings = settingsOf(automaticOptions(sample.form, arithmetic.id, {}, strategy.options));
  run.meter.charge(INVERT);
  const small = new Run(sample.form, arithmetic, { settings, start: new Map(), choices: new Map() });
  const solved = reachesOptimum(withHeadStart(small, strategy, {}, new Map()));
  const [prices, values] = [new Map<number, T>(), new Map<number, T>()];
  if (solved) {
    small.btran.pick(sample.form.objectiveColumn);
    small.btran.stage1();
    small.btran.stage2();
    const charges = arithmetic.vector(run.system.columnCount);
    charges[form.objectiveColumn] = arithmetic.one;
    for (let r = 1; r < run.system.commonCount; r++) {
      if (arithmetic.isZero(small.btran.pi[r])) continue;
      const [logical, { start, value }] = [form.logical[r], run.system.matrix];
      const price = small.units.rate(small.btran.pi[r], sample.form.objectiveColumn, sample.form.logical[r]);
      prices.set(r, price);
      charges[logical] = arithmetic.mul(
        units.rate(price, logical, form.objectiveColumn),
        value[start[logical]],
      );
    }
    if (prices.size > 0) run.charges = charges;
    sample.origins.forEach((j, own) => {
      if (form.columnBlock[j] !== COUPLING || placed.has(j)) return;
      point.values[j] = units.scaledValue(j, small.units.value(own, small.point.values[own]));
      const side = point.violation(j, 0) || point.location(j, run.safeguards.primalTolerance);
      if (side !== 0) point.values[j] = point.bound(j, side);
      point.rest(j, side);
      values.set(j, units.value(j, point.values[j]));
    });
  }
  small.meter.charge(INVERT);
  run.meter.continueFrom(small.meter);
  return {
    id: 'estimate',
    stride: STRIDE,
    blocks: sample.form.shape.blocks,
    pivots: small.pivots,
    solved,
    prices,
    values,
  };
}

/**
 * The head start is taken at once, so that it is the run's first state. The steps open with its stages.
 * `automatic` holds the options that the run has chosen itself, and `placed` the columns that have a y₀.
 */
export function withHeadStart<T extends Numeric>(
  run: Run<T>,
  strategy: Strategy<StrategyId>,
  automatic: Options,
  placed: ReadonlyMap<number, unknown>,
): Steps {
  const { settings, form, basis, meter } = run;
  const isOwnStart = !run.basisGiven && form.shape.blocks > 0;
  const estimated = isOwnStart && settings.estimate === 'sample' ? estimate(run, strategy, placed) : null;
  if (estimated && estimated.values.size > 0) correctValues(run);
  const crashed = isOwnStart && settings.crash === 'triangular' ? crash(run) : null;
  if (crashed && crashed.rows.length > 0) correctValues(run);
  meter.charge(INVERT);

  return (function* (): Steps {
    const { observer, context } = run;
    run.enter('head-start');
    if (Object.keys(automatic).length > 0) observer?.add(() => ({ id: 'automatic', options: automatic }));
    if (estimated) observer?.add(() => estimated);
    if (crashed)
      observer?.add(() => ({
        ...crashed,
        violations: observer.violations(violatedAmong(run, basis.basicKeys())),
      }));
    run.context = context;
    return yield* ALGORITHMS[strategy.id](run);
  })();
}
