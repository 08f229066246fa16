/** The stretch of numbers that a range's slider covers. */
import { numericValue } from '../../../algebra/numeric.ts';
import type { Range } from '../../../simplex/ranging/range.ts';

export interface Scale {
  readonly min: number;
  readonly max: number;
  /** 1, 2 or 5 times a power of ten, so that a drag gives numbers that one would type. */
  readonly step: number;
}

/** How far past an end the slider goes, as a share of what lies between the ends. */
const MARGIN = 0.5;
const MOST_STEPS = 100;

/** It holds the number and both ends with room to spare, and an open side goes as far as the other. */
export function scaleOf({ value, lowest, highest }: Range): Scale {
  const own = numericValue(value);
  const [down, up] = [lowest, highest].map((end) => end && Math.abs(numericValue(end.at) - own));
  const open = Math.max(down ?? 0, up ?? 0) || Math.abs(own) / 2 || 1;
  const [below, above] = [down ?? open, up ?? open];
  const margin = MARGIN * (below + above || open);
  const [from, to] = [own - below - margin, own + above + margin];
  const least = (to - from) / MOST_STEPS;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = tidy(power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10));
  return { min: tidy(Math.floor(from / step) * step), max: tidy(Math.ceil(to / step) * step), step };
}

const tidy = (x: number): number => Number(x.toPrecision(12));

/** From 0 to 1. */
export const shareOf = ({ min, max }: Scale, x: number): number =>
  Math.min(1, Math.max(0, (x - min) / (max - min)));
