/** BTRAN and FTRAN as a pivot does them: each stage is charged, and shown to whoever watches. */
import type { Numeric } from '../algebra/numeric.ts';
import type { Btran } from '../factorization/btran.ts';
import { BTRAN, FTRAN } from './meter.ts';
import type { Run } from './run.ts';
import type { Group, Purpose } from './stages.ts';

/** Stages 1 and 2, for the C in `btran.costs`. */
export function startBtran<T extends Numeric>(run: Run<T>, btran: Btran<T>, purpose: Purpose): void {
  run.observer?.yardstick.beginBtran(btran);
  const needed = btran.stage1();
  run.meter.charge(BTRAN);
  if (btran.metV) run.log.btran1AtWork = true;
  run.observer?.solves.btran1(btran, purpose, !needed);
  btran.stage2();
  run.meter.charge(BTRAN);
  run.observer?.solves.btran2(btran, purpose);
}

/** Stage 3, for the blocks that a group needs. */
export function finishBtran<T extends Numeric>(
  run: Run<T>,
  btran: Btran<T>,
  purpose: Purpose,
  group: Group,
): void {
  const blocks = run.groups.blocks(group);
  run.observer?.yardstick.resume();
  for (let b = 0; b < blocks.length; b++) btran.stage3(blocks[b]);
  run.meter.charge(BTRAN);
  run.observer?.solves.btran3(btran, purpose, group);
}

/** A relaxed problem has no use for the rows of S, so it skips stage 3 and never reads V. */
export function ftranColumn<T extends Numeric>(run: Run<T>, entering: number): void {
  const { ftran, meter } = run;
  run.observer?.yardstick.begin();
  ftran.stage1(entering);
  meter.charge(FTRAN);
  run.observer?.solves.ftran1();
  ftran.stage2();
  meter.charge(FTRAN);
  run.observer?.solves.ftran2();
  if (!run.context.relaxed) ftran.stage3();
  meter.charge(FTRAN);
  run.observer?.solves.ftran3();
}
