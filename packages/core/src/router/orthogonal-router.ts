import { distance } from '../geometry/helpers.js';
import { disjointSets } from '../graph/components.js';
import { bucket, indices, itemsOf, sparse, type Sparse } from '../graph/graph.js';
import type { Steps } from '../steps.js';
import type { Obstacles, Request } from './obstacles.js';
import type { Costs } from './search.js';
import { separate } from './separate.js';
import type { Wire } from './wire.js';
import { createWorld, findWire, THIN_MARGIN, type World } from './world.js';

export interface RouterSettings extends Costs {
  margin: number;
  edgeSpacing: number;
}

/**
 * Routes edges with right angles around the obstacles, crossing each other and the `kept` wires
 * little. Short edges go first. An edge that is walled in gets no wire. None may be a loop.
 */
export function* routeOrthogonally(
  obstacles: Obstacles,
  requests: Request[],
  kept: Wire[],
  settings: RouterSettings,
): Steps<Sparse<Wire>> {
  const wires = sparse<Wire>(requests.length);
  const laid = [...kept];
  const worlds: World[] = [];
  for (const net of findNets(requests)) {
    for (const edge of net) {
      for (const thin of [0, 1]) {
        const margin = thin ? THIN_MARGIN : settings.margin;
        wires[edge] ??= findWire(
          (worlds[thin] ??= yield* createWorld(
            obstacles,
            requests,
            laid,
            margin,
            thin > 0,
            settings,
          )),
          requests[edge],
        );
      }
      if (obstacles.isDue()) yield;
    }
    // Edges that share a port may cross and share runs freely, so none is laid until all are found.
    for (const edge of net) {
      const wire = wires[edge];
      if (wire) laid.push(wire);
      for (const { lines } of worlds) if (wire) lines.lay(wire);
    }
  }
  if (requests.length > 0)
    yield* separate([...wires.filter((wire) => !!wire), ...kept], obstacles, settings.edgeSpacing);
  return wires;
}

/** The requests, with those that share a port or spot together, shortest first. */
export function findNets(requests: Request[]): Int32Array[] {
  const sets = disjointSets(requests.length);
  const firstAt = new Map<string, number>();
  requests.forEach(({ ends }, edge) => {
    for (const { point, side, floats } of ends) {
      if (!side || floats) continue;
      const key = `${point.x} ${point.y} ${side}`;
      sets.join(edge, firstAt.get(key) ?? edge);
      firstAt.set(key, edge);
    }
  });
  const leaderOf = indices(requests.length).map(sets.find);
  const nets = bucket(leaderOf, requests.length);
  const lengths = requests.map(({ ends }) => distance(ends[0].point, ends[1].point));
  const leaders = leaderOf
    .filter((leader, edge) => leader === edge)
    .sort((a, b) => lengths[a] - lengths[b]);
  return Array.from(leaders, (leader) => itemsOf(nets, leader));
}
