// The network simplex method of Gansner, Koutsofios, North and Vo, for layers and for coordinates.
// It minimises, over positions x, the sum over arcs of
//
//     pull × tension   where the tension x[head] − x[tail] − length is positive,
//     push × −tension  where it is negative.
//
// An infinite `push` makes the length a minimum. A finite one, which must be above 0, prices a
// distance in both directions directly, where the paper needs an extra node and two arcs. Every
// step keeps the positions feasible and no worse, so the search can stop whenever its budget is
// spent.
import { allocate } from '@espalier/core/internal';
import { NONE, type Steps } from '@espalier/core/toolkit';

/** All arrays are by arc. */
export interface Arcs {
  tail: number[];
  head: number[];
  length: number[];
  pull: number[];
  push: number[];
  /** How the last search ended, for the next to go on from: by node and by arc, as in `tightForest`. */
  last: { endUp: Int32Array; slope: Float64Array } | undefined;
}

export const noArcs = (): Arcs => ({
  tail: [],
  head: [],
  length: [],
  pull: [],
  push: [],
  last: undefined,
});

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
/** Each arc that a move passes costs a way up the tree, and a move cannot pause. */
const MOST_PASSED = 256;
const WORK_PER_SLICE = 50_000;

/** Improves feasible positions in place, until they are optimal or `budget` arcs were visited. */
export function* minimise(arcs: Arcs, x: Float64Array, budget: number): Steps<void> {
  const improve = tightForest(arcs, x);
  for (let work; (work = improve(budget));) yield work / budget;
}

/**
 * Grows trees of arcs with no tension. Each subtree feels the net force of the other arcs that leave
 * it, and moves when that is more than the arc to its parent can bear. Returns a function that moves
 * subtrees for one slice. That gives the work done so far, or 0 if none can gain or the budget is spent.
 */
function tightForest(arcs: Arcs, x: Float64Array): (budget: number) => number {
  const { tail, head, length, pull, push, last } = arcs;
  // End 2a is the tail of arc a, and 2a + 1 its head. By end: what it costs to move one unit to the
  // right of the arc's rest length, and how far it is from that; its node, and that node's next end.
  // By arc: the slope of its cost where it stands, if it is not in a tree.
  const [[resistance, distance, slope], [nodeAt, nextEnd]] = allocate(2 * tail.length, 3, 2);
  // By node, over its subtree: the slope of the cost when moving right, and the node count. Then its
  // first end; its parent and its own end of the arc to that, or `NONE`; and whether it is a candidate.
  const [[gradient], [size, firstEnd, parent, endUp, isListed, markOf, members]] = allocate(
    x.length,
    1,
    7,
  );
  /** The nodes whose subtrees may gain by moving, oldest first. */
  let candidates: number[] = [];
  let [next, mark, work] = [0, 0, 0];

  const tension = (arc: number): number =>
    x[nodeAt[2 * arc + 1]] - x[nodeAt[2 * arc]] - length[arc];

  /** What the subtree gains for each unit that it moves the way it is pulled. */
  const gainOf = (node: number): number =>
    Math.abs(gradient[node]) -
    (endUp[node] === NONE ? 0 : resistance[endUp[node] ^ +(gradient[node] >= 0)]);

  function list(node: number): void {
    if (isListed[node] || gainOf(node) <= EPSILON) return;
    isListed[node] = 1;
    candidates.push(node);
  }

  /** Breadth first, which keeps the trees shallow. */
  function growTrees(): void {
    firstEnd.fill(NONE);
    for (let end = nodeAt.length - 1; end >= 0; end--) {
      resistance[end] = (end & 1 ? pull : push)[end >> 1];
      nextEnd[end] = firstEnd[(nodeAt[end] = (end & 1 ? head : tail)[end >> 1])];
      firstEnd[nodeAt[end]] = end;
    }
    for (let root = 0, at = 0, count = 0; root < x.length; root++) {
      if (size[root]) continue;
      size[(members[count++] = root)] = 1;
      parent[root] = endUp[root] = NONE;
      for (; at < count; at++) {
        for (let end = firstEnd[members[at]]; end !== NONE; end = nextEnd[end]) {
          const other = nodeAt[end ^ 1];
          const wasInTree =
            !last || last.endUp[other] === (end ^ 1) || last.endUp[members[at]] === end;
          if (size[other] || !wasInTree || Math.abs(tension(end >> 1)) > EPSILON) continue;
          size[(members[count++] = other)] = 1;
          parent[other] = members[at];
          endUp[other] = end ^ 1;
        }
      }
    }
  }

  /** Needs the nodes in `members`, parents first. */
  function sumForces(): void {
    for (let arc = 0; arc < tail.length; arc++) {
      if (endUp[tail[arc]] === 2 * arc || endUp[head[arc]] === 2 * arc + 1) continue;
      // An arc with no tension may lean either way, and keeps to the way that it did.
      const leansBack = !!last && last.slope[arc] < 0;
      slope[arc] =
        push[arc] < Infinity && tension(arc) < (leansBack ? EPSILON : -EPSILON)
          ? -push[arc]
          : pull[arc];
      gradient[head[arc]] += slope[arc];
      gradient[tail[arc]] -= slope[arc];
    }
    for (let at = x.length - 1; at >= 0; at--) {
      const node = members[at];
      if (parent[node] === NONE) continue;
      gradient[parent[node]] += gradient[node];
      size[parent[node]] += size[node];
    }
    for (let node = 0; node < x.length; node++) list(node);
  }

  /** Of the next few candidates, the one that gains most for its size. */
  function chooseSubtree(): number {
    let [best, most] = [NONE, 0];
    if (next > x.length) [candidates, next] = [candidates.slice(next), 0];
    const count = candidates.length;
    for (let found = 0; next < count && found < CANDIDATES; work++) {
      const node = candidates[next++];
      const gain = gainOf(node);
      isListed[node] = 0;
      if (gain <= EPSILON) continue;
      found++;
      list(node);
      if ((gain * gain) / size[node] <= most) continue;
      best = node;
      most = (gain * gain) / size[node];
    }
    return best;
  }

  /** Lists the subtree in `members`. */
  function markSubtree(top: number): void {
    markOf[(members[0] = top)] = ++mark;
    work += size[top];
    for (let at = 0, count = 1; count < size[top]; at++) {
      for (let end = firstEnd[members[at]]; end !== NONE; end = nextEnd[end]) {
        const other = nodeAt[end ^ 1];
        if (endUp[other] === (end ^ 1)) markOf[(members[count++] = other)] = mark;
      }
    }
  }

  /**
   * The subtree's ends of the arcs that lose their tension as it moves (`way` 1 for right), nearest
   * first.
   */
  function findStops(top: number, way: number): number[] {
    const stops: number[] = [];
    let [wall, limit] = [NONE, Infinity];
    for (let at = 0; at < size[top] && limit > 0; at++) {
      for (let end = firstEnd[members[at]]; end !== NONE; end = nextEnd[end]) {
        work++;
        const grows = (end & 1) === way;
        if (markOf[nodeAt[end ^ 1]] === mark || grows !== slope[end >> 1] < 0 || end === endUp[top])
          continue;
        let room = grows ? -tension(end >> 1) : tension(end >> 1);
        if (room < EPSILON) room = 0;
        if (room >= limit) continue;
        distance[end] = room;
        if (resistance[end & ~1] < Infinity) stops.push(end);
        else {
          wall = end;
          limit = room;
        }
      }
    }
    const near = stops.filter((end) => distance[end] < limit);
    if (near.length > 1) near.sort((a, b) => distance[a] - distance[b]);
    if (wall !== NONE) near.push(wall);
    return near;
  }

  function move(top: number): void {
    const way = +(gradient[top] < 0);
    markSubtree(top);
    const stops = findStops(top, way);
    // Only rounding can leave a force on a subtree that nothing holds.
    if (stops.length === 0) return void (gradient[top] = 0);
    // Arcs that only resist are passed for as long as moving on still gains.
    let passed = 0;
    for (let gain = gainOf(top); passed < Math.min(stops.length - 1, MOST_PASSED); passed++) {
      gain -= resistance[stops[passed]] + resistance[stops[passed] ^ 1];
      if (gain <= EPSILON) break;
    }
    const entering = stops[passed];
    const step = way ? distance[entering] : -distance[entering];
    for (let at = 0; step !== 0 && at < size[top]; at++) x[members[at]] += step;
    if (endUp[top] !== NONE) stretch(endUp[top], way);
    for (let at = 0; at < passed; at++) stretch(stops[at], way);
    rehang(top, entering);
  }

  /** Gives an arc the slope that it has once this end has moved on from its rest length. */
  function stretch(end: number, way: number): void {
    const arc = end >> 1;
    const value = (end & 1) === way ? resistance[2 * arc + 1] : -resistance[2 * arc];
    addUpwards(nodeAt[2 * arc + 1], nodeAt[2 * arc], value - slope[arc], 0);
    slope[arc] = value;
  }

  /** Adds to the sums above one node and takes from those above another, up to where they meet. */
  function addUpwards(gainer: number, loser: number, force: number, count: number): void {
    for (; gainer !== loser; work++) {
      // An ancestor is larger than its descendant, so the smaller of the two is below the meeting.
      const gains = loser === NONE || (gainer !== NONE && size[gainer] < size[loser]);
      const node = gains ? gainer : loser;
      gradient[node] += gains ? force : -force;
      size[node] += gains ? count : -count;
      list(node);
      if (gains) gainer = parent[node];
      else loser = parent[node];
    }
  }

  /** Makes the node at `end` the top of the subtree, and hangs it on the far end of that arc. */
  function rehang(top: number, end: number): void {
    const force = gradient[top];
    const count = size[top];
    addUpwards(nodeAt[end ^ 1], parent[top], force, count);
    // The arc joins the tree, so its slope no longer counts.
    let forceBelow = end & 1 ? slope[end >> 1] : -slope[end >> 1];
    slope[end >> 1] = 0;
    for (let node = NONE, countBelow = 0; node !== top;) {
      node = nodeAt[end];
      const endAbove = endUp[node] ^ 1;
      const ownForce = gradient[node];
      const ownCount = size[node];
      parent[node] = nodeAt[end ^ 1];
      endUp[node] = end;
      gradient[node] = force - forceBelow;
      size[node] = count - countBelow;
      list(node);
      end = endAbove;
      forceBelow = ownForce;
      countBelow = ownCount;
    }
  }

  growTrees();
  sumForces();
  arcs.last = { endUp, slope };
  return (budget) => {
    for (const pause = work + WORK_PER_SLICE; work < pause;) {
      const node = work < budget ? chooseSubtree() : NONE;
      if (node === NONE) return 0;
      move(node);
    }
    return work;
  };
}
