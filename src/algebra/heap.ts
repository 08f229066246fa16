/** A binary heap. `isBefore` is a strict order, and the first item in it comes out first. */
export class Heap<Item> {
  private readonly items: Item[] = [];
  private readonly isBefore: (a: Item, b: Item) => boolean;

  constructor(isBefore: (a: Item, b: Item) => boolean) {
    this.isBefore = isBefore;
  }

  push(item: Item): void {
    const { items } = this;
    let place = items.length;
    for (; place > 0 && this.isBefore(item, items[(place - 1) >> 1]); place = (place - 1) >> 1)
      items[place] = items[(place - 1) >> 1];
    items[place] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const first = items.at(0);
    const item = items.pop();
    if (item === undefined || items.length === 0) return first;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && this.isBefore(items[child + 1], items[child])) child++;
      if (!this.isBefore(items[child], item)) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = item;
    return first;
  }
}
