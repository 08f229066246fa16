/** A bijection on 32 bits in which every bit of the input moves about half of the output's. */
export function scramble(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return (b ^ (b >>> 16)) >>> 0;
}

/** A scrambled counter. Only integer operations, so a seed gives the same numbers everywhere. */
export class Prng {
  private counter: number;

  constructor(seed: number) {
    this.counter = scramble(seed) | 0;
  }

  /** Uniform in [0, 1). */
  next(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    return scramble(this.counter) / 2 ** 32;
  }

  /** Both ends included. */
  integer(from: number, to: number): number {
    return from + Math.floor(this.next() * (to - from + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  /** `count` different integers below `size`, in random order. Meant for small counts. */
  sample(size: number, count: number): number[] {
    const chosen: number[] = [];
    while (chosen.length < Math.min(size, count)) {
      const item = this.integer(0, size - 1);
      if (!chosen.includes(item)) chosen.push(item);
    }
    return chosen;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const other = this.integer(0, i);
      [result[i], result[other]] = [result[other], result[i]];
    }
    return result;
  }
}
