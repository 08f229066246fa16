/** What a student may choose within a pivot, and what a choice does to the list in the link. */
import type { StandardForm } from '../../../problem/standard-form.ts';
import { partnersIn } from '../../../simplex/partners-in.ts';
import type { Stage } from '../../../simplex/stages.ts';
import type { Choice } from '../../../worker/run/protocol.ts';
import type { StageOf } from '../../moment/look-ups.ts';
import { isMove, type MoveStage } from '../../moment/workings.ts';

interface Among {
  readonly columns: readonly number[];
  /** The stage from which it is on offer. */
  readonly from: number;
}

/** `from` is where its BTRAN begins. Earlier stages close a loop that had no column left. */
interface EnteringOffer extends Among {
  readonly role?: undefined;
  readonly stage: StageOf<'pricing'>;
  /** Which of the pivot's pricings a chosen column will enter at: the first after that BTRAN. */
  readonly part: number;
}

export type Offer =
  | EnteringOffer
  | (Among & { readonly role: 'leaving'; readonly stage: StageOf<'ratio'> })
  | (Among & { readonly role: 'partner'; readonly stage: MoveStage });

export function enteringOffer(stages: readonly Stage[]): EnteringOffer | null {
  const at = stages.findIndex(
    (stage) => stage.id === 'pricing' && stage.rule !== 'survey' && Boolean(stage.choices?.length),
  );
  const stage = stages.at(at);
  if (at < 0 || stage?.id !== 'pricing') return null;
  const from = stages.findLastIndex(({ id }, k) => id === 'btran-1' && k < at);
  const part = stages.slice(0, from).filter(({ id }) => id === 'pricing').length + 1;
  return { stage, columns: stage.choices ?? [], from, part };
}

/** In the order of the stages. A leaving variable or a partner is offered only where there are several. */
export function offersOf(form: StandardForm, stages: readonly Stage[]): Offer[] {
  const others = stages.flatMap((stage, from): Offer[] => {
    if (stage.id === 'ratio') return [{ role: 'leaving', stage, columns: stage.ties, from }];
    return isMove(stage) && stage.move === 'exchange'
      ? [{ role: 'partner', stage, columns: partnersIn(form, stage), from }]
      : [];
  });
  const entering = enteringOffer(stages);
  return [...(entering ? [entering] : []), ...others.filter(({ columns }) => columns.length > 1)].sort(
    (a, b) => a.from - b.from,
  );
}

export const answers = ({ columnNames }: StandardForm, offer: Offer, choice: Choice): boolean =>
  choice.role === offer.role && offer.columns.some((j) => columnNames[j] === choice.column);

/** Those made before an offer, given the pivot's `earlier` offers. Later ones were made on a path that is no longer taken. */
export const choicesBefore = (
  form: StandardForm,
  choices: readonly Choice[],
  pivot: number,
  earlier: readonly Offer[],
): Choice[] =>
  choices.filter(
    (choice) =>
      choice.pivot < pivot ||
      (choice.pivot === pivot && earlier.some((offer) => answers(form, offer, choice))),
  );

/** The one that Undo takes back. A link lists a pivot's entering column first, and its partners last. */
export const lastChoice = (choices: readonly Choice[]): Choice | undefined =>
  choices.toSorted((a, b) => a.pivot - b.pivot).at(-1);
