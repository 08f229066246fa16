import { hueOf, hueStyle, type Part } from '../../prose/hue.ts';

/** A larger matrix is drawn on a grid of this many cells each way. */
const GRID = 48;

interface PatternProps {
  readonly label: string;
  readonly part: Part;
  readonly rows: number;
  /** For each column, the rows of its nonzeros. */
  readonly columns: readonly (readonly number[])[];
  /** Each column's own hue, in place of `part`'s. */
  readonly columnParts?: readonly Part[];
  /** The column that has just been written. */
  readonly written?: number | null;
}

/** A small picture of where a matrix's nonzeros are. */
export function Pattern({ label, part, rows, columns, columnParts, written = null }: PatternProps) {
  const [width, height] = [columns.length, rows].map((count) => Math.max(1, Math.min(count, GRID)));
  const across = (k: number) => Math.floor((k * width) / columns.length);
  const cellsByHue = new Map<string, Set<string>>();
  columns.forEach((column, k) => {
    const hue = hueOf(columnParts?.[k] ?? part);
    const cells = cellsByHue.get(hue) ?? new Set();
    for (const r of column) cells.add(`M${across(k)}.1,${Math.floor((r * height) / rows)}.1h.8v.8h-.8Z`);
    cellsByHue.set(hue, cells);
  });
  return (
    <svg
      className="pattern"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      preserveAspectRatio="none"
      style={hueStyle(part)}
    >
      {[...cellsByHue].map(([hue, cells]) => (
        <path key={hue} d={[...cells].join('')} style={{ fill: hue }} />
      ))}
      {written !== null && <rect className="mark-written" x={across(written)} width={1} height={height} />}
    </svg>
  );
}
