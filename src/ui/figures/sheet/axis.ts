/**
 * Folding. An axis is a sequence of lines, rows or columns, in groups. An open line has room for numbers; each run
 * of the others is one narrow segment, which shows only where its nonzeros are. Sizes are in em.
 */
import type { Part } from '../../prose/hue.ts';
import { cached } from '../cached.ts';

/** The lines from `from` up to `to`. A band merges `blocks` idle blocks, and `part` is the first of them. */
export interface LineGroup {
  readonly part: Part;
  readonly blocks: number;
  readonly from: number;
  readonly to: number;
}

export interface Segment {
  readonly group: LineGroup;
  readonly from: number;
  readonly to: number;
  readonly open: boolean;
  /** It stands for its whole group, and has room for the group's name. */
  readonly named: boolean;
  readonly size: number;
}

/** In em: the size of each folded line, up to the limit in `folds`, and the least size of an unnamed fold. */
const [PITCH, SHORTEST] = [0.3, 0.4];

export class Axis {
  readonly groups: readonly LineGroup[];
  private readonly opened = new Set<number>();
  /** Null once a line has opened or folded. */
  private knownLength: number | null = null;
  private readonly sizes = new Map<number, number>();
  private readonly measure: (line: number) => number;
  private readonly folds: { readonly named: number; readonly longest: number };

  constructor(groups: readonly LineGroup[], measure: Axis['measure'], folds: Axis['folds']) {
    this.groups = groups.filter(({ from, to }) => to > from);
    this.measure = measure;
    this.folds = folds;
  }

  get open(): ReadonlySet<number> {
    return this.opened;
  }

  setOpen(line: number, open: boolean): void {
    if (open) this.opened.add(line);
    else this.opened.delete(line);
    this.knownLength = null;
  }

  foldAll(): void {
    this.opened.clear();
    this.knownLength = null;
  }

  segments(): Segment[] {
    const open = [...this.open].sort((a, b) => a - b);
    return this.groups.flatMap((group) => {
      const own = open.filter((line) => line >= group.from && line < group.to);
      const gaps = [...own, group.to].map((to, k) => ({ from: k > 0 ? own[k - 1] + 1 : group.from, to }));
      const widest = gaps.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
      return gaps.flatMap((gap, k): Segment[] => {
        const named = gap === widest && (own.length === 0 || group.blocks > 1);
        const [least, most] = named
          ? [this.folds.named, this.folds.longest]
          : [SHORTEST, this.folds.longest / 2];
        const size = Math.max(least, Math.min(most, (gap.to - gap.from) * PITCH));
        const folded = gap.to > gap.from ? [{ group, ...gap, open: false, named, size }] : [];
        if (k === own.length) return folded;
        const line = own[k];
        return [
          ...folded,
          { group, from: line, to: line + 1, open: true, named: false, size: this.sizeOf(line) },
        ];
      });
    });
  }

  length(): number {
    return (this.knownLength ??= lengthOf(this.segments()));
  }

  private sizeOf(line: number): number {
    return cached(this.sizes, line, () => this.measure(line));
  }
}

export const lengthOf = (segments: readonly Segment[]): number =>
  segments.reduce((sum, { size }) => sum + size, 0);

/** A request to open some lines on one or more axes. It is granted whole or not at all. */
export type Wish = readonly (readonly [axis: Axis, lines: readonly number[]])[];

/** Opens the wish's lines if everything still `fits`, and says whether they are open. */
export function grant(wish: Wish, fits: () => boolean): boolean {
  const added = wish.flatMap(([axis, lines]) =>
    lines.filter((line) => !axis.open.has(line)).map((line) => [axis, line] as const),
  );
  for (const [axis, line] of added) axis.setOpen(line, true);
  if (added.length === 0 || fits()) return true;
  for (const [axis, line] of added) axis.setOpen(line, false);
  return false;
}
