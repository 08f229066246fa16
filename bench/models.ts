/** Other people's block-angular models: each strategy against HiGHS, and against this engine with no structure. */
import { standardForm } from '../src/problem/standard-form.ts';
import { defaultStrategy, fittingStrategies } from '../src/strategies/list.ts';
import { LARGE_ROWS, problemOf, readCorpus } from './corpus-models.ts';
import { figure, printHead, printRow, target } from './table.ts';
import {
  assertAgree,
  fastest,
  geometricMean,
  runGbbf,
  runHighs,
  sideBySide,
  withoutStructure,
} from './timing.ts';

/** A strategy whose first run is this many times slower than the best first run is not timed again. */
const CONTENDER = 3;

export async function benchModels(folder: string): Promise<boolean> {
  const rows = [];
  printHead(
    'Model',
    'Rows',
    'Blocks',
    'HiGHS, ms',
    'Best strategy',
    'Its ms',
    'Default strategy, ms',
    'No structure, ms',
  );
  // The large go first. A small model's verdict is proved in fractions, which leaves the compiled engine slower.
  const models = readCorpus(folder).filter(({ dec }) => dec);
  for (const model of models.sort((a, b) => (b.rows ?? 0) - (a.rows ?? 0))) {
    const problem = await problemOf(model, 'dec');
    const form = standardForm(problem);
    const first = fittingStrategies(form).map((strategy) => ({ strategy, ...runGbbf(problem, strategy) }));
    const least = Math.min(...first.map(({ ms }) => ms));
    const [best] = first
      .filter(({ ms }) => ms <= CONTENDER * least)
      .map(({ strategy }) => ({ strategy, ...fastest(() => runGbbf(problem, strategy)) }))
      .sort((a, b) => a.ms - b.ms);
    const [usual, highs] = sideBySide(
      model.name,
      () => runGbbf(problem, defaultStrategy(form)),
      () => runHighs(problem),
    );
    const whole = withoutStructure(problem);
    const plain = fastest(() => runGbbf(whole, 'primal'));
    assertAgree(model.name, highs, best, usual, plain);
    printRow(
      model.name,
      `${form.shape.rows}`,
      `${form.shape.blocks}`,
      highs.ms,
      best.strategy,
      best.ms,
      usual.ms,
      plain.ms,
    );
    rows.push({
      large: form.shape.rows >= LARGE_ROWS,
      best: best.ms / highs.ms,
      usual: usual.ms / highs.ms,
      gain: plain.ms / usual.ms,
    });
  }
  console.log();
  for (const [name, some] of [
    ['All', rows],
    [`With ${LARGE_ROWS} rows or more`, rows.filter(({ large }) => large)],
  ] as const) {
    const mean = (key: 'best' | 'usual' | 'gain'): string =>
      figure(geometricMean(some.map((row) => row[key])));
    console.log(
      `${name} (${some.length}), geometric means: best strategy ${mean('best')}× HiGHS, default ${mean('usual')}× HiGHS, ` +
        `no structure ${mean('gain')}× the default.`,
    );
  }
  return target('Best strategy against HiGHS', geometricMean(rows.map(({ best }) => best)), 'at most', 3);
}
