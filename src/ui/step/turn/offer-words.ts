/** What is said of an offer, and of the choice made there. */
import type { Moment } from '../../moment/moment.ts';
import { col, row, say, type Prose } from '../../prose/prose.ts';
import { markOf } from '../../strategies/cases.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import type { Offer } from './offer.ts';
import { aimOf } from './questions/entering.ts';

export function promptWords({ role, stage, columns }: Offer): Prose {
  if (role === 'leaving') return say`These tie in the ratio test, at ${stage.length ?? 0}. Which leaves?`;
  if (role === 'partner')
    return say`Each of these can take over row ${row(stage.row ?? 0)} from ${col(stage.arriving)}. Which is the partner?`;
  return columns.length === 1
    ? say`Only one column would ${aimOf(stage)} here.`
    : say`Each of these would ${aimOf(stage)}. Which do you bring in?`;
}

export function outcomeWords(
  { role, stage }: Offer,
  { stages, config, pivot, summaries }: Moment,
  chosen: number | undefined,
): Prose {
  const summary = summaries.at(pivot - 1);
  if (chosen === undefined) {
    const taken =
      role === 'leaving'
        ? stage.leaving
        : role === 'partner'
          ? stage.displaced
          : stages.findLast((each) => each.id === 'ratio')?.entering;
    if (typeof taken !== 'number') return [];
    return say`If you just step on, ${STRATEGY_WORDS[config.strategy].short} takes ${col(taken)}.`;
  }
  if (role === 'partner')
    return say`${col(chosen)} becomes the key. The basis is the same with any partner, but the factors and later cases may differ.`;
  if (role === 'leaving')
    return say`You let ${col(chosen)} stop the step${summary ? `: ${markOf(summary).name}` : ''}. Each of them leads to the same point, with a basis of its own.`;
  const result = !summary
    ? say`nothing stops it`
    : summary.leaving === chosen
      ? say`it goes to its other bound`
      : say`${col(summary.leaving)} leaves`;
  return say`You bring in ${col(chosen)}, and ${result}. The run goes on from there.`;
}
