import { describe, expect, it } from 'vitest';
import { identity, times, toSparseVector, toVector, type Columns } from '../../../test/exact-matrix.ts';
import { ARITHMETICS, regularInverse, Trial } from '../../../test/inverse-trial.ts';
import type { Numeric } from '../numeric.ts';
import * as Q from '../rational.ts';
import { createBlockInverse } from './create.ts';
import { BLOCK_REPRESENTATIONS, type BlockInverse, type BlockRepresentation } from './inverse.ts';

const columnsOf = (...columns: number[][]): Columns =>
  columns.map((column) => column.map((a) => Q.rational(a)));

/** Scaled rows and columns of a network; unlike arbitrary pairs of entries, its cycles are always dependent. */
function arcs(trial: Trial, order: number) {
  const scales = Array.from({ length: order }, () => Q.rational(trial.random.integer(1, 4)));
  return () => {
    const column = trial.column(order, 2);
    const size = column[trial.pivot(column)];
    let sign = 1;
    return column.map((a, i) => (a.n === 0n ? a : Q.mul(Q.mul(size, scales[i]), Q.rational((sign = -sign)))));
  };
}

function setUp(trial: Trial, representation: BlockRepresentation) {
  const order = representation === 'key' ? 1 : trial.random.integer(1, 9);
  const most = trial.random.integer(2, 9);
  const draw = representation === 'tree' ? arcs(trial, order) : () => trial.column(order, most);
  return { order, draw, inverse: createBlockInverse(trial.arithmetic, representation, order) };
}

function replace(trial: Trial, inverse: BlockInverse<Numeric>, position: number, column: Q.Rational[]) {
  const updated = trial.guarded(column, 2);
  inverse.ftran(updated, 2);
  const before = Array.from(updated);
  inverse.replaceColumn(position, toSparseVector(trial.arithmetic, column), updated, 2);
  expect(Array.from(updated)).toEqual(before);
}

describe.each(Object.keys(ARITHMETICS))('in %s arithmetic', (id) => {
  // One for all the trials, as in a run, so that they share a workspace.
  const arithmetic = ARITHMETICS[id]();

  function start(representation: BlockRepresentation, basis: Columns) {
    const trial = new Trial(arithmetic, 1);
    const inverse = createBlockInverse(arithmetic, representation, basis.length);
    trial.invert(inverse, basis);
    return { trial, inverse };
  }

  describe.each(BLOCK_REPRESENTATIONS)('%s', (representation) => {
    it('solves with its basis through any sequence of updates and inversions', () => {
      for (let seed = 0; seed < 14; seed++) {
        const trial = new Trial(arithmetic, seed);
        const { order, draw, inverse } = setUp(trial, representation);
        const basis = identity(order).map((column) =>
          trial.random.next() < 0.5 ? column.map(Q.neg) : column,
        );
        let expected = regularInverse(basis);
        trial.invert(inverse, basis);
        for (let step = 0; step < 25; step++) {
          const column = draw();
          const position = trial.pivot(times(expected, column));
          replace(trial, inverse, position, column);
          basis[position] = column;
          expected = regularInverse(basis);
          // A breakdown would otherwise hide behind the inversion below.
          if (inverse.describe(false).updates <= 12) expect(inverse.worn).toBe(false);
          if (inverse.worn || trial.random.next() < 0.08) trial.invert(inverse, basis);
          trial.expectSolves(inverse, expected);
          if (representation === 'product' || representation === 'lu') {
            trial.expectProduct(inverse.describe(true).etas, expected);
          }
        }
      }
    });

    it('says how to repair a singular basis', () => {
      let singular = 0;
      for (let seed = 0; seed < 60; seed++) {
        const trial = new Trial(arithmetic, seed);
        const { order, draw, inverse } = setUp(trial, representation);
        const basis = Array.from({ length: order }, draw);
        if (seed % 4 === 0) basis[0] = basis[0].map(() => Q.ZERO);
        if (seed % 4 === 1 && order > 2 && representation !== 'tree') {
          basis[1] = basis[0].map((a, i) => Q.sub(Q.div(a, Q.rational(7)), basis[2][i]));
        }
        if (trial.expectRepair(inverse, basis) > 0) singular++;
      }
      expect(singular).toBeGreaterThanOrEqual(15);
      expect(singular).toBeLessThan(60);
    });

    it('is worn by an update that makes it singular', () => {
      const isKey = representation === 'key';
      const { trial, inverse } = start(representation, identity(isKey ? 1 : 2));
      replace(trial, inverse, 0, isKey ? [Q.ZERO] : [Q.ZERO, Q.ONE]);
      expect(inverse.worn).toBe(true);
    });
  });

  it('keeps no eta for a logical with +1, and one for each update', () => {
    const { trial, inverse } = start('product', columnsOf([1, 0], [0, -1]));
    replace(trial, inverse, 0, [Q.rational(2), Q.ONE]);
    const half = arithmetic.from(Q.rational(1, 2));
    expect(inverse.describe(true).etas).toEqual([
      {
        shape: 'column',
        origin: 'inversion',
        position: 1,
        entries: new Map().set(1, arithmetic.fromNumber(-1)),
      },
      { shape: 'column', origin: 'update', position: 0, entries: new Map().set(0, half).set(1, half) },
    ]);
    expect(inverse.describe(false)).toEqual({ representation: 'product', nonzeros: 3, updates: 1, etas: [] });
  });

  it('lists the row eta and the spike of a Forrest–Tomlin update', () => {
    const { trial, inverse } = start('lu', columnsOf([2, 0], [1, 3]));
    replace(trial, inverse, 0, [Q.ONE, Q.ONE]);
    const etas = inverse.describe(true).etas.map((eta) => `${eta.origin} ${eta.shape} ${eta.position}`);
    expect(etas).toEqual(['update row 0', 'update column 0', 'inversion column 1']);
  });

  it('is worn when the Forrest–Tomlin diagonal disagrees with the simplex pivot', () => {
    const { inverse } = start('lu', identity(2));
    const drifted = toVector(arithmetic, [Q.rational(1_000_001, 1_000_000), Q.ONE]);
    inverse.replaceColumn(0, toSparseVector(arithmetic, [Q.ONE, Q.ONE]), drifted, 0);
    expect(inverse.worn).toBe(true);
  });

  it.each(['product', 'lu', 'dense'] as const)(
    'wears %s by a tiny pivot only if it rounds',
    (representation) => {
      const { trial, inverse } = start(representation, identity(2));
      replace(trial, inverse, 0, [Q.rational(1, 1e8), Q.ONE]);
      expect(inverse.worn).toBe(!arithmetic.exact);
    },
  );

  it('wears a product form by its etas, and a dense inverse only by rounding', () => {
    const lifetime = (representation: BlockRepresentation) => {
      const { trial, inverse } = start(representation, identity(2));
      for (let updates = 1; updates <= 200; updates++) {
        replace(trial, inverse, 0, [Q.rational(2 + (updates % 2)), Q.rational(updates % 5)]);
        if (inverse.worn) return updates;
      }
      return Infinity;
    };
    expect(lifetime('product')).toBeGreaterThan(12);
    expect(lifetime('product')).toBeLessThan(40);
    expect(lifetime('dense') === Infinity).toBe(arithmetic.exact);
  });

  it('hangs a subtree again from the entering arc', () => {
    const { trial, inverse } = start('tree', columnsOf([1, 0, 0], [1, -1, 0], [0, 1, -1]));
    expect(inverse.describe(true).tree).toEqual({ parent: [-1, 0, 1], arc: [0, 1, 2] });
    replace(trial, inverse, 1, [Q.ONE, Q.ZERO, Q.MINUS_ONE]);
    expect(inverse.describe(true).tree).toEqual({ parent: [-1, 2, 0], arc: [0, 2, 1] });
  });

  it('refuses a block that does not have the structure', () => {
    expect(() => createBlockInverse(arithmetic, 'key', 2)).toThrow('one row');
    expect(() => start('tree', columnsOf([1, 1, 1], [0, 1, 0], [0, 0, 1]))).toThrow('at most two');
  });
});
