import { allOperations } from '../simplex/frames.ts';
import type { RunFlags } from '../library/config.ts';
import { jsonOf, rangesJson } from '../library/json.ts';
import { rangesOf } from '../simplex/ranging/ranger.ts';
import { isQuadraticOn } from '../strategies/quadratic.ts';
import { runToEnd, shortcutsOf, startRun } from '../strategies/solve.ts';
import { traceRecords } from '../strategies/trace.ts';
import { reportOf } from '../worker/report.ts';
import { configIn, readInput, type InputFlags } from './input.ts';
import { rangesText } from './ranges.ts';
import { print, tell, withProgress } from './terminal.ts';
import { workText } from './text.ts';
import { writeTrace } from './trace-file.ts';
import { proofText, tellNoVerdict, UNDECIDED, verdictText } from './verdict.ts';

interface SolveFlags extends InputFlags, RunFlags {
  readonly json?: boolean;
  readonly ranges?: boolean;
  readonly trace?: string;
}

export async function solveCommand(file: string, flags: SolveFlags): Promise<void> {
  const { form, formMs, heading } = await readInput(file, flags);
  const config = configIn(file, form, flags);
  if (isQuadraticOn(config.strategy, form))
    tell(
      `${file}: warning: The time of ${config.strategy} grows with the square of the number of blocks. The default strategy is far quicker here.`,
    );
  const start = performance.now();
  const session = startRun(form, config, false);
  const result =
    flags.trace === undefined
      ? withProgress(config.strategy, (onPivot) => runToEnd(session, onPivot))
      : writeTrace(flags.trace, [file, flags.dec ?? file], traceRecords(form, config, session));
  const report = reportOf(form, config, result, formMs + performance.now() - start);
  const { outcome } = result;

  if (outcome.status === 'undecided') tellNoVerdict(file, config.arithmetic, UNDECIDED[outcome.cause]);
  const ranges = flags.ranges ? rangesOf(session) : undefined;
  if (flags.json)
    return print(JSON.stringify({ ...jsonOf(report), ranges: ranges && rangesJson(form, ranges) }, null, 2));
  const work = workText(report.pivots, allOperations(report.operations), report.solveMs);
  const shortcuts = Object.entries(shortcutsOf(form, config)).map(([id, value]) => `${id}=${value}`);
  const chosen = shortcuts.length > 0 ? `\nOptions chosen for a large run: ${shortcuts.join(', ')}` : '';
  print(
    `${heading}\n${config.strategy}, ${config.arithmetic} arithmetic: ${work}${chosen}`,
    ...verdictText(form, outcome),
    ...proofText(config.arithmetic, outcome),
    ...(ranges ? rangesText(form, ranges) : []),
  );
}
