import { isZero } from '../../../../algebra/numeric.ts';
import { COMMON } from '../../../../problem/problem.ts';
import type { UpdateCase } from '../../../../simplex/stages.ts';
import { right, wrong } from '../../../judge/judge.ts';
import { keyRowOf, rowsOf, vRow, type StageOf } from '../../../moment/look-ups.ts';
import { obstacleWords } from '../../../narration/wording.ts';
import { col, row, say, type Prose } from '../../../prose/prose.ts';
import { CASE_MARKS } from '../../../strategies/cases.ts';
import { inFactors, type PickQuestion, type Reveal } from './question.ts';

/** A bound flip is not asked for, since the ratio test has already said so. `discreet` does not name the partner. */
export function caseQuestion(
  stage: StageOf<'update'>,
  { form, stages, index }: Reveal,
  discreet: boolean,
): PickQuestion | null {
  const { updateCase, before } = stage;
  if (updateCase === 'flip' || stages.findIndex(({ id }) => id === 'update') !== index) return null;
  const [entering, leaving] = [col(stage.entering), col(stage.leaving)];
  const r = keyRowOf(before, stage.leaving);
  const isKey = say`${leaving} is the key of row ${row(r ?? 0)}`;
  const nonzeros = (r === null ? [] : vRow(before, r))
    .map((value, s) => ({ value, column: before.workingColumns[s] }))
    .filter(({ value }) => !isZero(value));
  const partner = nonzeros.find(({ column }) => stage.move === 'exchange' && column === stage.displaced);
  const met = partner ?? nonzeros.at(0);
  const rowOfV =
    partner && discreet
      ? say`that row of V is not zero`
      : met
        ? say`that row of V has ${met.value} under ${col(met.column)}`
        : say`that row of V is zero`;
  const noPartner = stage.obstacle
    ? say`${rowOfV}, but ${obstacleWords(stage.obstacle, stage.entering)}`
    : rowOfV;

  const solution = {
    1: say`${leaving} is in the Working Basis, so ${entering} takes its place there: Case 1.`,
    2: say`${isKey}, and ${rowOfV}, so ${entering} simply becomes that key: Case 2.`,
    3: say`${isKey}, and ${rowOfV}, so an exchange comes first: Case 3.`,
    grow: say`${isKey}; ${noPartner}. So the Working Basis grows.`,
  }[updateCase];

  function whyNot(guess: UpdateCase): Prose {
    if (r === null) return say`That is for a key that leaves, and ${leaving} is in the Working Basis.`;
    if (guess === 1)
      return say`Case 1 is for a column of the Working Basis, and ${isKey}. Look at that row of V.`;
    if (guess === 2)
      return met
        ? say`${isKey}, but ${rowOfV}. Case 2 needs the whole row to be zero.`
        : say`${isKey}, and ${noPartner}.`;
    if (guess === 3)
      return met
        ? say`An exchange needs a sound Type A partner: ${isKey}, ${noPartner}.`
        : say`${isKey}, and ${rowOfV}, so there is no column to exchange it with.`;
    return partner
      ? say`Nothing need grow: ${isKey}, and ${rowOfV}: a Type A column can take over as key.`
      : say`Nothing need grow: ${isKey}, ${rowOfV}, and ${entering} can be a key of that block.`;
  }

  const home = form.columnBlock[stage.leaving];
  const coupled = form.shape.couplingColumns > 0;
  const offered = CASE_MARKS.filter(
    (mark) => mark.updateCase !== 'flip' && (coupled || mark.updateCase !== 'grow'),
  );
  return {
    kind: 'case',
    prompt: say`${entering} enters and ${leaving} leaves. Which update case is this?`,
    hint: say`Is ${leaving} in the Working Basis, or a key? If it is a key, is its row of V zero?
      ${coupled ? 'A coupling column can never become a key.' : ''}`,
    solution,
    // The whole block is asked for, or the folds would tell which row matters.
    needs: inFactors([stage.leaving, ...before.workingColumns], home > COMMON ? rowsOf(form, home) : []),
    options: offered.map((mark) => ({
      label: say`${mark.name}`,
      ...(mark.updateCase === updateCase ? right(solution) : wrong(whyNot(mark.updateCase))),
    })),
  };
}
