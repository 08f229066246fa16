/** What a stage cost, and what the factorization spared it. */
import type { Stage, StageId } from '../../../simplex/stages.ts';
import type { Moment } from '../../moment.ts';
import { squared } from './facts.ts';
import type { Prose, Work } from './narration.ts';
import { block, counted, list, plural, say } from './prose.ts';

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
  const read = new Set(pass.flatMap(({ work }) => work.blocksRead));
  const unread = form.blockNames.map((_, i) => i + 1).filter((i) => !read.has(i));
  if (form.shape.blocks === 0) return say`Nothing: there are no blocks.`;
  if (unread.length === 0) return say`No block inverse is spared.`;
  if (read.size === 0) return say`No block inverse is ${verb}.`;
  return unread.length <= 3
    ? say`The ${plural(unread.length, 'inverse')} of ${list(unread, block)} ${plural(unread.length, 'is', 'are')} not ${verb}.`
    : say`${unread.length.toLocaleString('en')} of ${counted(form.shape.blocks, 'block inverse')} are not ${verb}.`;
}

/** `spared` is what the stage's own teller knows to be saved. */
export function workOf(moment: Moment, spared: Prose | undefined): Work | null {
  const { id, work } = moment.stage;
  const name = PASSES[id];
  if (!name && !spared && work.operations === 0) return null;
  const { blocksRead } = work;
  const count = work.operations === 0 ? 'No arithmetic' : counted(work.operations, 'operation');
  const inverses = say`, on the ${plural(blocksRead.length, 'inverse')} of ${list(blocksRead, block, 3)}`;
  const done = say`${count}${blocksRead.length === 0 ? '' : inverses}.`;
  if (!name) return { done, saved: spared ?? null };

  const pass = passSoFar(moment);
  const total = pass.reduce((sum, stage) => sum + stage.work.operations, 0);
  // Each of its m rows takes m multiplications and m − 1 additions.
  const m = moment.form.rowNames.length;
  const unread = unreadWords(moment, pass, id === 'update' ? 'changed' : 'read');
  return {
    done,
    saved: say`${spared ? say`${spared} ` : ''}${unread} This ${name} has taken ${total.toLocaleString('en')} so far, against
      ${(m * (2 * m - 1)).toLocaleString('en')} for a pass over one full ${squared(m)} inverse.`,
  };
}
