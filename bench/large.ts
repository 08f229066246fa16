/** A corpus's larger models as a user would run them: with the default strategy, and no options. */
import { join } from 'node:path';
import { standardForm } from '../src/problem/standard-form.ts';
import { defaultStrategy } from '../src/strategies/list.ts';
import { firstSolve, LIMIT_SECONDS, wholeCommand } from './cold.ts';
import { isOptimum, LARGE_ROWS, problemOf, readCorpus, type CorpusModel } from './corpus-models.ts';
import { figure, printHead, printRow, target } from './table.ts';
import { geometricMean, runGbbf, runHighs, sideBySide } from './timing.ts';

/** Kennington's multicommodity flows, which are what the method is for. */
const FLOWS = /^(ken|pds)-/;
const WARM_TARGETS: Readonly<Partial<Record<string, number>>> = { 'ken-11': 1.5, 'pds-06': 4 };

const nameOf = ({ name }: CorpusModel): string => name.replace(/\..*/, '');

async function benchFlows(models: readonly CorpusModel[]): Promise<boolean> {
  const times = ['Warm, ms', 'HiGHS warm, ms', 'Cold, ms', 'HiGHS cold, ms'];
  printHead('Model', 'Rows', 'Blocks', 'Common rows', 'Pivots', ...times);
  const ratios = [];
  for (const model of models) {
    const name = nameOf(model);
    const problem = await problemOf(model, 'detect');
    const form = standardForm(problem);
    const [warm, warmHighs] = sideBySide(
      name,
      () => runGbbf(problem, defaultStrategy(form)),
      () => runHighs(problem),
    );
    const [cold, highs] = sideBySide(
      name,
      () => firstSolve('gbbf', model.file),
      () => firstSolve('highs', model.file),
    );
    const { rows, blocks, commonRows } = form.shape;
    const counts = [rows, blocks, commonRows, warm.pivots].map((count) => count.toLocaleString('en'));
    printRow(name, ...counts, warm.ms, warmHighs.ms, cold.ms, highs.ms);
    ratios.push({ name, warm: warm.ms / warmHighs.ms, cold: cold.ms / highs.ms });
  }
  console.log();
  const met = ratios.flatMap(({ name, warm }) => {
    const most = WARM_TARGETS[name];
    return most === undefined ? [] : [target(`${name} against HiGHS`, warm, 'at most', most)];
  });
  const cold = geometricMean(ratios.map((each) => each.cold));
  return [...met, target('These from a cold start, against HiGHS', cold, 'at most', 3)].every(Boolean);
}

/** Each model of the corpus's `large` folder, by the built command. */
export function benchCommands(folder: string): boolean {
  const models = readCorpus(join(folder, 'large'));
  printHead('Model', 'No flags, s', '`--strategy dual`, s');
  const solved = models.filter((model) => {
    const runs = [[], ['--strategy', 'dual']].map((flags) => wholeCommand(model.file, ...flags));
    if (runs.some((run) => run && !isOptimum(model, run.objective ?? NaN)))
      throw new Error(`${model.name}: the optimum is wrong.`);
    printRow(nameOf(model), ...runs.map((run) => (run ? figure(run.ms / 1000) : `over ${LIMIT_SECONDS}`)));
    return runs.some((run) => run !== null);
  });
  console.log();
  return target('Large models solved within the limit', solved.length, 'at least', models.length, '');
}

async function benchGivenBlocks(models: readonly CorpusModel[]): Promise<boolean> {
  printHead('Model', 'Rows', 'Blocks', 'Pivots', 'Ours, ms', 'HiGHS, ms');
  const ratios = [];
  for (const model of models) {
    const problem = await problemOf(model, 'dec');
    const form = standardForm(problem);
    const [ours, highs] = sideBySide(
      model.name,
      () => runGbbf(problem, defaultStrategy(form)),
      () => runHighs(problem),
    );
    const counts = [form.shape.rows, form.shape.blocks, ours.pivots].map((count) =>
      count.toLocaleString('en'),
    );
    printRow(model.name, ...counts, ours.ms, highs.ms);
    ratios.push(ours.ms / highs.ms);
  }
  console.log();
  return target('These against HiGHS', geometricMean(ratios), 'at most', 2);
}

export async function benchLarge(folder: string): Promise<boolean> {
  const models = [...readCorpus(folder), ...readCorpus(join(folder, 'large'))];
  const flows = await benchFlows(models.filter(({ name }) => FLOWS.test(name)));
  return (await benchGivenBlocks(models.filter(({ dec, rows = 0 }) => dec && rows >= LARGE_ROWS))) && flows;
}
