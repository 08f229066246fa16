/** Every strategy that fits, on one problem or on each of a batch. */
import type { ArithmeticId } from '../../algebra/arithmetic.ts';
import { loadLp } from '../../formats/load-lp.ts';
import { randomProblem } from '../../problem/random.ts';
import { standardForm, type StandardForm } from '../../problem/standard-form.ts';
import { defaultArithmetic } from '../../strategies/default-arithmetic.ts';
import type { StrategyId } from '../../strategies/list.ts';
import { fittingStrategies, isClassroomSize, STRATEGIES, unmetNeed } from '../../strategies/list.ts';
import type { Need } from '../../strategies/strategy.ts';
import { countedReport, type Report } from '../report.ts';
import type { Batch } from './batch.ts';
import { measuresOf, type Measures } from './measures.ts';

export interface Job {
  /** LP text, or a batch. */
  readonly subject: string | Batch;
  /** Null for the problem's default. */
  readonly arithmetic: ArithmeticId | null;
}

/** The problems of a batch share a shape, so the same strategies fit them all. */
export interface Plan {
  readonly problems: number;
  readonly strategies: readonly StrategyId[];
  readonly misfits: readonly { readonly strategy: StrategyId; readonly need: Need }[];
  readonly arithmetic: ArithmeticId;
  /** Beyond it, a floating-point run takes the shortcuts that its strategy has. */
  readonly classroomSize: boolean;
}

/** One strategy on one problem. */
export interface Trial extends Pick<
  Report,
  'strategy' | 'status' | 'objective' | 'objectiveExact' | 'solveMs'
> {
  /** Null unless the problem is of a batch. */
  readonly seed: number | null;
  readonly measures: Measures;
}

export interface Listener {
  readonly onPlan: (plan: Plan) => void;
  readonly onTrial: (trial: Trial) => void;
  readonly onPivot?: (pivot: number) => void;
}

function* problemsOf(subject: Job['subject']): Generator<[seed: number | null, form: StandardForm]> {
  if (typeof subject === 'string') yield [null, standardForm(loadLp(subject).problem)];
  else
    for (let seed = subject.seed; seed < subject.seed + subject.problems; seed++)
      yield [seed, standardForm(randomProblem({ ...subject, seed }))];
}

const planOf = ({ subject, arithmetic }: Job, form: StandardForm): Plan => ({
  problems: typeof subject === 'string' ? 1 : subject.problems,
  strategies: fittingStrategies(form),
  misfits: STRATEGIES.flatMap(({ id }) => {
    const need = unmetNeed(id, form);
    return need ? { strategy: id, need } : [];
  }),
  arithmetic: arithmetic ?? defaultArithmetic(form),
  classroomSize: isClassroomSize(form),
});

/** Problem by problem, and within each in the plan's order. Every option is at its default. */
export function runTrials(job: Job, { onPlan, onTrial, onPivot }: Listener): void {
  let plan: Plan | undefined;
  for (const [seed, form] of problemsOf(job.subject)) {
    if (!plan) onPlan((plan = planOf(job, form)));
    for (const strategy of plan.strategies) {
      const config = { strategy, arithmetic: plan.arithmetic, options: {} };
      const report = countedReport(form, config, ({ totals }) => onPivot?.(totals.pivots));
      const { status, objective, objectiveExact, solveMs, cases } = report;
      onTrial({
        seed,
        strategy,
        status,
        objective,
        objectiveExact,
        solveMs,
        measures: measuresOf(report, cases),
      });
    }
  }
}
