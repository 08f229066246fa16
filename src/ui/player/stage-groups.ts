/** The stages of a pivot as the stage bar groups them. */
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Stage } from '../../simplex/stages.ts';
import { shortened } from '../prose/name-parts.ts';
import { blockName } from '../prose/write.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';

/** A word of the stage bar, with the stages that it stands for. */
export interface StageGroup {
  readonly label: string;
  /** `sign` is null for a stage that is the word itself. */
  readonly stops: readonly { readonly index: number; readonly sign: string | null }[];
  /** It stands for this many turns of pricing, and its one stop is the nearest of them. */
  readonly turns?: number;
}

/** Letters, since "Update 2" would read as Case 2. */
const ordinal = (k: number): string => (k < 26 ? String.fromCharCode(97 + k) : String(k + 1));

function turnName(form: StandardForm, stage: Stage): string {
  if (!('group' in stage) || stage.group === 'all') return 'All';
  if (typeof stage.group === 'object') return `${stage.group.length} blocks`;
  return stage.group === COMMON
    ? 'Common'
    : stage.group === COUPLING
      ? 'Coupling'
      : shortened(blockName(form, stage.group));
}

/** Of a run of turns, the one nearest to the stop on screen is spelled out, and the others are counted. */
function turnGroups(
  form: StandardForm,
  stages: readonly Stage[],
  first: number,
  count: number,
  at: number,
): StageGroup[] {
  const own = Math.max(0, Math.min(count - 1, (at - first) >> 1));
  const start = first + 2 * own;
  const others = (turns: number, index: number): StageGroup[] =>
    turns === 0
      ? []
      : [
          {
            label: turns === 1 ? turnName(form, stages[index]) : `${turns} turns`,
            stops: [{ index, sign: null }],
            turns,
          },
        ];
  return [
    ...others(own, start - 1),
    {
      label: turnName(form, stages[start]),
      stops: [
        { index: start, sign: '3' },
        { index: start + 1, sign: STAGE_LABELS.pricing },
      ],
    },
    ...others(count - own - 1, start + 2),
  ];
}

/** The stages of BTRAN, those of FTRAN, several moves in a row, and the turns of a round each come under one word. */
export function groupStages(form: StandardForm, stages: readonly Stage[], at: number): StageGroup[] {
  const groups: StageGroup[] = [];
  const isTurn = (k: number): boolean => stages[k]?.id === 'btran-3' && stages[k + 1]?.id === 'pricing';
  for (let index = 0; index < stages.length; index++) {
    let turns = 0;
    while (isTurn(index + 2 * turns)) turns++;
    if (turns > 1) {
      groups.push(...turnGroups(form, stages, index, turns, at));
      index += 2 * turns - 1;
      continue;
    }
    const [, word, digit = null] = /^(.TRAN) (\d)$/.exec(STAGE_LABELS[stages[index].id]) ?? [];
    const label = word ?? STAGE_LABELS[stages[index].id];
    const before = groups.at(-1)?.label === label ? (groups.pop()?.stops ?? []) : [];
    groups.push({ label, stops: [...before, { index, sign: digit }] });
  }
  return groups.map((group) => ({
    ...group,
    stops: group.stops.map(({ index, sign }, k, { length }) => ({
      index,
      sign: sign ?? (length > 1 ? ordinal(k) : null),
    })),
  }));
}

/** In rem, about: a letter of the bar's type, a round sign, and the gap between two groups. */
const [LETTER, SIGN, GAP] = [0.41, 1.56, 0.55];
/** For the button that stands for the groups beyond either end. */
const BEYOND = 1.6;
const MOST_SIGNS = 4;

const widthOf = ({ label, stops }: StageGroup): number =>
  stops.reduce(
    (sum, { sign }) => sum + (sign === null ? 0.5 : sign.length > 2 ? 0.6 + LETTER * sign.length : SIGN),
    GAP + LETTER * label.length,
  );

/** As many groups round the stop on screen as fit in `width`. */
export function groupsInSight(all: readonly StageGroup[], at: number, width: number): StageGroup[] {
  const groups = all.map((group) => {
    const near = Math.max(0, Math.min(group.stops.length - MOST_SIGNS, at - group.stops[0].index - 1));
    return { ...group, stops: group.stops.slice(near, near + MOST_SIGNS) };
  });
  let from = Math.max(
    0,
    groups.findLastIndex(({ stops }) => stops[0].index <= at),
  );
  let to = from + 1;
  const fits = (a: number, b: number): boolean =>
    a >= 0 &&
    b <= groups.length &&
    groups
      .slice(a, b)
      .reduce((sum, group) => sum + widthOf(group), BEYOND * (Number(a > 0) + Number(b < groups.length))) <=
      width;
  if (fits(0, groups.length)) return groups;
  // Either end stays put for as long as it can, so that the buttons seldom shift under the pointer.
  if (fits(0, Math.min(groups.length, to + 1))) from = 0;
  else if (fits(from, groups.length)) to = groups.length;
  while (fits(from, to + 1)) to++;
  while (fits(from - 1, to)) from--;
  return groups.slice(from, to);
}
