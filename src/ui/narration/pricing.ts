/** Pricing, and the two rules that choose among its candidates: the ratio rules and multiple pricing. */
import type { Numeric } from '../../algebra/numeric.ts';
import { counted, countText, plural } from '../../formats/counts.ts';
import { columnEntries } from '../../problem/standard-form.ts';
import type { Context, Group } from '../../simplex/stages.ts';
import type { Entries } from '../../simplex/state.ts';
import { earlier, entry, size, type StageOf } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { dot, factor, foremost, magnitude, remark, table, tex, type Maths } from '../prose/maths.ts';
import { col, list, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import { groupWords, OBJECTIVE, tieWords, WEIGHED } from './wording.ts';

const MOST_LINES = 4;

/** −Π·a_j for the columns that matter most, each with its sum. */
export function pricedLines(
  moment: Moment,
  name: string,
  priced: Entries,
  weight: (column: number) => number,
  margin: (column: number) => Maths,
): Maths[] {
  const pi = earlier(moment, 'btran-3')?.pi;
  const columns = [...priced.keys()].sort((a, b) => a - b);
  const lines = foremost(columns, weight, MOST_LINES).map((j) => {
    const sum = dot([...columnEntries(moment.form, j)].map(([r, a]) => [entry(pi, r), a]));
    const shift =
      earlier(moment, 'btran-3')?.purpose === 'objective' && moment.stage.state.costShifts?.get(j);
    return [
      tex`${name}_{${col(j)}} = -(${sum})${shift ? tex`+${factor(shift)}` : ''} = ${entry(priced, j)}`,
      margin(j),
    ];
  });
  return lines.length === 0 ? [] : [table('ll', lines, columns.length - lines.length)];
}

export function unpricedWords({ form }: Moment, priced: number): Prose | undefined {
  const nonbasic = form.columnNames.length - form.rowNames.length;
  const spared = nonbasic - priced;
  return spared > 0
    ? say`${countText(spared)} of the ${counted(nonbasic, 'nonbasic column')} ${plural(spared, 'is', 'are')} not priced.`
    : undefined;
}

const pricedWords = (group: Group, { step }: Context): Prose =>
  step === 'y-held' ? say`all but the coupling columns` : groupWords(group);

function enteringSentence(stage: StageOf<'pricing'>, { form }: Moment, column: number, up: boolean): Prose {
  const { purpose, rule, attractive, group, priced, context } = stage;
  const rate = magnitude(entry(priced, column));
  const gain = context.weighs
    ? say`improves ${WEIGHED[context.weighs]} by ${rate}`
    : purpose === 'objective'
      ? say`${form.sense === 'max' ? 'raises' : 'lowers'} ${OBJECTIVE} by ${rate}`
      : say`cuts the infeasibility by ${rate}`;
  const unit = say`Each unit ${up ? 'more' : 'less'} of ${col(column)} ${gain}`;
  if (rule === 'student') return say`${unit}. You chose it, so it enters.`;
  if (rule === 'bland')
    return say`${unit}. It is the first column that attracts, so under Bland’s rule it enters.`;
  const rank = attractive.length === 1 ? 'the only gain' : 'the best rate';
  const ties = attractive.filter((j) => size(entry(priced, j)) === size(rate));
  const tie = ties[0] === column ? tieWords(column, ties) : [];
  return say`${unit}. That is ${rank} among ${pricedWords(group, context)}, so it enters.${tie}`;
}

/** What a round with no candidate proves, given which bounds count and which columns may enter. */
function conclusion({ block, step, relaxed, weighs }: Context, feasible: boolean): string {
  if (weighs === 'objective') return 'So the objective’s weight is lowered.';
  if (weighs === 'estimates') return 'At those prices the block is at its optimum.';
  if (block !== null)
    return feasible
      ? 'The block is at its own optimum.'
      : 'The block can get no nearer to feasible by itself.';
  if (step === 'general-3' || step === 'general-5')
    return feasible ? 'With y fixed, this is optimal.' : 'With y fixed, the infeasibility stays.';
  if (step === 'y-held') return 'Without the coupling columns, the infeasibility stays.';
  if (step === 'restricted')
    return feasible ? 'The restricted problem is solved.' : 'The restricted primal is stuck.';
  if (!feasible) return 'The infeasibility can never reach 0.';
  return relaxed ? 'The relaxed problem is solved.' : 'This basis is optimal.';
}

function noCandidateSentence({ group, priced, purpose, roundOver, context }: StageOf<'pricing'>): Prose {
  const aim = context.weighs ? WEIGHED[context.weighs] : purpose === 'objective' && OBJECTIVE;
  const goal = aim ? say`improve ${aim}` : say`cut the infeasibility`;
  const columns = [...priced.keys()].sort((a, b) => a - b);
  const none =
    columns.length === 0
      ? say`Among ${pricedWords(group, context)}, each is basic or ${context.step === 'restricted' ? 'shut out' : 'fixed'}, so none can enter`
      : columns.length === 1
        ? say`Among ${pricedWords(group, context)} only ${col(columns[0])} could enter, and it would not ${goal}`
        : columns.length === 2
          ? say`Among ${pricedWords(group, context)}, neither ${col(columns[0])} nor ${col(columns[1])} would ${goal}`
          : say`Among ${pricedWords(group, context)}, none of ${list(columns, col, 3)} would ${goal}`;
  if (!roundOver) return say`${none}. The turn passes on.`;
  const round =
    group === 'all' || context.block !== null ? '' : ' That makes a full round without a candidate.';
  return say`${none}.${round} ${conclusion(context, purpose === 'objective')}`;
}

function pricingSentence(stage: StageOf<'pricing'>, moment: Moment): Prose {
  const { entering, attractive, rule, group, priced, context } = stage;
  if (entering) return enteringSentence(stage, moment, entering.column, entering.direction > 0);
  const found = say`${list(attractive, col)} ${plural(attractive.length, 'attracts', 'attract')}`;
  if (rule === 'survey')
    return say`Every nonbasic column is priced, ${countText(priced.size)} in all, only to see where the basis stands.
      ${attractive.length === 0 ? 'None of them attracts.' : say`${found}, but nothing enters yet.`}`;
  if (attractive.length === 0) return noCandidateSentence(stage);
  if (rule === 'greatest')
    return say`Among ${pricedWords(group, context)}, ${found}. To find the greatest improvement, each that attracts goes through FTRAN and a ratio test.`;
  return rule === 'ratio'
    ? say`Among ${pricedWords(group, context)}, ${list(attractive, col)} would cut the infeasibility. The ratio rules first ask what
        ${plural(attractive.length, 'it', 'each')} would do to ${OBJECTIVE}, which takes a second BTRAN.`
    : say`Among ${pricedWords(group, context)}, ${found}. Multiple pricing keeps the best few, and sends each through FTRAN before it chooses.`;
}

export function pricing(stage: StageOf<'pricing'>, moment: Moment): Telling {
  const { priced, entering, rule, roundOver } = stage;
  const attractive = new Set(stage.attractive);
  const weight = (j: number): number =>
    j === entering?.column ? Infinity : attractive.has(j) ? size(entry(priced, j)) : -size(entry(priced, j));
  const margin = (j: number): Maths =>
    j === entering?.column ? remark('enters', true) : attractive.has(j) ? remark('attracts') : [];
  const empty = roundOver ? 'the last of the round' : 'no candidate';
  return {
    title: `Pricing: ${rule === 'survey' ? 'a look at every column' : attractive.size > 0 ? 'which column should enter?' : empty}`,
    sentence: pricingSentence(stage, moment),
    formula: tex`d_j = -\Pi \cdot a_j`,
    symbols: ['pi', 'column', 'd-j'],
    numbers: pricedLines(moment, 'd', priced, weight, margin),
    saved: unpricedWords(moment, priced.size),
  };
}

const RATIO_FORMULAS = {
  1: tex`\text{Rule 1: }\max\,\{\,d_j / c_j : j \in SM\,\}`,
  2: tex`\text{Rule 2: }\min\,\{\,d_j : j \in SO\,\}`,
  3: tex`\text{Rule 3: }\max\,\{\,c_j / d_j : j \in SP\,\}`,
  markowitz: tex`\max\,\{\,c_j / d_j : d_j < 0\,\}`,
};

export function ratioPricing({ candidates, rule, entering }: StageOf<'ratio-pricing'>): Telling {
  const q = col(entering);
  const score: Numeric = candidates.find(({ column }) => column === entering)?.score ?? 0;
  const sentence = {
    1: say`SM is not empty, so Rule 1 fires: ${q} enters, since it cuts the most infeasibility,
      ${magnitude(score)}, for each unit by which it also improves ${OBJECTIVE}.`,
    2: say`SM is empty, so Rule 2 fires: of the columns that leave ${OBJECTIVE} as it is, ${q} cuts the
      infeasibility fastest, by ${magnitude(score)} a unit, and enters.`,
    3: say`SM and SO are empty, so Rule 3 fires: ${q} enters, since it worsens ${OBJECTIVE} the least, by
      ${magnitude(score)} for each unit of infeasibility that it removes.`,
    markowitz: say`By Markowitz’s rule ${q} enters: its ratio, ${score}, is the best trade of ${OBJECTIVE} for
      each unit of infeasibility removed.`,
  }[rule];
  const shown = foremost(candidates, ({ column }) => Number(column === entering), MOST_LINES);
  const lines = shown.map(({ column, set, d, c, score }) => [
    tex`${col(column)}`,
    tex`${d}`,
    tex`${c}`,
    tex`${set}`,
    tex`${score}`,
    column === entering ? remark('enters', true) : [],
  ]);
  const head = [[], tex`d_j`, tex`c_j`, remark('set'), remark('score'), []];
  return {
    title: 'Ratio rule: mend, at the least cost',
    sentence,
    formula: RATIO_FORMULAS[rule],
    numbers: [table('lccccl', [head, ...lines], candidates.length - shown.length)],
    notes: [
      say`Each unit changes the infeasibility by d_j, and worsens ${OBJECTIVE} by the number beside it. That number is
        below 0 in the set SM, 0 in SO, and above 0 in SP.`,
    ],
  };
}

export function multiplePricing({ candidates, entering }: StageOf<'candidates'>, moment: Moment): Telling {
  const gain = candidates.find(({ column }) => column === entering)?.gain ?? null;
  const shown = foremost(candidates, ({ column }) => Number(column === entering), MOST_LINES + 1);
  const lines = shown.map(({ column, reducedCost, length, gain }) => [
    tex`${col(column)}\!:`,
    length === null || gain === null
      ? remark('nothing stops it')
      : tex`${magnitude(reducedCost)} \cdot ${length} = ${gain}`,
    column === entering ? remark('enters', true) : [],
  ]);
  const q = col(entering);
  const alone = candidates.length === 1;
  const among = say`Of ${counted(candidates.length, 'updated candidate')}`;
  return {
    title:
      earlier(moment, 'pricing')?.rule === 'greatest'
        ? 'The greatest improvement'
        : 'Multiple pricing: the greatest change',
    sentence:
      gain === null
        ? say`${q} can move without limit, so it is the one to enter.`
        : alone
          ? say`${q} is the only candidate that attracts, so it enters. It gains ${gain} over its whole step.`
          : say`${among}, ${q} gains the most over its whole step, ${gain}, so it enters.`,
    formula: tex`\max_j\; |d_j| \cdot \theta_j`,
    symbols: ['d-j', 'theta'],
    numbers: [table('rll', lines, candidates.length - shown.length)],
  };
}
