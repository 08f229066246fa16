/** Which inverses an FTRAN will read (§3.2). */
import { COMMON, COUPLING } from '../../../../problem/problem.ts';
import { columnEntries } from '../../../../problem/standard-form.ts';
import { range, type StageOf } from '../../../moment/look-ups.ts';
import { block, col, list, say } from '../../../prose/prose.ts';
import { inMatrix, type Reveal, type SetQuestion } from './question.ts';

const MOST_BLOCKS = 6;

export function inversesQuestion(stage: StageOf<'ftran-1'>, { form }: Reveal): SetQuestion | null {
  const { entering, work, state } = stage;
  // Where V is regenerated, FTRAN 3 reads further inverses, and which depends on numbers not yet known.
  if (!state.vStored || form.shape.blocks < 2 || form.shape.blocks > MOST_BLOCKS) return null;
  const q = col(entering);
  const home = form.columnBlock[entering];
  const read = [...new Set(work.blocksRead)];
  return {
    kind: 'inverses',
    prompt: say`${q} enters. Which inverses will its FTRAN read?`,
    hint: say`Of the three stages, one writes $a_q$ in terms of the keys, one goes through the Working Basis, and one only
      multiplies by V. In which rows has ${q} entries?`,
    solution:
      home === COMMON
        ? say`${q} lies in the common rows alone, so only Bw⁻¹ is read. Any key that moves does so through V.`
        : say`${q} has entries in ${list(read, block)}, so FTRAN 1 reads ${home === COUPLING && read.length > 1 ? 'their inverses' : 'that inverse'},
            and FTRAN 2 reads Bw⁻¹. Any other key that moves does so through V.`,
    members: [
      {
        label: say`Working Basis`,
        belongs: true,
        why: say`Every FTRAN goes through Bw⁻¹: that is how it finds what the working columns do.`,
      },
      ...range(1, form.shape.blocks + 1).map((i) => ({
        label: say`${block(i)}`,
        belongs: read.includes(i),
        why: read.includes(i)
          ? say`${q} has entries in the rows of a block, and only that block’s inverse can write them in terms of its keys.`
          : say`${q} has no entry in the rows of ${block(i)}. Its keys may move, but V says how far, with no inverse.`,
      })),
    ],
    needs: inMatrix([entering], [...columnEntries(form, entering).keys()]),
  };
}
