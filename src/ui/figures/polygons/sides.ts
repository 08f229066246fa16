/** Two runs in one picture are the left and the right side. One alone is neither. */
export const sideOf = (runs: readonly unknown[], k: number): 'left' | 'right' | undefined =>
  runs.length > 1 ? (k === 0 ? 'left' : 'right') : undefined;
