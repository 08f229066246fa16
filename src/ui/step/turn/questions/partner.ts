/** The working column for which a leaving key is exchanged, in Case 3. */
import { isZero } from '../../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../../problem/problem.ts';
import { partnersIn } from '../../../../simplex/partners-in.ts';
import { right, wrong, type Judgement } from '../../../judge/judge.ts';
import { entry, rowsOf, type StageOf } from '../../../moment/look-ups.ts';
import { block, col, list, row, say } from '../../../prose/prose.ts';
import { columnOptions, columnsThatAre, inFactors, type PickQuestion, type Reveal } from './question.ts';

export function partnerQuestion(stage: StageOf<'update'>, { form }: Reveal): PickQuestion | null {
  const { move, before, row: r, displaced, vRow, entering, leaving } = stage;
  if (move !== 'exchange' || r === null || displaced === null) return null;
  const { workingColumns } = before;
  const partners = partnersIn(form, stage);
  const v = (j: number) => entry(vRow, workingColumns.indexOf(j));
  const fits = (j: number) => say`${col(j)} has ${v(j)} in row ${row(r)} of V, so it can be that row’s key.`;

  function judge(j: number): Judgement {
    const others = partners.filter((each) => each !== j);
    if (partners.includes(j))
      return right(
        others.length === 0
          ? fits(j)
          : say`${fits(j)} So can ${list(others, col)}; the run takes ${col(displaced ?? j)}.`,
      );
    if (j === entering)
      return wrong(
        say`${col(j)} is not basic yet. An exchange keeps the basis, and only changes who is key.`,
      );
    if (!workingColumns.includes(j))
      return wrong(
        say`${col(j)} is a key already. The partner comes out of the Working Basis, to make room there.`,
      );
    const home = form.columnBlock[j];
    if (home === COUPLING) return wrong(say`${col(j)} is a coupling column, which can be no key.`);
    if (home === form.columnBlock[leaving] && isZero(v(j)))
      return wrong(
        say`${col(j)} is of the right block, but has 0 in that row of V. As its key it would make the block’s basis singular.`,
      );
    return wrong(
      say`${col(j)} belongs to ${home === COMMON ? 'no block' : block(home)}, so it has 0 in that row of V, and cannot be its key.`,
    );
  }

  // With the block's other keys among them, its colour does not single out the partner.
  const keys = rowsOf(form, form.rowBlock[r]).map((each) => before.keys[each]);
  const offered = [
    ...columnsThatAre(true, form, before).filter(
      (j) => j !== leaving && (keys.includes(j) || workingColumns.includes(j)),
    ),
    entering,
  ];
  return {
    kind: 'partner',
    prompt: say`With which column can ${col(leaving)} be exchanged?`,
    hint: say`${col(leaving)} is the key of row ${row(r)}. The partner’s entry in that row of V is the pivot of the block’s eta.`,
    solution: fits(displaced),
    options: columnOptions(offered, null, (j) => judge(j ?? entering)),
    needs: inFactors([leaving, ...workingColumns], [r]),
  };
}
