/** Why one side rearranges its factors where the other does not. */
import type { Rearrange } from '../../simplex/stages.ts';
import { col, say, type Prose } from '../prose/prose.ts';
import { keyRows, type StageOf } from '../moment/look-ups.ts';
import type { Fork } from './parting-words.ts';
import { otherSide, SIDES, type SideId, type Sides } from './sides.ts';

const movesOf = ({ stages }: Fork) =>
  stages.filter(
    (stage): stage is StageOf<'rearrange'> => stage.id === 'rearrange' && stage.move !== 'shrink',
  );

function moveClause({ reason, arriving, displaced, before }: Rearrange): Prose {
  const key = col(arriving);
  const found = say`finds its key ${key} at ${before.values[arriving]}, out of bounds,`;
  const given = displaced === null ? '' : col(displaced);
  switch (reason) {
    case 'violated':
      return say`${found} and exchanges it with ${given}: in the Working Basis its bound counts again`;
    case 'no-partner':
      return say`${found} with nothing to exchange it for, and grows the Working Basis`;
    case 'no-progress':
      return say`${found} and grows the Working Basis, since its bound has not tightened`;
    case 'ray':
      return say`has a ray in its relaxed problem, and grows the Working Basis to enforce the bounds of ${key}`;
    default:
      return say`swaps ${key} in for the pseudobasic key ${given}`;
  }
}

/** `names` are our own words, never a user's. */
export function moveReason(forks: Sides<Fork>, names: Sides<string>): Prose {
  const clause = (side: SideId): Prose => {
    const [first, ...more] = movesOf(forks[side]);
    if (first)
      return say`${names[side]} ${moveClause(first)}${more.length > 0 ? `, and has ${more.length} more to do` : ''}.`;
    const { state } = forks[side].stages[0];
    const sound = !keyRows(state).some((r) => state.violated.has(state.keys[r]));
    const mends = movesOf(forks[otherSide(side)]).some(({ before, arriving }) =>
      before.violated.has(arriving),
    );
    return say`${names[side]} ${sound && mends ? 'has no key out of bounds' : 'leaves its factors as they are'}.`;
  };
  const [first, second] = SIDES.toSorted((a, b) => movesOf(forks[b]).length - movesOf(forks[a]).length).map(
    clause,
  );
  return say`${first} ${second}`;
}

/** Only one needs an exchange for its pivot, be that the same pivot or another. */
export function caseReason(forks: Sides<Fork>, names: Sides<string>): Prose {
  const updates = SIDES.map((side) => forks[side].stages.find((stage) => stage.id === 'update'));
  const [left, right] = SIDES.map((side, k) => {
    const update = updates[k];
    if (!update) return say``;
    const why = {
      1: 'is in the Working Basis: Case 1',
      2: 'is a key that its block can replace alone: Case 2',
      3: 'is a key whose row of V is not zero, so it is exchanged first: Case 3',
      grow: 'is a key with no successor, so the Working Basis grows',
      flip: 'moves to its other bound',
    }[update.updateCase];
    return say`For ${names[side]}, the leaving ${col(update.leaving)} ${why}.`;
  });
  const [a, b] = updates;
  const same = a?.entering === b?.entering && a?.leaving === b?.leaving;
  return say`${same ? 'The pivot is the same. ' : ''}${left} ${right}`;
}
