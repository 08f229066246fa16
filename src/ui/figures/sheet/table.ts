/** A folded table as plain data, so that what a figure shows can be tested without a page. */
import type { Numeric } from '../../../algebra/numeric.ts';
import { counted } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { range } from '../../moment/look-ups.ts';
import type { Part } from '../../prose/hue.ts';
import { blockLabel } from '../../prose/name-parts.ts';
import { block, say, type Prose } from '../../prose/prose.ts';
import type { Explanation, Spot } from '../explain/explanation.ts';
import { lengthOf, type LineGroup, type Segment } from './axis.ts';
import { labelWidth, type Typography } from './measure.ts';

/** What a mark means, as a screen reader says it. Each is also a class in marks.css. */
export const MARK_WORDS = {
  entering: 'enters',
  leaving: 'leaves',
  attractive: 'attractive',
  read: 'read',
  written: 'written',
  violated: 'out of bounds',
  ghost: 'not computed by the method',
  computed: 'computed by GBBF',
  pivot: 'pivot',
  least: 'least ratio',
  key: 'key',
  working: 'in the Working Basis',
  pseudobasic: 'pseudobasic',
} as const;

export type CellMark = keyof typeof MARK_WORDS;

/** Classes that only shape a cell, or carry a mark along a column or a row. */
type Trim =
  | 'in-entering'
  | 'in-leaving'
  | 'across-leaving'
  | 'regenerated'
  | 'group'
  | 'label'
  | 'faint'
  | 'folded'
  | 'region'
  | 'between';

export type CellStyle = CellMark | Trim | false;

export interface Cell {
  readonly head?: 'col' | 'colgroup' | 'row';
  readonly span?: number;
  readonly text?: Prose;
  /** A label that holds a user's name, which must stay text. */
  readonly label?: string;
  readonly value?: Numeric;
  /** What stood here before the move. */
  readonly was?: Numeric;
  readonly spot?: Spot;
  /** The part of the problem whose tint it has. */
  readonly part?: Part;
  /** The variable to which it belongs. */
  readonly column?: number;
  /** The matrix or vector of which it is an entry, as the legend names it. */
  readonly of?: string;
  readonly factor?: string;
  /** The id of its column, such as "key:3", by which `travel.ts` finds the cells to animate. */
  readonly lane?: string;
  /** The block that a click on it opens. */
  readonly opens?: number;
  readonly styles?: readonly CellStyle[];
  readonly explain?: () => Explanation;
}

export const styled = (cell: Cell, ...styles: CellStyle[]): Cell =>
  styles.some(Boolean) ? { ...cell, styles: cell.styles?.concat(styles) ?? styles } : cell;

export const lineLabel = (text: string): Cell => ({ head: 'row', text: [text], styles: ['label'] });

/** Some columns of a table that share an axis. `cell` is asked for folded lines too, for their tint and marks. */
export interface Region {
  readonly segments: readonly Segment[];
  /** Whether its groups are named above it; or a title for all of it. */
  readonly title?: true | Cell;
  /** Stands in place of an open group's name, where there is no room to name a factor beside it. */
  readonly symbol?: (part: Part) => string | false;
  readonly heading?: (line: number) => Cell;
  readonly cell?: (row: number, line: number, segment: Segment) => Cell;
  /** Its cells are labels, so they keep their text in a folded row. */
  readonly labels?: true;
  readonly beneath?: (k: number, line: number) => Cell | undefined;
  /** The rows in which a line is not zero. */
  readonly nonzeros?: (line: number) => Iterable<number>;
}

/** The one open line of a vector or a gutter. */
export const single = (size: number): Segment[] =>
  size > 0
    ? [{ group: { part: COMMON, blocks: 0, from: 0, to: 1 }, from: 0, to: 1, open: true, named: false, size }]
    : [];

export interface Table {
  readonly label: string;
  /** In em. */
  readonly widths: readonly number[];
  /** A column keeps its key while others fold and open, so its cells change the least. */
  readonly keys: readonly string[];
  /** In em: the heights of the headings' line and of each line below. The groups' names above are not included. */
  readonly heights: readonly number[];
  readonly head: readonly (readonly Cell[])[];
  readonly body: readonly (readonly Cell[])[];
  /** The nonzeros of folded lines, as paths by hue, from the top left corner of the body. */
  readonly dots: ReadonlyMap<Part, string>;
}

const GROUP_NAMES = {
  [COMMON]: ['common', 'com.', ''],
  [COUPLING]: ['coupling', 'cpl.', ''],
  working: ['working columns', 'working', ''],
};

/** A group's name, in the first of its forms that fits. A block's name opens it. */
export function groupName(
  form: StandardForm,
  { part, blocks }: LineGroup,
  room: number,
  type: Typography,
): Cell {
  const fitting = (names: readonly string[]): string =>
    names.find((name) => labelWidth(name, type) + 0.15 <= room) ?? '';
  if (part === 'working' || part <= COMMON)
    return { part, label: fitting(GROUP_NAMES[part as keyof typeof GROUP_NAMES]) };
  if (blocks > 1) {
    const words = say`${counted(blocks, 'idle block')}, from ${block(part)} to ${block(part + blocks - 1)}. Click to open one.`;
    const label = fitting([counted(blocks, 'block'), `×${blocks}`, '…']);
    return { part: COMMON, label, opens: part + (blocks >> 1), explain: () => ({ words }) };
  }
  const name = form.blockNames[part - 1];
  const glyphs = [...name];
  const cut = range(1, Math.min(glyphs.length, 30))
    .reverse()
    .map((n) => `${glyphs.slice(0, n).join('')}${n > 1 ? '.' : ''}`)
    // It would be taken for the factor.
    .filter((text) => text !== 'V');
  const words = say`The block ${block(part)}. A click opens it, and another lets it fold again.`;
  return { part, label: fitting([blockLabel(name), name, ...cut]), opens: part, explain: () => ({ words }) };
}

/** A fold with more lines shows dots for only this many, evenly spaced. */
const MOST_SAMPLED = 48;
const DOT = 0.17;

function dotsOf(rows: readonly Segment[], regions: readonly Region[]): Table['dots'] {
  const middle = ({ from, to, size }: Segment, line: number): number =>
    ((line - from + 0.5) / (to - from)) * size;
  const tops = rows.map((_, k) => lengthOf(rows.slice(0, k)));
  const dots = new Map<Part, Set<string>>();
  let left = 0;
  for (const { segments, nonzeros } of regions)
    for (const segment of segments) {
      const step = Math.ceil((segment.to - segment.from) / MOST_SAMPLED);
      for (let line = segment.from; nonzeros && line < segment.to; line += step)
        for (const r of nonzeros(line)) {
          const k = rows.findIndex(({ to }) => r < to);
          if (segment.open && rows[k].open) continue;
          const [x, y] = [left + middle(segment, line), tops[k] + middle(rows[k], r)].map((at) =>
            (at - DOT / 2).toFixed(1),
          );
          const part = rows[k].group.blocks > 1 ? COMMON : rows[k].group.part;
          dots.set(part, (dots.get(part) ?? new Set<string>()).add(`M${x} ${y}h${DOT}v${DOT}h-${DOT}z`));
        }
      left += segment.size;
    }
  return new Map([...dots].map(([part, squares]) => [part, [...squares].join('')]));
}

const KEPT_WHEN_FOLDED: readonly CellStyle[] = ['read', 'in-entering', 'in-leaving', 'across-leaving'];

/** A fold has the tint and the marks of its first cell, and no number. */
function bodyCell({ cell, labels }: Region, rows: Segment, columns: Segment): Cell {
  const whole = cell?.(rows.from, columns.from, rows) ?? {};
  if (labels || (rows.open && columns.open)) return whole;
  const { part, of, factor, styles = [] } = whole;
  const merged = [rows, columns].find(({ open, group }) => !open && group.blocks > 1);
  const closed = [columns, rows].find(({ open, group }) => !open && group.blocks > 0)?.group;
  return {
    part: merged && part !== undefined && part !== 'working' ? COMMON : part,
    of,
    factor,
    opens: closed && Number(closed.part) + (closed.blocks >> 1),
    styles: ['folded', ...styles.filter((style) => KEPT_WHEN_FOLDED.includes(style))],
  };
}

function titles(form: StandardForm, { segments, title, symbol }: Region, type: Typography): Cell[] {
  if (segments.length === 0) return [];
  if (title !== true) return [{ ...title, span: segments.length }];
  return [...new Set(segments.map(({ group }) => group))].map((group) => {
    const own = segments.filter((segment) => segment.group === group);
    const name = groupName(form, group, lengthOf(own), type);
    const text = own.some(({ open }) => open) && symbol?.(group.part);
    if (text)
      return {
        ...name,
        label: undefined,
        text: [text],
        head: 'colgroup',
        span: own.length,
        styles: ['group'],
      };
    return { ...name, head: name.label ? 'colgroup' : undefined, span: own.length, styles: ['group'] };
  });
}

/** The first region names the rows. */
export function tableOf(
  label: string,
  form: StandardForm,
  type: Typography,
  rows: readonly Segment[],
  regions: readonly Region[],
): Table {
  const across = (cell: (region: Region, segment: Segment) => Cell | undefined): Cell[] =>
    regions.flatMap((region) => region.segments.map((segment) => cell(region, segment) ?? {}));
  const beneath = regions.some((region) => region.beneath) ? range(0, type.beneath) : [];
  return {
    label,
    widths: regions.flatMap(({ segments }) => segments.map(({ size }) => size)),
    keys: regions.flatMap(({ segments }, k) =>
      segments.map(
        ({ open }, n) => `${k} ${open} ${segments.slice(0, n).filter((s) => s.open === open).length}`,
      ),
    ),
    heights: [type.line, ...rows.map(({ size }) => size), ...beneath.map(() => type.line)],
    head: [
      regions.flatMap((region) => titles(form, region, type)),
      across(({ heading }, { open, from }) => (open ? heading?.(from) : undefined)),
    ],
    body: [
      ...rows.map((segment) => across((region, columns) => bodyCell(region, segment, columns))),
      ...beneath.map((k) =>
        across((region, { open, from }) => (open ? region.beneath?.(k, from) : undefined)),
      ),
    ],
    dots: dotsOf(rows, regions.slice(1)),
  };
}
