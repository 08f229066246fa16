import { isCuts, isPrices, type Stop } from '../stops.ts';
import { cutGrid } from './cut-grid.ts';
import type { Grid } from './grid.ts';
import { proposalGrid } from './proposal-grid.ts';

/** Null where the verdict came before there was a master. */
export const masterGrid = (stop: Stop): Grid | null =>
  isPrices(stop) ? proposalGrid(stop) : isCuts(stop) ? cutGrid(stop) : null;
