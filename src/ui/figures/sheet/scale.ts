/** Chooses the sheet's size and type. Its "core" is the common rows and the largest block, which should stay open. */
import type { StandardForm } from '../../../problem/standard-form.ts';
import { isSmall } from '../../../simplex/state.ts';
import type { Box } from '../../controls/use-box.ts';
import type { Notation } from '../../prose/display.ts';
import { labelWidth, LEAST_COLUMN, LEAST_TYPE, nameRoom, type Typography } from './measure.ts';

export type SheetPart = 'matrix' | 'tableau' | 'factors' | 'product';

/** In rem: the line of the legend and the tools, and that of the blocks' names. */
export const [TOOLS_LINE, GROUP_LINE] = [1.5, 1];
/** The lines for vectors by column, beneath the rows. */
export const LINES_BENEATH = 3;
/** In rem: a folded block has just the height of its name. */
export const NAMED_FOLD = 0.8125;
/** In rem: before the keys, where the figure's title and the names A_i and B_i stand. */
export const GUTTER = 3.6;
/** In em: before the working columns, for the names Bw and V. */
export const NAME_GUTTER = 2.7;

const [USUAL_TYPE, USUAL_LINE, TIGHT_LINE, LOOSEST_LINE] = [0.875, 1.5, 1.17, 1.8];
const LARGER_TYPES = [1.25, 1.125, 1, 0.9375];
const [SHORTEST_NAME, LONGEST_NAME] = [10, 20];
/** In rem. A box is measured in whole pixels, and may be that much smaller than it was asked to be. */
export const PIXEL = 1 / 32;
/** With more columns than this, no screen shows them all. */
const MOST_COLUMNS = 80;
/** More idle blocks than this are mostly merged into two bands. */
const FEW_BLOCKS = 6;
/** In em: the width of a column of rounded numbers, and of everything on the sheet except the core's columns. */
const [LONG_COLUMN, BESIDE_CORE] = [3.2, 42];

const typography = (font: number, line: number): Typography => ({
  font,
  line,
  tight: line < USUAL_LINE,
  beneath: LINES_BENEATH,
  notation: 'fractions',
  longest: { row: LONGEST_NAME, column: LONGEST_NAME },
});

/** Long names are cut down until the block in play has room for its keys, its columns and the Working Basis. */
function longestNames(
  { blockStart, columnNames, blockNames }: StandardForm,
  { width }: Box,
): Typography['longest'] {
  const blocks = Math.max(1, blockNames.length);
  const inPlay =
    blockStart[1] + (blockStart[blockStart.length - 1] - blockStart[1] + columnNames.length) / blocks;
  const row = Math.round(Math.max(SHORTEST_NAME, Math.min(LONGEST_NAME, width / 4)));
  return { row, column: Math.round(Math.max(SHORTEST_NAME, Math.min(LONGEST_NAME, (1.8 * width) / inPlay))) };
}

/** The column of the rows' names, which also holds the labels of the lines beneath. */
export function labelRoom(
  names: readonly string[],
  type: Typography,
  label: string,
  of: 'row' | 'column' = 'row',
): number {
  const sample = names.length > 400 ? [...names.slice(0, 200), ...names.slice(-200)] : names;
  return Math.max(labelWidth(label, type) + 0.5, ...sample.map((name) => nameRoom(name, type, of)));
}

/** About the width with nothing folded, in rem. */
function wholeWidth(form: StandardForm, parts: readonly SheetPart[], type: Typography): number {
  const { columnNames, rowNames } = form;
  if (columnNames.length > MOST_COLUMNS) return Infinity;
  const all = columnNames.reduce((sum, name) => sum + Math.max(LEAST_COLUMN, nameRoom(name, type)), 0);
  const [basic, vectors] = [(rowNames.length * all) / columnNames.length, 2 * LEAST_COLUMN + 0.6];
  const widths = {
    matrix: all + vectors,
    tableau: all + vectors,
    factors: basic + vectors + NAME_GUTTER + GUTTER / type.font,
    product: 2.9 * basic + 2 * NAME_GUTTER,
  };
  return (
    type.font * parts.reduce((sum, part) => sum + widths[part], labelRoom(rowNames, type, 'reduced cost'))
  );
}

const heightOf = (rows: number, folds: number, { font, line, beneath }: Typography): number =>
  TOOLS_LINE + GROUP_LINE + (1 + rows + beneath) * font * line + folds * NAMED_FOLD;

function coreLines({ blockStart, blockNames }: StandardForm): number {
  const sizes = blockNames.map((_, k) => blockStart[k + 2] - blockStart[k + 1]);
  return blockStart[1] + sizes.reduce((a, b) => Math.max(a, b), 0);
}

/** The height of the sheet with its core open and the other blocks folded. */
function coreHeight(form: StandardForm, type: Typography): number {
  const idle = Math.max(0, form.blockNames.length - 1);
  return heightOf(coreLines(form), idle > FEW_BLOCKS ? 2 : idle, type);
}

/** In rem: the size of the unfolded sheet, and the height that its core needs in the usual and the least type. */
export function roomWanted(form: StandardForm, parts: readonly SheetPart[]) {
  const usual = typography(USUAL_TYPE, USUAL_LINE);
  return {
    width: wholeWidth(form, parts, usual),
    height: heightOf(form.rowNames.length, 0, usual),
    tightHeight: heightOf(form.rowNames.length, 0, typography(USUAL_TYPE, TIGHT_LINE)),
    core: coreHeight(form, usual),
    leastCore: coreHeight(form, typography(LEAST_TYPE, TIGHT_LINE)),
  };
}

/** Larger type only where nothing need be folded, and tighter type only where the core would not fit. */
export function typographyOf(
  form: StandardForm,
  parts: readonly SheetPart[],
  box: Box,
  notation: Notation,
  bare = false,
): Typography {
  const rows = form.rowNames.length;
  const beneath = bare || !parts.some((part) => part === 'matrix' || part === 'factors') ? 0 : LINES_BENEATH;
  const longest = longestNames(form, box);
  const set = (font: number, line: number) => ({ ...typography(font, line), beneath, notation, longest });
  const whole = [...LARGER_TYPES, USUAL_TYPE].find((font) => {
    const type = set(font, USUAL_LINE);
    return (
      heightOf(rows, 0, type) <= box.height + PIXEL &&
      (font === USUAL_TYPE || wholeWidth(form, parts, type) * 1.03 <= box.width)
    );
  });
  if (whole) {
    const line = (box.height - TOOLS_LINE - GROUP_LINE) / (1 + rows + beneath) / whole;
    return set(whole, Math.max(USUAL_LINE, Math.min(LOOSEST_LINE, line)));
  }
  // A large problem's numbers are long, and its core may need the least type for its width alone.
  const across = parts.length > 1 && !isSmall(form) ? BESIDE_CORE + coreLines(form) * LONG_COLUMN : 0;
  if (across * USUAL_TYPE > box.width) {
    const roomy = { ...set(LEAST_TYPE, (USUAL_LINE * USUAL_TYPE) / LEAST_TYPE), tight: true };
    if (coreHeight(form, roomy) <= box.height + PIXEL) return roomy;
  }
  const tried = [set(USUAL_TYPE, USUAL_LINE), set(USUAL_TYPE, TIGHT_LINE)];
  return tried.find((type) => coreHeight(form, type) <= box.height + PIXEL) ?? set(LEAST_TYPE, TIGHT_LINE);
}
