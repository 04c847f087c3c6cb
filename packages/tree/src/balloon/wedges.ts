// Shares the angle round a parent among children that stand on concentric circles. Two on one circle
// keep their wedges apart. One on an inner circle need only keep its wedge off the edges that pass it:
//
//     ( subtree )  ( subtree )
//          ╲          ╱
//           ╲ o o o  ╱
//            ╲ ╲│╱  ╱
//              parent

/** All arrays are by a child's rank in the order round its parent. */
export class Wedges {
  count = 0;
  /** From 0 for the innermost. */
  readonly circle: number[] = [];
  /** The angles that its wedge spans before and after its root. */
  readonly before: number[] = [];
  readonly after: number[] = [];
  readonly angle: number[] = [];
  /** By circle: the angle up to which it is taken. */
  private readonly taken: number[] = [];
  private sweep: number | undefined;
  private middle: number | undefined;
  private total = 0;

  /** Without a `sweep` they go all the way round. The child at `middle` is to go straight on. */
  start(count: number, sweep: number | undefined, middle: number | undefined): void {
    this.count = count;
    this.sweep = sweep;
    this.middle = middle;
    for (let rank = 0; rank < count; rank++) this.circle[rank] = 0;
  }

  /** Sets the wedges as close as they go, and gives the share of the sweep that they need. */
  pack(): number {
    const { count, circle, before, after, angle, taken, sweep, middle } = this;
    let first = 0;
    for (let rank = 1; rank < count; rank++) if (circle[rank] > circle[first]) first = rank;
    const circles = circle[first] + 1;
    // A full turn runs from an outermost child back to the same.
    const [from, steps] = sweep ? [0, count] : [first, count + 1];
    // Each goes midway between its first and last possible angles, which on one circle are the same.
    for (let pass = 0; pass < Math.min(circles, 2); pass++) {
      for (let own = 0; own < circles; own++) taken[own] = 0;
      let total = 0;
      for (let step = 0; step < steps; step++) {
        const turn = pass ? steps - 1 - step : step;
        const rank = (from + turn) % count;
        const own = circle[rank];
        let at = taken[own] + (pass ? after : before)[rank];
        for (let inner = 0; inner < own; inner++) at = Math.max(at, taken[inner]);
        for (let inner = 0; inner < own; inner++) taken[inner] = at;
        total = Math.max(total, (taken[own] = at + (pass ? before : after)[rank]));
        if (turn < count) angle[rank] = pass ? (angle[rank] + this.total - at) / 2 : at;
      }
      this.total = total;
    }
    if (!sweep) {
      this.total -= before[first] + after[first];
      for (let rank = 0; rank < first; rank++) angle[rank] -= this.total;
    }
    const lead = middle === undefined ? this.total / 2 : angle[middle];
    return (2 * Math.max(lead, this.total - lead)) / (sweep ?? 2 * Math.PI);
  }

  /** After `pack`: shares out the angle left over, up to `most` a gap within a sweep, and centres them on straight on. */
  spread(most: number): void {
    const { count, angle, total, sweep, middle } = this;
    const lead = middle === undefined ? total / 2 : angle[middle];
    const spare = !sweep
      ? (2 * Math.PI - total) / count
      : Math.min(
          most,
          middle === undefined
            ? (sweep - total) / count
            : (sweep / 2 - Math.max(lead, total - lead)) / (count / 2 + 1),
        );
    for (let rank = 0; rank < count; rank++)
      angle[rank] += (rank - (middle ?? (count - 1) / 2)) * spare - lead;
  }
}
