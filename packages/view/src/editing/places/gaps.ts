// The gaps beside the nodes of a result, where a sibling could go.
import type { Box, Point, Rect } from '@espalier/core';
import { NONE, once, toRect, union } from '@espalier/core/internal/view';
import { finderOf } from '../../picture/extents.js';
import { gapBetween, otherAxis, SIZE, type Axis } from '../reading/kinship.js';
import type { Row } from '../reading/row.js';
import type { Rows } from '../reading/rows.js';

/** The room on one side of a node. */
export interface Gap {
  node: number;
  isBefore: boolean;
  /** The side of the node that it is on. */
  axis: Axis;
  sign: number;
  line: Box;
  /** From the node to the line. */
  room: Rect;
  /** The sibling on its other side, or `NONE`. */
  other: number;
}

/** How far the line is from a node with nothing beside it. */
const MARGIN = 10;
/** How far, and at how many nodes, to look along each axis for those that a gap belongs to. */
const [FARTHEST, NEAREST] = [5000, 12];

function boxAlong(axis: Axis, middle: number, length: number, { ...box }: Box): Box {
  [box[axis], box[SIZE[axis]]] = [middle, length];
  return box;
}

export class Gaps {
  private readonly known = new Map<number, Gap[]>();
  /** Sprites leave their places in a drag, so the picture cannot say what rests where. */
  private readonly finder = once(() => {
    const { kin } = this.rows;
    return finderOf([...kin.above.keys()], (node) => toRect(kin.box(node)));
  });

  constructor(private readonly rows: Rows) {}

  /** The nodes and groups that rest in an area, in their order. */
  nodesIn(area: Rect): number[] {
    return this.finder()(area);
  }

  /** The nodes of a group whose gaps may come within reach of a point. */
  around(point: Point, reach: number, group: number): number[] {
    const { kin } = this.rows;
    const spot = { ...point, width: 2 * reach, height: 2 * reach };
    const strips = (['x', 'y'] as const).map((axis) =>
      toRect(boxAlong(axis, point[axis], 2 * (FARTHEST + reach), spot)),
    );
    const distanceOf = (box: Box): number =>
      Math.hypot(Math.max(0, gapBetween(box, spot, 'x')), Math.max(0, gapBetween(box, spot, 'y')));
    // On a ring, the two nodes of a gap lie off both axes.
    return [...strips, toRect(spot, FARTHEST / 10)].flatMap((area) =>
      this.nodesIn(area)
        .filter((node) => kin.groupOf(node) === group)
        .map((node) => ({ node, away: distanceOf(kin.box(node)) }))
        .sort((a, b) => a.away - b.away)
        .slice(0, NEAREST)
        .map(({ node }) => node),
    );
  }

  /** The gap before a node, and the one after it. */
  beside(node: number): Gap[] {
    let gaps = this.known.get(node);
    if (!gaps) this.known.set(node, (gaps = this.find(node)));
    return gaps;
  }

  private find(node: number): Gap[] {
    const { kin, places } = this.rows;
    const row = this.rows.rowOf(node);
    const { nodes, isClosed } = row;
    const [before, after] = [-1, 1].map((step) => {
      const at = places[node] + step;
      return nodes[isClosed ? (at + nodes.length) % nodes.length : at] ?? NONE;
    });
    const box = kin.box(node);
    const sides = [before, after].map((other) =>
      other === NONE ? undefined : this.sideTowards(row, box, kin.box(other)),
    );
    const [first, second] = sides;
    if (first && first[0] === second?.[0] && first[1] === second[1]) sides.fill(undefined);
    return [before, after].map((other, at) => {
      const opposite = sides[1 - at];
      const [ahead, forward] = this.forward(row, node);
      const [axis, sign] =
        sides[at] ??
        (opposite && row.form !== 'ring'
          ? [opposite[0], -opposite[1]]
          : [ahead, at ? forward : -forward]);
      return this.gap(node, at === 0, axis, sign, sides[at] ? other : NONE);
    });
  }

  /** The side of a box that faces the next one, unless that is in another line. */
  private sideTowards({ form, axis }: Row, box: Box, next: Box): [Axis, number] | undefined {
    if (form === 'ring') axis = gapBetween(box, next, 'x') > gapBetween(box, next, 'y') ? 'x' : 'y';
    else if (form !== 'line' && gapBetween(box, next, otherAxis(axis)) >= 0) return undefined;
    return [axis, Math.sign(next[axis] - box[axis]) || 1];
  }

  /** The way in which a row goes on at a node. */
  private forward({ axis, hub, nodes }: Row, node: number): [Axis, number] {
    const { kin } = this.rows;
    const box = kin.box(node);
    if (!hub) {
      const side =
        nodes.length > 1 &&
        this.sideTowards(this.rows.rowOf(node), kin.box(nodes[0]), kin.box(nodes[1]));
      return side || [axis, 1];
    }
    const [x, y] = [hub.y - box.y, box.x - hub.x];
    return Math.abs(x) >= Math.abs(y) ? ['x', Math.sign(x) || 1] : ['y', Math.sign(y)];
  }

  private gap(node: number, isBefore: boolean, axis: Axis, sign: number, other: number): Gap {
    const { kin } = this.rows;
    const box = kin.box(node);
    const side = box[axis] + (sign * box[SIZE[axis]]) / 2;
    const room = (length: number): Box => boxAlong(axis, side + (sign * length) / 2, length, box);
    /** How far it is to the next box that is not around the node, up to `most`. */
    const clearance = (most: number): number =>
      this.nodesIn(toRect(room(most), -0.01)).reduce((least, own) => {
        const isAround = own === node || kin.nesting()?.holds(own, node);
        return isAround ? least : Math.min(least, gapBetween(box, kin.box(own), axis));
      }, most);
    if (other !== NONE) {
      const next = kin.box(other);
      const width = gapBetween(box, next, axis);
      if (width <= 0 || clearance(width) > width - 0.1) {
        const cross = otherAxis(axis);
        const span = Math.max(box[SIZE[cross]], next[SIZE[cross]]);
        const abreast = boxAlong(cross, (box[cross] + next[cross]) / 2, span, box);
        const line = boxAlong(axis, side + (sign * width) / 2, 0, abreast);
        return { node, isBefore, axis, sign, other, line, room: union(room(0), line) };
      }
    }
    // Cousins share a gap, and each has a line of its own in it.
    const away = Math.max(0, clearance(3 * MARGIN) / 3);
    const line = boxAlong(axis, side + sign * away, 0, box);
    return { node, isBefore, axis, sign, other: NONE, line, room: toRect(room(away)) };
  }
}
