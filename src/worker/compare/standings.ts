/** What the trials of each strategy come to. The page and the command line rank by it. */
import type { StrategyId } from '../../strategies/list.ts';
import { PIVOT_MEASURES, WORK_MEASURES, type Measure } from './measures.ts';
import type { Trial } from './trials.ts';

export const MEASURES = [...PIVOT_MEASURES, ...WORK_MEASURES];

/** `wins`: the problems on which no strategy did fewer operations. */
export type Figure = Measure | 'solveMs' | 'wins';

export interface Standing {
  readonly strategy: StrategyId;
  readonly trials: readonly Trial[];
  /** Means over the problems, but for `wins`. */
  readonly figures: Readonly<Record<Figure, number>>;
}

function group<Key>(trials: readonly Trial[], keyOf: (trial: Trial) => Key): Map<Key, Trial[]> {
  const groups = new Map<Key, Trial[]>(trials.map((trial) => [keyOf(trial), []]));
  for (const trial of trials) groups.get(keyOf(trial))!.push(trial);
  return groups;
}

const mean = (trials: readonly Trial[], figure: (trial: Trial) => number): number =>
  trials.reduce((sum, trial) => sum + figure(trial), 0) / trials.length;

export function standingsOf(trials: readonly Trial[]): Standing[] {
  const bySeed = group(trials, ({ seed }) => seed);
  const isWin = ({ seed, status, measures }: Trial): boolean =>
    status !== 'undecided' &&
    bySeed
      .get(seed)!
      .every((rival) => rival.status === 'undecided' || rival.measures.operations >= measures.operations);
  return Array.from(
    group(trials, ({ strategy }) => strategy),
    ([strategy, own]) => {
      const means = MEASURES.map((measure) => [measure, mean(own, ({ measures }) => measures[measure])]);
      const figures = {
        ...(Object.fromEntries(means) as Record<Measure, number>),
        solveMs: mean(own, ({ solveMs }) => solveMs),
        wins: own.filter(isWin).length,
      };
      return { strategy, trials: own, figures };
    },
  );
}

/** How far apart two optima in floating point may be, as a share of their size. */
const AGREEMENT = 1e-6;

const agree = (a: Trial, b: Trial): boolean =>
  a.status === b.status &&
  a.objectiveExact === b.objectiveExact &&
  Math.abs((a.objective ?? 0) - (b.objective ?? 0)) <= AGREEMENT * Math.max(1, Math.abs(a.objective ?? 0));

/** The seeds of the problems on which some strategy has no verdict, or not the verdict and optimum of the rest. */
export const disputed = (trials: readonly Trial[]): (number | null)[] =>
  [...group(trials, ({ seed }) => seed)]
    .filter(([, own]) => own.some((trial) => trial.status === 'undecided' || !agree(trial, own[0])))
    .map(([seed]) => seed);
