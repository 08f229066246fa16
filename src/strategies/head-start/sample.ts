/**
 * Many blocks of one kind behave like a few of them, each counted several times. So the optimum of such a sample
 * estimates what the blocks cannot know alone: the prices of the common rows, and the values of the coupling columns.
 */
import { mul, rational, type Rational } from '../../algebra/rational.ts';
import { COMMON } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';

/** One block in so many is taken. */
export const STRIDE = 8;

export interface Sample {
  readonly form: StandardForm;
  /** For each of its columns, the one that it is in the whole problem. */
  readonly origins: readonly number[];
}

const isKept = (block: number): boolean => block <= COMMON || (block - 1) % STRIDE === 0;
const renumbered = (block: number): number => (block <= COMMON ? block : Math.ceil(block / STRIDE));

/** The indices that the sample keeps, and by index its place among them, or −1. */
function selection(blocks: Int32Array): { kept: number[]; place: Int32Array } {
  const kept: number[] = [];
  const place = blocks.map((block, i) => (isKept(block) ? kept.push(i) - 1 : -1));
  return { kept, place };
}

/**
 * The common rows, every STRIDE-th block, and the columns of those blocks or of no single one. A block also stands for
 * those that are left out, so its costs and its entries in the common rows are that many times as large.
 */
export function sampleOf(form: StandardForm): Sample {
  const { matrix, rowBlock, columnBlock, shape } = form;
  const [rows, columns] = [selection(rowBlock), selection(columnBlock)];
  const blockNames = form.blockNames.filter((_, i) => isKept(i + 1));
  const weight = rational(shape.blocks, blockNames.length);

  const start = new Int32Array(columns.kept.length + 1);
  const index: number[] = [];
  const value: Rational[] = [];
  columns.kept.forEach((j, place) => {
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      const row = matrix.index[k];
      if (rows.place[row] < 0) continue;
      index.push(rows.place[row]);
      value.push(
        columnBlock[j] > COMMON && rowBlock[row] === COMMON ? mul(weight, matrix.value[k]) : matrix.value[k],
      );
    }
    start[place + 1] = index.length;
  });

  const blockStart = new Int32Array(blockNames.length + 2);
  rows.kept.forEach((r, place) => (blockStart[renumbered(rowBlock[r]) + 1] = place + 1));
  const objectiveColumn = columns.place[form.objectiveColumn];
  const sample: StandardForm = {
    sense: form.sense,
    shape: {
      ...shape,
      rows: rows.kept.length - 1,
      columns: objectiveColumn,
      nonzeros: index.slice(0, start[objectiveColumn]).filter((row) => row > 0).length,
      blocks: blockNames.length,
    },
    blockNames,
    blockStart,
    rowNames: rows.kept.map((r) => form.rowNames[r]),
    rowBlock: Int32Array.from(rows.kept.map((r) => renumbered(rowBlock[r]))),
    relation: rows.kept.map((r) => form.relation[r]),
    rhs: rows.kept.map((r) => form.rhs[r]),
    logical: Int32Array.from(rows.kept.map((r) => columns.place[form.logical[r]])),
    columnNames: columns.kept.map((j) => form.columnNames[j]),
    columnBlock: Int32Array.from(columns.kept.map((j) => renumbered(columnBlock[j]))),
    lower: columns.kept.map((j) => form.lower[j]),
    upper: columns.kept.map((j) => form.upper[j]),
    objectiveColumn,
    matrix: { start, index: Int32Array.from(index), value },
  };
  return { form: sample, origins: columns.kept };
}
