import { counted, countText } from '../../../formats/counts.ts';
import { COMMON, type Shape, type Structure } from '../../../problem/problem.ts';
import type { Reading, SignKind } from '../../../worker/problem/protocol.ts';

const some = (count: number, noun: string): string => (count === 0 ? `no ${noun}s` : counted(count, noun));

/** "2 blocks", "2 common rows", "1 coupling column"; a border that is not there is left out. */
export const formParts = ({ blocks, commonRows, couplingColumns }: Shape): string[] => [
  some(blocks, 'block'),
  ...(commonRows > 0 ? [counted(commonRows, 'common row')] : []),
  ...(couplingColumns > 0 ? [counted(couplingColumns, 'coupling column')] : []),
];

export const sizeText = ({ rows, columns, nonzeros }: Shape): string =>
  [some(rows, 'row'), some(columns, 'column'), some(nonzeros, 'nonzero')].join(', ');

const SIGNS: Record<SignKind, string> = {
  nonnegative: '≥ 0',
  nonpositive: '≤ 0',
  free: 'free',
  bounded: 'with other bounds',
};

/** For more variables than can be listed: "Variables: 400 are ≥ 0, 3 are free". */
export const signsText = (signs: Reading['signs']): string =>
  `Variables: ${(Object.keys(SIGNS) as SignKind[])
    .filter((kind) => signs[kind] > 0)
    .map(
      (kind) =>
        `${countText(signs[kind])} ${kind === 'bounded' ? '' : signs[kind] === 1 ? 'is ' : 'are '}${SIGNS[kind]}`,
    )
    .join(', ')}`;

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
