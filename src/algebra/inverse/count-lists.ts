/** Rows, or columns, in doubly linked lists by how many entries they have. −1 ends a list. */
export class CountLists {
  first = new Int32Array(0);
  next = new Int32Array(0);
  /** The item before, or ~count at the head of a list. */
  private previous = new Int32Array(0);

  reset(order: number): void {
    if (this.first.length <= order) {
      this.first = new Int32Array(2 * order + 1);
      this.next = new Int32Array(2 * order);
      this.previous = new Int32Array(2 * order);
    }
    this.first.fill(-1, 0, order + 1);
  }

  add(item: number, count: number): void {
    const after = this.first[count];
    this.first[count] = item;
    this.next[item] = after;
    this.previous[item] = ~count;
    if (after >= 0) this.previous[after] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before < 0) this.first[~before] = after;
    else this.next[before] = after;
    if (after >= 0) this.previous[after] = before;
  }

  move(item: number, count: number): void {
    this.remove(item);
    this.add(item, count);
  }
}
