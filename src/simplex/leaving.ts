import type { Numeric } from '../algebra/numeric.ts';
import { IndexList, type SparseVector } from '../algebra/sparse.ts';
import { NONE } from '../factorization/basis.ts';
import type { EdgeWeights } from './dual-options/edge-weights.ts';
import { FTRAN } from './meter.ts';
import type { Run } from './run.ts';

/** The dual method's first choice: which violated basic variable leaves. */
export class LeavingRule<T extends Numeric> {
  /** Null unless the rule is steepest edge. */
  readonly weights: EdgeWeights<T> | null;
  /** The columns that were violated at the last choice or have moved since, so that no pivot looks at every row. */
  private readonly suspects = new IndexList();
  private readonly isSuspect: Uint8Array;
  private readonly run: Run<T>;

  constructor(run: Run<T>) {
    this.run = run;
    this.weights = run.dualOptions.newWeights?.() ?? null;
    this.isSuspect = new Uint8Array(run.system.columnCount);
  }

  /** These basic variables have moved. */
  moved({ size, index }: SparseVector<T>): void {
    for (let k = 0; k < size; k++) this.suspect(index[k]);
  }

  suspect(j: number): void {
    if (this.isSuspect[j]) return;
    this.isSuspect[j] = 1;
    this.suspects.push(j);
  }

  /** Null where no enforced bound is violated. */
  choose(): number | null {
    const { run, weights } = this;
    const { arithmetic, context, observer } = run;
    const violated = this.violated();
    const cheap =
      run.settings.leaving === 'cheap' && !context.bland ? violated.filter((j) => this.isCheap(j)) : [];
    const rule = context.bland ? 'bland' : weights ? 'steepest' : cheap.length > 0 ? 'cheap' : 'largest';
    const lowest = (): number[] => violated.toSorted((a, b) => a - b).slice(0, 1);
    let leaving: number | null = null;
    let best = arithmetic.zero;
    for (const j of rule === 'bland' ? lowest() : rule === 'cheap' ? cheap : violated) {
      const score = this.score(j, rule === 'steepest' ? weights : null);
      if (leaving !== null && (arithmetic.compare(score, best, 0) || leaving - j) < 0) continue;
      leaving = j;
      best = score;
    }
    run.meter.charge(FTRAN);
    observer?.add(() => ({
      id: 'leaving',
      violations: observer.violations(violated.toSorted((a, b) => a - b)),
      leaving,
      rule,
      ...(weights &&
        rule === 'steepest' &&
        !run.units.scaled && {
          edges: new Map(violated.map((j) => [j, { weight: weights.of(j), score: this.score(j, weights) }])),
        }),
    }));
    return leaving;
  }

  private score(j: number, weights: EdgeWeights<T> | null): T {
    const { arithmetic, point } = this.run;
    const excess = arithmetic.sub(point.values[j], point.bound(j, point.violation(j, 0)));
    return weights ? arithmetic.div(arithmetic.mul(excess, excess), weights.of(j)) : arithmetic.abs(excess);
  }

  /** Only when the suspects are all cleared does it look at everything, which also finds what a correction has moved. */
  private violated(): number[] {
    const found = this.sift();
    if (found.length > 0) return found;
    for (const j of this.run.basis.basicColumns()) this.suspect(j);
    return this.sift();
  }

  private sift(): number[] {
    const { basis, point, context, safeguards } = this.run;
    const { suspects, isSuspect } = this;
    const violated: number[] = [];
    for (let k = 0; k < suspects.size; k++) {
      const j = suspects.items[k];
      const isEnforced = context.relaxed ? basis.position[j] !== NONE : basis.isBasic(j);
      if (isEnforced && point.violation(j, safeguards.primalTolerance) !== 0)
        suspects.items[violated.push(j) - 1] = j;
      else isSuspect[j] = 0;
    }
    suspects.size = violated.length;
    return violated;
  }

  /** Its pivot would be Case 1 or Case 2. */
  private isCheap(j: number): boolean {
    const { basis, moves, arithmetic } = this.run;
    if (basis.position[j] !== NONE) return true;
    const v = moves.readRow(basis.keyRow[j]);
    return basis.workingColumns.every((_, s) => arithmetic.isZero(v[s]));
  }
}
