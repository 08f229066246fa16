/** Proposals as people write them, brought to the "x1=2;x2=1/2" that the engine reads. */
import { readProposal } from '../../decomposition/proposals.ts';
import { InputError } from '../../formats/input-error.ts';
import type { StandardForm } from '../../problem/standard-form.ts';

const TUPLES = /^\((.+)\)\s*=\s*\((.+)\)$/;
const PAIR = /\s*([^=]+?)\s*=\s*([^;,\s]+)\s*[;,]?\s*/gy;

/** Null where the line is in neither form. */
function pairsIn(line: string): string[][] | null {
  const tuples = TUPLES.exec(line)
    ?.slice(1)
    .map((list) => list.split(/[,;]/).map((each) => each.trim()));
  if (tuples)
    return tuples[0].length === tuples[1].length ? tuples[0].map((name, k) => [name, tuples[1][k]]) : null;
  const pairs = [...line.matchAll(PAIR)];
  return pairs.map(([all]) => all).join('') === line ? pairs.map((pair) => pair.slice(1)) : null;
}

const plain = (text: string): string => text.normalize('NFKC').replace(/[−–]/g, '-').replace('⁄', '/');

/** One for each block that the line names. It takes x₁ for x1, and "(x1, x2) = (2, 1/2)". */
function proposalsIn({ columnNames, columnBlock }: StandardForm, line: string): string[] {
  const pairs = pairsIn(line);
  if (!pairs) return [line];
  const byBlock = new Map<number | undefined, string[]>();
  for (const [typed, value] of pairs) {
    const name = columnNames.includes(typed) ? typed : plain(typed);
    const block = columnBlock[columnNames.indexOf(name)];
    // "1½" must not turn into 11/2.
    byBlock.set(block, [
      ...(byBlock.get(block) ?? []),
      `${name}=${/\d[¼-¾⅐-⅞²³¹]/.test(value) ? value : plain(value)}`,
    ]);
  }
  return [...byBlock.values()].map((own) => own.join(';'));
}

/** The proposals in a text, or what is wrong with its first bad line. */
export function readTypedProposals(form: StandardForm, text: string): string[] | { fault: string } {
  const proposals: string[] = [];
  for (const [k, line] of text.split('\n').entries())
    for (const proposal of proposalsIn(form, line.trim())) {
      try {
        readProposal(form, proposal);
      } catch (error) {
        if (error instanceof InputError) return { fault: `Line ${k + 1}: ${error.message}` };
        throw error;
      }
      proposals.push(proposal);
    }
  return proposals;
}
