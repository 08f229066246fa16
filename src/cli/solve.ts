import { counted } from '../formats/counts.ts';
import { solve } from '../strategies/solve.ts';
import { traceRecords } from '../strategies/trace.ts';
import { allOperations } from '../worker/compare/measures.ts';
import { reportOf } from '../worker/report.ts';
import { configFor, type RunFlags } from './config.ts';
import { NO_VERDICT } from './failure.ts';
import { readInput } from './input.ts';
import { jsonOf } from './json.ts';
import { print, tell, withProgress } from './terminal.ts';
import { milliseconds } from './text.ts';
import { writeTrace } from './trace-file.ts';
import { UNDECIDED, verdictText } from './verdict.ts';

interface SolveFlags extends RunFlags {
  readonly json?: boolean;
  readonly trace?: string;
}

export async function solveCommand(file: string, flags: SolveFlags): Promise<void> {
  const { form, formMs, heading } = await readInput(file, flags);
  const config = configFor(file, form, flags);
  const start = performance.now();
  const result =
    flags.trace === undefined
      ? withProgress(config.strategy, (onPivot) => solve(form, config, onPivot))
      : writeTrace(flags.trace, [file, flags.dec ?? file], traceRecords(form, config));
  const report = reportOf(form, config, result, formMs + performance.now() - start);
  const { outcome } = result;

  if (outcome.status === 'undecided') {
    const advice = config.arithmetic === 'float' ? ' Try --arithmetic exact.' : '';
    tell(`${file}: No verdict: ${UNDECIDED[outcome.cause]}.${advice}`);
    process.exitCode = NO_VERDICT;
  }
  if (flags.json) return print(JSON.stringify(jsonOf(report), null, 2));
  const work = [
    counted(report.pivots, 'pivot'),
    counted(allOperations(report.operations), 'operation'),
    `${milliseconds(report.solveMs)} ms`,
  ];
  print(
    `${heading}\n${config.strategy}, ${config.arithmetic} arithmetic: ${work.join(', ')}`,
    ...verdictText(form, outcome),
  );
}
