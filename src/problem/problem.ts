import type { Rational } from '../algebra/rational.ts';

export type Sense = 'min' | 'max';

/** A bound; null where there is none. */
export type Bound = Rational | null;

export interface Column {
  readonly name: string;
  readonly cost: Rational;
  readonly lower: Bound;
  readonly upper: Bound;
}

/** lower ≤ Σ coefficients[k] · x[columns[k]] ≤ upper. No column comes twice, and no coefficient is zero. */
export interface Row {
  readonly name: string;
  readonly lower: Bound;
  readonly upper: Bound;
  readonly columns: readonly number[];
  readonly coefficients: readonly Rational[];
}

/** A linear program as its file gives it. The order of columns and of rows breaks ties, so it is kept. */
export interface Model {
  readonly sense: Sense;
  /** Differs from every row's name. */
  readonly objectiveName: string;
  readonly objectiveConstant: Rational;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

/** Blocks are numbered 1…k in the order of their first rows, and none is empty. */
export interface Structure {
  /** The name of block i is blockNames[i − 1]. */
  readonly blockNames: readonly string[];
  /** For each row, its block, or COMMON. */
  readonly rowBlock: readonly number[];
}

export interface Problem extends Model, Structure {}

/** The block of a common row, and of a column with no nonzero in any block (D₀). */
export const COMMON = 0;
/** The block of a column with nonzeros in several blocks (Type B). */
export const COUPLING = -1;

/** The structure in which each row has the named block, or is common where the name is null. */
export function structureOf(names: readonly (string | null)[]): Structure {
  const numbers = new Map<string, number>();
  const rowBlock = names.map((name) => {
    if (name === null) return COMMON;
    if (!numbers.has(name)) numbers.set(name, numbers.size + 1);
    return numbers.get(name) ?? COMMON;
  });
  return { blockNames: [...numbers.keys()], rowBlock };
}

/** For each column: its block, COMMON or COUPLING. */
export function columnBlocks(problem: Problem): Int32Array {
  const blocks = new Int32Array(problem.columns.length);
  problem.rows.forEach((row, r) => {
    const block = problem.rowBlock[r];
    if (block === COMMON) return;
    for (const j of row.columns) blocks[j] = blocks[j] === COMMON || blocks[j] === block ? block : COUPLING;
  });
  return blocks;
}

/** The objective is not counted as a row. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly nonzeros: number;
  readonly blocks: number;
  readonly commonRows: number;
  readonly couplingColumns: number;
}

export function shapeOf(problem: Problem): Shape {
  return {
    rows: problem.rows.length,
    columns: problem.columns.length,
    nonzeros: problem.rows.reduce((sum, row) => sum + row.columns.length, 0),
    blocks: problem.blockNames.length,
    commonRows: problem.rowBlock.filter((block) => block === COMMON).length,
    couplingColumns: columnBlocks(problem).filter((block) => block === COUPLING).length,
  };
}
