// A member whose edge leaves by one side of its group is best placed on that side.
import type { Direction } from '@espalier/core';
import type { ScopedGraph } from '@espalier/core/internal/features';
import { turn, unturn } from '@espalier/core/internal/geometry';
import { indices, NONE, type Graph } from '@espalier/core/toolkit';
import { invert } from '../../../model/pieces.js';
import type { Join } from '../../../steps/index.js';
import type { InsideSettings, Leg } from './types.js';

/**
 * By node of the input, the mean pull of its legs; and by group, a way by which legs leave it. Legs
 * to earlier nodes pull harder, so members with the same neighbour outside come together, and their
 * legs arrive in the order written.
 */
export function findPulls(
  { graph, order, directionIn }: ScopedGraph,
  legsOf: Leg[][],
): [number[], Direction[]] {
  const { parent, source, target, inputNode } = graph;
  const [pulls, counts, strengthOf]: number[][] = [[], [], []];
  const ways: Direction[] = [];
  order.forEach((node, place) => (strengthOf[node] = 2 * order.length - place));
  legsOf.forEach((legs, group) => {
    for (const { edge, end, member, way } of legs) {
      for (let node = member; way && node !== group;) {
        const own = inputNode?.[node] ?? node;
        node = parent?.[node] ?? NONE;
        ways[node] ??= way;
        const side = unturn(turn({ x: 0, y: 1 }, way), directionIn[node]).x;
        const [mean = 0, count = 0] = [pulls[own], counts[own]];
        const pull = side * strengthOf[(end ? source : target)[edge]];
        pulls[own] = mean + (pull - mean) / (counts[own] = count + 1);
      }
    }
  });
  return [pulls, ways];
}

export const pullMembers: Join = ({ graph, settings }, inner) =>
  (settings as InsideSettings).inside && {
    makePlan(layerOf, written) {
      const plan = inner.makePlan(layerOf, written);
      return { ...plan, written: pullToSides(written, graph, plan.layerOf, settings) };
    },
  };

/** `written` with the pulled nodes, and the branches that lead to them, moved to their sides. */
function pullToSides(
  written: Int32Array,
  { nodeCount, edgeCount, source, target, inputNode }: Graph,
  layerOf: Int32Array,
  { inside, initialOrder }: InsideSettings,
): Int32Array {
  if (!inside || initialOrder === 'input') return written;
  const pulls = Array.from(written, (_, node) => inside.pulls[inputNode?.[node] ?? node] ?? 0);
  for (const edge of indices(edgeCount).sort((a, b) => layerOf[target[b]] - layerOf[target[a]]))
    if (layerOf[source[edge]] < layerOf[target[edge]]) pulls[source[edge]] ||= pulls[target[edge]];
  return invert(indices(nodeCount).sort((a, b) => pulls[a] - pulls[b] || written[a] - written[b]));
}
