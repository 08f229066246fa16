/** What the rungs so far show, in words. Nothing is said of a size that has not run. */
import { counted, countText } from '../../../formats/counts.ts';
import { SEEDS, type Kind, type Rung } from '../../../worker/compare/growth-plan.ts';

/** An entrant's work as a share of the plain method's, at each size where both reached the optimum. */
const sharesOf = (rungs: readonly Rung[], k: number) =>
  rungs.flatMap(({ blocks, plain, entrants }) => {
    const own = entrants[k];
    return own && plain ? { blocks, share: own.operations / plain.operations } : [];
  });

/** The size from which an entrant does less work in all than the plain method, at every size that has run. */
export function crossingOf(rungs: readonly Rung[], k: number): number | null {
  const shares = sharesOf(rungs, k);
  return shares.at(shares.findLastIndex(({ share }) => share >= 1) + 1)?.blocks ?? null;
}

const percent = (share: number): string =>
  share < 0.005 ? 'under 1%' : `${countText(Math.round(100 * share))}%`;

export function findingOf(rungs: readonly Rung[], k: number): string {
  const last = sharesOf(rungs, k).at(-1);
  if (!last) return rungs.length > 0 ? 'cannot solve these problems.' : '';
  const from = crossingOf(rungs, k);
  const at = `${percent(last.share)} of its work at ${last.blocks}`;
  return from === null
    ? `has not overtaken the plain method: it does ${at} blocks.`
    : `beats the plain method from ${from} blocks on, and does ${at}.`;
}

export function plainFinding(rungs: readonly Rung[]): string {
  const { plain, blocks } = rungs.findLast((rung) => rung.plain) ?? {};
  const pricing = plain
    ? ` At ${blocks} blocks that pricing is ${percent(plain.pricing / plain.operations)} of its work.`
    : '';
  return `keeps one sparse LU of the whole basis, and prices every column.${pricing}`;
}

export const kindText = ({ rowsPerBlock, columnsPerBlock, commonRows, couplingColumns }: Kind): string =>
  `Operations really done, by the textbook’s rules: means of ${SEEDS.length} random problems with blocks of ` +
  `${rowsPerBlock} × ${columnsPerBlock}, ${counted(commonRows, 'common row')}` +
  `${couplingColumns > 0 ? ` and ${counted(couplingColumns, 'coupling column')}` : ''}.`;
