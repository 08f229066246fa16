import { counted } from '../../../formats/counts.ts';
import { COMMON, type Shape, type Structure } from '../../../problem/problem.ts';

const some = (count: number, noun: string): string => (count === 0 ? `no ${noun}s` : counted(count, noun));

/** "2 blocks", "2 common rows", "1 coupling column"; a border that is not there is left out. */
export const formParts = ({ blocks, commonRows, couplingColumns }: Shape): string[] => [
  some(blocks, 'block'),
  ...(commonRows > 0 ? [counted(commonRows, 'common row')] : []),
  ...(couplingColumns > 0 ? [counted(couplingColumns, 'coupling column')] : []),
];

export const sizeText = ({ rows, columns, nonzeros }: Shape): string =>
  [some(rows, 'row'), some(columns, 'column'), some(nonzeros, 'nonzero')].join(', ');

/** A block's name; null for the common rows. */
export const nameOf = ({ blockNames }: Structure, block: number): string | null =>
  block === COMMON ? null : blockNames[block - 1];

export const placeText = (block: string | null): string =>
  block === null ? 'the common rows' : `block ${block}`;

export function newBlockName({ blockNames }: Structure): string {
  const taken = new Set(blockNames);
  let number = blockNames.length + 1;
  while (taken.has(`${number}`)) number++;
  return `${number}`;
}
