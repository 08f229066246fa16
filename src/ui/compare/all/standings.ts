/** From trials to the rows of the table. */
import { group, mean, min } from 'd3-array';
import { csvText } from '../../../formats/csv-write.ts';
import type { StrategyId } from '../../../strategies/list.ts';
import { HEADINGS, PIVOT_MEASURES, WORK_MEASURES, type Measure } from '../../../worker/compare/measures.ts';
import type { Plan, Trial } from '../../../worker/compare/trials.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';

export const MEASURES = [...PIVOT_MEASURES, ...WORK_MEASURES];

/** `wins`: the problems on which no strategy did fewer operations. */
export type Figure = Measure | 'solveMs' | 'wins';
export const FIGURE_HEADINGS: Readonly<Record<Figure, string>> = { ...HEADINGS, solveMs: 'ms', wins: 'Wins' };

export interface Standing {
  readonly strategy: StrategyId;
  readonly trials: readonly Trial[];
  /** Means over the problems, but for `wins`. */
  readonly figures: Readonly<Record<Figure, number>>;
}

export interface Order {
  readonly by: Figure | 'strategy';
  readonly descending: boolean;
}

/** Of a batch, only the problems that every strategy has finished count, or the means could not be compared. */
export const comparable = ({ problems, strategies }: Plan, trials: readonly Trial[]): readonly Trial[] =>
  problems === 1 ? trials : trials.slice(0, trials.length - (trials.length % strategies.length));

export function standingsOf(trials: readonly Trial[]): Standing[] {
  const bySeed = group(trials, ({ seed }) => seed);
  const isWin = ({ seed, status, measures }: Trial): boolean =>
    status !== 'undecided' &&
    measures.operations ===
      min(bySeed.get(seed) ?? [], (rival) =>
        rival.status === 'undecided' ? undefined : rival.measures.operations,
      );
  return Array.from(
    group(trials, ({ strategy }) => strategy),
    ([strategy, own]) => {
      const means = MEASURES.map((measure) => [measure, mean(own, ({ measures }) => measures[measure])]);
      const figures = {
        ...(Object.fromEntries(means) as Record<Measure, number>),
        solveMs: mean(own, ({ solveMs }) => solveMs) ?? 0,
        wins: own.filter(isWin).length,
      };
      return { strategy, trials: own, figures };
    },
  );
}

export function sorted(standings: readonly Standing[], { by, descending }: Order): Standing[] {
  const name = ({ strategy }: Standing): string => STRATEGY_WORDS[strategy].short;
  const compare = (a: Standing, b: Standing): number =>
    by === 'strategy' ? name(a).localeCompare(name(b), 'en') : a.figures[by] - b.figures[by];
  return standings.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)));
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

/** A line for each trial, so that a spreadsheet can do more with a batch than take its means. */
export const trialsCsv = (trials: readonly Trial[], { arithmetic }: Plan): string =>
  csvText([
    [
      'Seed',
      'Strategy',
      'Arithmetic',
      'Verdict',
      'Objective',
      ...MEASURES.map((each) => HEADINGS[each]),
      'ms',
    ],
    ...trials.map(({ seed, strategy, status, objective, measures, solveMs }) => [
      seed,
      strategy,
      arithmetic,
      status,
      objective,
      ...MEASURES.map((each) => measures[each]),
      Number(solveMs.toFixed(2)),
    ]),
  ]);

/** Means of pivots keep a decimal; those of work are too large to need one. */
export function figureText({ figures, trials }: Standing, figure: Figure): string {
  const fine = figure === 'solveMs' || (trials.length > 1 && PIVOT_MEASURES.some((each) => each === figure));
  const digits = fine ? 1 : 0;
  return figures[figure].toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}
