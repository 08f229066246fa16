import { sign, toNumber, toText, type Rational } from './rational.ts';

/** A number of either arithmetic, as records carry it. */
export type Numeric = Rational | number;

export const numericValue = (x: Numeric): number => (typeof x === 'number' ? x : toNumber(x));
export const numericSign = (x: Numeric): number => (typeof x === 'number' ? Math.sign(x) || 0 : sign(x));
export const numericText = (x: Numeric): string => (typeof x === 'number' ? String(x) : toText(x));
