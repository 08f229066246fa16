/** From trials to the rows of the table. */
import { csvText } from '../../../formats/csv-write.ts';
import { HEADINGS, PIVOT_MEASURES } from '../../../worker/compare/measures.ts';
import { MEASURES, type Figure, type Standing } from '../../../worker/compare/standings.ts';
import type { Plan, Trial } from '../../../worker/compare/trials.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';

export const FIGURE_HEADINGS: Readonly<Record<Figure, string>> = { ...HEADINGS, solveMs: 'ms', wins: 'Wins' };

export interface Order {
  readonly by: Figure | 'strategy';
  readonly descending: boolean;
}

/** Of a batch, only the problems that every strategy has finished count, or the means could not be compared. */
export const comparable = ({ problems, strategies }: Plan, trials: readonly Trial[]): readonly Trial[] =>
  problems === 1 ? trials : trials.slice(0, trials.length - (trials.length % strategies.length));

export function sorted(standings: readonly Standing[], { by, descending }: Order): Standing[] {
  const name = ({ strategy }: Standing): string => STRATEGY_WORDS[strategy].short;
  const compare = (a: Standing, b: Standing): number =>
    by === 'strategy' ? name(a).localeCompare(name(b), 'en') : a.figures[by] - b.figures[by];
  return standings.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b)));
}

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
