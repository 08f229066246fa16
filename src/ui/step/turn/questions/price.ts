/** An entry of Π. Each BTRAN is asked for one: from the Working Basis, or from the first block that it prices. */
import { isZero, numericValue, type Numeric } from '../../../../algebra/numeric.ts';
import { COMMON } from '../../../../problem/problem.ts';
import { columnEntries } from '../../../../problem/standard-form.ts';
import type { Slip } from '../../../judge/judge.ts';
import { same } from '../../../judge/typed-number.ts';
import { commonPart, entry, gather, positions, rowsOf, type StageOf } from '../../../moment/look-ups.ts';
import { dot, factor, joined, tex } from '../../../prose/maths.ts';
import { block, row, say, type Prose } from '../../../prose/prose.ts';
import { inFactors, type NumberQuestion, type Reveal } from './question.ts';
import { columnOf, hardest, paired, slip, termCount, total } from './slips.ts';

const promptFor = (r: number): Prose => say`What is the price Π of row ${row(r)}?`;

const otherRows = (prices: ReadonlyMap<number, Numeric>, rows: readonly number[]): Slip[] =>
  rows
    .filter((r) => !isZero(prices.get(r)))
    .map((r) => slip(entry(prices, r), say`That is the price of row ${row(r)}.`));

function workingPrice(
  first: StageOf<'btran-1'>,
  stage: StageOf<'btran-2'>,
  { form }: Reveal,
): NumberQuestion | null {
  const { state, piHat } = stage;
  const inverse = state.workingInverse;
  if (!inverse || stage.skipped) return null;
  const cHat = gather(first.cHat, positions(state));
  const terms = (k: number) => paired(cHat, columnOf(inverse, k));
  // The common rows open W, so a row's number is its place there. Row 0 has the price 1 or 0.
  const r = hardest(rowsOf(form, COMMON).slice(1), (k) =>
    same(entry(piHat, k), cHat[k]) ? 0 : termCount(terms(k)),
  );
  if (r === null) return null;
  const answer = entry(piHat, r);
  const workingBasis = state.stored.map((column) => gather(column, state.workingRows));
  return {
    kind: 'price',
    prompt: promptFor(r),
    hint: say`The sheet draws Bw⁻¹ transposed. Multiply Ĉ by the line of ${row(r)} there:`,
    needs: inFactors(state.workingColumns, state.workingRows, 'working-inverse'),
    sum: dot(terms(r)),
    answer,
    solution: say`Ĉ times Bw⁻¹, for row ${row(r)}, is ${answer}.`,
    slips: [
      slip(
        total(paired(gather(first.c, state.workingColumns), columnOf(inverse, r))),
        say`That forgets V: it multiplies C by Bw⁻¹. BTRAN 1 has folded the keys’ costs into Ĉ, so start from there.`,
      ),
      slip(
        -numericValue(answer),
        say`The size is right, but the sign is wrong. Π is Ĉ times Bw⁻¹, with no minus.`,
      ),
      slip(
        total(paired(cHat, inverse[r])),
        say`That reads the inverse the wrong way. On the sheet, go along the line of ${row(r)}, not down under a variable.`,
      ),
      slip(
        total(paired(cHat, workingBasis[r])),
        say`That multiplies by the Working Basis itself, not by its inverse.`,
      ),
      slip(cHat[r], say`That is an entry of Ĉ as it stands. It has still to go through Bw⁻¹.`),
      ...otherRows(piHat, state.workingRows),
    ],
  };
}

function blockPrice(
  second: StageOf<'btran-2'>,
  stage: StageOf<'btran-3'>,
  { form }: Reveal,
): NumberQuestion | null {
  const { state, pi } = stage;
  const entries = stage.blocks.flatMap((i) => {
    const inverse = state.blockInverses.get(i) ?? [];
    const reduced = gather(stage.reduced, rowsOf(form, i));
    return inverse.map((_, k) => ({ i, k, inverse, reduced, terms: paired(reduced, columnOf(inverse, k)) }));
  });
  const asked = hardest(entries, ({ terms }) => termCount(terms));
  if (!asked) return null;
  const { i, k, inverse, reduced, terms } = asked;
  const rows = rowsOf(form, i);
  const answer = entry(pi, rows[k]);
  const through = (vector: readonly Numeric[]): number => total(paired(vector, columnOf(inverse, k)));
  const own = gather(second.piHat, rows);
  const common = commonPart(form, state, i);
  const pi0 = gather(second.piHat, rowsOf(form, COMMON));
  const charges = rows.map((_, key) => paired(pi0, columnOf(common, key)));
  const lessCharges = (count: number) =>
    own.map((x, key) => numericValue(x) - total(charges[key].slice(0, count)));
  const keyColumn = gather(columnEntries(form, state.keys[rows[k]]), rows);
  const written = terms.flatMap(([a, b], key) =>
    isZero(a) || isZero(b) ? [] : [tex`\big(${own[key]} - (${dot(charges[key])})\big) \cdot ${factor(b)}`],
  );
  return {
    kind: 'price',
    prompt: promptFor(rows[k]),
    hint: say`For each key of ${block(i)}, subtract Π₀ times its column of A_i from its Ĉ. Then multiply by the line of ${row(rows[k])} in $B_i^{−T}$:`,
    needs: inFactors(
      rows.map((r) => state.keys[r]),
      [...rowsOf(form, COMMON), ...rows],
      'block-inverse',
    ),
    sum: joined(written, '+'),
    answer,
    solution: say`Π̂ less Π₀ A_i, taken through the inverse of ${block(i)}, gives ${answer}.`,
    slips: [
      slip(
        -numericValue(answer),
        say`The size is right, but the sign is wrong. Π₀ A_i is subtracted, and the costs stand in the matrix with a minus.`,
      ),
      slip(reduced[k], say`That is Π̂ less Π₀ A_i. It has still to go through the inverse of ${block(i)}.`),
      slip(through(own), say`That forgets the common rows: subtract Π₀ A_i before the block’s inverse.`),
      slip(
        through(lessCharges(1)),
        say`That counts only the objective’s row. The keys also use the other common rows, at the prices Π₀.`,
      ),
      slip(
        total(paired(reduced, inverse[k])),
        say`That reads the inverse the wrong way. On the sheet, go along the line of ${row(rows[k])}, not down under a key.`,
      ),
      slip(
        total(paired(reduced, keyColumn)),
        say`That multiplies by the block’s basis itself, not by its inverse.`,
      ),
      ...otherRows(pi, rows),
    ],
  };
}

/** Even pivots prefer the Working Basis and odd ones a block, so that both are practised. */
export function priceQuestion(reveal: Reveal): NumberQuestion | null {
  const { stages, index, pivot } = reveal;
  const at = stages.findLastIndex(({ id }, k) => id === 'btran-2' && k <= index);
  const [first, second] = [stages[at - 1], stages[at]];
  if (at < 1 || first.id !== 'btran-1' || second.id !== 'btran-2') return null;
  const working = { at, question: workingPrice(first, second, reveal) };
  const blocks = [];
  for (let k = at + 1; k < stages.length; k++) {
    const stage = stages[k];
    if (stage.id === 'btran-3') blocks.push({ at: k, question: blockPrice(second, stage, reveal) });
    else if (stage.id !== 'pricing') break;
  }
  const asked = (pivot % 2 === 0 ? [working, ...blocks] : [...blocks, working]).find(
    ({ question }) => question,
  );
  return asked?.at === index ? asked.question : null;
}
