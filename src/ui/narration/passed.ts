/** At the brief pace: what lies between this stop and the one before. */
import { counted, plural } from '../../formats/counts.ts';
import { COMMON, COUPLING } from '../../problem/problem.ts';
import type { Stage } from '../../simplex/stages.ts';
import { range } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { isPassed, offersNothing } from '../moment/pace.ts';
import { block, list, say, type Prose } from '../prose/prose.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';
import { openingNote } from './context.ts';
import { groupWords } from './wording.ts';

function passedWords(passed: readonly Stage[], alonePivots: number): Prose[] {
  const parts: Prose[] = [];
  const together = passed.filter(({ context }) => context.block === null);
  if (alonePivots > 0) parts.push(say`${counted(alonePivots, 'pivot')} of the blocks alone`);
  else if (together.length < passed.length) parts.push(say`the pricing of the blocks alone`);

  const skipped = together.filter(
    ({ id }, k) => id !== 'pricing' && !(id === 'btran-3' && offersNothing(together.at(k + 1))),
  );
  const labels = [...new Set(skipped.map(({ id }) => STAGE_LABELS[id]))];
  if (labels.length > 0)
    parts.push(
      say`${list(labels, (label) => say`${label}`)}, which ${plural(labels.length, 'was', 'were')} skipped`,
    );

  const groups = together.flatMap((stage) => (stage.id === 'pricing' ? [stage.group] : []));
  const name = (group: (typeof groups)[number]) =>
    typeof group !== 'number' || group === COMMON || group === COUPLING ? groupWords(group) : block(group);
  if (groups.length > 0) parts.push(say`${list(groups, name, 3)}, which offered nothing`);
  return parts;
}

/** What was passed, and then any step that began among it. Nothing at a stop that this pace would pass itself. */
export function passedNotes(moment: Moment): Prose[] {
  const { form, stages, index, summaries, pivot } = moment;
  if (moment.pace !== 'brief' || isPassed(form, stages, index)) return [];
  let from = index;
  while (from > 0 && isPassed(form, stages, from - 1)) from--;
  let first = pivot;
  if (from === 0) while ((summaries[first - 2]?.context.block ?? null) !== null) first--;
  const parts = passedWords(stages.slice(from, index), pivot - first);
  if (parts.length === 0) return [];
  const opening = range(from, index)
    .filter((k) => stages[k].context.block === null)
    .flatMap((k) => [openingNote({ ...moment, index: k, stage: stages[k] })].filter((note) => note !== null));
  return [
    say`Passed over: ${parts.flatMap((part, i) => [i === 0 ? '' : '; ', ...part])}.`,
    ...opening.slice(-1),
  ];
}
