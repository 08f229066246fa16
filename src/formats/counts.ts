/** Counts as text. Do not use these for a pivot's number, which is written without commas, as in a link. */

/** "74,000". Not toLocaleString, whose first call costs more than a small solve. */
export const countText = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

/** "1 block", "1,200 blocks". */
export const counted = (count: number, one: string, many?: string): string =>
  `${countText(count)} ${plural(count, one, many)}`;
