// A stub that placement had to keep short runs on to where its edge is going, if only lines and borders
// stand in the way that it has to cross anyway. That saves two bends:
//
//     ⟨ ⟩─╮ ┆            ⟨ ⟩───┆─╮
//         ╰─┆─╮    →           ┆ │
import { isSideways } from '@espalier/core/internal/geometry';
import { itemsOf, NONE } from '@espalier/core/toolkit';
import { isLabel, linkAt } from '../model/pieces.js';
import { crossesGap } from '../place/pins.js';
import { clearance } from '../place/spacing.js';
import type { Slid } from '../route/types.js';
import type { NeighbourOf } from './neighbours.js';

const EPSILON = 1e-6;
/** A stub passes at most this many lines and borders. */
const MOST_PASSED = 16;

/** The way that an edge goes from a stub. */
interface Way {
  /** 1 if up, and 0 if down. */
  isUp: number;
  sign: number;
  /** The x that the stub is to reach. */
  goal: number;
}

export function lengthenStubs(slid: Slid, neighbourOf: NeighbourOf, isFree: Uint8Array): void {
  const { hierarchy, ordered, pins, settings, upperX, lowerX, x } = slid;
  /** The pieces that have left their places in the order. */
  const isMoved = new Uint8Array(ordered.count);

  /** By level: the x that lines have moved to. The order does not tell of those. */
  const taken: number[][] = [];

  /** Returns the x that the stub then reaches. It stays within `limit`. */
  const lengthen = (node: number, halfEdge: number, sign: number, limit: number): number => {
    const isUp = halfEdge & 1;
    const [nearX, farX, far] = isUp
      ? [lowerX, upperX, ordered.upper]
      : [upperX, lowerX, ordered.lower];
    const [first, last] = [linkAt(ordered, halfEdge), linkAt(ordered, halfEdge ^ 1)];
    const links = [first];
    for (let link = first; link !== last && nearX[link] === farX[link];)
      links.push((link += isUp ? -1 : 1));
    const bent = links[links.length - 1];
    const way = { isUp, sign, goal: farX[bent] };
    const pieces = links.slice(0, -1).map((link) => far[link]);
    const mayMove = (piece: number): boolean => {
      let isOpen = !isLabel(hierarchy, ordered, piece);
      for (let level = ordered.first[piece]; isOpen && level <= ordered.last[piece]; level++)
        isOpen =
          !taken[level]?.some((at) => Math.abs(at - way.goal) < settings.edgeSpacing - EPSILON) &&
          isClear(slid, neighbourOf, isMoved, piece, level, way);
      return isOpen;
    };
    const isLonger = sign * nearX[first] < sign * way.goal && sign * way.goal < limit + EPSILON;
    if (
      isLonger &&
      crossesGap(slid, bent) &&
      !meetsStub(slid, neighbourOf, node, sign, way.goal) &&
      [node, ...pieces].every(mayMove)
    ) {
      for (const link of links) upperX[link] = lowerX[link] = way.goal;
      for (const piece of pieces) [x[piece], isMoved[piece]] = [way.goal, 1];
      for (const piece of [node, ...pieces])
        for (let level = ordered.first[piece]; level <= ordered.last[piece]; level++)
          (taken[level] ??= []).push(way.goal);
    }
    return nearX[first];
  };

  // One that has moved on may let another follow.
  for (let pass = 0; pass < 2; pass++) {
    pins.faces.forEach((facePins, face) => {
      for (const sign of facePins && isFree[face >> 1] ? [-1, 1] : []) {
        const own = facePins?.filter(({ stub }) => stub?.sign === sign) ?? [];
        // From the outside in, so that they keep their order.
        let limit = Infinity;
        for (const { halfEdges } of sign > 0 ? own.reverse() : own)
          limit = sign * lengthen(face >> 1, halfEdges[0], sign, limit) - settings.edgeSpacing;
      }
    });
  }
}

/** Whether nothing on a level keeps a line from moving from a piece to its goal. */
function isClear(
  slid: Slid,
  neighbourOf: NeighbourOf,
  isMoved: Uint8Array,
  from: number,
  level: number,
  { isUp, sign, goal }: Way,
): boolean {
  const { graph, hierarchy, ordered, pins, spacing, settings, x } = slid;
  const [near, farX] = isUp ? [ordered.lower, slid.upperX] : [ordered.upper, slid.lowerX];
  const isPassed = (at: number): boolean => sign * (goal - at) > settings.edgeSpacing - EPSILON;
  for (let piece = from, passed = 0; passed <= MOST_PASSED; passed++) {
    piece = neighbourOf(piece, level, sign);
    if (piece === NONE) return true;
    const chain = ordered.chainOf[piece];
    const isLine = chain !== NONE && !isLabel(hierarchy, ordered, piece);
    const reach = isLine ? 0 : (sign > 0 ? spacing.reachLeft : spacing.reachRight)[piece];
    const room = sign * (x[piece] - goal) - reach;
    if (room > (isLine ? settings.edgeSpacing : clearance(settings)) - EPSILON) {
      if (isMoved[piece]) continue;
      return true;
    }
    if (!isLine || !isPassed(x[piece])) break;
    if (hierarchy.edgeOf[chain] === NONE) {
      // In a sideways flow, a group's title lies along its left border.
      const group = hierarchy.clusters.groupOf[spacing.sideOf[piece]];
      if (isSideways(settings.direction) && graph.group?.[group]?.title) break;
    } else {
      const onward = itemsOf(pins.gaps, level - isUp).find((link) => near[link] === piece);
      if (onward !== undefined && !isPassed(farX[onward])) break;
    }
  }
  return false;
}

/** Whether a stub that ran out to `goal` would meet one that the next node has sent towards it. */
export function meetsStub(
  { graph, hierarchy, ordered, pins, settings, upperX, lowerX }: Slid,
  neighbourOf: NeighbourOf,
  node: number,
  sign: number,
  goal: number,
): boolean {
  let next = neighbourOf(node, hierarchy.levelOf[node], sign);
  for (let passed = 0; next >= graph.nodeCount && passed < 2 * MOST_PASSED; passed++)
    next = neighbourOf(next, hierarchy.levelOf[node], sign);
  return [upperX, lowerX].some((xs, face) => {
    const pin =
      next < graph.nodeCount ? pins.faces[2 * next + face]?.at(sign > 0 ? 0 : -1) : undefined;
    return (
      pin?.stub?.sign === -sign &&
      sign * (xs[linkAt(ordered, pin.halfEdges[0])] - goal) < settings.edgeSpacing - EPSILON
    );
  });
}
