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
import type { Rows } from './rows.js';

const EPSILON = 1e-6;
/** A stub passes at most this many lines and borders. */
const MOST_PASSED = 16;

export function lengthenStubs(slid: Slid, rows: Rows, isFree: Uint8Array): void {
  const { ordered, pins, settings } = slid;
  pins.faces.forEach((facePins, face) => {
    const [nearX, farX] = face & 1 ? [slid.lowerX, slid.upperX] : [slid.upperX, slid.lowerX];
    for (const sign of facePins && isFree[face >> 1] ? [-1, 1] : []) {
      const own = facePins?.filter(({ stub }) => stub?.sign === sign) ?? [];
      // From the outside in, so that they keep their order.
      let limit = Infinity;
      for (const { halfEdges } of sign > 0 ? own.reverse() : own) {
        const link = linkAt(ordered, halfEdges[0]);
        const isLonger = sign * nearX[link] < sign * farX[link] && sign * farX[link] < limit + EPSILON;
        if (isLonger && crossesGap(slid, link) && isClear(slid, rows, face, sign, farX[link])) nearX[link] = farX[link];
        limit = sign * nearX[link] - settings.edgeSpacing;
      }
    }
  });
}

/** Whether a stub may run out to `goal`, and turn there towards the gap that `face` looks at. */
function isClear(slid: Slid, rows: Rows, face: number, sign: number, goal: number): boolean {
  const { graph, hierarchy, ordered, pins, spacing, settings, x } = slid;
  const isUp = face & 1;
  const [near, farX] = isUp ? [ordered.lower, slid.upperX] : [ordered.upper, slid.lowerX];
  const level = hierarchy.levelOf[face >> 1];
  const isPassed = (at: number): boolean => sign * (goal - at) > settings.edgeSpacing - EPSILON;
  for (let piece = face >> 1, passed = 0; passed <= MOST_PASSED; passed++) {
    piece = rows(piece, level, sign);
    if (piece === NONE) return true;
    const chain = ordered.chainOf[piece];
    const isLine = chain !== NONE && !isLabel(hierarchy, ordered, piece);
    const room = sign * (x[piece] - goal) - (sign > 0 ? spacing.reachLeft : spacing.reachRight)[piece];
    if (room > (isLine ? settings.edgeSpacing : clearance(settings)) - EPSILON) return true;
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
