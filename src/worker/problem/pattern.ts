import { columnBlocks, COMMON, COUPLING, type Problem } from '../../problem/problem.ts';

/** The cells that a block, the common rows or the coupling columns cover. */
interface Box {
  readonly part: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The nonzeros in block-angular order, on a grid in which a cell may stand for many rows and columns. */
export interface Pattern {
  readonly width: number;
  readonly height: number;
  /** Line by line: EMPTY, or the part to which a nonzero there belongs. */
  readonly cells: Int32Array;
  /** Blocks smaller than a cell have none. */
  readonly boxes: readonly Box[];
  /** For each row, its line of the grid. */
  readonly rowLine: Int32Array;
}

export const EMPTY = -2;

/** A border keeps this share of the picture, however many blocks there are. */
const LEAST_SHARE = 0.03;

interface Axis {
  readonly size: number;
  readonly cell: Int32Array;
  readonly spans: Map<number, { from: number; to: number }>;
}

/** Lays out rows or columns: the common ones, each block's, and the coupling ones. */
function axisOf(parts: ArrayLike<number>, most: number): Axis {
  const bands: number[][] = [[], [], []];
  for (let i = 0; i < parts.length; i++)
    bands[parts[i] === COMMON ? 0 : parts[i] === COUPLING ? 2 : 1].push(i);
  bands[1].sort((a, b) => parts[a] - parts[b]);
  const scale = Math.min(1, most / parts.length);
  const cell = new Int32Array(parts.length);
  const spans: Axis['spans'] = new Map();
  let size = 0;
  for (const band of bands.filter(({ length }) => length > 0)) {
    const cells = Math.ceil(scale === 1 ? band.length : Math.max(band.length * scale, most * LEAST_SHARE));
    band.forEach((i, k) => {
      cell[i] = size + Math.floor(((k + 0.5) * cells) / band.length);
      const from = spans.get(parts[i])?.from ?? size + Math.round((k * cells) / band.length);
      spans.set(parts[i], { from, to: size + Math.round(((k + 1) * cells) / band.length) });
    });
    size += cells;
  }
  return { size: Math.max(1, size), cell, spans };
}

/** The pattern on a grid of about `most` cells each way, or fewer. */
export function patternOf(problem: Problem, most: number): Pattern {
  const columnBlock = columnBlocks(problem);
  const [across, down] = [axisOf(columnBlock, most), axisOf(problem.rowBlock, most)];
  const [width, height] = [across.size, down.size];
  const cells = new Int32Array(width * height).fill(EMPTY);
  problem.rows.forEach((row, r) => {
    for (const j of row.columns)
      cells[down.cell[r] * width + across.cell[j]] =
        columnBlock[j] === COUPLING ? COUPLING : problem.rowBlock[r];
  });
  const boxes = [...down.spans.keys(), COUPLING].flatMap((part): Box[] => {
    const x = part === COMMON ? { from: 0, to: width } : across.spans.get(part);
    const y = down.spans.get(part) ?? { from: 0, to: height };
    return x && x.to > x.from && y.to > y.from
      ? [{ part, x: x.from, y: y.from, width: x.to - x.from, height: y.to - y.from }]
      : [];
  });
  return { width, height, cells, boxes, rowLine: down.cell };
}
