/**
 * npm run corpus -- DIR [WORD…]
 *
 * Solves every model of a corpus in floating point, with its own blocks, with detected ones and with none. With its
 * own, a smaller one is solved by every strategy that fits, and one with few links by each method of decomposition.
 * Each WORD keeps only the runs of that structure (dec, marks, detect, none), of that strategy or method, or of the
 * models whose names contain it.
 */
import type { ArithmeticId } from '../src/algebra/arithmetic.ts';
import { numericValue } from '../src/algebra/numeric.ts';
import { equals, parseRational, toText } from '../src/algebra/rational.ts';
import { decompose } from '../src/decomposition/decompose.ts';
import { fits, METHOD_IDS, type MethodId } from '../src/decomposition/methods.ts';
import { counted } from '../src/formats/counts.ts';
import type { Shape } from '../src/problem/problem.ts';
import { standardForm, type StandardForm } from '../src/problem/standard-form.ts';
import type { Outcome } from '../src/simplex/outcome.ts';
import { defaultStrategy, fittingStrategies, isStrategyId, type StrategyId } from '../src/strategies/list.ts';
import { solve } from '../src/strategies/solve.ts';
import {
  innerCorpora,
  isOptimum,
  isTextbookSize,
  loadModel,
  readCorpus,
  type CorpusModel,
  type StructureSource,
} from './corpus-models.ts';

const SOURCES: readonly StructureSource[] = ['dec', 'marks', 'detect', 'none'];
const EVERY_STRATEGY_BELOW_ROWS = 1000;
/** Common rows and coupling columns. With more, a master takes hundreds of rounds. */
const MOST_LINKS = 50;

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
  const exact = model.objectiveExact && parseRational(model.objectiveExact);
  if (exact && typeof outcome.objective !== 'number')
    return equals(outcome.objective, exact)
      ? null
      : `objective ${toText(outcome.objective)}, not ${toText(exact)}`;
  const objective = numericValue(outcome.objective);
  return isOptimum(model, objective) ? null : `objective ${objective}, not ${model.objective}`;
}

interface Way {
  readonly id: StrategyId | MethodId;
  readonly run: () => { outcome: Outcome; pivots: number; note?: string };
}

const byStrategy = (form: StandardForm, strategy: StrategyId): Way => ({
  id: strategy,
  run() {
    const { outcome, totals } = solve(form, { strategy, arithmetic: 'float', options: {} });
    return { outcome, pivots: totals.pivots };
  },
});

const byMethod = (form: StandardForm, method: MethodId, arithmetic: ArithmeticId): Way => ({
  id: method,
  run() {
    const { outcome, work, rounds } = decompose(form, { method, arithmetic });
    return { outcome, pivots: work.pivots, note: `  ${counted(rounds.length, 'round')}, ${arithmetic}` };
  },
});

function waysOf(model: CorpusModel, source: StructureSource, form: StandardForm): Way[] {
  const { rows, commonRows, couplingColumns } = form.shape;
  const own = source === 'dec' || source === 'marks';
  const strategies =
    own && rows < EVERY_STRATEGY_BELOW_ROWS ? fittingStrategies(form) : [defaultStrategy(form)];
  const methods =
    own && commonRows + couplingColumns <= MOST_LINKS ? METHOD_IDS.filter((id) => fits(id, form)) : [];
  const arithmetics: ArithmeticId[] = model.objectiveExact ? ['float', 'exact'] : ['float'];
  return [
    ...strategies.map((strategy) => byStrategy(form, strategy)),
    ...methods.flatMap((method) => arithmetics.map((arithmetic) => byMethod(form, method, arithmetic))),
  ];
}

function run(model: CorpusModel, source: StructureSource, form: StandardForm, way: Way): Result {
  const cells = [model.name, source, way.id] as const;
  const start = performance.now();
  try {
    const { outcome, pivots, note = '' } = way.run();
    const ms = (performance.now() - start).toFixed(0);
    const work = `${String(pivots).padStart(7)} pivots ${ms.padStart(7)} ms${note}`;
    return resultOf(cells, work, shapeMiss(model, source, form.shape) ?? outcomeMiss(model, outcome));
  } catch (error) {
    return resultOf(cells, 'failed', String(error));
  }
}

async function* runs(models: readonly CorpusModel[], words: readonly string[]): AsyncGenerator<Result> {
  const sources = SOURCES.filter((source) => words.includes(source));
  const ids = words.filter((word) => isStrategyId(word) || METHOD_IDS.some((id) => id === word));
  const names = words.filter((word) => !ids.includes(word) && !sources.some((source) => source === word));

  for (const model of models) {
    if (names.length > 0 && !names.some((name) => model.name.includes(name))) continue;
    for (const source of sources.length > 0 ? sources : SOURCES) {
      if (source === 'dec' && !model.dec) continue;
      if (source === 'marks' && (model.dec || !isTextbookSize(model))) continue;
      let form: StandardForm;
      try {
        const { problem, structureFrom } = await loadModel(model, source);
        if (source === 'marks' && structureFrom !== 'marks') continue;
        form = standardForm(problem);
      } catch (error) {
        yield resultOf([model.name, source, ''], 'unread', String(error));
        continue;
      }
      for (const way of waysOf(model, source, form))
        if (ids.length === 0 || ids.includes(way.id)) yield run(model, source, form, way);
    }
  }
}

async function main(folder: string | undefined, words: readonly string[]): Promise<number> {
  let models: CorpusModel[];
  try {
    if (folder === undefined) throw new Error('Name the folder of a corpus.');
    const inner = innerCorpora(folder).flatMap(readCorpus);
    models = [...readCorpus(folder), ...inner.filter(isTextbookSize)];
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
