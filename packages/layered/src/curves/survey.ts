// Finds what is solid on either side of a chain: nodes, and labels that are fixed in their slots.
import type { Rect } from '@espalier/core';
import { clamp, rect, toRect } from '@espalier/core/internal/geometry';
import { NONE, sparse, type Sparse } from '@espalier/core/toolkit';
import { Kind } from '../model/hierarchy.js';
import { labelGap } from '../place/label-sides.js';
import { clearance } from '../place/spacing.js';
import type { Layout } from '../route/types.js';
import { middleOf } from '../route/ends.js';
import { APART, obstacle, post, type Obstacle } from './corridor.js';
import { REACH } from './neighbours.js';
import { edgesBetween, findNearest, type Rows } from './rows.js';
import type { Slot } from './slots.js';
import type { Walls } from '../steps/curves.js';

/** From a label to an edge that is not its own. */
const LABEL_CLEARANCE = 14;
/** How far a short edge may stray from its slot. A long one needs more to stay calm. */
const SLOT_SLACK = 6;

/** The least gap that a good curve leaves to a corner. */
export const leastClearance = ({ settings }: Layout): number =>
  (settings.edgeNodeSpacing === undefined ? 0.4 : 0.9) * clearance(settings);

/** By piece that is a node: what it covers of its level, with its loops and stubs. */
export function nodeAreas({
  graph,
  hierarchy,
  ordered,
  levels,
  spacing,
  pins,
  ends,
}: Layout): Sparse<Rect> {
  const areas = sparse<Rect>(ordered.count);
  for (let node = 0; node < graph.nodeCount; node++) {
    if (hierarchy.kind[node] !== Kind.node) continue;
    const { x, y, height } = ends.box(node);
    const level = hierarchy.levelOf[node];
    const isWhole =
      graph.looped?.[node] || pins.stubs.reach.has(2 * node) || pins.stubs.reach.has(2 * node + 1);
    areas[node] = rect(
      x - spacing.reachLeft[node],
      isWhole ? levels.top[level] : y - height / 2,
      x + spacing.reachRight[node],
      isWhole ? levels.bottom[level] : y + height / 2,
    );
  }
  return areas;
}

/**
 * What a piece at `x` in cell `at` is to a chain in `cell`. The chain would like all the room that
 * the spacing gives it, unless it `isBehind` something else.
 */
export function obstacleAt(
  layout: Layout,
  rows: Rows,
  cell: number,
  at: number,
  x: number,
  area: Rect,
  isBehind: boolean,
  isText: boolean,
): Obstacle {
  const { hierarchy, spacing, settings } = layout;
  const side = +(at > cell);
  const own = rows.pieceAt[cell];
  const edges = edgesBetween(rows, cell, at);
  const forEdges = Math.min(REACH, edges) * settings.edgeSpacing;
  const isNode = own < hierarchy.vertexCount && hierarchy.kind[own] === Kind.node;
  const room =
    Math.abs(rows.packed[cell] - rows.packed[at]) -
    (side ? x - area.left : area.right - x) -
    (isNode ? (side ? spacing.reachRight : spacing.reachLeft)[own] : 0);
  const isNext = !isBehind && edges + 1 === Math.abs(at - cell);
  const wish = Math.max(0, isNext ? room : Math.min(room, clearance(settings) + forEdges));
  const least = leastClearance(layout);
  const need = isText ? LABEL_CLEARANCE + forEdges : forEdges && least + APART * forEdges;
  const longest = Math.max(0.35 * settings.layerSpacing, 0.8 * least);
  const bevel = clamp(0.7 * wish, 1e-3, longest);
  const wall = side ? -area.left : area.right;
  return obstacle(side, area.top, area.bottom, wall, Math.min(need, wish), wish, bevel);
}

/** For a chain, the obstacles on the levels from `first` to `last`. `areas` gains the fixed labels. */
export function survey(
  layout: Layout,
  rows: Rows,
  areas: Sparse<Rect>,
  slots: Sparse<Slot>,
  walls: Walls | undefined,
): (chain: number, first: number, last: number) => Obstacle[] {
  const { graph, hierarchy, ordered, levels, pins, settings, x } = layout;
  const { pieceAt, cellOf, levelAt } = rows;
  slots.forEach((slot, chain) => {
    if (slot?.label) areas[pieceAt[cellOf(chain, slot.level)]] = toRect(slot.label);
  });
  const solids = findNearest(rows, areas);

  function addSolids(cell: number, level: number, side: number, obstacles: Obstacle[]): void {
    const levelTop = levels.top[level];
    const levelBottom = levels.bottom[level];
    let top = Infinity;
    let bottom = -Infinity;
    for (let count = 1, at = solids[2 * cell + side]; at !== NONE; at = solids[2 * at + side]) {
      const piece = pieceAt[at];
      const chain = ordered.chainOf[piece];
      let area = areas[piece] as Rect;
      // The last that is looked at stands for all behind it.
      if (count === REACH) area = rect(area.left, levelTop, area.right, levelBottom);
      if (area.top < top || area.bottom > bottom) {
        const isText = chain !== NONE || !!graph.looped?.[piece];
        const middle = chain === NONE ? x[piece] : (slots[chain] as Slot).x;
        obstacles.push(obstacleAt(layout, rows, cell, at, middle, area, count > 1, isText));
        top = Math.min(top, area.top);
        bottom = Math.max(bottom, area.bottom);
      }
      if (count++ === REACH || (top <= levelTop + 1e-9 && bottom >= levelBottom - 1e-9)) break;
    }
  }

  /** A chain goes through its slot, and past its label if that is fixed there. */
  function addSlot(chain: number, { x, level, shift, label }: Slot, obstacles: Obstacle[]): void {
    const edge = hierarchy.edgeOf[chain];
    const sign = pins.labelSides[edge];
    let y = middleOf(levels, level);
    if (label && sign) {
      const gap = labelGap(settings, edge);
      const half = label.height / 2;
      obstacles.push(obstacle(+(sign > 0), y - half, y + half, -sign * x - gap, gap / 2, gap));
      // An edge that slants past its label comes near it at one corner.
      if (Math.abs(shift) >= 1) y += Math.sign(sign * shift) * half;
    }
    const slack = SLOT_SLACK * (levelAt[2 * chain + 1] - levelAt[2 * chain] > 2 ? 2 : 1);
    obstacles.push(post(0, x, y, slack), post(1, x, y, slack));
  }

  return (chain, first, last) => {
    const obstacles: Obstacle[] = [];
    const slot = slots[chain];
    for (let level = levelAt[2 * chain]; level <= levelAt[2 * chain + 1]; level++) {
      walls?.addBeside(chain, level, obstacles);
      if (level < first || level > last) continue;
      addSolids(cellOf(chain, level), level, 0, obstacles);
      addSolids(cellOf(chain, level), level, 1, obstacles);
      if (slot?.level === level && level > levelAt[2 * chain] && level < levelAt[2 * chain + 1])
        addSlot(chain, slot, obstacles);
    }
    return obstacles;
  };
}
