import type { Vector } from '../../algebra/arithmetic.ts';
import type { Numeric } from '../../algebra/numeric.ts';
import { SparseVector } from '../../algebra/sparse.ts';
import { Btran } from '../../factorization/btran.ts';
import { Ftran } from '../../factorization/ftran.ts';
import { BTRAN, FTRAN, UPDATE } from '../meter.ts';
import type { Run } from '../run.ts';

/** Rounding can take an updated weight to 0 or below, and its variable would then always win. */
const LEAST_WEIGHT = 1e-4;

/**
 * Dual steepest edge. A basic variable's weight is ‖ρ‖², for its row ρ of B_T⁻¹: the prices move along ρ when it
 * leaves, so violation²/weight says how steeply z changes for each unit of distance that they travel.
 *
 * A weight is worked out by a BTRAN when its variable is first violated, and from then on carried through each pivot.
 */
export class EdgeWeights<T extends Numeric> {
  /** By basic column, where `isKnown`. */
  private readonly weights: Vector<T>;
  private readonly isKnown: Uint8Array;
  private readonly btran: Btran<T>;
  private readonly ftran: Ftran<T>;
  private readonly rho: SparseVector<T>;
  private readonly tau: Vector<T>;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    const { arithmetic, system, factors } = run;
    this.run = run;
    this.weights = arithmetic.vector(system.columnCount);
    this.isKnown = new Uint8Array(system.columnCount);
    this.btran = new Btran(factors);
    this.ftran = new Ftran(factors);
    this.rho = new SparseVector(arithmetic);
    this.tau = arithmetic.vector(system.columnCount);
  }

  of(j: number): T {
    if (this.isKnown[j]) return this.weights[j];
    const { btran, rho } = this;
    btran.pick(j);
    btran.stage1();
    btran.stage2();
    btran.narrow();
    btran.nonzeros(rho);
    this.isKnown[j] = 1;
    this.weights[j] = this.squaredLength(rho);
    this.run.meter.charge(BTRAN);
    return this.weights[j];
  }

  /**
   * Before the pivot on the column in `run.ftran` and the row `rho`. Row i of the inverse becomes ρ_i − k·ρ, with
   * k = d̄_i/d̄_r, so its weight becomes w_i − 2k·τ_i + k²·w_r, where τ = B_T⁻¹ρ takes one more FTRAN.
   */
  carry(leaving: number, rho: SparseVector<T>): void {
    const { arithmetic, meter, observer, units } = this.run;
    const { column: entering, updated } = this.run.ftran;
    const { weights, isKnown, tau } = this;
    const products = this.ftran.solveSparse(rho);
    meter.charge(FTRAN);
    for (let k = 0; k < products.size; k++) tau[products.index[k]] = products.value[k];

    const own = this.squaredLength(rho);
    const pivot = updated.get(leaving);
    isKnown[leaving] = 0;
    for (let k = 0; k < updated.size; k++) {
      const j = updated.index[k];
      if (!isKnown[j]) continue;
      const ratio = arithmetic.div(updated.value[k], pivot);
      const change = arithmetic.sub(arithmetic.mul(ratio, own), arithmetic.add(tau[j], tau[j]));
      weights[j] = this.positive(arithmetic.add(weights[j], arithmetic.mul(ratio, change)));
    }
    weights[entering] = this.positive(arithmetic.div(own, arithmetic.mul(pivot, pivot)));
    isKnown[entering] = 1;
    for (let k = 0; k < products.size; k++) tau[products.index[k]] = arithmetic.zero;
    meter.charge(UPDATE);

    observer?.add(() => {
      const changed = [entering, ...updated.index.subarray(0, updated.size)].filter((j) => isKnown[j]);
      const shown = new Map(changed.map((j) => [j, weights[j]]));
      return { id: 'weights', entering, leaving, weights: shown, scaled: units.scaled };
    });
  }

  private squaredLength({ value, size }: SparseVector<T>): T {
    return this.run.arithmetic.dot(value, 0, value, 0, size);
  }

  private positive(weight: T): T {
    const { arithmetic } = this.run;
    return arithmetic.exact
      ? weight
      : arithmetic.fromNumber(Math.max(arithmetic.toNumber(weight), LEAST_WEIGHT));
  }
}
