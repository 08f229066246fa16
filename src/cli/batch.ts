/** `gbbf compare --batch`: every strategy that fits, on each of some random problems. */
import { stderr } from 'node:process';
import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { counted, countText } from '../formats/counts.ts';
import {
  BATCH_LIMITS,
  BATCH_PARAMETERS,
  checkedBatch,
  fieldsOf,
  type Batch,
} from '../worker/compare/batch.ts';
import { HEADINGS, PIVOT_MEASURES, WORK_MEASURES } from '../worker/compare/measures.ts';
import { disputed, standingsOf } from '../worker/compare/standings.ts';
import { runTrials, type Plan, type Trial } from '../worker/compare/trials.ts';
import { NO_VERDICT, Refusal } from './failure.ts';
import { print, tell } from './terminal.ts';
import { milliseconds, table } from './text.ts';

function batchOf(text: string): Batch {
  const { fields, stray } = fieldsOf(text);
  const names = Object.values(BATCH_PARAMETERS).join(', ');
  if (stray !== null) throw new Refusal(`--batch has "${stray}". It takes NAME:NUMBER, for ${names}.`);
  const batch = checkedBatch(fields);
  if (!('cause' in batch)) return batch;
  const { least, most } = BATCH_LIMITS[batch.field];
  const cause = {
    range: `must be a whole number from ${least} to ${countText(most)}`,
    'one-block': 'needs at least two blocks to couple',
    'last-seed': `would go past ${countText(most)} before the last problem`,
  }[batch.cause];
  throw new Refusal(`In --batch, ${BATCH_PARAMETERS[batch.field]} ${cause}.`);
}

function report(batch: Batch, { arithmetic }: Plan, trials: readonly Trial[]): string[] {
  const standings = standingsOf(trials).sort((a, b) => a.figures.operations - b.figures.operations);
  const paths = standings.map(({ strategy, figures }) => [
    strategy,
    String(figures.wins),
    ...PIVOT_MEASURES.map((measure) => figures[measure].toFixed(1)),
  ]);
  const work = standings.map(({ strategy, figures }) => [
    strategy,
    ...WORK_MEASURES.map((measure) => countText(Math.round(figures[measure]))),
    milliseconds(figures.solveMs),
  ]);
  return [
    `${counted(batch.problems, 'random problem')} from seed ${batch.seed}: ${counted(batch.blocks, 'block')} of ` +
      `${counted(batch.rowsPerBlock, 'row')} and ${counted(batch.columnsPerBlock, 'column')}, ` +
      `${counted(batch.commonRows, 'common row')}, ${counted(batch.couplingColumns, 'coupling column')}\n` +
      `Means of every strategy that fits, in ${arithmetic} arithmetic, the least work first`,
    table([['Strategy', 'Wins', ...PIVOT_MEASURES.map((measure) => HEADINGS[measure])], ...paths], 1),
    table([['Strategy', ...WORK_MEASURES.map((measure) => HEADINGS[measure]), 'ms'], ...work], 1),
  ];
}

export function batchCommand(text: string, flags: { arithmetic?: ArithmeticId; json?: boolean }): void {
  const batch = batchOf(text);
  const plans: Plan[] = [];
  const trials: Trial[] = [];
  const show = (progress: string): void => void (stderr.isTTY && stderr.write(`\r\x1b[K${progress}`));
  runTrials(
    { subject: batch, arithmetic: flags.arithmetic ?? null },
    {
      onPlan: (plan) => plans.push(plan),
      onTrial: (trial) => {
        trials.push(trial);
        show(`Problem ${Math.ceil(trials.length / plans[0].strategies.length)} of ${batch.problems}`);
      },
    },
  );
  show('');
  for (const seed of disputed(trials)) {
    tell(`Seed ${seed}: the strategies did not all reach the same verdict.`);
    process.exitCode = NO_VERDICT;
  }
  if (flags.json)
    print(
      JSON.stringify(
        trials.map((trial) => ({ ...trial, arithmetic: plans[0].arithmetic })),
        null,
        2,
      ),
    );
  else print(...report(batch, plans[0], trials));
}
