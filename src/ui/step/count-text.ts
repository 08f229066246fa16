/** "74,000". Four digits stay plain, so that "Pivot 1234" reads as it does in a link. */
export const countText = (count: number): string =>
  count < 10_000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 block", "3 blocks". */
export const counted = (count: number, noun: string): string =>
  `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
