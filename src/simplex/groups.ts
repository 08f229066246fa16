import type { Numeric } from '../algebra/numeric.ts';
import type { System } from '../factorization/system.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import type { Group } from './stages.ts';

/** Groups are numbered from COUPLING, which is −1, so this keeps them and 'all' in a plain array. */
const slot = (group: Group): number => (group === 'all' ? 0 : group + 2);

/** The columns that can ever enter, by the group in which they are priced, each in rising order. */
export class Groups {
  /** Blocks 1…k, the columns of no block, the coupling columns; but no group that is empty. */
  readonly order: readonly number[];
  private readonly members: readonly number[][];
  private readonly needs: readonly (readonly number[])[];

  constructor(system: System<Numeric>, fixed: Uint8Array) {
    const { form, matrix, split } = system;
    const blocks = form.blockNames.map((_, i) => i + 1);
    const coupled = new Set<number>();
    this.members = Array.from({ length: slot(blocks.length) + 1 }, () => []);
    form.columnBlock.forEach((group, j) => {
      if (group === COUPLING)
        for (let k = split[j]; k < matrix.start[j + 1]; k++) coupled.add(form.rowBlock[matrix.index[k]]);
      if (fixed[j] || j === form.objectiveColumn) return;
      this.members[slot(group)].push(j);
      this.members[slot('all')].push(j);
    });
    this.needs = [
      blocks,
      blocks.filter((block) => coupled.has(block)),
      [],
      ...blocks.map((block) => [block]),
    ];
    this.order = [...blocks, COMMON, COUPLING].filter((group) => this.columns(group).length > 0);
  }

  columns(group: Group): readonly number[] {
    return this.members[slot(group)];
  }

  /** The blocks in which a group's columns have entries, and so need prices. */
  blocks(group: Group): readonly number[] {
    return this.needs[slot(group)];
  }
}

/** Partial Block Pricing: the groups take turns, and each pricing starts after the group that last offered. */
export class Turn {
  private at = 0;
  private left = 0;
  private rounds = 0;
  private deferred = false;
  private readonly groups: readonly Group[];
  private readonly period: number;

  /** The coupling columns have their turn in every `period`th round, and also when no other group offers. */
  constructor(groups: readonly Group[], period: number) {
    this.groups = groups;
    this.period = period;
  }

  /** No group is left to try for this pivot. */
  get over(): boolean {
    return this.left === 0 && !this.deferred;
  }

  begin(): void {
    this.left = this.groups.length;
    this.deferred = false;
  }

  next(): Group {
    while (this.left > 0) {
      const group = this.groups[this.at];
      this.left--;
      this.at = (this.at + 1) % this.groups.length;
      if (group !== COUPLING || ++this.rounds % this.period === 0) return group;
      this.deferred = true;
    }
    this.deferred = false;
    this.at = 0;
    return COUPLING;
  }

  passTo(group: Group): void {
    this.at = (this.groups.indexOf(group) + 1) % this.groups.length;
  }
}
