/**
 * Exact arithmetic is the default wherever it is quick. With few rows and very many columns that depends on the
 * numbers, so a run in floating point is tried first: it counts the operations, and some of its bases show how long
 * the fractions get.
 */
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { FloatArithmetic } from '../algebra/float.ts';
import { OutOfEffort, RationedArithmetic } from '../algebra/rationed.ts';
import { wholePrices } from '../factorization/btran.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { settingsOf } from '../simplex/options.ts';
import { Run } from '../simplex/run.ts';
import { Breakdown } from '../simplex/safeguards.ts';
import { ALGORITHMS } from './algorithms.ts';
import { arithmeticBySize, defaultStrategy } from './list.ts';

/** Operations times digits. An exact run takes about 20 ns for each, so this is some ten seconds. */
const MOST_WORK = 5e8;
/** An operation on shorter fractions takes no less time. */
const FEWEST_DIGITS = 4;
/** In the units of RationedArithmetic. If one basis takes this second or so, a run through many is out of reach. */
const MOST_EFFORT = 1e7;

/** The pivot at which the fractions are first measured. */
const FIRST_MEASURE = 32;

const textbook = { settings: settingsOf({}), start: new Map(), choices: new Map() };

const operationsOf = ({ meter }: Run<number>): number =>
  Object.values<number>({ ...meter.operations }).reduce((a, b) => a + b);

/** Of the longest denominator among a basis's values and prices. */
function digitsAt({ form, basis }: Run<number>): number {
  const run = new Run(form, new RationedArithmetic(MOST_EFFORT), { ...textbook, split: basis });
  run.btran.pick(form.objectiveColumn);
  const numbers = [run.point.values, wholePrices(run.factors, run.btran.costs)].flatMap((x) => Array.from(x));
  return numbers.reduce((longest, { d }) => (d > longest ? d : longest), 1n).toString().length;
}

function isQuickInFractions(form: StandardForm): boolean {
  const run = new Run(form, new FloatArithmetic(), textbook);
  try {
    const steps = ALGORITHMS[defaultStrategy(form)](run);
    let [work, counted] = [0, 0];
    // Fractions are often longer on the way than at the end, so they are measured as the pivots grow by a half.
    for (let due = FIRST_MEASURE; work <= MOST_WORK; due *= 1.5) {
      let done = false;
      while (!done && run.pivots < due) done = steps.next().done ?? false;
      work += (operationsOf(run) - counted) * Math.max(FEWEST_DIGITS, digitsAt(run));
      counted = operationsOf(run);
      if (done) break;
    }
    return work <= MOST_WORK;
  } catch (error) {
    if (error instanceof OutOfEffort) return false;
    // Where floating point breaks down, fractions are needed most.
    if (error instanceof Breakdown) return true;
    throw error;
  }
}

export const defaultArithmetic = (form: StandardForm): ArithmeticId =>
  arithmeticBySize(form) ?? (isQuickInFractions(form) ? 'exact' : 'float');
