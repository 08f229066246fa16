import { counted } from '../../../formats/counts.ts';
import type { Narration, Telling } from '../../narration/narration.ts';
import { verdict } from '../../narration/verdict.ts';
import { markTerms } from '../../prose/mark-terms.ts';
import { remark, table, tex, type Maths } from '../../prose/maths.ts';
import { say, type Prose } from '../../prose/prose.ts';
import type { WordId } from '../../prose/terms.ts';
import { isCuts, isPrices, roundsDone, type Stop } from '../stops.ts';
import { contrast } from './contrast.ts';
import * as cuts from './cuts.ts';
import * as prices from './prices.ts';

interface Teller<S> {
  start(stop: S): Telling;
  master(stop: S): Telling;
  oneBlock(stop: S, block: number): Telling;
  allBlocks(stop: S): Telling;
  bounds(stop: S): Telling;
  plan(stop: S): Telling;
}

const MOST_ROUNDS = 5;

/** The latest rounds' bounds, once there are two rounds to set side by side. */
function closing(stop: Stop): Maths[] {
  const done = roundsDone(stop).map((round, k) => ({ ...round, number: k + 1 }));
  const shown = done.filter(({ lower, upper }) => (lower ?? upper) !== null).slice(-MOST_ROUNDS);
  const line = (side: 'lower' | 'upper') => [
    remark(side),
    ...shown.map((round) => tex`${round[side] ?? []}`),
  ];
  if (shown.length < 2) return [];
  const numbers = [remark('round'), ...shown.map(({ number }) => remark(String(number)))];
  return [table(`r${'c'.repeat(shown.length)}`, [numbers, line('upper'), line('lower')])];
}

function tellWith<S extends Stop>(teller: Teller<S>, stop: S): Telling {
  const { id, block } = stop.stage;
  if (block) return teller.oneBlock(stop, block);
  if (id === 'start' || id === 'master' || id === 'plan') return teller[id](stop);
  if (id === 'blocks') return teller.allBlocks(stop);
  const told = teller.bounds(stop);
  return { ...told, numbers: [...(told.numbers ?? []), ...closing(stop)] };
}

function tell(stop: Stop): Telling {
  const { stage, run } = stop;
  if (run.end && stage.id === 'verdict') return contrast(stop, run.end);
  if (stage.id !== 'certificate' && isPrices(stop)) return tellWith(prices, stop);
  if (stage.id !== 'certificate' && isCuts(stop)) return tellWith(cuts, stop);
  return { ...verdict(run.end!, stop), title: 'The certificate' };
}

function workLines(stop: Stop): Prose[] {
  if (stop.stage.id !== 'bounds' || !stop.round) return [];
  const { pivots, operations } = stop.round.work;
  return [
    say`So far the master and the blocks have taken ${counted(pivots, 'pivot')} and ${counted(operations, 'operation')}.`,
  ];
}

/** All that is said of a stop. It reads no later one. */
export function narrateStop(stop: Stop): Narration {
  const { title, sentence, formula = null, symbols = [], numbers = [], notes = [] } = tell(stop);
  const seen = new Set<WordId>();
  const marked = (prose: Prose): Prose => markTerms(prose, seen);
  return {
    title,
    skipped: false,
    sentence: marked(sentence),
    formula,
    symbols,
    numbers,
    notes: notes.map(marked),
    work: workLines(stop),
  };
}
