import { createRandom, NONE } from '@espalier/core/toolkit';

/** A list of distinct indices, with insertion, removal and look-up in O(log length): a treap. */
export class Sequence {
  private root = NONE;
  /** By 2 × item for the left child, and 2 × item + 1 for the right. */
  private readonly child: Int32Array;
  private readonly parent: Int32Array;
  private readonly size: Int32Array;
  private readonly priority: Float32Array;

  constructor(capacity: number) {
    this.child = new Int32Array(2 * capacity);
    this.parent = new Int32Array(capacity);
    this.size = new Int32Array(capacity);
    this.priority = new Float32Array(capacity).map(createRandom(1));
  }

  private sizeOf(item: number): number {
    return item === NONE ? 0 : this.size[item];
  }

  indexOf(item: number): number {
    const { child, parent, size } = this;
    let index = this.sizeOf(child[2 * item]);
    for (let above; (above = parent[item]) !== NONE; item = above) {
      if (child[2 * above + 1] === item) index += size[above] - size[item];
    }
    return index;
  }

  /** Returns the item that comes before the new one, or `NONE`. */
  insert(item: number, index: number): number {
    const { child, parent, size, priority } = this;
    let before = NONE;
    let hook = NONE;
    for (let at = this.root; at !== NONE; at = child[hook]) {
      size[at]++;
      const onLeft = this.sizeOf(child[2 * at]);
      hook = 2 * at;
      if (index <= onLeft) continue;
      index -= onLeft + 1;
      before = at;
      hook++;
    }
    child[2 * item] = child[2 * item + 1] = NONE;
    size[item] = 1;
    this.hang(item, hook);
    while (parent[item] !== NONE && priority[item] > priority[parent[item]]) this.lift(item);
    return before;
  }

  remove(item: number): void {
    const { child, parent, size, priority } = this;
    while (child[2 * item] !== NONE && child[2 * item + 1] !== NONE) {
      this.lift(child[2 * item + +(priority[child[2 * item + 1]] > priority[child[2 * item]])]);
    }
    this.hang(Math.max(child[2 * item], child[2 * item + 1]), this.hookOf(item));
    for (let above = parent[item]; above !== NONE; above = parent[above]) size[above]--;
  }

  /** The entry of `child` that holds the item; `NONE` for the root. */
  private hookOf(item: number): number {
    const above = this.parent[item];
    return above === NONE ? NONE : 2 * above + +(this.child[2 * above + 1] === item);
  }

  private hang(item: number, hook: number): void {
    if (hook === NONE) this.root = item;
    else this.child[hook] = item;
    if (item !== NONE) this.parent[item] = hook >> 1;
  }

  /** Rotates an item above its parent. */
  private lift(item: number): void {
    const { child, size } = this;
    const hook = this.hookOf(item);
    const above = hook >> 1;
    const inner = 2 * item + 1 - (hook & 1);
    const total = size[above];
    size[above] += this.sizeOf(child[inner]) - size[item];
    size[item] = total;
    this.hang(item, this.hookOf(above));
    this.hang(child[inner], hook);
    this.hang(above, inner);
  }
}
