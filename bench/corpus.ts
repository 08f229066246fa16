/**
 * npm run corpus -- DIR [WORD…]
 *
 * Solves every model of a corpus in floating point, with its .dec, with detected structure and with none, and
 * the smaller ones that have a .dec with every strategy that fits. Each WORD keeps only the runs of that
 * structure (dec, detect, none), of that strategy, or of the models whose names contain it.
 */
import { numericValue } from '../src/algebra/numeric.ts';
import type { Shape } from '../src/problem/problem.ts';
import { standardForm, type StandardForm } from '../src/problem/standard-form.ts';
import type { Outcome } from '../src/simplex/outcome.ts';
import { defaultStrategy, fittingStrategies, isStrategyId, type StrategyId } from '../src/strategies/list.ts';
import { solve } from '../src/strategies/solve.ts';
import { isOptimum, problemOf, readCorpus, type CorpusModel, type StructureSource } from './corpus-models.ts';

const SOURCES: readonly StructureSource[] = ['dec', 'detect', 'none'];
const EVERY_STRATEGY_BELOW_ROWS = 1000;

interface Result {
  readonly line: string;
  readonly missed: boolean;
}

function resultOf(cells: readonly [string, string, string], work: string, miss: string | null): Result {
  const [name, source, strategy] = cells;
  const line = `${miss ? 'MISS' : 'ok  '} ${name.padEnd(26)} ${source.padEnd(6)} ${strategy.padEnd(14)} ${work}`;
  return { line: miss ? `${line}  ${miss}` : line, missed: miss !== null };
}

function shapeMiss(model: CorpusModel, source: StructureSource, shape: Shape): string | null {
  const ofDec = source === 'dec' ? (['blocks', 'commonRows', 'couplingColumns'] as const) : [];
  const wrong = (['rows', 'columns', ...ofDec] as const).find(
    (key) => (model[key] ?? shape[key]) !== shape[key],
  );
  return wrong ? `${wrong}: ${shape[wrong]}, not ${model[wrong]}` : null;
}

function outcomeMiss(model: CorpusModel, outcome: Outcome): string | null {
  if (outcome.status === 'undecided') return `undecided (${outcome.cause}), not ${model.status}`;
  if (outcome.status !== model.status) return `${outcome.status}, not ${model.status}`;
  if (outcome.status !== 'optimal') return null;
  const objective = numericValue(outcome.objective);
  return isOptimum(model, objective) ? null : `objective ${objective}, not ${model.objective}`;
}

function run(model: CorpusModel, source: StructureSource, form: StandardForm, strategy: StrategyId): Result {
  const cells = [model.name, source, strategy] as const;
  const start = performance.now();
  try {
    const { outcome, totals } = solve(form, { strategy, arithmetic: 'float', options: {} });
    const ms = (performance.now() - start).toFixed(0);
    const work = `${String(totals.pivots).padStart(7)} pivots ${ms.padStart(7)} ms`;
    return resultOf(cells, work, shapeMiss(model, source, form.shape) ?? outcomeMiss(model, outcome));
  } catch (error) {
    return resultOf(cells, 'failed', String(error));
  }
}

async function* runs(models: readonly CorpusModel[], words: readonly string[]): AsyncGenerator<Result> {
  const sources = SOURCES.filter((source) => words.includes(source));
  const strategies = words.filter(isStrategyId);
  const names = words.filter((word) => !isStrategyId(word) && !sources.some((source) => source === word));

  for (const model of models) {
    if (names.length > 0 && !names.some((name) => model.name.includes(name))) continue;
    for (const source of sources.length > 0 ? sources : SOURCES) {
      if (source === 'dec' && !model.dec) continue;
      let form: StandardForm;
      try {
        form = standardForm(await problemOf(model, source));
      } catch (error) {
        yield resultOf([model.name, source, ''], 'unread', String(error));
        continue;
      }
      const every = source === 'dec' && form.shape.rows < EVERY_STRATEGY_BELOW_ROWS;
      for (const strategy of every ? fittingStrategies(form) : [defaultStrategy(form)])
        if (strategies.length === 0 || strategies.includes(strategy))
          yield run(model, source, form, strategy);
    }
  }
}

async function main(folder: string | undefined, words: readonly string[]): Promise<number> {
  let models: CorpusModel[];
  try {
    if (folder === undefined) throw new Error('Name the folder of a corpus.');
    models = readCorpus(folder);
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: npm run corpus -- DIR [WORD…]`);
    return 2;
  }
  const results: Result[] = [];
  for await (const result of runs(models, words)) {
    console.log(result.line);
    results.push(result);
  }
  const misses = results.filter(({ missed }) => missed).map(({ line }) => line);
  console.log(['', `Runs: ${results.length}. Missed: ${misses.length}.`, ...misses].join('\n'));
  // A check that ran nothing has shown nothing.
  return results.length === 0 || misses.length > 0 ? 1 : 0;
}

process.exitCode = await main(process.argv.at(2), process.argv.slice(3));
