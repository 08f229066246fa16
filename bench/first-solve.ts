/** first-solve.ts gbbf|highs FILE: the first solve of a new process, timed in the same way for both solvers. */
import { readFileSync } from 'node:fs';
import { decodeFile } from '../src/formats/decode.ts';
import { loadProblem } from '../src/formats/load.ts';
import { shapeOf } from '../src/problem/problem.ts';
import { runGbbf, runHighs } from './timing.ts';

const [solver, file] = process.argv.slice(2);
const { problem } = loadProblem(await decodeFile(readFileSync(file)), { fileName: file });
const strategy = shapeOf(problem).couplingColumns > 0 ? 'general' : 'cca';
const { ms, objective } = solver === 'highs' ? runHighs(problem) : runGbbf(problem, strategy);
console.log(JSON.stringify({ ms, objective }));
