import type { ArithmeticId } from '../algebra/arithmetic.ts';
import { numericText, type Numeric } from '../algebra/numeric.ts';
import { decompose, type DecomposeConfig, type Decomposed } from '../decomposition/decompose.ts';
import { defaultMethod, fits, METHOD_IDS, NEEDS, type MethodId } from '../decomposition/methods.ts';
import type { Round } from '../decomposition/rounds.ts';
import { counted } from '../formats/counts.ts';
import { needClause } from '../library/config.ts';
import { jsonOf } from '../library/json.ts';
import { dualOf } from '../problem/dual.ts';
import { standardForm, type StandardForm } from '../problem/standard-form.ts';
import { defaultArithmetic } from '../strategies/default-arithmetic.ts';
import { verdictReport } from '../worker/report.ts';
import { Refusal } from './failure.ts';
import { readInput, refusalIn, type Input, type InputFlags } from './input.ts';
import { progressText, roundsText } from './rounds.ts';
import { print, withStatusLine } from './terminal.ts';
import { workText } from './text.ts';
import { proofText, tellNoVerdict, UNDECIDED, verdictText } from './verdict.ts';

interface DecomposeFlags extends InputFlags {
  readonly method?: MethodId;
  readonly proposal?: readonly string[];
  readonly arithmetic?: ArithmeticId;
  readonly json?: boolean;
}

const CAUSES = { ...UNDECIDED, 'pivot-limit': 'the run reached its limit of rounds or of pivots' };

const fitting = (form: StandardForm): MethodId | undefined => METHOD_IDS.find((id) => fits(id, form));

/** What to do with a problem that the chosen method does not fit. */
function wayOut({ problem, form }: Input): string {
  const other = fitting(form);
  if (other) return `The other method fits it: use --method ${other}.`;
  const ofDual = fitting(standardForm(dualOf(problem)));
  return ofDual
    ? `Neither method fits it, but ${ofDual} fits its dual, which gbbf convert --dual --to lp prints.`
    : 'Neither method fits it or its dual. Use gbbf solve, which takes common rows and coupling columns together.';
}

function decomposeFile(file: string, form: StandardForm, config: DecomposeConfig) {
  try {
    return withStatusLine(
      ([number, round]: [number, Round]) => `${config.method}: ${progressText(number, round)}`,
      (show) => {
        let number = 0;
        return decompose(form, config, (round) => show?.([++number, round]));
      },
    );
  } catch (error) {
    throw refusalIn(file, error);
  }
}

function decompositionJson(
  form: StandardForm,
  { method, arithmetic }: DecomposeConfig,
  { outcome, work, rounds }: Decomposed & { rounds: readonly Round[] },
  solveMs: number,
) {
  const text = (bound: Numeric | null): string | null => (bound === null ? null : numericText(bound));
  return {
    method,
    ...jsonOf({ ...verdictReport(form, arithmetic, outcome), pivots: work.pivots, solveMs }),
    rounds: rounds.map(({ lower, upper }) => ({ lower: text(lower), upper: text(upper) })),
  };
}

export async function decomposeCommand(file: string, flags: DecomposeFlags): Promise<void> {
  const input = await readInput(file, flags);
  const { form, formMs, heading } = input;
  const { method = defaultMethod(form), proposal: proposals } = flags;
  if (!fits(method, form))
    throw new Refusal(`${file}: The method ${method} ${needClause(NEEDS[method], form)}. ${wayOut(input)}`);
  const { arithmetic = defaultArithmetic(form) } = flags;
  const config = { method, arithmetic, proposals };
  const start = performance.now();
  const result = decomposeFile(file, form, config);
  const solveMs = formMs + performance.now() - start;
  const { outcome, work, rounds } = result;

  if (outcome.status === 'undecided') tellNoVerdict(file, arithmetic, CAUSES[outcome.cause]);
  if (flags.json) return print(JSON.stringify(decompositionJson(form, config, result, solveMs), null, 2));
  const spent = `${counted(rounds.length, 'round')}, ${workText(work.pivots, work.operations, solveMs)}`;
  print(
    `${heading}\n${method}, ${arithmetic} arithmetic: ${spent}`,
    ...roundsText(rounds),
    ...verdictText(form, outcome),
    ...proofText(arithmetic, outcome),
  );
}
