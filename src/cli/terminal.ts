/** Results go to standard output, and everything else to standard error. */
import type { PivotSummary } from '../simplex/frames.ts';

const { stdout, stderr } = process;

export function print(...paragraphs: readonly string[]): void {
  stdout.write(`${paragraphs.join('\n\n')}\n`);
}

export function tell(line: string): void {
  stderr.write(`${line}\n`);
}

const PROGRESS_MS = 500;

/** A line that is written over as a long run goes on. A log or a pipe gets none. */
export function withStatusLine<Step, T>(
  lineOf: (step: Step) => string,
  run: (onStep?: (step: Step) => void) => T,
): T {
  if (!stderr.isTTY) return run();
  const show = (text: string): void => void stderr.write(`\r\x1b[K${text}`);
  let due = performance.now() + PROGRESS_MS;
  try {
    return run((step) => {
      if (performance.now() < due) return;
      due = performance.now() + PROGRESS_MS;
      show(lineOf(step));
    });
  } finally {
    show('');
  }
}

export const withProgress = <T>(label: string, run: (onPivot?: (summary: PivotSummary) => void) => T): T =>
  withStatusLine(({ totals }: PivotSummary) => `${label}: pivot ${totals.pivots}`, run);
