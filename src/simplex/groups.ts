import type { Numeric } from '../algebra/numeric.ts';
import type { System } from '../factorization/system.ts';
import { COMMON, COUPLING } from '../problem/problem.ts';
import type { Group } from './stages.ts';

/** Groups are numbered from COUPLING, which is −1, so this keeps them and 'all' in a plain array. */
const slot = (group: number | 'all'): number => (group === 'all' ? 0 : group + 2);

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
    if (typeof group !== 'object') return this.members[slot(group)];
    return group.flatMap((block) => this.columns(block)).sort((a, b) => a - b);
  }

  /** The blocks in which a group's columns have entries, and so need prices. */
  blocks(group: Group): readonly number[] {
    return typeof group === 'object' ? group : this.needs[slot(group)];
  }
}

/**
 * Partial Block Pricing: the groups take turns, and each pricing starts after the group that last offered. A group
 * that sits out its turn is still priced when no other offers, so a loop never ends before all have been asked.
 */
export class Turn {
  private at = 0;
  private left = 0;
  /** By place in `groups`: the turns that it will sit out, and how many it is to sit out if it offers nothing. */
  private readonly resting: Float64Array;
  private readonly nextRest: Float64Array;
  /** The places passed over for this pivot, and how many of those have since been asked. */
  private readonly passed: number[] = [];
  private asked = 0;
  private last = 0;
  /** How many places before the last one shared its turn. */
  private shared = 0;
  private readonly groups: readonly Group[];
  private readonly period: number;
  private readonly rests: boolean;

  /**
   * The coupling columns have their turn in every `period`th round. With `rests`, any other group that has offered
   * nothing n times in a row sits out n − 1 turns: near the optimum most blocks never offer again.
   */
  constructor(groups: readonly Group[], period: number, rests: boolean) {
    this.groups = groups;
    this.period = period;
    this.rests = rests;
    this.resting = new Float64Array(groups.map((group) => (group === COUPLING ? period - 1 : 0)));
    this.nextRest = new Float64Array(groups.length);
  }

  /** No group is left to try for this pivot. */
  get over(): boolean {
    return this.left === 0 && this.asked === this.passed.length;
  }

  begin(): void {
    this.left = this.groups.length;
    if (this.passed.length > 0) this.passed.length = this.asked = 0;
  }

  /** The next group. A block shares its turn with those that follow it, up to `most` in all, or to one that rests. */
  next(most = 1): Group {
    const first = this.nextAlone();
    const isBlock = (group: Group): group is number => typeof group === 'number' && group > COMMON;
    this.shared = 0;
    if (most === 1 || !isBlock(first)) return first;
    const blocks = [first];
    while (blocks.length < most && this.left > 0 && this.resting[this.at] <= 0) {
      const group = this.groups[this.at];
      if (!isBlock(group)) break;
      blocks.push(group);
      this.nextAlone();
    }
    this.shared = blocks.length - 1;
    return blocks.length > 1 ? blocks : first;
  }

  private nextAlone(): Group {
    const { groups, resting, nextRest } = this;
    while (this.left > 0) {
      const place = this.at;
      this.left--;
      this.at = (place + 1) % groups.length;
      if (resting[place]-- > 0) this.passed.push(place);
      else {
        resting[place] = groups[place] === COUPLING ? this.period - 1 : nextRest[place];
        if (this.rests) nextRest[place]++;
        return groups[(this.last = place)];
      }
    }
    this.last = this.passed[this.asked++];
    this.at = (this.last + 1) % groups.length;
    return groups[this.last];
  }

  /** The group that `next` gave has offered a column. */
  offered(): void {
    const { groups, last } = this;
    for (let back = 0; back <= this.shared; back++) {
      const place = (last - back + groups.length) % groups.length;
      if (groups[place] !== COUPLING) this.resting[place] = this.nextRest[place] = 0;
    }
  }

  passTo(group: Group): void {
    this.at = (this.groups.indexOf(group) + 1) % this.groups.length;
  }
}
