/** How the panels of one run share a box. Sizes are in rem, and depend on the problem but never on the stage. */
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Box } from '../controls/use-box.ts';
import { roomWanted, type SheetPart } from '../figures/sheet/scale.ts';
import { namedAmong } from '../store/presented.ts';

export const PANEL_IDS = ['matrix', 'tableau', 'stage', 'flow', 'factors', 'polygons'] as const;
export type PanelId = (typeof PANEL_IDS)[number];

export const panelsAmong = (names: readonly string[] | null) =>
  namedAmong(
    PANEL_IDS,
    names,
    PANEL_IDS.filter((id) => id !== 'tableau'),
  );

export type PictureId = 'cases' | 'steps' | 'blocks';

export interface Arrangement {
  readonly parts: readonly SheetPart[];
  readonly stage: boolean;
  readonly pictures: readonly PictureId[];
  /** `beside`: the pictures have a column of their own. `column`: a phone, where the page scrolls. */
  readonly shape: 'beneath' | 'beside' | 'column';
  readonly sheetHeight: number;
  readonly picturesWidth: number;
  /** Whether every picture is in sight, or one at a time. */
  readonly allPictures: boolean;
  /** Whether the stage's words and numbers stand side by side. */
  readonly wideStage: boolean;
}

const PHONE = 40;
const GAP = 1.5;
const [PICTURE_WIDTH, WIDEST_PICTURE, PICTURE_HEIGHT] = [20.5, 30, 10.5];
/** The band under the sheet: as it should be, as it may be for the sake of a sheet's core, and at its lowest. */
const [BAND, LOW_BAND, LOWEST_BAND] = [13.5, 11.5, 9];
/** A band has no use for more height than this. */
const ROOMY_BAND = 15;
const WIDE_STAGE = 42;
/** On a phone, the sheet leaves room for the sentence under it. */
const PHONE_SHEET = 23.5;
/** The whole sheet may grow to this much of its usual size. */
const GROWTH = 1.3;

export function arrangementOf(
  form: StandardForm,
  panels: readonly PanelId[],
  { width, height }: Box,
): Arrangement {
  const parts = (['matrix', 'tableau', 'factors'] as const).filter((part) => panels.includes(part));
  const stage = panels.includes('stage');
  const pictures = [
    ...(panels.includes('flow') ? (['cases', 'steps'] as const) : []),
    ...(panels.includes('polygons') ? (['blocks'] as const) : []),
  ];
  const wanted = roomWanted(form, parts);
  const common = { parts, stage, pictures };
  if (width < PHONE) {
    const sheetHeight = Math.min(
      wanted.height,
      Math.max(PHONE_SHEET, Math.min(wanted.leastCore, 1.16 * PHONE_SHEET)),
    );
    return {
      ...common,
      shape: 'column',
      sheetHeight,
      picturesWidth: width,
      allPictures: false,
      wideStage: false,
    };
  }

  const spare = width - GAP - wanted.width;
  const beside = parts.length > 0 && pictures.length > 0 && (spare >= PICTURE_WIDTH || !stage);
  const usualWidth = Math.max(Math.min(PICTURE_WIDTH, 0.38 * width), Math.min(WIDEST_PICTURE, width / 4));
  const inRow =
    parts.length === 0 && width - (stage ? WIDE_STAGE / 2 : 0) >= pictures.length * (PICTURE_WIDTH + GAP);
  const picturesWidth =
    pictures.length === 0
      ? 0
      : parts.length > 0
        ? usualWidth
        : stage
          ? Math.max(0.55 * width, inRow ? pictures.length * (PICTURE_WIDTH + GAP) - GAP : 0)
          : width;
  const wideStage = width - (picturesWidth && picturesWidth + GAP) >= WIDE_STAGE;
  const bands = [BAND, LOW_BAND, LOWEST_BAND].map((band) => height - (stage ? band : 0));
  const growth = Math.max(
    1.08,
    Math.min(GROWTH, (beside ? width - GAP - picturesWidth : width) / wanted.width + 0.1),
  );
  // Where the width folds some blocks anyway, the band makes better use of their height.
  const inSight = wanted.core + (wanted.height - wanted.core) * Math.min(1, width / wanted.width) ** 2;
  const sheetHeight = Math.max(
    Math.min(stage ? inSight * growth : wanted.height * 1.6, bands[0]),
    wanted.height <= bands[1] && wanted.width <= width ? wanted.height : Math.min(wanted.core, bands[1]),
    wanted.core > bands[1] && wanted.tightHeight <= bands[2] ? wanted.tightHeight : 0,
    Math.min(wanted.leastCore, bands[2]),
    wanted.height <= height - ROOMY_BAND ? wanted.height : 0,
  );
  return {
    ...common,
    shape: beside ? 'beside' : 'beneath',
    sheetHeight: parts.length > 0 ? sheetHeight : 0,
    picturesWidth,
    allPictures: beside ? height >= pictures.length * PICTURE_HEIGHT : inRow,
    wideStage,
  };
}
