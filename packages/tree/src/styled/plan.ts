// What is known of each subtree once it is set out. Every parent works in its own *frame*, in which
// its children lie below it and its centre is the origin.
import type { Direction, Point } from '@espalier/core';
import { allocate } from '@espalier/core/internal';
import { DIRECTIONS, isSideways } from '@espalier/core/internal/geometry';
import { ownSize, sparse, type Sparse } from '@espalier/core/toolkit';
import type { TreeSettings } from '../options.js';
import type { Family } from './family.js';

/** The sides of a frame, clockwise. */
export const Side = { top: 0, right: 1, bottom: 2, left: 3 } as const;

/** All arrays are by place. */
export class Plan {
  /** In its parent's frame: its centre. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** In its own frame: the rectangle around its subtree, with the edges. */
  readonly left: Float64Array;
  readonly top: Float64Array;
  readonly right: Float64Array;
  readonly bottom: Float64Array;
  /** Its breadth with its comments, its assistants and its edge's label, which cannot wrap. */
  readonly head: Float64Array;
  /** The depth of the layer that it stands in, if that is more than its own. */
  readonly slot: Float64Array;
  /** The y at which its edge leaves the stem, and the x and y to which it then goes, or NaN. */
  readonly bar: Float64Array;
  readonly lane: Float64Array;
  readonly rung: Float64Array;
  /** The x at which its edge runs down to its side, if it is entered from one. */
  readonly aisle: Float64Array;
  /** Bit `Side.left` or `Side.right`: nothing of its subtree lies on that side of it. */
  readonly freeSides: Uint8Array;
  /** The side of its parent's frame from which its edge comes to its subtree, and that by which it leaves the parent. */
  readonly door: Uint8Array;
  readonly exit: Uint8Array;
  /** Bit 0: it is at the start of its slot. Bit 1: it has room around it for edges to go round. */
  readonly flags: Uint8Array;
  /** In its parent's frame: the centre of its edge's label, from its own centre. */
  readonly label: Sparse<Point>;

  constructor(
    readonly family: Family,
    readonly settings: TreeSettings,
  ) {
    const count = family.order.length;
    [
      this.x,
      this.y,
      this.left,
      this.top,
      this.right,
      this.bottom,
      this.head,
      this.slot,
      this.bar,
      this.lane,
      this.rung,
      this.aisle,
    ] = allocate(count, 12, 0)[0];
    this.lane.fill(NaN);
    this.rung.fill(NaN);
    [this.freeSides, this.door, this.exit, this.flags] = [0, 0, 0, 0].map(
      () => new Uint8Array(count),
    );
    this.exit.fill(Side.bottom);
    this.label = sparse(family.graph.label ? count : 0);
  }

  way(place: number): Direction {
    return DIRECTIONS[this.family.wayOf[place]];
  }

  /** Whether a frame's breadth is the graph's `height`. */
  isTurned(way: Direction): boolean {
    return isSideways(way) !== isSideways(this.settings.direction);
  }

  /** Half a node's breadth or depth in a frame, with its loops and the room around it. */
  half(place: number, isDepth: boolean, way = this.way(place)): number {
    const { graph, forest } = this.family;
    return (
      (this.isTurned(way) === isDepth ? graph.width : graph.height)[forest.nodeAt[place]] / 2 +
      (this.flags[place] & 2 ? RING + 2 : 0)
    );
  }

  /** The same of the node alone. */
  ownHalf(place: number, isDepth: boolean, way = this.way(place)): number {
    const { graph, forest } = this.family;
    return (
      ownSize(graph, forest.nodeAt[place], this.isTurned(way) === isDepth ? 'width' : 'height') / 2
    );
  }

  /** How far its style moves its children. */
  indent(place: number): number {
    const { nodeIndent, nodeIndentPastParent } = this.family.styleOf[place];
    return nodeIndent + nodeIndentPastParent * 2 * this.half(place, false);
  }

  /** In its own frame: where its slot starts. */
  slotTop(place: number): number {
    const half = this.half(place, true);
    return this.flags[place] & 1 ? -half : -Math.max(half, this.slot[place] / 2);
  }

  slotBottom(place: number): number {
    return this.slotTop(place) + Math.max(2 * this.half(place, true), this.slot[place]);
  }
}

/** How far from a node or a subtree an edge goes round it. */
export const RING = 12;
