import { create } from 'zustand';

interface Highlight {
  readonly column: number | null;
  readonly row: number | null;
}

/** The variable and the row that the reader points at. They light up wherever they appear. */
export const useHighlight = create<Highlight>(() => ({ column: null, row: null }));

export const highlightColumn = (column: number | null): void => useHighlight.setState({ column });
export const highlightRow = (row: number | null): void => useHighlight.setState({ row });
