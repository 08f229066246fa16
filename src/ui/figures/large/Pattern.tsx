import { hueStyle, type Part } from '../hue.ts';

/** A larger matrix is drawn on a grid of this many cells each way. */
const GRID = 48;

interface PatternProps {
  readonly label: string;
  readonly part: Part;
  readonly rows: number;
  /** For each column, the rows of its nonzeros. */
  readonly columns: readonly (readonly number[])[];
  /** The column that has just been written. */
  readonly written?: number | null;
}

/** A small picture of where a matrix's nonzeros are. */
export function Pattern({ label, part, rows, columns, written = null }: PatternProps) {
  const [width, height] = [columns.length, rows].map((count) => Math.max(1, Math.min(count, GRID)));
  const across = (k: number) => Math.floor((k * width) / columns.length);
  const cells = new Set<number>();
  columns.forEach((column, k) =>
    column.forEach((r) => cells.add(across(k) * GRID + Math.floor((r * height) / rows))),
  );
  const path = [...cells].map((cell) => `M${Math.floor(cell / GRID)}.1,${cell % GRID}.1h.8v.8h-.8Z`).join('');
  return (
    <svg
      className="pattern"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      style={hueStyle(part)}
    >
      <path d={path} />
      {written !== null && <rect className="mark-written" x={across(written)} width={1} height={height} />}
    </svg>
  );
}
