/** A queue of indices by ascending key. An index may be in it more than once. */
export interface Heap {
  push(item: number, key: number): void;
  /** Takes out the item with the least key. The heap must not be empty. */
  pop(): number;
  /** `Infinity` when the heap is empty. */
  leastKey(): number;
}

export function createHeap(): Heap {
  return new BinaryHeap();
}

class BinaryHeap implements Heap {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];

  push(item: number, key: number): void {
    const { items, keys } = this;
    let at = items.length;
    for (let above; at > 0 && keys[(above = (at - 1) >> 1)] > key; at = above) {
      items[at] = items[above];
      keys[at] = keys[above];
    }
    items[at] = item;
    keys[at] = key;
  }

  pop(): number {
    const { items, keys } = this;
    const top = items[0];
    const item = items.pop() as number;
    const key = keys.pop() as number;
    const count = items.length;
    if (count === 0) return top;
    let at = 0;
    for (let child = 1; child < count; child = 2 * at + 1) {
      if (child + 1 < count && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      items[at] = items[child];
      keys[at] = keys[child];
      at = child;
    }
    items[at] = item;
    keys[at] = key;
    return top;
  }

  leastKey(): number {
    return this.keys.length > 0 ? this.keys[0] : Infinity;
  }
}
