/** Counts in words. A pivot's number is a name and not a count: it stays plain, as in a link. */

/** "74,000". Not toLocaleString, whose first call costs more than a small solve. */
export const countText = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const plural = (count: number, one: string, many = `${one}s`): string => (count === 1 ? one : many);

/** "1 block", "1,200 blocks". */
export const counted = (count: number, one: string, many?: string): string =>
  `${countText(count)} ${plural(count, one, many)}`;
