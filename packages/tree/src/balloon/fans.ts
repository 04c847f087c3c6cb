// Each child's subtree gets the wedge that it fills, as seen from the parent. A subtree is known by
// the convex hull of its centres, with its root at the origin and its parent on the negative x axis.
// Discs, as in most balloon layouts, would multiply their waste at every depth.
import type { Point } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import { sparse, type Sparse, type Steps } from '@espalier/core/toolkit';
import { hullOf } from './hull.js';
import { Wedges } from './wedges.js';

/** The angle that is left free for the edge from the parent. */
const OPENING = 50 * DEGREE;
/** The most spare angle between two children. */
const SPARE = 20 * DEGREE;
/** A subtree with this many times the nodes of any sibling goes straight on. */
const DOMINANT = 2;
/** Inner circles are tried for the leaves, and for subtrees up to these fractions of the largest one's radius. */
const CLASSES = [0, 1 / 64, 1 / 16, 1 / 4];
/** How much of the free angle an inner circle may take: the most that leaves the rest within `PUSH` times their distance. */
const SHARES = [0.8, 0.55, 0.35];
const PUSH = 1.15;
/** A leaf counts as a subtree if it reaches this much further than four times its smallest sibling. */
const LARGE_LEAF = 100;
/** How many children are measured between two pauses. */
const SLICE = 1024;

interface Gaps {
  nodeSpacing: number;
  subtreeSpacing: number | undefined;
  layerSpacing: number;
}

/** All arrays are by place. */
export class Fans {
  /** Of a subtree that is not a leaf, until its parent is set. */
  private readonly hulls: Sparse<Point[]>;
  /** The largest reach in its subtree, and the number of its nodes. */
  private readonly padding: Float64Array;
  private readonly size: Int32Array;
  /** Which side of a dominant child has the odd one of the others. They take turns, so that a trunk stays straight. */
  private readonly turns: Uint8Array;
  private readonly wedges = new Wedges();
  /** The children at hand, in their order round the parent. */
  private readonly children: number[] = [];
  private readonly cousinGap: number;
  private work = 0;

  /**
   * `reach` is from a node's centre to its corners. It writes each node's distance from its parent,
   * and its angle about it, from straight on. If children `wereDrawn` in their order, they stay on
   * their side of a dominant one.
   */
  constructor(
    private readonly firstChild: Int32Array,
    private readonly reach: Float64Array,
    private readonly distance: Float64Array,
    private readonly angle: Float64Array,
    private readonly gaps: Gaps,
    private readonly wereDrawn: boolean,
  ) {
    this.hulls = sparse(reach.length);
    this.turns = new Uint8Array(reach.length);
    this.padding = reach.slice();
    this.size = new Int32Array(reach.length).fill(1);
    this.cousinGap = gaps.subtreeSpacing ?? gaps.nodeSpacing;
  }

  *setAll(): Steps<void> {
    const { firstChild, reach, wedges } = this;
    for (let place = reach.length - 1; place >= 0; place--) {
      if (firstChild[place] === firstChild[place + 1]) continue;
      const done = 1 - place / reach.length;
      this.line(place);
      const whole = yield* this.fit(0, this.clearance(place, 0, reach[place]), 1, done);
      if (wedges.count > 1) yield* this.bringIn(place, whole, done);
      this.spread(place);
    }
  }

  /** Lines up a node's children, all on one circle. */
  private line(place: number): void {
    const { padding, size, turns, children, wedges } = this;
    const first = this.firstChild[place];
    const count = this.firstChild[place + 1] - first;
    let largest = first,
      second = 0;
    for (let child = first; child < first + count; child++) {
      if (child > first) second = Math.max(second, Math.min(size[child], size[largest]));
      if (size[child] > size[largest]) largest = child;
      size[place] += size[child];
      padding[place] = Math.max(padding[place], padding[child]);
    }
    // With a dominant child the others keep their order round the circle, half of them on each side of it.
    const isLed = place > 0 && size[largest] > DOMINANT * second;
    const odd = count - 1 - 2 * (largest - first);
    turns[place] = turns[largest] ^ (~count & 1);
    if (isLed && this.wereDrawn && Math.abs(odd) === 1) turns[place] = +(odd > 0);
    const middle = (count - turns[place]) >> 1;
    const start = isLed ? largest - first + count - middle : 0;
    for (let rank = 0; rank < count; rank++) children[rank] = first + ((start + rank) % count);
    wedges.start(count, place > 0 ? 2 * Math.PI - OPENING : undefined, isLed ? middle : undefined);
  }

  /** The least distance at which the children on a circle are clear of the parent, and of all within `inner` of it. */
  private clearance(place: number, circle: number, inner: number): number {
    const { reach, hulls, padding, children, wedges, gaps } = this;
    let distance = 1e-3;
    for (let rank = 0; rank < wedges.count; rank++) {
      if (wedges.circle[rank] !== circle) continue;
      const child = children[rank];
      const behind = hulls[child]?.reduce((most, { x }) => Math.max(most, -x), 0) ?? 0;
      const gap = Math.max(gaps.nodeSpacing, behind || circle ? this.cousinGap : 0, 1e-3);
      distance = Math.max(
        distance,
        reach[place] + gaps.layerSpacing + reach[child],
        inner + gap + behind + padding[child],
      );
    }
    return distance;
  }

  /** Moves a circle out from `distance` until the wedges take at most `share` of the angle that there is. */
  private *fit(circle: number, distance: number, share: number, done: number): Steps<number> {
    for (;;) {
      const excess = this.measure(circle, distance) / share;
      if (this.work > SLICE) {
        this.work = 0;
        yield done;
      }
      if (excess <= 1) return distance;
      distance *= Math.max(excess, 1.02);
    }
  }

  /**
   * Moves the leaves, and then the small subtrees, from the circle of radius `whole` to circles of
   * their own inside it, where they stand between the edges to the large ones.
   */
  private *bringIn(place: number, whole: number, done: number): Steps<void> {
    const { hulls, padding, children, wedges } = this;
    const { circle, count } = wedges;
    const all = children.slice(0, count);
    const small = all.reduce(
      (least, child) => Math.min(least, 4 * this.reach[child] + LARGE_LEAF),
      Infinity,
    );
    const radii = all.map(
      (child) =>
        hulls[child]?.reduce((most, { x, y }) => Math.max(most, Math.sqrt(x * x + y * y)), 0) ??
        (padding[child] > small ? padding[child] : 0),
    );
    const largest = radii.reduce((a, b) => Math.max(a, b));
    if (!largest) return;
    let [own, inner, used] = [0, this.reach[place], 0];
    for (const fraction of CLASSES) {
      let beyond = -1;
      for (let rank = 0; rank < count; rank++) {
        if (circle[rank] < own) continue;
        circle[rank] = radii[rank] > fraction * largest ? own + 1 : own;
        if (circle[rank] === own) beyond = Math.max(beyond, radii[rank] + padding[children[rank]]);
      }
      // Leaves come in wherever there is room for them, and subtrees where they cost the rest little.
      const hasRoom = (at: number): boolean =>
        at + beyond + (fraction ? whole / 2 : this.gaps.nodeSpacing + beyond) <= whole;
      let distance = beyond < 0 ? Infinity : this.clearance(place, own, inner);
      let isTaken = false;
      for (const share of SHARES) {
        if (isTaken || !hasRoom(distance)) break;
        const near = yield* this.fit(own, distance, used + (1 - used) * share, done);
        if (!hasRoom(near)) {
          isTaken = !fraction && share < SHARES[0];
          break;
        }
        distance = near;
        const far = Math.max(PUSH * whole, this.clearance(place, own + 1, near + beyond));
        isTaken = this.measure(own + 1, far) <= 1 || (!fraction && share === SHARES.at(-1));
      }
      if (isTaken) [used, inner, own] = [this.measure(own, distance), distance + beyond, own + 1];
    }
    for (let rank = 0; rank < count; rank++) circle[rank] = Math.min(circle[rank], own);
    yield* this.fit(own, own ? this.clearance(place, own, inner) : whole, 1, done);
  }

  /** Puts a circle's children at a distance. Gives the share of the angle that they and those inside them take. */
  private measure(circle: number, distance: number): number {
    const { wedges, children, padding, hulls } = this;
    for (let rank = 0; rank < wedges.count; rank++) {
      if (wedges.circle[rank] < circle) continue;
      const child = children[rank];
      const hull = hulls[child];
      let low = 0,
        high = 0;
      if (wedges.circle[rank] === circle) {
        const pad = Math.max(padding[child] + this.gaps.nodeSpacing / 2, 0);
        if (hull) {
          const outer = Math.max(padding[child] + this.cousinGap / 2, 0);
          low = high = pad / (distance - pad);
          for (const { x, y } of hull) {
            const own = x || y ? outer : pad;
            low = Math.max(low, (own - y) / (distance + x - own));
            high = Math.max(high, (own + y) / (distance + x - own));
          }
          low = Math.atan(low);
          high = Math.atan(high);
        } else low = high = Math.asin(Math.min(1, pad / distance));
      }
      wedges.before[rank] = low;
      wedges.after[rank] = high;
      this.distance[child] = distance;
    }
    this.work += wedges.count;
    return wedges.pack();
  }

  /** Gives the children their angles, and the parent its hull. */
  private spread(place: number): void {
    const { hulls, children, wedges, angle, distance } = this;
    const points = [{ x: 0, y: 0 }];
    wedges.spread(SPARE);
    for (let rank = 0; rank < wedges.count; rank++) {
      const child = children[rank];
      const own = (angle[child] = wedges.angle[rank]);
      if (place === 0) continue;
      const cos = Math.cos(own),
        sin = Math.sin(own),
        out = distance[child];
      for (const { x, y } of hulls[child] ?? ORIGIN)
        points.push({ x: (x + out) * cos - y * sin, y: (x + out) * sin + y * cos });
      hulls[child] = undefined;
    }
    hulls[place] = points.length > 2 ? hullOf(points) : points;
    this.work += points.length / 4;
  }
}

const ORIGIN: readonly Point[] = [{ x: 0, y: 0 }];
