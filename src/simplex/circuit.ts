/** 26 well-mixed bits of a column's number. Two such make a sum that a double holds exactly. */
function scramble(j: number, salt: number): number {
  let x = Math.imul(j + 1, salt);
  x = Math.imul(x ^ (x >>> 15), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 6;
}

/**
 * Notices when a basis comes again. Only a run that stalls can cycle, so only the bases of the present stall are
 * kept, each as a 52-bit signature of the columns in which it differs from one of them.
 */
export class Circuit {
  private readonly seen = new Map<number, number>();
  private high = 0;
  private low = 0;

  /** The earlier pivot that started from the basis to which this one leads, or null. */
  note(pivot: number, entering: number, leaving: number, stalled: boolean): number | null {
    if (!stalled || entering === leaving) {
      if (this.seen.size > 0) this.seen.clear();
      return null;
    }
    this.seen.set(this.signature, pivot);
    this.high ^= scramble(entering, 0x9e3779b1) ^ scramble(leaving, 0x9e3779b1);
    this.low ^= scramble(entering, 0x27d4eb2f) ^ scramble(leaving, 0x27d4eb2f);
    return this.seen.get(this.signature) ?? null;
  }

  private get signature(): number {
    return this.high * 2 ** 26 + this.low;
  }
}
