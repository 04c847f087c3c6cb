// With `setsSpots: false`, or a spot that says so, an edge aims at its node's centre.
import { clamp } from '@espalier/core/internal/geometry';
import { ownSize } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { halfEdgeAt, vertexAt } from '../../model/hierarchy.js';
import type { Arranged } from '../../place/types.js';
import type { Levels, Slid } from '../../route/types.js';
import { wishAt } from './wishes.js';

/**
 * The half-edges that aim at centres. Parallel edges, loops and edges within a layer still fan out,
 * so that they can be told apart.
 */
export function findAiming({ graph, hierarchy, settings }: Arranged): Set<number> {
  const { setsSpots = true, groups } = settings;
  const { firstStep, ports, flow } = hierarchy;
  const aiming = new Set<number>();
  if (setsSpots && !graph.sourceEnd && !graph.targetEnd) return aiming;
  const bundled = new Set(flow.leaderOf.filter((leader, edge) => leader !== edge));
  flow.leaderOf.forEach((leader, edge) => {
    if (bundled.has(leader) || firstStep[edge + 1] - firstStep[edge] > 1) return;
    for (let end = 0; end < 2; end++) {
      const wish = wishAt(graph, edge, end);
      if (
        (wish ? wish.kind === 'outline' : !setsSpots) &&
        !groups?.[(end ? graph.target : graph.source)[edge]] &&
        !ports.list[ports.at[2 * edge + end]]?.isTrunk
      )
        aiming.add(halfEdgeAt(hierarchy, edge, end));
    }
  });
  return aiming;
}

/** Moves each slanting end that aims at a centre to where its line leaves the level. */
export function aimAtCentres(
  { graph, hierarchy, ordered, pins, x, upperX, lowerX }: Slid,
  { top, bottom, from, to }: Levels,
): void {
  const before = [upperX.slice(), lowerX.slice()];
  for (const halfEdge of pins.aiming) {
    const link = linkAt(ordered, halfEdge);
    const [node, gap] = [vertexAt(hierarchy, halfEdge), ordered.last[ordered.upper[link]]];
    const [above, below] = [0, 1].map((end) => {
      const own = (halfEdge & ~1) + end;
      return pins.aiming.has(own) && linkAt(ordered, own) === link
        ? (top[gap + end] + bottom[gap + end]) / 2
        : (end ? to : from)[gap];
    });
    const share = (halfEdge & 1 ? below - to[gap] : from[gap] - above) / (below - above) || 0;
    const half = ownSize(graph, node, 'width') / 2;
    (halfEdge & 1 ? lowerX : upperX)[link] =
      x[node] + clamp((before[~halfEdge & 1][link] - x[node]) * share, -half, half);
  }
}
