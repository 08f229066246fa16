import { describe, expect, it } from 'vitest';
import { dot, identity, times, toVector, unit, type Columns } from '../../../test/exact-matrix.ts';
import { ARITHMETICS, regularInverse, Trial } from '../../../test/inverse-trial.ts';
import type { Numeric } from '../numeric.ts';
import * as Q from '../rational.ts';
import { createWorkingInverse } from './create.ts';
import { WORKING_REPRESENTATIONS, type WorkingInverse } from './inverse.ts';

/** Makes a random move on `inverse`, and returns what the move's definition makes of B⁻¹. */
type Move = (trial: Trial, inverse: WorkingInverse<Numeric>, before: Columns) => Columns;

const replaceColumn: Move = (trial, inverse, before) => {
  const column = trial.column(before.length);
  const updated = times(before, column);
  const position = trial.pivot(updated);
  inverse.replaceColumn(position, toVector(trial.arithmetic, updated));
  return regularInverse(regularInverse(before).map((old, j) => (j === position ? column : old)));
};

const exchange: Move = (trial, inverse, before) => {
  const v = trial.column(before.length);
  const position = trial.pivot(v);
  inverse.exchange(position, toVector(trial.arithmetic, v));
  return before.map((column) => column.map((a, i) => (i === position ? Q.neg(dot(v, column)) : a)));
};

const grow: Move = (trial, inverse, before) => {
  const order = before.length;
  const v = trial.column(order);
  inverse.grow(toVector(trial.arithmetic, v));
  const bordered = regularInverse(before).map((column, j) => [...column, v[j]]);
  return regularInverse([...bordered, unit(order + 1, order)]);
};

const shrink: Move = (trial, inverse, before) => {
  const row = trial.random.integer(0, before.length - 1);
  // The minor of an entry of B⁻¹ is regular just where B's opposite entry is not zero.
  const position = trial.pivot(regularInverse(before).map((column) => column[row]));
  inverse.shrink(position, row);
  return before.filter((_, j) => j !== row).map((column) => column.filter((_, i) => i !== position));
};

const swap: Move = (trial, inverse, before) => {
  const column = trial.column(before.length);
  const row = trial.pivot(column);
  inverse.swap(row, toVector(trial.arithmetic, column));
  return before.map((old, j) => (j === row ? times(before, column) : old));
};

describe.each(Object.keys(ARITHMETICS))('in %s arithmetic', (id) => {
  const arithmetic = ARITHMETICS[id]();

  describe.each(WORKING_REPRESENTATIONS)('%s', (representation) => {
    it('solves with its basis through any sequence of moves and inversions', () => {
      const made = new Map<Move, number>();
      for (let seed = 0; seed < 25; seed++) {
        const trial = new Trial(arithmetic, seed);
        let expected = identity(trial.random.integer(1, 5));
        const inverse = createWorkingInverse(arithmetic, representation, expected.length);
        trial.invert(inverse, expected);
        let shrunk = false;
        for (let step = 0; step < 24; step++) {
          const resizes = [...(expected.length < 7 ? [grow] : []), ...(expected.length > 1 ? [shrink] : [])];
          const move = trial.random.pick([replaceColumn, exchange, swap, ...resizes]);
          expected = move(trial, inverse, expected);
          made.set(move, (made.get(move) ?? 0) + 1);
          shrunk ||= move === shrink;
          if (inverse.describe(false).updates <= 12) expect(inverse.worn).toBe(false);
          if (inverse.worn || trial.random.next() < 0.1) {
            trial.invert(inverse, regularInverse(expected));
            shrunk = false;
          }
          trial.expectSolves(inverse, expected);
          if (representation === 'product' && !shrunk)
            trial.expectProduct(inverse.describe(true).etas, expected);
        }
      }
      expect(made.size).toBe(5);
      expect(Math.min(...made.values())).toBeGreaterThan(80);
    });

    it('is inverted at any order, and says how to repair a singular basis', () => {
      const inverse = createWorkingInverse(arithmetic, representation, 1);
      let singular = 0;
      for (let seed = 0; seed < 40; seed++) {
        const trial = new Trial(arithmetic, seed);
        const order = trial.random.integer(1, 14);
        const basis = Array.from({ length: order }, () => trial.column(order, 3 + (seed % 6)));
        if (trial.expectRepair(inverse, basis) > 0) singular++;
      }
      expect(singular).toBeGreaterThan(5);
      expect(singular).toBeLessThan(35);
    });
  });

  it('shrinks a product form with no arithmetic, and renumbers its etas', () => {
    const inverse = createWorkingInverse(arithmetic, 'product', 3);
    new Trial(arithmetic, 1).invert(inverse, identity(3));
    inverse.replaceColumn(0, toVector(arithmetic, [Q.ONE, Q.ONE, Q.ZERO]));
    inverse.exchange(2, toVector(arithmetic, [Q.ONE, Q.ONE, Q.ONE]));
    const { operations } = arithmetic;
    inverse.shrink(0, 0);
    expect(arithmetic.operations).toBe(operations);
    const etas = inverse
      .describe(true)
      .etas.map((eta) => [eta.shape, eta.position, [...eta.entries.keys()].sort()]);
    expect(etas).toEqual([
      ['column', -1, [0]],
      ['row', 1, [0, 1]],
    ]);
  });
});
