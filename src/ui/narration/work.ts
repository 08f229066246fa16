/** What a stage cost, and what the factorization spared it. */
import { counted, countText, plural } from '../../formats/counts.ts';
import type { Stage, StageId } from '../../simplex/stages.ts';
import { blocksInPlay } from '../moment/activity.ts';
import type { Moment } from '../moment/moment.ts';
import { block, list, say, type Prose } from '../prose/prose.ts';

/** The jobs that one full inverse would do in a single pass. */
const PASSES: Readonly<Partial<Record<StageId, string>>> = {
  'btran-1': 'BTRAN',
  'btran-2': 'BTRAN',
  'btran-3': 'BTRAN',
  'ftran-1': 'FTRAN',
  'ftran-2': 'FTRAN',
  'ftran-3': 'FTRAN',
  update: 'update',
};

/** The stages of the present BTRAN, FTRAN or update, up to this one. */
function passSoFar({ stages, index, stage }: Moment): Stage[] {
  const pass = stages.slice(0, index + 1).filter(({ id }) => PASSES[id] === PASSES[stage.id]);
  return pass.slice(
    Math.max(
      0,
      pass.findLastIndex(({ id }) => id.endsWith('-1')),
    ),
  );
}

function unreadWords({ form }: Moment, pass: readonly Stage[], verb: string): Prose {
  const read = new Set(pass.flatMap((stage) => blocksInPlay(form, stage)));
  const unread = form.blockNames.map((_, i) => i + 1).filter((i) => !read.has(i));
  if (form.shape.blocks === 0) return say`There are no blocks to spare.`;
  if (unread.length === 0) return say`No block inverse is spared.`;
  if (read.size === 0) return say`No block inverse is ${verb}.`;
  return unread.length <= 3
    ? say`The ${plural(unread.length, 'inverse')} of ${list(unread, block)} ${plural(unread.length, 'is', 'are')} not ${verb}.`
    : say`${countText(unread.length)} of ${counted(form.shape.blocks, 'block inverse')} are not ${verb}.`;
}

function doneWords({ form, stage }: Moment): Prose {
  const blocks = blocksInPlay(form, stage);
  const inverses = say`the ${plural(blocks.length, 'inverse')} of ${list(blocks, block, 3)}`;
  const { operations } = stage.work;
  if (operations > 0)
    return say`${counted(operations, 'operation')}${blocks.length === 0 ? '' : say`, with ${inverses}`}.`;
  if (blocks.length > 0)
    return say`No arithmetic: ${inverses} only ${plural(blocks.length, 'passes', 'pass')} the numbers on.`;
  const solves = stage.id === 'btran-2' || stage.id === 'ftran-2';
  return solves && !('skipped' in stage && stage.skipped)
    ? say`No arithmetic: Bw⁻¹ only passes the numbers on.`
    : say`No arithmetic.`;
}

/** `spared` is what the stage's own teller knows to be saved. */
export function workOf(moment: Moment, spared: Prose | undefined): Prose[] {
  const { id, work } = moment.stage;
  const name = PASSES[id];
  if (id === 'verdict' || (!name && !spared && work.operations === 0)) return [];
  const done = doneWords(moment);
  if (!name) return spared ? [spared, done] : [done];

  const unread = unreadWords(moment, passSoFar(moment), id === 'update' ? 'changed' : 'read');
  return [unread, ...(spared ? [spared] : []), done];
}
