// Finds what lies on either side of a chain, and makes its corridor of that.
import type { Point, Rect } from '@espalier/core';
import { clamp, toRect } from '@espalier/core/internal';
import { NONE, type Sparse } from '@espalier/core/toolkit';
import { TITLE_GAP, titleRect } from '../model/titles.js';
import { isLabel, Kind } from '../model/skeleton.js';
import { labelGap } from '../place/label-sides.js';
import { clearance } from '../place/spacing.js';
import { labelSlot, type Layout } from '../route/draw-edge.js';
import { middleOf } from '../route/ends.js';
import { approachOf } from './approach.js';
import { Corridor, type Line, type Obstacle } from './corridor.js';
import { findNeighbour, type Neighbour } from './neighbours.js';
import { addOwnNode } from './own-node.js';
import type { Rows } from './rows.js';
import { slotX, type Slots } from './slots.js';
import type { Post } from './touches.js';
import type { Stop } from './stops.js';

/** How many solid cells are looked at on each side. */
const REACH = 6;
/** Edges with a common end have parted by this far from it. */
const PARTING = 45;
/** From a label to an edge that is not its own. */
const LABEL_CLEARANCE = 14;
/** How far a short edge may stray from its slot. A long one needs more to stay calm. */
const PIN_SLACK = 6;

export class Survey {
  private readonly layout: Layout;
  private readonly rows: Rows;
  private readonly slots: Slots;
  private readonly lines: Sparse<Line>;
  /** As from `Rows.nearest`. */
  private readonly solids: Int32Array[];
  private readonly borders: Int32Array[];
  /** The least gap that a good curve leaves to a neighbour, and to a corner. */
  private readonly apart: number;
  private readonly clear: number;
  private obstacles: Obstacle[] = [];
  private neighbours: Neighbour[] = [];

  /** `lines` are the chains drawn so far. */
  constructor(layout: Layout, rows: Rows, slots: Slots, lines: Sparse<Line>) {
    const { skeleton, ordered, spacing, settings } = layout;
    const { kind, edgeOf } = skeleton;
    [this.layout, this.rows, this.slots, this.lines] = [layout, rows, slots, lines];
    const isBorder = (piece: number): boolean => spacing.borders.sideOf[piece] !== 0;
    this.solids = rows.nearest(
      (piece) =>
        kind[piece] === Kind.node ||
        isBorder(piece) ||
        (isLabel(skeleton, ordered, piece) && slots.fixed.has(edgeOf[ordered.chainOf[piece]])),
    );
    this.borders = skeleton.regions.count > 1 ? rows.nearest(isBorder) : [];
    this.apart = 0.6 * settings.edgeSpacing;
    this.clear =
      settings.edgeNodeSpacing === undefined
        ? 0.4 * clearance(settings)
        : 0.9 * settings.edgeNodeSpacing;
  }

  /** The borders of the `open` regions are no walls, and an end that is still free has none beside it. Nothing if there is no way. */
  corridorOf(
    chain: number,
    from: Stop,
    to: Stop,
    open: number[],
    given: Post[] = [],
  ): Corridor | undefined {
    const { rows } = this;
    const { levels, settings, skeleton } = this.layout;
    const [first, last] = [rows.firstLevel(chain), rows.lastLevel(chain)];
    [this.obstacles, this.neighbours] = [[], []];
    const mayCross = (region: number): boolean => open.includes(region);
    const heights: number[] = [];
    for (let level = first + +!!from.isFree; level <= last - +!!to.isFree; level++)
      for (let side = 0; side < 2; side++) this.lookBeside(chain, level, side, mayCross);
    if (this.borders.length > 0) this.addFences(chain, first, last, mayCross);
    addOwnNode(this.layout, 2 * chain, from, this.obstacles);
    addOwnNode(this.layout, 2 * chain + 1, to, this.obstacles);
    const pin = this.addOwnLabel(chain);
    const approach = pin ? undefined : approachOf(this.layout, rows, chain, [from, to]);
    const posts = approach ? [approach, ...given] : given;
    for (const { y } of pin ? [pin, ...posts] : posts) heights.push(y);
    for (let gap = first; gap < last && this.neighbours.length > 0; gap++) {
      const [top, height] = [levels.bottom[gap], levels.top[gap + 1] - levels.bottom[gap]];
      heights.push(top, top + height / 2, top + height);
    }
    const corridor = new Corridor(from.y, to.y, this.obstacles, heights, this.clear);
    for (const { chain: other, side, top, bottom, lanes } of this.neighbours) {
      const [above, below] = [skeleton.top, skeleton.bottom].map((ends) =>
        ends[chain] === ends[other] ? 0 : PARTING,
      );
      corridor.keepOff(
        this.lines[other] as Line,
        side,
        top,
        bottom,
        (lanes + 1) * this.apart,
        (lanes + 1) * settings.edgeSpacing,
        (y) => clamp(Math.min(y - from.y + above, to.y - y + below) / PARTING, 0, 1),
      );
    }
    if (pin)
      for (const side of [0, 1])
        corridor.keepBeside(pin, side, last - first > 2 ? 2 * PIN_SLACK : PIN_SLACK);
    for (const post of posts) corridor.keepBeside(post, post.side, post === approach ? 4 : 1.5);
    const crowd = Math.max(
      ...[2 * skeleton.top[chain], 2 * skeleton.bottom[chain] + 1].map(
        (face) => rows.faces[face]?.length ?? 1,
      ),
    );
    const [run, rise] = [Math.abs(to.x - from.x), to.y - from.y];
    if (crowd > 3) corridor.swell = (0.5 * rise * (rise + run)) / (run + 1) / crowd;
    corridor.ways = [from.way, to.way];
    return corridor.settle() ? corridor : undefined;
  }

  private lookBeside(
    chain: number,
    level: number,
    side: number,
    mayCross: (region: number) => boolean,
  ): void {
    const { rows } = this;
    const { skeleton, ordered, levels, spacing, settings } = this.layout;
    const [cell, sign] = [rows.cellOf(chain, level), 1 - 2 * side];
    const own = rows.pieceAt[cell];
    const lanes = findNeighbour(this.layout, rows, this.lines, chain, level, side, this.neighbours);
    const ownReach =
      skeleton.kind[own] === Kind.node ? (side ? spacing.reachRight : spacing.reachLeft)[own] : 0;
    let [top, bottom] = [Infinity, -Infinity];
    for (let at = this.solids[side][cell], count = 1; at !== NONE; at = this.solids[side][at]) {
      const piece = rows.pieceAt[at];
      const region = spacing.borders.sideOf[piece];
      if (region > 0) this.addTitle(region, level, side, lanes);
      if (region && mayCross(Math.abs(region))) {
        count = Math.max(count, 2);
        continue;
      }
      const area = this.areaOf(piece, level);
      const isLast = count++ === REACH;
      const [upper, lower] = isLast
        ? [levels.top[level], levels.bottom[level]]
        : [area.top, area.bottom];
      if (upper < top || lower > bottom) {
        const wall = side ? -area.left : area.right;
        const room =
          sign * this.xOf(piece) + Math.abs(rows.packed[cell] - rows.packed[at]) - ownReach - wall;
        const wish = Math.max(
          0,
          count > 2 ? Math.min(room, clearance(settings) + lanes * settings.edgeSpacing) : room,
        );
        const isText =
          !region && (ordered.chainOf[piece] !== NONE || !!skeleton.graph.looped?.[piece]);
        const need = Math.min(
          wish,
          isText
            ? LABEL_CLEARANCE + lanes * settings.edgeSpacing
            : lanes && this.clear + lanes * this.apart,
        );
        const bevel = Math.max(1e-3, Math.min(0.7 * wish, 0.35 * settings.layerSpacing));
        this.obstacles.push({ side, top: upper, bottom: lower, wall, slope: 0, need, wish, bevel });
      }
      [top, bottom] = [Math.min(top, upper), Math.max(bottom, lower)];
      if (top <= levels.top[level] + 1e-9 && bottom >= levels.bottom[level] - 1e-9) break;
    }
  }

  private xOf(solid: number): number {
    return (
      slotX(this.layout, this.slots, this.layout.ordered.chainOf[solid]) ?? this.layout.x[solid]
    );
  }

  /** What a solid piece covers of its level. */
  private areaOf(piece: number, level: number): Rect {
    const { graph, skeleton, ordered, levels, spacing, pins, ends, x } = this.layout;
    const region = Math.abs(spacing.borders.sideOf[piece]);
    if (!region && ordered.chainOf[piece] !== NONE) {
      const size = graph.label?.[skeleton.edgeOf[ordered.chainOf[piece]]];
      return toRect({
        width: 0,
        height: 0,
        ...size,
        ...labelSlot(this.layout, ordered.chainOf[piece], this.xOf(piece)),
      });
    }
    const hasStubs = pins.stubs.reach.has(2 * piece) || pins.stubs.reach.has(2 * piece + 1);
    const isWhole =
      hasStubs || !!graph.looped?.[piece] || (region > 0 && region <= skeleton.regions.laneCount);
    let [top, bottom] = [levels.top[level], levels.bottom[level]];
    if (!isWhole && region)
      [top, bottom] = [
        Math.max(top, levels.regionTop[region]),
        Math.min(bottom, levels.regionBottom[region]),
      ];
    else if (!isWhole) ({ top, bottom } = toRect(ends.box(piece)));
    const [left, right] =
      region && !hasStubs ? [0, 0] : [spacing.reachLeft[piece], spacing.reachRight[piece]];
    return {
      left: x[piece] - left,
      right: x[piece] + right,
      top,
      bottom,
      width: left + right,
      height: bottom - top,
    };
  }

  private addTitle(region: number, level: number, side: number, lanes: number): void {
    const { levels, settings } = this.layout;
    const area = titleRect(this.layout, region);
    if (!area || area.top >= levels.bottom[level] || area.bottom <= levels.top[level]) return;
    const top = Math.max(area.top, levels.bottom[level - 1] ?? -Infinity);
    const bottom = Math.min(area.bottom, levels.top[level + 1] ?? Infinity);
    const [wall, wish] = [side ? -area.left : area.right, TITLE_GAP + lanes * settings.edgeSpacing];
    this.obstacles.push({
      side,
      top,
      bottom,
      wall,
      slope: 0,
      need: 0.6 * wish,
      wish,
      bevel: TITLE_GAP,
    });
  }

  /** Borders go on through the gaps. */
  private addFences(
    chain: number,
    first: number,
    last: number,
    mayCross: (region: number) => boolean,
  ): void {
    const { rows } = this;
    const { levels, spacing, settings, x } = this.layout;
    for (let side = 0; side < 2; side++) {
      let before = -Infinity;
      for (let level = first; level <= last; level++) {
        let at = this.borders[side][rows.cellOf(chain, level)];
        while (at !== NONE && mayCross(Math.abs(spacing.borders.sideOf[rows.pieceAt[at]])))
          at = this.borders[side][at];
        const here = at === NONE ? -Infinity : (1 - 2 * side) * x[rows.pieceAt[at]];
        const wall = Math.min(before, here);
        if (wall > -Infinity)
          this.obstacles.push({
            side,
            top: levels.bottom[level - 1],
            bottom: levels.top[level],
            wall,
            slope: 0,
            need: this.clear / 2,
            wish: settings.edgeSpacing / 2,
            bevel: 0,
          });
        before = here;
      }
    }
  }

  /** If a chain's label, or that of a parallel edge, stands in its slot: the point to pass there. */
  private addOwnLabel(chain: number): Point | undefined {
    const { rows } = this;
    const { skeleton, levels, pins, settings } = this.layout;
    const edge = skeleton.edgeOf[chain];
    const slot = this.slots.pins.get(chain);
    if (!slot) return undefined;
    const sign = pins.labelSides[edge];
    if (!this.slots.fixed.has(edge) || sign === 0)
      return { x: slot.x, y: middleOf(levels, slot.level) };
    const piece = rows.pieceAt[rows.cellOf(chain, slot.level)];
    const [{ top, bottom }, x, gap] = [
      this.areaOf(piece, slot.level),
      this.xOf(piece),
      labelGap(settings, edge),
    ];
    this.obstacles.push({
      side: +(sign > 0),
      top,
      bottom,
      wall: -sign * x - gap,
      slope: 0,
      need: gap / 2,
      wish: gap,
      bevel: 0,
    });
    // An edge that slants past its label comes near it at one corner.
    return {
      x,
      y: Math.abs(slot.shift) < 1 ? (top + bottom) / 2 : sign * slot.shift > 0 ? bottom : top,
    };
  }
}
