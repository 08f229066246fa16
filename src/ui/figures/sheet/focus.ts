/** A stretch is a run of consecutive stages in one pivot that share a folding, so the sheet holds still in it. */
import { isZero } from '../../../algebra/numeric.ts';
import { COMMON } from '../../../problem/problem.ts';
import type { Stage } from '../../../simplex/stages.ts';
import type { State } from '../../../simplex/state.ts';
import type { Atom } from '../../prose/prose.ts';
import type { Moment } from '../../moment/moment.ts';
import { isMove } from '../../moment/workings.ts';
import { cached } from '../cached.ts';

export interface Focus {
  readonly stages: readonly Stage[];
  readonly states: readonly State[];
  /** The block in play, then the others that the stretch touches. Empty only where there are no blocks. */
  readonly blocks: readonly number[];
  /** The variables that enter, leave or change places. */
  readonly chosen: readonly number[];
  /** The variables that change value, are attractive or break a bound. */
  readonly involved: readonly number[];
}

const MOST_INVOLVED = 40;

/** A new stretch begins when another group is priced, and before and after each move between pivots. */
const begins = (stages: readonly Stage[], k: number): boolean =>
  k === 0 ||
  stages[k].context.block !== stages[k - 1].context.block ||
  [stages[k].id, stages[k - 1].id].includes('rearrange') ||
  (stages[k].id === 'btran-3' && stages[k - 1].id !== 'btran-2') ||
  (['btran-1', 'key', 'leaving'].includes(stages[k].id) && stages[k - 1].id === 'pricing');

function chosenIn(stage: Stage): (number | null | undefined)[] {
  if (isMove(stage)) return [stage.arriving, stage.displaced];
  if (stage.id === 'pricing') return [stage.entering?.column];
  return ['entering' in stage ? stage.entering : null, 'leaving' in stage ? stage.leaving : null];
}

function involvedIn(stage: Stage): readonly number[] {
  if (stage.id === 'btran-1') return [...stage.c.keys()];
  if (stage.id === 'pricing') return stage.attractive;
  if (stage.id === 'ftran-3') return [...stage.updated].filter(([, x]) => !isZero(x)).map(([j]) => j);
  const listed = 'violations' in stage ? stage.violations : 'candidates' in stage ? stage.candidates : [];
  return listed.map(({ column }) => column);
}

const known = new WeakMap<readonly Stage[], Map<number, Focus>>();

export function focusOf({ form, stages: all, index, block: wanted }: Moment): Focus {
  let [from, to] = [index, index + 1];
  while (!begins(all, from)) from--;
  while (to < all.length && !begins(all, to)) to++;
  const ofPivot = cached(known, all, () => new Map());
  const found = ofPivot.get(from);
  if (found) return found;

  const stages = all.slice(from, to);
  const chosen = [...new Set(stages.flatMap(chosenIn))].filter((j) => typeof j === 'number');
  // Later stages come first, since a variable that moves matters more than one that only had a cost in BTRAN.
  const involved = [
    ...new Set(stages.flatMap((stage) => involvedIn(stage).slice(0, MOST_INVOLVED)).reverse()),
  ];
  const turns = stages.flatMap((stage) => ('group' in stage && stage.group !== 'all' ? stage.group : []));
  const blocks = [
    wanted ?? stages[0].context.block ?? COMMON,
    ...turns,
    ...[...chosen, ...involved].map((j) => form.columnBlock[j]),
    ...stages.flatMap(({ work }) => work.blocksRead.slice(0, 1)),
  ].filter((block) => block > COMMON);
  const focus = {
    stages,
    states: [
      ...new Set(stages.flatMap((stage) => (isMove(stage) ? [stage.before, stage.state] : stage.state))),
    ],
    blocks: blocks.length > 0 ? [...new Set(blocks)] : form.blockNames.slice(0, 1).map(() => 1),
    chosen,
    involved,
  };
  ofPivot.set(from, focus);
  return focus;
}

const stretchNames = new WeakMap<Focus, Atom[]>();

export function namedInStretch(moment: Moment, named: (moment: Moment) => readonly Atom[]): Atom[] {
  const focus = focusOf(moment);
  const at = (stage: Stage) => named({ ...moment, stage, index: moment.stages.indexOf(stage) });
  return cached(stretchNames, focus, () => focus.stages.flatMap(at));
}

/** The block whose key this pivot has changed. In Case 3 it need not be the entering column's. */
export function movedBlock({ form, stages, index, stage }: Moment): number | null {
  const moves =
    stage.id === 'update' ? stages.slice(0, index + 1).filter((each) => each.id === 'update') : [];
  const row = moves.findLast((move) => move.row !== null)?.row;
  return row ? form.rowBlock[row] : null;
}
