/** The three stages of BTRAN (§3.1). */
import { isZero, numericSign } from '../../algebra/numeric.ts';
import { counted, plural } from '../../formats/counts.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { Entries } from '../../simplex/state.ts';
import {
  commonPart,
  earlier,
  gather,
  keyRowOf,
  nonzeros,
  objectiveValue,
  positions,
  rowsOf,
  vRow,
  type StageOf,
} from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { inline, matrix, namedRows, rowVector, tex, type Maths } from '../prose/maths.ts';
import { block, col, list, row, say, type Prose } from '../prose/prose.ts';
import type { Telling } from './narration.ts';
import {
  blockInverse,
  groupWords,
  largest,
  OBJECTIVE,
  representationNotes,
  squared,
  valuesOf,
  WEIGHED,
  workingInverse,
  WRITTEN_ORDER,
} from './wording.ts';

const WIDEST_ROW = 7;

/** The basic columns that carry a cost, each with the row of which it is the key. */
const costed = ({ c, state }: StageOf<'btran-1'>) =>
  nonzeros(c).map(([column, cost]) => ({ column, cost, keyRow: keyRowOf(state, column) }));

function costSentence(stage: StageOf<'btran-1'>, { form }: Moment): Prose {
  const { state, purpose, skipped, context } = stage;
  const all = costed(stage);
  if (context.weighs === 'estimates')
    return say`C has a 1 under ${col(form.objectiveColumn)}, and the estimated prices under the common rows’ logicals, so the
      block pays for what it uses of those rows. No key has a cost, so V is not needed.`;
  if (context.weighs === 'objective') {
    const z = form.objectiveColumn;
    const out = all.map(({ column }) => column).filter((j) => j !== z);
    return say`${valuesOf(state, out)} ${plural(out.length, 'is', 'are')} out of bounds, and C counts that. It also has the weight
      ${stage.c.get(z) ?? 0} under ${col(z)}, so that the cheapest repairs attract first.`;
  }
  if (purpose === 'objective') {
    const cost = say`C needs just one entry: a 1 under ${col(form.objectiveColumn)}, which is in the Working Basis. No key
      has a cost, so V is not needed.`;
    // Outside Phase 2 the objective is priced only to weigh the columns.
    if (context.phase !== 2) return say`To see what each column would do to ${OBJECTIVE}, ${cost}`;
    const aim = form.sense === 'max' ? 'raise' : 'lower';
    const alone = context.block === null ? [] : say` with ${block(context.block)} alone`;
    return say`To ${aim} ${OBJECTIVE} from ${objectiveValue(form, state)}${alone}, ${cost}`;
  }
  if (purpose === 'row') {
    const [{ column, keyRow }] = all;
    const picks = say`C is the unit vector that picks the row of ${col(column)}`;
    if (keyRow === null) return say`${picks}. That is in the Working Basis, so V is not needed.`;
    return vRow(state, keyRow).every(isZero)
      ? say`${picks}, the key of row ${row(keyRow)}. That row of V is zero, so Ĉ is zero on all of W: Lemma 3 applies.`
      : say`${picks}, the key of row ${row(keyRow)}. So Ĉ on W is minus that row of V.`;
  }
  const keys = all.filter(({ keyRow }) => keyRow !== null);
  const told = skipped ? all : keys;
  const columns = told.map(({ column }) => column);
  const signs = new Set(told.map(({ cost }) => numericSign(cost)));
  const cost = signs.size > 1 ? '1 or −1' : signs.has(1) ? '1' : '−1';
  const one = told.length === 1;
  const out = say`${valuesOf(state, columns)} ${one ? 'is' : 'are'} out of bounds, so C has ${cost} under
    ${one ? 'it' : 'each'}`;
  if (skipped) return say`${out}. No key has a cost, only the Working Basis, so V is not needed.`;
  const acts = keys.some(({ keyRow }) => keyRow !== null && !vRow(state, keyRow).every(isZero));
  const theirs = one ? 'It is a key, and its row of V' : 'They are keys, and their rows of V';
  return acts
    ? say`${out}. ${theirs} ${one ? 'carries' : 'carry'} that cost to the Working Basis, by adding and subtracting only.`
    : say`${out}. ${theirs} ${one ? 'is' : 'are'} zero, so nothing is carried to the Working Basis.`;
}

function costNumbers(stage: StageOf<'btran-1'>): Maths {
  const { state, c, cHat, skipped } = stage;
  const { workingColumns } = state;
  if (workingColumns.length > WIDEST_ROW) {
    const shown = largest(cHat, 4);
    if (shown.length === 0) return tex`\hat C_W = 0`;
    return inline(shown, ([s, x]) => tex`\hat C_{${col(workingColumns[s])}} = ${x}`, 3);
  }
  const names = workingColumns.map(col);
  const result = gather(cHat, positions(state));
  if (skipped) return namedRows(names, [[tex`\hat C_W = C_W =`, result]]);
  const keyed = costed(stage).flatMap(({ cost, keyRow }) => (keyRow === null ? [] : [{ cost, keyRow }]));
  const steps = keyed.slice(0, 3).map(({ cost, keyRow }) => {
    const sign = numericSign(cost) > 0 ? '-' : '+';
    return [tex`{}${sign} v_{${row(keyRow)}}\!:`, vRow(state, keyRow)] as const;
  });
  return namedRows(names, [
    [tex`C_W\!:`, gather(c, workingColumns)],
    ...steps,
    ...(keyed.length > steps.length ? [[tex`\cdots`, []] as const] : []),
    [tex`= \hat C_W\!:`, result],
  ]);
}

export const btran1 = (stage: StageOf<'btran-1'>, moment: Moment): Telling => ({
  title: 'BTRAN 1: fold in the keys’ costs',
  sentence: costSentence(stage, moment),
  formula: tex`\hat C_W = C_W - C_S V`,
  symbols: ['c', 'working-rows', 'key-rows', 'v'],
  numbers: [costNumbers(stage)],
});

const priceList = (prices: Entries, rows: readonly number[]): Prose =>
  list(rows, (r) => say`${row(r)} at ${prices.get(r) ?? 0}`, 3, 'more rows');

const priceLine = (name: string, prices: Entries): Maths =>
  nonzeros(prices).length === 0
    ? tex`${name} = 0`
    : inline(largest(prices, 4), ([r, x]) => tex`${name}_{${row(r)}} = ${x}`, 3);

export function btran2(stage: StageOf<'btran-2'>, moment: Moment): Telling {
  const { state, piHat, purpose, skipped, context } = stage;
  const rows = state.workingRows;
  const inverse = workingInverse(state);
  const costs = earlier(moment, 'btran-1');
  const cHat = gather(costs?.cHat, positions(state));
  const others = rows.slice(1);
  const priced = others.filter((r) => !isZero(piHat.get(r)));
  const weighed = context.weighs && WEIGHED[context.weighs];
  const goal = {
    objective: say`${OBJECTIVE}`,
    infeasibility: weighed ?? say`the infeasibility`,
    row: list([...(costs?.c.keys() ?? [])], col),
  };
  const through = say`Ĉ goes through the Working Basis’s ${squared(rows.length)} inverse`;
  const found =
    context.weighs === 'estimates'
      ? say`${through}, which gives back the estimates: ${priceList(piHat, priced)}.`
      : others.length === 0
        ? say`${through}. Its one row is the objective’s, which gets ${piHat.get(0) ?? 0}.`
        : priced.length === 0
          ? say`${through}, and ${list(others, row, 3)} ${plural(others.length, 'gets', 'get')} a price of 0:
            one more unit there would not change ${goal[purpose]}.`
          : say`${through}, which prices ${priceList(piHat, priced)}. A price is what one more unit in that row
            would add to ${goal[purpose]}.`;
  return {
    title: 'BTRAN 2: price the working rows',
    sentence: skipped
      ? say`Ĉ is zero on every column of the ${squared(rows.length)} Working Basis, so
          ${list(rows, row, 3)} ${plural(rows.length, 'gets', 'get')} a price of 0, and Bw⁻¹ is not needed.`
      : found,
    formula: tex`\hat\Pi_W = \hat C_W B_w^{-1}`,
    symbols: ['pi-hat', 'working-inverse'],
    numbers: [
      inverse && !skipped
        ? tex`${rowVector(cHat)}${matrix(inverse)} = ${rowVector(gather(piHat, rows))}`
        : priceLine('\\hat\\Pi', new Map(rows.map((r) => [r, piHat.get(r) ?? 0]))),
    ],
  };
}

function blockPriceSentence(
  { group, blocks, pi, purpose, context }: StageOf<'btran-3'>,
  moment: Moment,
): Prose {
  const { form } = moment;
  // With Π₀ = 0, only a block in which a key has a cost has any prices.
  const confined = earlier(moment, 'btran-2')?.skipped;
  if (blocks.length === 0) {
    if (purpose === 'row' && !confined && form.shape.blocks > 0)
      return say`No key meets a priced common row, so every block’s prices are zero, and no block inverse is read.`;
    return group === COMMON || form.shape.blocks === 0
      ? say`The columns outside the blocks lie in the common rows alone, so Π₀ is all that they need, and BTRAN 2 has given it.`
      : say`The prices that ${groupWords(group)} need are ${confined ? 'zero or ' : ''}already known, so no block inverse is read.`;
  }
  const rows = blocks.flatMap((i) => rowsOf(form, i));
  const priced = rows.filter((r) => !isZero(pi.get(r)));
  const told = rows.length <= 3 ? rows : priced;
  const zeros = told.length < rows.length && told.length <= 3 ? ', and the rest at 0' : '';
  const prices = priced.length === 0 ? say`every row at 0` : say`${priceList(pi, told)}${zeros}`;
  const inverses = say`${list(blocks, block, 3)} ${plural(blocks.length, 'prices', 'price')} ${prices}`;
  const read = say`the ${plural(blocks.length, 'inverse')} of ${inverses}`;
  if (typeof group === 'object') return say`Several blocks share this turn, so ${read}.`;
  if (group === COUPLING)
    return say`The coupling columns need the prices of each block that they touch. For those still missing, ${read}.`;
  if (purpose === 'row' && blocks.length < form.shape.blocks && !confined)
    return say`A block has no prices unless a key of it meets a priced common row, or has a cost. Of the others, ${read}.`;
  if (purpose === 'row' && blocks.length < form.shape.blocks)
    return say`By Lemma 3, every other block’s prices are zero. Alone, ${read}.`;
  if (group === 'all' && confined)
    return say`Π₀ is zero, so only a block with a cost on a key has prices to work out: ${read}.`;
  if (group === 'all') {
    const why = purpose === 'row' ? 'The pivot row needs every block' : 'Every column is to be priced';
    return say`${why}, so none of the inverses is spared: ${read}.`;
  }
  const why = context.block === null ? 'has its turn' : 'is being solved alone';
  return say`Now ${block(group)} ${why}, so only its inverse is read. With the common rows’ prices charged to its keys, it prices ${prices}.`;
}

function blockPriceNumbers(stage: StageOf<'btran-3'>, moment: Moment): Maths[] {
  const { state, blocks, reduced, pi } = stage;
  const { form } = moment;
  const common = rowsOf(form, COMMON);
  const inverses = blocks.slice(0, 3).map((i) => blockInverse(state, i));
  if (blocks.length === 0 && common.length <= WIDEST_ROW)
    return [namedRows(common.map(row), [[tex`\Pi_0 =`, gather(pi, common)]])];
  if (blocks.length === 0 || blocks.length > 2 || inverses.includes(undefined)) {
    const mine = new Set(blocks);
    return [
      priceLine('\\Pi', new Map([...pi].filter(([r]) => mine.size === 0 || mine.has(form.rowBlock[r])))),
    ];
  }
  const lines = blocks.map((i, k) => {
    const rows = rowsOf(form, i);
    const product = tex`${rowVector(gather(reduced, rows))}${matrix(inverses[k] ?? [])}`;
    return tex`\Pi_{${block(i)}} = ${product} = ${rowVector(gather(pi, rows))}`;
  });
  if (blocks.length > 1 || common.length >= WRITTEN_ORDER) return lines;
  const rows = rowsOf(form, blocks[0]);
  const piHat = rowVector(gather(earlier(moment, 'btran-2')?.piHat, rows));
  const charged = tex`${rowVector(gather(pi, common))}${matrix(commonPart(form, state, blocks[0]))}`;
  return [tex`${piHat} - ${charged} = ${rowVector(gather(reduced, rows))}`, ...lines];
}

export const btran3 = (stage: StageOf<'btran-3'>, moment: Moment): Telling => ({
  title:
    stage.blocks.length > 1
      ? `BTRAN 3: price the rows of ${counted(stage.blocks.length, 'block')}`
      : 'BTRAN 3: price a block’s rows',
  sentence: blockPriceSentence(stage, moment),
  formula: tex`\Pi_i = (\hat\Pi_i - \Pi_0 A_i)\,B_i^{-1}`,
  symbols: ['pi-0', 'block-inverse', 'common-part'],
  numbers: blockPriceNumbers(stage, moment),
  notes: representationNotes(stage, 'prices follow from one another, out from its root'),
});
