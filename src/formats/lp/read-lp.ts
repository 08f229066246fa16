import type { Reading } from '../model-builder.ts';
import { readTyped } from '../typed/read-typed.ts';
import { readSolverText } from './solver-text.ts';

/** Reads CPLEX's LP format, and what people type in its place. See docs/formats.md. */
export const readLp = (text: string): Reading => readSolverText(text) ?? readTyped(text);
