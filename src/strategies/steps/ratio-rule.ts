/** §4.1-5: the rules by which a Phase 1 minds the objective. */
import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import { Btran } from '../../factorization/btran.ts';
import { columnDot } from '../../factorization/system.ts';
import type { EnteringRule } from '../../simplex/entering.ts';
import { PRICING } from '../../simplex/meter.ts';
import { enteringOf, type Entering } from '../../simplex/pricing.ts';
import type { Run } from '../../simplex/run.ts';
import { finishBtran, startBtran } from '../../simplex/solves.ts';

/** By the sign of c, in the order of the rules that choose from them. */
const SETS = ['SM', 'SO', 'SP'] as const;

/** d and c are what a unit move does to the infeasibility and to the objective. Below 0 is good, as d always is. */
interface Candidate<T> extends Entering<T> {
  readonly set: (typeof SETS)[number];
  readonly d: T;
  readonly c: T;
  readonly score: T;
}

/** A second BTRAN gives the objective's prices, and c_j is worked out only where d_j attracts. */
export function ratioRule<T extends Numeric>(run: Run<T>): EnteringRule<T> {
  const { arithmetic, system, form } = run;
  const markowitz = run.settings['ratio-rule'] === 'markowitz';
  const btran = new Btran(run.factors);
  const z = form.objectiveColumn;
  btran.pick(z);

  const weigh = (entering: Entering<T>): Candidate<T> => {
    const product = columnDot(system, entering.column, btran.pi);
    const c = entering.direction === run.goal ? product : arithmetic.neg(product);
    const d = arithmetic.neg(arithmetic.abs(entering.reducedCost));
    const set = SETS[1 + arithmetic.sign(c, run.safeguards.dualTolerance)];
    const score = markowitz || set === 'SP' ? arithmetic.div(c, d) : set === 'SM' ? arithmetic.div(d, c) : d;
    return { ...entering, set, d, c, score };
  };

  // Rule 1 takes the largest d/c of SM, Rule 2 the least d of SO, and Rule 3 the largest c/d of SP. Markowitz
  // takes the largest c/d of all: (4.2) prints min, but its words and (4.8) mean max.
  const precedence = (a: Candidate<T>, b: Candidate<T>): number =>
    markowitz
      ? arithmetic.compare(b.score, a.score, 0)
      : SETS.indexOf(a.set) - SETS.indexOf(b.set) ||
        (a.set === 'SO' ? 1 : -1) * arithmetic.compare(a.score, b.score, 0);

  return {
    id: 'ratio',
    choose({ size, index, value }, _purpose, group) {
      startBtran(run, btran, 'objective');
      finishBtran(run, btran, 'objective', group);
      const candidates = Array.from({ length: size }, (_, k) =>
        weigh(enteringOf(run, -1, index[k], value[k])),
      );
      const chosen = candidates.reduce((a, b) => (precedence(b, a) < 0 ? b : a));
      run.meter.charge(PRICING);
      const { observer } = run;
      observer?.add(() => ({
        id: 'ratio-pricing',
        candidates: candidates.map(({ column, set, d, c, score }) => {
          const [of, per] = markowitz || set === 'SP' ? [z, NONE] : [NONE, set === 'SM' ? z : column];
          const rates = { d: observer.rate(d, NONE, column), c: observer.rate(c, z, column) };
          return { column, set, ...rates, score: observer.rate(score, of, per) };
        }),
        priced: observer.choices.priced([...index.subarray(0, size)], btran.pi, 'objective'),
        rule: markowitz ? 'markowitz' : ({ SM: 1, SO: 2, SP: 3 } as const)[chosen.set],
        entering: chosen.column,
      }));
      return chosen;
    },
  };
}

/** §4.2-3: Beale and Gass may use the ratio rules too. */
export const optionalRatioRule = <T extends Numeric>(run: Run<T>): EnteringRule<T> | undefined =>
  run.settings['phase-1'] === 'ratio' ? ratioRule(run) : undefined;
