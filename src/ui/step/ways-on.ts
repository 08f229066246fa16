import type { Place } from '../store/address.ts';

/** In the opening example: the entering column passes through a block's inverse, the Working Basis and V. */
export const ALL_THREE_WORK = { pivot: 9, stage: 'ftran-1', part: 1 };

/** Where the first visit leads. */
export const WAYS_ON: readonly {
  readonly name: string;
  readonly detail: string;
  readonly place: Partial<Place>;
}[] = [
  {
    name: 'Watch a pivot',
    detail: 'One in which all three pieces have work to do.',
    place: { position: ALL_THREE_WORK },
  },
  {
    name: 'Take the first lesson',
    detail: 'It starts from the simplex tableau that you know.',
    place: { view: 'learn', lesson: 'blocks' },
  },
  {
    name: 'See Rosen against CCA',
    detail: 'Two ways to bring the plants to terms, side by side.',
    place: { view: 'compare' },
  },
];
