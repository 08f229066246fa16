import { readDec } from './dec.ts';
import { InputError } from './input-error.ts';
import { withStructure, type Loaded, type StructureChoice } from './load-lp.ts';
import { readModel } from './read.ts';

export interface LoadOptions {
  readonly fileName?: string;
  /** The text of a .dec file. Its blocks replace the model's own. */
  readonly dec?: string;
  /** The `file` of errors and notices about the .dec. */
  readonly decName?: string;
  readonly structure?: StructureChoice;
}

/** A problem with its blocks, from text in any format. */
export function loadProblem(
  text: string,
  { fileName, dec, decName = '.dec', structure }: LoadOptions = {},
): Loaded {
  const reading = readModel(text, fileName);
  if (dec === undefined || structure) return withStructure(reading, structure);
  try {
    const blocks = readDec(dec, reading.model);
    const replaced = reading.structure?.blockNames.length
      ? [{ message: "The .dec replaces the model's own blocks." }]
      : [];
    const notices = [
      ...reading.notices,
      ...replaced,
      ...blocks.notices.map((notice) => ({ ...notice, file: decName })),
    ];
    return { problem: { ...reading.model, ...blocks.structure }, notices, structureFrom: 'dec' };
  } catch (error) {
    if (error instanceof InputError) error.file = decName;
    throw error;
  }
}
