import { detectStructures } from '../problem/detect.ts';
import { structureOf, type Problem } from '../problem/problem.ts';
import type { Notice } from './input-error.ts';
import { readLp } from './lp/read-lp.ts';
import type { Reading } from './model-builder.ts';

export interface Loaded {
  readonly problem: Problem;
  readonly notices: Notice[];
  readonly structureFrom: 'marks' | 'dec' | 'detected' | 'none';
}

/** Overrides the blocks that a file gives. */
export type StructureChoice = 'detect' | 'none';

/** The file's own blocks; else the best that can be detected; else every row is common. */
export function withStructure({ model, structure, notices }: Reading, choice?: StructureChoice): Loaded {
  if (structure && !choice) return { problem: { ...model, ...structure }, notices, structureFrom: 'marks' };
  const detected = choice === 'none' ? undefined : detectStructures(model).at(0);
  const blocks = detected ?? structureOf(model.rows.map(() => null));
  return { problem: { ...model, ...blocks }, notices, structureFrom: detected ? 'detected' : 'none' };
}

/** `loadProblem` for LP text only. Importing this keeps the MPS, CSV and .dec readers out of a bundle. */
export const loadLp = (text: string): Loaded => withStructure(readLp(text));
