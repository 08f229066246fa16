export const SIDES = ['left', 'right'] as const;
export type SideId = (typeof SIDES)[number];
export type Sides<T> = Readonly<Record<SideId, T>>;

export const bothSides = <T>(make: (side: SideId) => T): Sides<T> => ({
  left: make('left'),
  right: make('right'),
});

export const otherSide = (side: SideId): SideId => (side === 'left' ? 'right' : 'left');
