/** Where two runs of one problem part. */
import type { RunState } from '../store/run-client.ts';

type Path = Pick<RunState, 'summaries' | 'end'>;

/** A pivot's number; `unknown` while the runs agree as far as they have come. */
export type Parting = number | 'never' | 'unknown';

/** The first pivot that the two do not share: they take different pairs of columns, or only one takes any. */
export function partingOf(left: Path, right: Path): Parting {
  const common = Math.min(left.summaries.length, right.summaries.length);
  for (let k = 0; k < common; k++) {
    const [a, b] = [left.summaries[k], right.summaries[k]];
    if (a.entering !== b.entering || a.leaving !== b.leaving) return k + 1;
  }
  const shorter = [left, right].filter(({ summaries }) => summaries.length === common);
  if (shorter.some(({ end }) => !end)) return 'unknown';
  return shorter.length === 2 ? 'never' : common + 1;
}
