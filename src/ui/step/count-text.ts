/** "74,000". A pivot's number is a name and not a count: it stays plain, as in a link. */
export const countText = (count: number): string => count.toLocaleString('en');

/** "1 block", "3 blocks". */
export const counted = (count: number, noun: string): string =>
  `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
