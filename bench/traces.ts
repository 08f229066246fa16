/**
 * npm run traces -- CHECKER.py [PROBLEMS]
 *
 * Hands the exact traces of the examples and of seeded problems, under every strategy that fits and a third of them from
 * a random basis, to an independent checker: a Python file with a function check(records) that raises on a fault.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { loadLp } from '../src/formats/load-lp.ts';
import type { Problem } from '../src/problem/problem.ts';
import { standardForm } from '../src/problem/standard-form.ts';
import { isSmall } from '../src/simplex/state.ts';
import { fittingStrategies } from '../src/strategies/list.ts';
import { traceRecords } from '../src/strategies/trace.ts';
import { awkwardProblem, randomOptions } from '../test/awkward-problems.ts';
import { randomBasis } from '../test/random-basis.ts';

/** One process for all traces, since starting Python takes longer than checking one. */
const DRIVER = `
import json, runpy, sys
check, faults = runpy.run_path(sys.argv[1])["check"], 0
for line in sys.stdin:
    name, records = json.loads(line)
    try:
        check(records)
    except Exception as fault:
        faults += 1
        print(name, repr(fault), file=sys.stderr)
sys.exit(1 if faults else 0)`;

const [checker, count = '300'] = process.argv.slice(2);
if (!checker || !/^\d+$/.test(count)) {
  console.error('Usage: npm run traces -- CHECKER.py [PROBLEMS]');
  process.exit(2);
}

function* problems(): Generator<[string, Problem]> {
  const examples = new URL('../public/examples/', import.meta.url);
  for (const name of readdirSync(examples))
    yield [name, loadLp(readFileSync(new URL(name, examples), 'utf8')).problem];
  for (let seed = 1; seed <= Number(count); seed++) yield [`seed ${seed}`, awkwardProblem(seed)];
}

const python = spawn(process.platform === 'win32' ? 'py' : 'python3', ['-c', DRIVER, checker], {
  stdio: ['pipe', 'inherit', 'inherit'],
});
const closed = once(python, 'close');
let traces = 0;
let disagreements = 0;
for (const [name, problem] of problems()) {
  const form = standardForm(problem);
  if (!isSmall(form)) continue;
  const verdicts = new Set<string>();
  for (const strategy of fittingStrategies(form)) {
    const options = {
      ...(++traces % 2 === 1 && randomOptions(traces, strategy, true)),
      ...(traces % 3 === 0 && randomBasis(form, traces)),
    };
    const records = [...traceRecords(form, { strategy, arithmetic: 'exact', options })];
    verdicts.add(JSON.stringify(records.at(-1), ['status', 'objective']));
    const line = JSON.stringify([`${name}, ${strategy} ${JSON.stringify(options)}:`, records]);
    if (!python.stdin.write(`${line}\n`)) await once(python.stdin, 'drain');
  }
  if (verdicts.size === 1) continue;
  disagreements++;
  console.error(`${name}: the strategies disagree: ${[...verdicts].join(' ')}`);
}
python.stdin.end();
const [status] = await closed;
const passed = status === 0 && disagreements === 0;
console.log(`${traces} traces: ${passed ? 'all accepted, and the strategies agree' : 'FAILED'}.`);
process.exitCode = passed ? 0 : 1;
