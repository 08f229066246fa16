/** HiGHS's side of a cold start: its first solve in this process, of the file that is named. */
import { readFileSync } from 'node:fs';
import { decodeFile } from '../src/formats/decode.ts';
import { readModel } from '../src/formats/read.ts';
import { solveWithHighs } from '../test/highs.ts';

const file = process.argv[2];
const { solveMs, objective } = solveWithHighs(readModel(await decodeFile(readFileSync(file)), file).model);
console.log(JSON.stringify({ solveMs, objective }));
