import { COMMON, type Model } from '../problem.ts';

/** A block is a stray if the typical one is this many times as large. */
const STRAY_RATIO = 16;

/** The size of the block that holds the median row, with the rows ranked by the sizes of their blocks. */
function typicalSize(rowBlock: readonly number[], sizes: Int32Array): number {
  const byRow = Int32Array.from(rowBlock.filter((block) => block !== COMMON)).map((block) => sizes[block]);
  return byRow.sort()[byRow.length >> 1];
}

/**
 * Where a commodity never reaches a node, that node's row is empty, or a block of its own. The modeller counts it
 * with the commodity's other rows all the same, and only its place in the file says so. So where most rows lie in
 * large blocks, a stray joins the large block before it, and an empty row goes where the row before it has gone.
 */
export function gatherStrays({ rows }: Model, rowBlock: readonly number[]): readonly number[] {
  const sizes = new Int32Array(rows.length + 1);
  for (const block of rowBlock) sizes[block]++;
  const typical = typicalSize(rowBlock, sizes);
  if (typical < STRAY_RATIO) return rowBlock;

  const isLarge = (block: number): boolean => block !== COMMON && sizes[block] * STRAY_RATIO > typical;
  const hosts = new Map<number, number>();
  let lastLarge = rowBlock.find(isLarge) ?? COMMON;
  let last = lastLarge;
  return rowBlock.map((block, r) => {
    if (rows[r].columns.length === 0) return last;
    if (isLarge(block)) lastLarge = block;
    if (block !== COMMON && !hosts.has(block)) hosts.set(block, lastLarge);
    return (last = hosts.get(block) ?? COMMON);
  });
}
