import { countText } from '../formats/counts.ts';
import { configsFor, misfit, type RunFlags } from '../library/config.ts';
import { jsonOf } from '../library/json.ts';
import { fittingStrategies, STRATEGIES } from '../strategies/list.ts';
import {
  HEADINGS,
  measuresOf,
  PIVOT_MEASURES,
  WORK_MEASURES,
  type Measure,
} from '../worker/compare/measures.ts';
import { countedReport, type CountedReport } from '../worker/report.ts';
import { batchCommand } from './batch.ts';
import { NO_VERDICT, Refusal } from './failure.ts';
import { readInput, type InputFlags } from './input.ts';
import { print, tell, withProgress } from './terminal.ts';
import { decimal, milliseconds, table } from './text.ts';

const headings = (measures: readonly Measure[]): string[] => measures.map((measure) => HEADINGS[measure]);
const cells = (measures: readonly Measure[], report: CountedReport): string[] =>
  measures.map((measure) => countText(measuresOf(report, report.cases)[measure]));

/** The page's one table is cut in two, to fit a terminal. */
function tables(reports: readonly CountedReport[]): string[] {
  const paths = reports.map((report) => [
    report.strategy,
    report.status,
    report.objective === null ? '' : decimal(report.objective),
    ...cells(PIVOT_MEASURES, report),
  ]);
  const work = reports.map((report) => [
    report.strategy,
    ...cells(WORK_MEASURES, report),
    milliseconds(report.solveMs),
  ]);
  return [
    table([['Strategy', 'Verdict', 'Objective', ...headings(PIVOT_MEASURES)], ...paths], 2),
    table([['Strategy', ...headings(WORK_MEASURES), 'ms'], ...work], 1),
  ];
}

export async function compareCommand(
  file: string | undefined,
  flags: InputFlags & RunFlags & { json?: boolean; batch?: string | true },
): Promise<void> {
  const { batch } = flags;
  if ((file === undefined) === (batch === undefined))
    throw new Refusal('Give compare either a file or --batch.');
  if (file === undefined) return batchCommand(typeof batch === 'string' ? batch : '', flags);
  const { form, formMs, heading } = await readInput(file, flags);
  const reports = configsFor(form, fittingStrategies(form), flags).map((config) => {
    const report = withProgress(config.strategy, (onPivot) => countedReport(form, config, onPivot));
    if (report.status === 'undecided') {
      tell(`${file}: ${config.strategy} reached no verdict.`);
      process.exitCode = NO_VERDICT;
    }
    return { ...report, solveMs: formMs + report.solveMs };
  });
  if (flags.json) return print(JSON.stringify(reports.map(jsonOf), null, 2));
  const misfits = STRATEGIES.flatMap(({ id }) => {
    const reason = misfit(id, form);
    return reason ? [`${id} ${reason}.`] : [];
  });
  print(
    `${heading}\nEvery strategy that fits, in ${reports[0].arithmetic} arithmetic`,
    ...tables(reports),
    ...(misfits.length > 0 ? [misfits.join('\n')] : []),
  );
}
