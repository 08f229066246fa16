import { LpReader, lpSource } from '../lp/reader.ts';
import { isFramed } from '../lp/solver-text.ts';
import type { Reading } from '../model-builder.ts';
import { namesInSums } from './algebra.ts';
import { stripDashes } from './bullets.ts';
import { declare, type Signed } from './declare.ts';
import { stripMarkup } from './markup.ts';
import { doubtModel } from './model-doubts.ts';
import { doubtNumbers } from './number-doubts.ts';
import { plainNotation } from './notation.ts';
import { findObjective } from './objective.ts';
import { partStatements } from './statements.ts';
import { Undressing } from './undressing.ts';

const MATRIX = /^ *[Aabc]\w? *= *(?:np\.array\()?[[(] *[[(]? *-?[\d.]+[ ,;]+-?\d|\bA ?x *(?:<=|>=|=) *b\b/gm;

/**
 * Reads a problem as it stands on a slide, in a book or in a chat. The text is first undressed, which means rewritten
 * as plain LP text without its decoration: markup, bullets, numbering and prose. `LpReader`, called "the grammar" in
 * this folder, then parses it. Last, the model is checked for signs of a misreading.
 */
export function readTyped(text: string): Reading {
  const source = lpSource(text);
  const framed = isFramed(source.text);
  const page = new Undressing(source);
  stripMarkup(page);
  plainNotation(page);
  const matrices = page.find(MATRIX);
  if (matrices.length > 1)
    throw source.error(
      matrices[0].index,
      'A problem given as matrices cannot be read. Write out its rows, or paste the numbers as a sheet.',
    );
  stripDashes(page);
  doubtNumbers(page);

  const known = namesInSums(page.text);
  const objective = findObjective(page, known);
  for (const name of objective?.sum.names ?? []) known.add(name);
  const clauses = objective ? partStatements(page, objective, known) : [];

  let signed: Signed;
  const reading = new LpReader(source).read({
    declare: (declarations, builder) => (signed = declare(source, clauses, declarations, builder)),
    doubt: (model, rowPlaces) => doubtModel(page, model, rowPlaces, signed, framed),
  });
  return { ...reading, setAside: page.setAside };
}
