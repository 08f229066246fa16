/** What passes between the master and the blocks in a round, as far as it has passed. */
import type { Offer, Reply } from '../../decomposition/rounds.ts';
import { entry, range } from '../moment/look-ups.ts';
import { block, col, row, say, type Prose } from '../prose/prose.ts';
import { answersAt, isCuts, isPrices, isSolved, type Stop } from './stops.ts';
import { sentColumns } from './telling/cuts.ts';
import { weightSymbol } from './telling/wording.ts';

export interface Message {
  readonly name: Prose;
  readonly words: Prose;
  /** The lower, the longer it is kept where there is little room. */
  readonly need: number;
}

export function sentOut(stop: Stop): Message[] {
  if (!isSolved(stop) || !stop.round?.answers.length) return [];
  const [places, name, entries] = isPrices(stop)
    ? [range(1, stop.form.blockStart[1]), row, stop.round.prices]
    : [sentColumns(stop), col, stop.round.values];
  const step = isCuts(stop) && stop.round.sends === 'ray' ? ' a step' : '';
  return places.map((k) => ({
    name: [name(k)],
    words: say`${entry(entries, k)}${step}`,
    need: entries.has(k) ? 1 : 2,
  }));
}

function answerWords(answer: Offer | Reply): Prose | null {
  if ('cut' in answer) return answer.cut && say`cut ${String(answer.cut.number)}, ${answer.cut.kind}`;
  const { proposal, gain } = answer;
  return (
    proposal &&
    (gain === null ? say`${weightSymbol(proposal)}, a ray` : say`${weightSymbol(proposal)}, gain ${gain}`)
  );
}

export const sentBack = (stop: Stop): Message[] =>
  (isPrices(stop) ? answersAt(stop) : isCuts(stop) ? answersAt(stop) : []).map((answer) => {
    const words = answerWords(answer);
    return {
      name: [block(answer.block)],
      words: words ?? say`none`,
      need: answer.block === stop.stage.block ? 0 : words ? 1 : 2,
    };
  });
