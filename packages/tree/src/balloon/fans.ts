// Each child's subtree gets the wedge that it fills, as seen from the parent. A subtree is known by
// the convex hull of its centres, with its root at the origin and its parent on the negative x axis.
// Discs, as in most balloon layouts, would multiply their waste at every depth.
import type { Point } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import { sparse, type Sparse } from '@espalier/core/toolkit';
import { hullOf } from './hull.js';

/** The angle that is left free for the edge from the parent. */
const OPENING = 50 * DEGREE;
/** The most spare angle between two children. */
const SPARE = 20 * DEGREE;
/** A subtree with this many times the nodes of any sibling goes straight on. */
const DOMINANT = 2;

/** All arrays are by place. */
export class Fans {
  /** Of a subtree that is not a leaf, until its parent is set. */
  private readonly hulls: Sparse<Point[]>;
  /** The largest reach in its subtree, and the number of its nodes. */
  private readonly padding: Float64Array;
  private readonly size: Int32Array;
  /** Which side of a dominant child has the odd one of the others. They take turns, so that a trunk stays straight. */
  private readonly turns: Uint8Array;
  /** By rank among the children at hand: the angles that its wedge spans before and after its root. */
  private readonly before: number[] = [];
  private readonly after: number[] = [];

  /** `reach` is from a node's centre to its corners. It writes how far its children are, and its angle about its parent, from straight on. */
  constructor(
    private readonly firstChild: Int32Array,
    private readonly reach: Float64Array,
    private readonly distance: Float64Array,
    private readonly angle: Float64Array,
    private readonly gaps: { nodeSpacing: number; layerSpacing: number },
  ) {
    this.hulls = sparse(reach.length);
    this.turns = new Uint8Array(reach.length);
    this.padding = reach.slice();
    this.size = new Int32Array(reach.length).fill(1);
  }

  /** Sets a node's children around it. Theirs must be set already. */
  set(place: number): void {
    const { reach, hulls, padding, size, angle, before, after } = this;
    const { nodeSpacing, layerSpacing } = this.gaps;
    const first = this.firstChild[place];
    const count = this.firstChild[place + 1] - first;
    if (count === 0) return;
    let distance = 1e-3,
      largest = first,
      second = 0;
    for (let child = first; child < first + count; child++) {
      const behind = hulls[child]?.reduce((most, { x }) => Math.max(most, -x), 0) ?? 0;
      distance = Math.max(
        distance,
        reach[place] +
          Math.max(
            layerSpacing + reach[child],
            Math.max(nodeSpacing, 1e-3) + behind + padding[child],
          ),
      );
      if (child > first) second = Math.max(second, Math.min(size[child], size[largest]));
      if (size[child] > size[largest]) largest = child;
      size[place] += size[child];
      padding[place] = Math.max(padding[place], padding[child]);
    }
    // With a dominant child the others keep their order round the circle, half of them on each side of it.
    const isLed = place > 0 && size[largest] > DOMINANT * second;
    this.turns[place] = this.turns[largest] ^ (~count & 1);
    const middle = (count - this.turns[place]) >> 1;
    const start = isLed ? largest - first + count - middle : 0;
    const sweep = 2 * Math.PI - (place > 0 ? OPENING : 0);
    let lead: number, total: number;
    for (;;) {
      lead = total = 0;
      for (let rank = 0; rank < count; rank++) {
        this.measure(first + ((start + rank) % count), rank, distance);
        if (rank === middle) lead = total + before[rank];
        total += before[rank] + after[rank];
      }
      const excess = (isLed ? 2 * Math.max(lead, total - lead) : total) / sweep;
      if (excess <= 1) break;
      distance *= Math.max(excess, 1.02);
    }

    const free = isLed
      ? (sweep / 2 - Math.max(lead, total - lead)) / (count / 2 + 1)
      : (sweep - total) / count;
    const spare = place > 0 ? Math.min(free, SPARE) : free;
    let next = isLed ? -lead - middle * spare : -(total + (count - 1) * spare) / 2;
    const points = [{ x: 0, y: 0 }];
    for (let rank = 0; rank < count; rank++) {
      const child = first + ((start + rank) % count);
      const own = (angle[child] = next + before[rank]);
      next += before[rank] + after[rank] + spare;
      if (place === 0) continue;
      const cos = Math.cos(own),
        sin = Math.sin(own);
      for (const { x, y } of hulls[child] ?? ORIGIN)
        points.push({ x: (x + distance) * cos - y * sin, y: (x + distance) * sin + y * cos });
      hulls[child] = undefined;
    }
    hulls[place] = points.length > 2 ? hullOf(points) : points;
    this.distance[place] = distance;
  }

  private measure(child: number, rank: number, distance: number): void {
    const hull = this.hulls[child];
    const pad = Math.max(this.padding[child] + this.gaps.nodeSpacing / 2, 0);
    if (!hull) {
      this.before[rank] = this.after[rank] = Math.asin(Math.min(1, pad / distance));
      return;
    }
    let low = 0,
      high = 0;
    for (const { x, y } of hull) {
      low = Math.max(low, (pad - y) / (distance + x - pad));
      high = Math.max(high, (pad + y) / (distance + x - pad));
    }
    this.before[rank] = Math.atan(low);
    this.after[rank] = Math.atan(high);
  }
}

const ORIGIN: readonly Point[] = [{ x: 0, y: 0 }];
