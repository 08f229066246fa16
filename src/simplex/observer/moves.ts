import type { Numeric } from '../../algebra/numeric.ts';
import { NONE } from '../../factorization/basis.ts';
import type { Move, MoveRecord, Obstacle, RearrangeReason } from '../stages.ts';
import type { Entries } from '../state.ts';
import type { Observer } from './observer.ts';

/** The stage of a move, which is opened before the move is made and closed after it. */
export class MoveStages<T extends Numeric> {
  /** The block of the move that is open; 0 where there is none. */
  block = 0;
  private readonly observer: Observer<T>;
  private obstacle: Obstacle | null = null;
  private opened: Omit<MoveRecord, 'reinverted'> | null = null;

  constructor(observer: Observer<T>) {
    this.observer = observer;
  }

  /** The grow that is opened next belongs to a pivot, and has this cause. */
  explainGrow(obstacle: Obstacle): void {
    this.obstacle = obstacle;
  }

  open(move: Move | null, row: number | null, position: number | null, arriving: number): void {
    const { observer } = this;
    const { basis, form, ftran } = observer.run;
    this.block = row === null ? 0 : form.rowBlock[row];
    const before = observer.state();
    const vRow = new Map<number, Numeric>();
    if (row !== null && basis.workingIndex[row] === NONE)
      before.stored.forEach((column, s) => {
        const entry = column.get(row);
        if (entry !== undefined) vRow.set(s, entry);
      });

    let displaced: number | null = null;
    let blockEta: Entries | null = null;
    if (position !== null && (move === 'replace-working' || move === 'exchange'))
      displaced = basis.workingColumns[position];
    else if (row !== null && move !== 'grow') displaced = basis.keys[row];
    if (move === 'replace-block' || move === 'swap-pseudobasic')
      blockEta = observer.transformed(ftran.dHat, arriving);
    else if (position !== null && (move === 'exchange' || (move === 'shrink' && displaced !== arriving)))
      blockEta = before.stored[position];

    if (move === 'replace-working' || move === 'replace-block') observer.yardstick.replace();
    const workingEta = move === 'replace-working' ? observer.solves.workingPart() : null;
    this.opened = { move, before, row, position, arriving, displaced, vRow, blockEta, workingEta };
  }

  /** A move with no reason belongs to the pivot in the log. */
  close(reinverted: readonly number[], reason: RearrangeReason | null): void {
    const { observer, opened, obstacle } = this;
    if (!opened) throw new Error('A move was closed that had not been opened');
    const { entering, leaving, updateCase, repeats } = observer.run.log;
    observer.yardstick.count();
    const comparison = observer.yardstick.update();
    observer.add(() =>
      reason
        ? { id: 'rearrange', ...opened, reinverted, reason }
        : {
            id: 'update',
            ...opened,
            reinverted,
            entering,
            leaving,
            updateCase,
            obstacle,
            repeats,
            comparison,
          },
    );
    this.obstacle = null;
    this.block = 0;
  }
}
