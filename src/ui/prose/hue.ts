import { COMMON, COUPLING } from '../../problem/problem.ts';

const BLOCK_HUES = 6;

/** A block's number, COMMON, COUPLING, or the Working Basis. */
export type Part = number | 'working';

/** The theme's name for a part's hue: "block-2", "common", "coupling" or "working". As `data-hue`, it sets --hue. */
export function hueName(part: Part): string {
  if (part === 'working') return part;
  if (part === COMMON) return 'common';
  return part === COUPLING ? 'coupling' : `block-${((part - 1) % BLOCK_HUES) + 1}`;
}

/** A part's hue as a CSS colour. */
export const hueOf = (part: Part): string => `var(--${hueName(part)})`;
