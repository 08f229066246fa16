/** What a stage did not read, what it cost, and what the same costs on one LU of the whole basis. */
import { counted, countText, plural } from '../../formats/counts.ts';
import { COMMON } from '../../problem/problem.ts';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Stage } from '../../simplex/stages.ts';
import type { Comparison, State } from '../../simplex/state.ts';
import { activityOf, blocksInPlay } from '../moment/activity.ts';
import { nonzerosOfV, range } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { block, list, say, type Prose } from '../prose/prose.ts';
import { squared } from './wording.ts';

/** The job of which a stage is a part, where it is one that a single inverse would do in one pass. */
function passOf({ id }: Stage): string | null {
  if (/^[bf]tran/.test(id)) return id.slice(0, 5).toUpperCase();
  return id === 'update' ? id : id === 'rearrange' ? 'move' : null;
}

/** The stages of the present pass, up to this one. */
function passSoFar({ stages, index, stage }: Moment): Stage[] {
  if (stage.id === 'rearrange') return [stage];
  const pass = stages.slice(0, index + 1).filter((each) => passOf(each) === passOf(stage));
  return pass.slice(stage.id === 'update' ? 0 : pass.findLastIndex(({ id }) => id.endsWith('-1')));
}

function sparedLine(moment: Moment, name: string): Prose {
  const { form, stage } = moment;
  const pass = passSoFar(moment);
  const verb = 'move' in stage ? 'changed' : 'read';
  const used = new Set(pass.flatMap((each) => blocksInPlay(form, each)));
  const spared = range(1, form.shape.blocks + 1).filter((i) => !used.has(i));
  // A factor whose stage is still to come has not been spared.
  const idle = (factor: 'working' | 'v'): boolean =>
    'move' in stage
      ? pass.every((each) => activityOf(form, each, factor) === 'unused')
      : pass.some((each) => activityOf(form, each, factor) === 'skipped');
  const blocks =
    used.size === 0
      ? say`${form.shape.blocks === 1 ? 'the block inverse' : 'the block inverses'}`
      : spared.length <= 2
        ? say`the ${plural(spared.length, 'inverse')} of ${list(spared, block)}`
        : say`${countText(spared.length)} of the ${counted(form.shape.blocks, 'block inverse')}`;
  const parts = [idle('v') && say`V`, idle('working') && say`Bw⁻¹`, spared.length > 0 && blocks].filter(
    (part) => part !== false,
  );
  if (parts.length === 0) return say`This ${name} has ${verb} every block inverse.`;
  return say`Not ${verb} by this ${name}: ${list(parts, (part) => part)}.`;
}

const operations = (count: number): string => (count === 0 ? 'no arithmetic' : counted(count, 'operation'));

function comparedLine(stage: Stage, { own, lu }: Comparison): Prose {
  const subject = stage.id === 'btran-3' ? 'These prices' : `The whole ${passOf(stage)}`;
  const other = stage.id === 'update' ? 'an eta on one sparse LU' : 'one fresh sparse LU';
  const verdict = own > lu ? ', so here GBBF loses' : own === lu ? ' too' : '';
  return say`${subject} took ${operations(own)}; ${other} of the whole basis takes ${lu === 0 ? 'none' : countText(lu)}${verdict}.`;
}

function costLine({ stage, form }: Moment): Prose {
  if ('comparison' in stage && stage.comparison) return comparedLine(stage, stage.comparison);
  // Only the factorization has moves that leave the basis as it is.
  const extra = stage.id === 'rearrange' && stage.work.operations > 0 && form.shape.blocks > 0;
  return say`This stage took ${operations(stage.work.operations)}${extra ? ', which one LU of the whole basis would not need' : ''}.`;
}

/** What favours the LU, where it has won a solve or an update. */
function handicapLines({ stage }: Moment): Prose[] {
  if (!('comparison' in stage) || !stage.comparison || stage.comparison.own <= stage.comparison.lu) return [];
  const { workingRepresentation, blockRepresentations } = stage.state;
  const kept = [workingRepresentation, ...blockRepresentations.values()];
  const dense = kept.some(
    ({ representation }) => representation === 'dense' || representation === 'explicit',
  );
  const fresh = 'That LU carries no updates, and skips every zero and every entry that is not wanted.';
  const zeros = 'The run keeps small inverses dense, zeros and all.';
  const reasons = [stage.id !== 'update' && fresh, dense && zeros].filter(Boolean);
  return reasons.length === 0 ? [] : [say`${reasons.join(' ')}`];
}

function sizesLine(form: StandardForm, state: State): Prose {
  const { workingRows, storage } = state;
  const inV = nonzerosOfV(state).reduce((a, b) => a + b);
  const { blocks } = form.shape;
  const orders = new Set(range(1, blocks + 1).map((i) => form.blockStart[i + 1] - form.blockStart[i]));
  const order = `${orders.size > 1 ? 'at most ' : ''}${squared(Math.max(...orders))}`;
  const held = storage ? `, kept as ${counted(storage.blocks, 'number')}` : '';
  return say`V is ${countText(form.rowNames.length - workingRows.length)}×${countText(workingRows.length)}, with
    ${counted(inV, 'nonzero')}. The ${blocks === 1 ? 'block inverse is' : `${countText(blocks)} block inverses are`} ${order}${held}.`;
}

function inversionLine({ lastInversion: last, storage }: State): Prose {
  const whole = storage ? ` Making the LU of the whole basis takes ${operations(storage.luOperations)}.` : '';
  if (!last) return say`No inverse has yet been worn enough to be made afresh.${whole}`;
  const which = list(last.inverses, (i) => (i === COMMON ? say`the Working Basis` : block(i)));
  return say`The last inversion for wear, of ${which} in pivot ${countText(last.pivot)}, took ${operations(last.operations)}.${whole}`;
}

/** `saved` is what the stage's own teller knows to be spared. */
export function workOf(moment: Moment, saved: Prose | undefined): Prose[] {
  const { form, stage } = moment;
  const name = passOf(stage);
  const own = saved ? [saved] : [];
  if (!name) return stage.id === 'verdict' || stage.work.operations === 0 ? own : [...own, costLine(moment)];
  if (form.shape.blocks === 0) return [costLine(moment), inversionLine(stage.state)];
  return [
    sparedLine(moment, name),
    costLine(moment),
    ...own,
    ...handicapLines(moment),
    sizesLine(form, stage.state),
    inversionLine(stage.state),
  ];
}
