/** Selectors for the parts of the figures that lessons point at. */
import type { Proposal } from '../../decomposition/rounds.ts';
import type { FactorId } from '../moment/activity.ts';

type Indices = number | readonly number[];

const listed = (indices: Indices): readonly number[] => (typeof indices === 'number' ? [indices] : indices);

/** The cells `name:i`, or `name:i:j`, for all the indices given. */
function cells(within: string, name: string, first: Indices, second?: Indices): string {
  const tails = second === undefined ? [''] : listed(second).map((j) => `:${j}`);
  return listed(first)
    .flatMap((i) => tails.map((tail) => `${within} [data-spot="${name}:${i}${tail}"]`))
    .join(',');
}

const figure = (name: string): string => `[data-figure="${name}"]`;
export const flowSheet = (name: string): string => `${figure(name)} svg`;
export const factor = (id: FactorId): string => `[data-factor="${id}"]`;
export const polygon = (block: number): string => `.block-view[data-block="${block}"] svg`;

/** A panel of Compare, or one side's share of it. */
export const panel = (id: string, side?: 'left' | 'right'): string =>
  `[data-panel="${id}"]${side ? `[data-side="${side}"]` : ''}`;

export const inMatrix = (name: string, first: Indices, second?: Indices): string =>
  cells(figure('matrix'), name, first, second);

export const inFactors = (name: string, first: Indices, second?: Indices): string =>
  cells(figure('factors'), name, first, second);

export const inMaster = (name: string, first: Indices, second?: Indices): string =>
  cells(figure('master'), name, first, second);

/** A proposal's entries in the master. */
export const ofProposal = ({ block, number }: Proposal, rows: readonly number[]): string =>
  rows.map((r) => `${figure('master')} [data-spot="proposal:${r}:${block}.${number}"]`).join(',');

export const inTableau = (basic: Indices, column: number): string =>
  cells(figure('tableau'), 'tableau', basic, column);
