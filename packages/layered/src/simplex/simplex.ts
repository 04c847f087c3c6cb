// The network simplex method of Gansner, Koutsofios, North and Vo, for layers and for coordinates.
// It minimises, over positions x, the sum over arcs of
//
//     pull × tension   where the tension x[head] − x[tail] − length is positive,
//     push × −tension  where it is negative.
//
// An infinite `push` makes the length a minimum. A finite one, which must be above 0, prices a distance in both directions
// directly, where the paper needs an extra node and two arcs. Every step keeps the positions
// feasible and no worse, so the search can stop whenever its budget is spent.
import { bucket, NONE, type Steps } from '@espalier/core/toolkit';

/** All arrays are by arc. */
export interface Arcs {
  tail: number[];
  head: number[];
  length: number[];
  pull: number[];
  push: number[];
}

export const noArcs = (): Arcs => ({ tail: [], head: [], length: [], pull: [], push: [] });

export function addArc(
  arcs: Arcs,
  tail: number,
  head: number,
  length: number,
  pull: number,
  push = Infinity,
): void {
  arcs.tail.push(tail);
  arcs.head.push(head);
  arcs.length.push(length);
  arcs.pull.push(pull);
  arcs.push.push(push);
}

const EPSILON = 1e-7;
/** How many nodes that could move are compared before the best of them does. */
const CANDIDATES = 12;
const WORK_PER_SLICE = 200_000;

/** Improves feasible positions in place, until they are optimal or `budget` arcs were visited. */
export function* minimise(arcs: Arcs, x: Float64Array, budget: number): Steps<void> {
  const forest = new TightForest(arcs, x);
  while (forest.work < budget && forest.improve(Math.min(budget, forest.work + WORK_PER_SLICE))) {
    yield forest.work / budget;
  }
}

/**
 * Trees of arcs with no tension. Each subtree feels the net force of the other arcs that leave it,
 * and moves when that is more than the arc to its parent can bear.
 */
class TightForest {
  work = 0;
  /** The ends of arcs, grouped by node. End 2a is the tail of arc a, and 2a + 1 its head. */
  private readonly start: Int32Array;
  private readonly ends: Int32Array;
  private readonly nodeAt: Int32Array;
  private readonly length: Float64Array;
  /** By end: what it costs to move that end one unit to the right of the arc's rest length. */
  private readonly resistance: Float64Array;
  /** By arc: the slope of its cost where it stands, if it is not in a tree. */
  private readonly slope: Float64Array;
  /** By node: its own end of the arc to its parent, or `NONE` for a root. */
  private readonly endUp: Int32Array;
  private readonly parent: Int32Array;
  /** By node, over its subtree: the slope of the cost when moving right, and the node count. */
  private readonly gradient: Float64Array;
  private readonly size: Int32Array;
  private readonly members: Int32Array;
  private readonly markOf: Int32Array;
  private readonly distance: Float64Array;
  private readonly x: Float64Array;
  private mark = 0;
  private cursor = 0;

  constructor(arcs: Arcs, x: Float64Array) {
    const [count, arcCount] = [x.length, arcs.tail.length];
    this.x = x;
    this.nodeAt = new Int32Array(2 * arcCount);
    this.resistance = new Float64Array(2 * arcCount);
    this.length = new Float64Array(arcs.length);
    for (let arc = 0; arc < arcCount; arc++) {
      this.nodeAt[2 * arc] = arcs.tail[arc];
      this.nodeAt[2 * arc + 1] = arcs.head[arc];
      this.resistance[2 * arc] = arcs.push[arc];
      this.resistance[2 * arc + 1] = arcs.pull[arc];
    }
    ({ start: this.start, items: this.ends } = bucket(this.nodeAt, count));
    this.slope = new Float64Array(arcCount);
    this.distance = new Float64Array(2 * arcCount);
    this.endUp = new Int32Array(count).fill(NONE);
    this.parent = new Int32Array(count).fill(NONE);
    this.gradient = new Float64Array(count);
    this.size = new Int32Array(count);
    this.members = new Int32Array(count);
    this.markOf = new Int32Array(count);
    this.growTrees();
    this.sumForces();
  }

  private tension(arc: number): number {
    return this.x[this.nodeAt[2 * arc + 1]] - this.x[this.nodeAt[2 * arc]] - this.length[arc];
  }

  /** Breadth first, which keeps the trees shallow. Leaves the nodes in `members`, parents first. */
  private growTrees(): void {
    const { start, ends, nodeAt, members, size } = this;
    for (let root = 0, next = 0, count = 0; root < size.length; root++) {
      if (size[root]) continue;
      size[(members[count++] = root)] = 1;
      while (next < count) {
        const node = members[next++];
        for (let slot = start[node]; slot < start[node + 1]; slot++) {
          const other = nodeAt[ends[slot] ^ 1];
          if (size[other] || Math.abs(this.tension(ends[slot] >> 1)) > EPSILON) continue;
          size[(members[count++] = other)] = 1;
          this.parent[other] = node;
          this.endUp[other] = ends[slot] ^ 1;
        }
      }
    }
  }

  private sumForces(): void {
    const { nodeAt, resistance, slope, gradient, endUp, parent, size, members } = this;
    for (let arc = 0; arc < slope.length; arc++) {
      const tail = nodeAt[2 * arc];
      const head = nodeAt[2 * arc + 1];
      if (endUp[tail] === 2 * arc || endUp[head] === 2 * arc + 1) continue;
      const isPushed = this.tension(arc) < 0 && resistance[2 * arc] < Infinity;
      slope[arc] = isPushed ? -resistance[2 * arc] : resistance[2 * arc + 1];
      gradient[head] += slope[arc];
      gradient[tail] -= slope[arc];
    }
    for (let at = members.length - 1; at >= 0; at--) {
      const node = members[at];
      if (parent[node] === NONE) continue;
      gradient[parent[node]] += gradient[node];
      size[parent[node]] += size[node];
    }
  }

  /** Moves subtrees until `work` reaches `limit`. Returns false once none can gain by moving. */
  improve(limit: number): boolean {
    while (this.work < limit) {
      const node = this.chooseSubtree();
      if (node === NONE) return false;
      this.move(node);
    }
    return true;
  }

  /** What the subtree gains for each unit that it moves the way it is pulled. */
  private gain(node: number): number {
    const gradient = this.gradient[node];
    const end = this.endUp[node];
    return Math.abs(gradient) - (end === NONE ? 0 : this.resistance[gradient < 0 ? end : end ^ 1]);
  }

  private chooseSubtree(): number {
    const count = this.x.length;
    let best = NONE;
    let most = 0;
    for (let seen = 0, found = 0; seen < count && found < CANDIDATES; seen++) {
      const node = (this.cursor = this.cursor + 1 < count ? this.cursor + 1 : 0);
      const gain = this.gain(node);
      this.work++;
      if (gain <= EPSILON) continue;
      found++;
      const worth = (gain * gain) / this.size[node];
      if (worth > most) {
        best = node;
        most = worth;
      }
    }
    return best;
  }

  private move(top: number): void {
    const { nodeAt, resistance, distance, members, x } = this;
    const isRightwards = this.gradient[top] < 0;
    let gain = this.gain(top);
    const count = this.markSubtree(top);
    const stops = this.findStops(count, isRightwards, this.endUp[top]);
    // Arcs that only resist are passed for as long as moving on still gains.
    let passed = 0;
    for (; passed < stops.length - 1; passed++) {
      gain -= resistance[stops[passed]] + resistance[stops[passed] ^ 1];
      if (gain <= EPSILON) break;
    }
    if (stops.length === 0) {
      // Only rounding can leave a force on a subtree that nothing holds.
      this.gradient[top] = 0;
      return;
    }
    const entering = stops[passed];
    const step = isRightwards ? distance[entering] : -distance[entering];
    for (let at = 0; at < count; at++) x[members[at]] += step;
    if (this.endUp[top] !== NONE) this.stretch(this.endUp[top], isRightwards);
    for (let at = 0; at < passed; at++) this.stretch(stops[at], isRightwards);
    this.setSlope(entering >> 1, 0);
    this.rehang(top, nodeAt[entering], entering);
  }

  /** Lists the subtree in `members`, and returns its size. */
  private markSubtree(top: number): number {
    const { start, ends, nodeAt, endUp, members, markOf } = this;
    const mark = ++this.mark;
    const count = this.size[top];
    markOf[(members[0] = top)] = mark;
    for (let next = 0, found = 1; found < count; next++) {
      const node = members[next];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const far = ends[slot] ^ 1;
        if (endUp[nodeAt[far]] === far) markOf[(members[found++] = nodeAt[far])] = mark;
      }
    }
    return count;
  }

  /** The subtree's ends of the arcs that lose their tension as it moves, nearest first. */
  private findStops(count: number, isRightwards: boolean, leaving: number): number[] {
    const { start, ends, nodeAt, resistance, slope, members, markOf, mark, distance } = this;
    const stops: number[] = [];
    let wall = NONE;
    let limit = Infinity;
    for (let at = 0; at < count; at++) {
      const node = members[at];
      this.work += start[node + 1] - start[node];
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const end = ends[slot];
        if (markOf[nodeAt[end ^ 1]] === mark || end === leaving) continue;
        const arc = end >> 1;
        const grows = (end & 1) === (isRightwards ? 1 : 0);
        if (grows !== slope[arc] < 0) continue;
        const room = Math.max(0, grows ? -this.tension(arc) : this.tension(arc));
        if (room >= limit) continue;
        distance[end] = room;
        if (resistance[2 * arc] < Infinity) stops.push(end);
        else {
          wall = end;
          limit = room;
        }
      }
    }
    // An insertion sort, unless there are many.
    let kept = 0;
    const isLong = stops.length > 24;
    for (const end of stops) {
      if (distance[end] >= limit) continue;
      let at = kept++;
      for (; !isLong && at > 0 && distance[stops[at - 1]] > distance[end]; at--)
        stops[at] = stops[at - 1];
      stops[at] = end;
    }
    stops.length = kept;
    if (isLong) stops.sort((a, b) => distance[a] - distance[b]);
    if (wall !== NONE) stops.push(wall);
    return stops;
  }

  /** Gives an arc the slope that it has once this end has moved on from its rest length. */
  private stretch(end: number, isRightwards: boolean): void {
    const arc = end >> 1;
    const grows = (end & 1) === (isRightwards ? 1 : 0);
    this.setSlope(arc, grows ? this.resistance[2 * arc + 1] : -this.resistance[2 * arc]);
  }

  private setSlope(arc: number, slope: number): void {
    const change = slope - this.slope[arc];
    if (change === 0) return;
    this.slope[arc] = slope;
    this.addUpwards(this.nodeAt[2 * arc + 1], this.nodeAt[2 * arc], change, 0);
  }

  /** Adds to the sums above one node and takes from those above another, up to where they meet. */
  private addUpwards(gainer: number, loser: number, force: number, count: number): void {
    const { parent, gradient, size } = this;
    while (gainer !== loser) {
      this.work++;
      // An ancestor is larger than its descendant, so the smaller of the two is below the meeting.
      if (loser === NONE || (gainer !== NONE && size[gainer] < size[loser])) {
        gradient[gainer] += force;
        size[gainer] += count;
        gainer = parent[gainer];
      } else {
        gradient[loser] -= force;
        size[loser] -= count;
        loser = parent[loser];
      }
    }
  }

  /** Makes `node` the top of the subtree, and hangs it on the far end of its arc. */
  private rehang(top: number, node: number, end: number): void {
    const { parent, endUp, gradient, size, nodeAt } = this;
    const force = gradient[top];
    const count = size[top];
    let above = nodeAt[end ^ 1];
    this.addUpwards(above, parent[top], force, count);
    let forceBelow = 0;
    let countBelow = 0;
    for (;;) {
      const next = parent[node];
      const nextEnd = endUp[node] ^ 1;
      const ownForce = gradient[node];
      const ownCount = size[node];
      parent[node] = above;
      endUp[node] = end;
      gradient[node] = force - forceBelow;
      size[node] = count - countBelow;
      if (node === top) return;
      above = node;
      node = next;
      end = nextEnd;
      forceBelow = ownForce;
      countBelow = ownCount;
    }
  }
}
