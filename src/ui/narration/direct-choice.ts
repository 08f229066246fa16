/** Pivots that are chosen without pricing: fixing a coupling column (§3.5-2), and a GUB set's first key (§4.4). */
import { counted } from '../../formats/counts.ts';
import type { StageOf } from '../moment/look-ups.ts';
import { foremost, remark, table, tex } from '../prose/maths.ts';
import { block, col, say } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { OBJECTIVE } from './wording.ts';

export const fix = ({ leaving, value, entering }: StageOf<'fix'>): Telling => ({
  title: 'Fix y: back to a parameter',
  sentence: say`The coupling column ${col(leaving)} has done its job, and is fixed where it stands, at ${value}. It leaves the basis
    for ${col(entering)} in a step of length 0, so that the blocks come apart again.`,
  formula: tex`y \text{ keeps its value},\qquad \theta = 0`,
  symbols: ['theta'],
  numbers: [tex`${col(leaving)} = ${value}`],
});

export function firstKey({ block: i, candidates, chosen }: StageOf<'key'>): Telling {
  const best = candidates.find(({ column }) => column === chosen);
  const shown = foremost(candidates, (candidate) => Number(candidate === best), 5);
  const lines = shown.map(({ column, value, change }) => [
    tex`${col(column)} = ${value}`,
    tex`\Delta z = ${change}`,
    column === chosen ? remark('key', true) : [],
  ]);
  const among =
    candidates.length === 1 ? 'the only column' : `the best of ${counted(candidates.length, 'column')}`;
  return {
    title: 'First key: one column for the set',
    sentence: best
      ? say`${col(best.column)} is ${among} that can satisfy the one row of ${block(i)} alone: at ${best.value} it changes
          ${OBJECTIVE} by ${best.change}. It is the key, with no pricing needed.`
      : say`No column can satisfy the one row of ${block(i)} alone and stay within its bounds, so Phase 1 has to find this set’s key.`,
    formula: tex`\text{key} = \text{the feasible column with the best } \Delta z`,
    numbers: lines.length === 0 ? [] : [table('lll', lines, candidates.length - shown.length)],
  };
}
