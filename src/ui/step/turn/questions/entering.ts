/** Which column enters, under each of the rules that can decide it. */
import { isZero, numericSign, type Numeric } from '../../../../algebra/numeric.ts';
import { COMMON, COUPLING } from '../../../../problem/problem.ts';
import { columnEntries, type StandardForm } from '../../../../problem/standard-form.ts';
import { right, wrong, type Judgement } from '../../../judge/judge.ts';
import { same } from '../../../judge/typed-number.ts';
import { entry, type StageOf } from '../../../moment/look-ups.ts';
import { groupWords, OBJECTIVE, WEIGHED } from '../../../narration/wording.ts';
import { magnitude } from '../../../prose/maths.ts';
import { block, col, list, say, type Prose } from '../../../prose/prose.ts';
import {
  columnOptions,
  columnsThatAre,
  inMatrix,
  rightAmong,
  type PickQuestion,
  type Reveal,
} from './question.ts';

type Pricing = StageOf<'pricing'>;

export const aimOf = (stage: Pricing): Prose =>
  stage.context.weighs
    ? say`improve ${WEIGHED[stage.context.weighs]}`
    : stage.purpose === 'objective'
      ? say`${stage.goal > 0 ? 'raise' : 'lower'} ${OBJECTIVE}`
      : say`cut the infeasibility`;

const isFixed = ({ lower, upper }: StandardForm, j: number): boolean =>
  lower[j] !== null && upper[j] !== null && same(lower[j], upper[j]);

function unattractive(stage: Pricing, j: number, d: Numeric): Prose {
  const lead = say`${col(j)} does not attract: its reduced cost is ${d}`;
  if (isZero(d)) return say`${lead}, so moving it gains nothing.`;
  const [way, side] = numericSign(d) === stage.goal ? ['rise', 'upper'] : ['fall', 'lower'];
  return say`${lead}, so it would have to ${way} to ${aimOf(stage)}, and it is at its ${side} bound.`;
}

function unpriced(form: StandardForm, stage: Pricing, j: number): Prose {
  const { group, context, choices, hiddenPriced } = stage;
  const home = form.columnBlock[j];
  if (isFixed(form, j)) return say`${col(j)} is fixed: its two bounds are equal, so it is never priced.`;
  const belongs =
    home === COUPLING
      ? say`is a coupling column`
      : say`belongs to ${home === COMMON ? 'no block' : block(home)}`;
  if (context.block !== null && home !== context.block)
    return say`${col(j)} ${belongs}, and ${block(context.block)} is being solved alone.`;
  if (group === 'all' || [group].flat().includes(home))
    return say`${col(j)} is held where it is in this step, so it is not priced.`;
  const turn = say`it ${belongs}, and it is the turn of ${typeof group === 'number' && group > COMMON ? block(group) : groupWords(group)}.`;
  return choices?.includes(j)
    ? say`${col(j)} does attract, with reduced cost ${entry(hiddenPriced, j)}, but ${turn}`
    : say`${col(j)} is not priced now: ${turn}`;
}

export function pricingQuestion(stage: Pricing, { form }: Reveal): PickQuestion | null {
  const { priced, attractive, rule, group, state } = stage;
  const taken = stage.entering?.column ?? null;
  const decidedElsewhere =
    rule === 'survey' || rule === 'student' || (taken === null && attractive.length > 0);
  if (decidedElsewhere || priced.size === 0) return null;
  const d = (j: number): Numeric => entry(priced, j);
  const bland = rule === 'bland';
  const solution =
    taken === null
      ? say`Among ${groupWords(group)}, none would ${aimOf(stage)}.`
      : say`${col(taken)} has reduced cost ${d(taken)}, and is the
          ${attractive.length === 1 ? 'only one' : bland ? 'first' : 'best'} that attracts among ${groupWords(group)}.`;

  function judge(j: number | null): Judgement {
    if (j === null)
      return taken === null
        ? right(solution)
        : wrong(say`There is a column that would ${aimOf(stage)}: one has reduced cost ${d(taken)}.`);
    if (!priced.has(j)) return wrong(unpriced(form, stage, j));
    if (taken === null || !attractive.includes(j)) return wrong(unattractive(stage, j, d(j)));
    const ties = bland ? [taken] : attractive.filter((k) => same(magnitude(d(k)), magnitude(d(taken))));
    if (ties.includes(j)) return rightAmong(ties, j, taken, solution);
    const but = say`${col(j)} attracts, with reduced cost ${d(j)}, but`;
    return wrong(
      bland
        ? say`${but} Bland’s rule takes the first that does, and ${col(taken)} comes before it.`
        : say`${but} ${col(taken)} has ${d(taken)}, which gains more for each unit.`,
    );
  }

  const columns = [...priced.keys()];
  const sign = stage.goal > 0 ? 'positive' : 'negative';
  return {
    kind: 'entering',
    prompt: say`Which column enters at this pricing${bland ? ', under Bland’s rule' : ''}?`,
    hint: say`Work out d_j = −Π · a_j for ${groupWords(group)}. To ${aimOf(stage)}, a column at its lower bound
      needs a ${sign} d_j. ${bland ? 'The first such column enters.' : 'The largest in size enters.'}`,
    solution,
    needs: inMatrix(columns, [...new Set(columns.flatMap((j) => [...columnEntries(form, j).keys()]))]),
    options: columnOptions(columnsThatAre(false, form, state), 'None', judge),
  };
}

export function dualRatioQuestion(
  stage: StageOf<'dual-ratio'>,
  { form, stages, index }: Reveal,
): PickQuestion {
  const { candidates, entering, leaving, side, ties, flips, state } = stage;
  const row = stages.slice(0, index).findLast((each) => each.id === 'pivot-row')?.priced;
  const best = candidates.find(({ column }) => column === entering);
  const back = say`${col(leaving)} ${side === 'lower' ? 'up' : 'down'} to its bound`;
  const solution = best
    ? say`${col(best.column)} has the least ratio${flips.length > 0 ? ' of those that do not flip' : ''}, ${best.ratio}: its reduced cost is the first${flips.length > 0 ? ' of theirs' : ''} to reach 0.`
    : say`No column can bring ${back}.`;

  function judge(j: number | null): Judgement {
    if (j === null) return best ? wrong(say`There is a column that can bring ${back}.`) : right(solution);
    if (flips.includes(j))
      return wrong(
        say`${col(j)} reaches its other bound before ${col(leaving)} is mended, so the long step only flips it.`,
      );
    const own = candidates.find(({ column }) => column === j);
    if (own && best)
      return ties.includes(j)
        ? rightAmong(ties, j, best.column, solution)
        : wrong(
            say`That ratio is ${own.ratio}, but the reduced cost of ${col(best.column)} reaches 0 at ${best.ratio}.`,
          );
    if (isFixed(form, j)) return wrong(say`${col(j)} is fixed: its two bounds are equal.`);
    const rate = entry(row, j);
    return wrong(
      isZero(rate)
        ? say`${col(j)} has no entry in the pivot row, so it cannot move ${col(leaving)}.`
        : say`${col(j)} has α_j = ${rate}, the wrong sign: it cannot move the way that would bring ${back}.`,
    );
  }

  return {
    kind: 'entering',
    prompt: say`${col(leaving)} leaves. Which column enters?`,
    hint: say`Of the columns that can bring ${back}, take the one whose d_j ÷ α_j is least in size.${flips.length > 0 ? ' Pass over those that would reach their other bounds first.' : ''}`,
    solution,
    needs: inMatrix([...(row?.keys() ?? [])]),
    options: columnOptions(columnsThatAre(false, form, state), 'None', judge),
  };
}

/** A rule that weighs the candidates of a pricing. `lost` says why one of them is not the best, or null for a tie. */
function contest<C extends { readonly column: number }>(
  { candidates, entering }: { readonly candidates: readonly C[]; readonly entering: number },
  words: Pick<PickQuestion, 'prompt' | 'hint'>,
  won: (best: C) => Prose,
  lost: (own: C, best: C) => Prose | null,
): PickQuestion | null {
  const best = candidates.find(({ column }) => column === entering);
  if (!best || candidates.length < 2) return null;
  const solution = won(best);
  const ties = candidates.filter((own) => lost(own, best) === null).map(({ column }) => column);
  const options = candidates.map((own) => {
    const why = lost(own, best);
    return {
      label: say`${col(own.column)}`,
      ...(why ? wrong(why) : rightAmong(ties, own.column, entering, solution)),
    };
  });
  return {
    kind: 'entering',
    ...words,
    solution,
    options,
    needs: inMatrix(candidates.map(({ column }) => column)),
  };
}

export function ratioRuleQuestion(stage: StageOf<'ratio-pricing'>): PickQuestion | null {
  const markowitz = stage.rule === 'markowitz';
  return contest(
    stage,
    {
      prompt: say`Which column enters under ${markowitz ? 'Markowitz’s rule' : 'the ratio rules'}?`,
      hint: markowitz
        ? say`Take the best change in ${OBJECTIVE} for each unit of infeasibility removed.`
        : say`SM, which also improves ${OBJECTIVE}, goes first, by the largest d/c; then SO, which leaves it alone, by
            the least d; then SP, by the largest c/d.`,
    },
    ({ column, set, score }) =>
      say`${col(column)} has the best score${markowitz ? '' : ` in ${set}`}, ${score}.`,
    (own, best) => {
      if (!markowitz && own.set !== best.set)
        return say`${col(own.column)} is in ${own.set}, which counts only when ${best.set} is empty.`;
      return same(own.score, best.score)
        ? null
        : say`${col(own.column)} scores ${own.score}, but ${col(best.column)} scores ${best.score}.`;
    },
  );
}

export function greatestChangeQuestion(stage: StageOf<'candidates'>): PickQuestion | null {
  const gains = ({ column, gain }: (typeof stage.candidates)[number]): Prose =>
    gain === null ? say`${col(column)} gains without limit` : say`${col(column)} gains ${gain}`;
  return contest(
    stage,
    {
      prompt: say`Which of ${list(stage.candidates, ({ column }) => col(column))} gains the most over its whole step?`,
      hint: say`For each, multiply the size of its reduced cost by the step that its ratio test allows.`,
    },
    (best) => say`${gains(best)}, the most.`,
    (own, best) => {
      const tied =
        own.gain === null || best.gain === null ? own.gain === best.gain : same(own.gain, best.gain);
      return tied ? null : say`${gains(own)}, but ${gains(best)}.`;
    },
  );
}
