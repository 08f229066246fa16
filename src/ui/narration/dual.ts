/** The stages that only a dual pivot has (§4.1-4). */
import { isZero, numericValue } from '../../algebra/numeric.ts';
import { counted, countText, plural } from '../../formats/counts.ts';
import type { DualCandidate } from '../../simplex/stages.ts';
import { earlier, entry, keyRowOf, nonzeros, size, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { foremost, magnitude, remark, table, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { pricedLines, unpricedWords } from './pricing.ts';
import { tieWords, violationTex, violationWords } from './wording.ts';

const MOST_LINES = 5;

export function leaving({ violations, leaving, rule, edges, state, context }: StageOf<'leaving'>): Telling {
  const title = 'Leaving variable: what is out of bounds?';
  const chosen = violations.find(({ column }) => column === leaving);
  if (!chosen) {
    const which = context.relaxed ? 'variable of the Working Basis' : 'basic variable';
    return {
      title,
      sentence: say`Every ${which} is within its bounds, and no reduced cost has turned attractive on the way. The dual pivots are over.`,
    };
  }
  const why = {
    largest: `the largest of ${counted(violations.length, 'violation')}`,
    cheap: 'the violation to prefer when Cases 1 and 2 come first',
    steepest: `the steepest of ${counted(violations.length, 'violation')}: the largest for the length of its row of the inverse`,
    bland: 'the first violation, which Bland’s rule takes',
  }[rule];
  const r = keyRowOf(state, chosen.column);
  const shown = foremost(violations, (violation) => Number(violation === chosen), MOST_LINES);
  const lines = shown.map((each) => {
    const edge = edges?.get(each.column);
    return [
      edge
        ? tex`${violationTex(each)},\quad w = ${edge.weight},\ ${remark('score')}\ ${numericValue(edge.score)}`
        : violationTex(each),
      each === chosen ? remark('leaves', true) : [],
    ];
  });
  return {
    title,
    sentence: say`${violationWords(chosen)}, ${violations.length === 1 ? 'the only violation' : why}, so it will leave.
      It is ${r === null ? 'in the Working Basis' : say`the key of row ${row(r)}`}.`,
    formula:
      rule === 'steepest'
        ? tex`\max_j\; \text{violation}_j^2 \div w_j`
        : tex`x_j < \text{lower bound}\quad\text{or}\quad x_j > \text{upper bound}`,
    numbers: [table('ll', lines, violations.length - shown.length)],
    notes:
      rule === 'steepest'
        ? [
            say`The weight $w_j$ is the squared length of that row. The prices move along it, so this is the steepest way for them.`,
          ]
        : [],
  };
}

export function pivotRow(
  { leaving, priced, lemma3Block, summedRows }: StageOf<'pivot-row'>,
  moment: Moment,
): Telling {
  const { form } = moment;
  const movers = nonzeros(priced).map(([j]) => j);
  const found =
    movers.length === 0
      ? say`no column moves ${col(leaving)}`
      : say`${list(movers, col, 3)} ${plural(movers.length, 'moves', 'move')} ${col(leaving)}`;
  const others = form.blockNames.map((_, i) => i + 1).filter((i) => i !== lemma3Block);
  const coupling = form.shape.couplingColumns > 0 ? ' and the coupling columns' : '';
  const spared = others.length === 0 ? [] : say`, and spares ${list(others, block, 3)}`;
  // The parametric method works out the pivot row in its primal pivots too, after their ratio test.
  const primal =
    moment.config.strategy === 'parametric' && earlier(moment, 'parameter')?.reached?.kind === 'cost';
  return {
    title: primal ? 'Pivot row: for the new reduced costs' : 'Pivot row: which columns can mend it?',
    notes: primal
      ? [say`The pivot is already chosen. Its row tells how each reduced cost will then change with t.`]
      : [],
    sentence: summedRows
      ? say`${counted(summedRows.length, 'row')} of the ${countText(form.shape.rows)} ${plural(summedRows.length, 'has', 'have')} a price, so the pivot row is a sum over ${list(summedRows, row, 3)} alone. It shows that ${found}.`
      : lemma3Block === null
        ? say`The whole pivot row is needed, so every block is priced. It shows that ${found}.`
        : say`Lemma 3 confines the pivot row to ${block(lemma3Block)}${coupling}${spared}. It shows that ${found}.`,
    formula: tex`\alpha_j = -\Pi \cdot a_j`,
    symbols: ['column', 'alpha'],
    numbers: pricedLines(
      moment,
      '\\alpha',
      priced,
      (j) => size(entry(priced, j)),
      () => [],
    ),
    saved: unpricedWords(moment, priced.size),
  };
}

/** |cost| ÷ |rate| for the candidates that come first. */
export function dualRatioLines(
  candidates: readonly DualCandidate[],
  least: readonly number[],
  flips: readonly number[] = [],
): Maths[] {
  const urgency = ({ column, ratio }: DualCandidate): number =>
    least.includes(column) ? Number.MAX_VALUE : -numericValue(ratio);
  const lines = foremost(candidates, urgency, MOST_LINES).map(({ column, reducedCost, rate, ratio }) => [
    tex`${col(column)}\!:`,
    tex`${magnitude(reducedCost)} \div ${magnitude(rate)} = ${ratio}`,
    least.includes(column)
      ? remark(flips.length > 0 ? 'enters' : 'least', true)
      : flips.includes(column)
        ? remark('flips')
        : [],
  ]);
  return lines.length === 0 ? [] : [table('rll', lines, candidates.length - lines.length)];
}

function longStepSentence({ leaving, flips, entering, ties }: StageOf<'dual-ratio'>): Prose {
  const passed = say`${list(flips, col, 3)} can flip to ${plural(flips.length, 'its other bound', 'their other bounds')}, and
    ${col(leaving)} would still be out of bounds.`;
  return entering === null
    ? say`${passed} No other column can help, so the problem is infeasible.`
    : say`${passed} So the step goes on to the next ratio, and ${col(entering)} enters.${tieWords(entering, ties)}`;
}

export function dualRatio(stage: StageOf<'dual-ratio'>): Telling {
  const { leaving, side, candidates, entering, ties, flips } = stage;
  const mend = say`${side === 'lower' ? 'raise' : 'lower'} ${col(leaving)}`;
  const chosen = candidates.find(({ column }) => column === entering);

  const among =
    candidates.length === 1 ? 'the only column' : `the cheapest of ${counted(candidates.length, 'column')}`;
  return {
    title: 'Dual ratio test: which column enters?',
    sentence:
      flips.length > 0
        ? longStepSentence(stage)
        : chosen
          ? say`${col(chosen.column)} is ${among} that can ${mend}, at ${isZero(chosen.ratio) ? 'no cost' : say`a cost of ${chosen.ratio} a unit`}.
          It enters, and the basis stays dual feasible.${tieWords(chosen.column, ties)}`
          : say`No column can ${mend} without breaking a bound of its own. So it can never be mended, and the problem is infeasible.`,
    formula: tex`${flips.length > 0 ? '\\text{by rising }' : '\\min_j\\;'} |d_j| \div |\alpha_j|`,
    symbols: ['column', 'd-j', 'alpha'],
    numbers: dualRatioLines(candidates, entering === null ? [] : [entering], flips),
  };
}
