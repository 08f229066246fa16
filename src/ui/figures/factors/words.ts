import type { InverseDescription } from '../../../algebra/inverse/inverse.ts';
import { counted } from '../../../formats/counts.ts';
import type { State } from '../../../simplex/state.ts';

const REPRESENTATIONS = {
  product: 'product form',
  lu: 'LU, Forrest–Tomlin',
  tree: 'spanning tree',
  key: 'single key',
  dense: 'dense inverse',
  explicit: 'explicit inverse',
};

export const blockKeptAs = ({ representation }: InverseDescription): string =>
  REPRESENTATIONS[representation];

export const workingKeptAs = ({ workingRepresentation: { representation } }: State): string =>
  representation === 'product' ? 'LU, then etas' : REPRESENTATIONS[representation];

export const vKeptAs = ({ vStored }: State): string =>
  vStored ? 'stored by columns' : 'not stored: regenerated when needed';

export const sizeOf = ({ nonzeros, updates }: InverseDescription): string =>
  `${counted(nonzeros, 'number')}, ${counted(updates, 'update')} since its inversion`;
