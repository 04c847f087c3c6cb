// Self-loops. The algorithm does not see them: it sees their nodes enlarged by the room they take.
import { findBundles, hasLoop } from '../../edges/bundles.js';
import { connect, NO_SKETCH } from '../../edges/connect.js';
import type { Direction } from '../../geometry/types.js';
import { emptyBoxes } from '../../graph/boxes.js';
import { indices, sparse, type Graph, type Looped } from '../../graph/graph.js';
import { subgraph } from '../../graph/subgraph.js';
import type { Feature, Job } from '../../layout/pipeline.js';
import { mapRect, unturn } from '../../layout/turn.js';
import { drawLoops } from './edges.js';

export const loops: Feature = {
  join(job, inner) {
    const { loops: handles } = job.definition.handles ?? {};
    if (handles === true || !hasLoop(job.model.graph)) return undefined;
    return {
      prepare(graph, direction) {
        if (!hasLoop(graph)) return inner.prepare(graph, direction);
        const isSeen = handles ? handles(graph, direction) : undefined;
        const isSetAside = (edge: number): boolean =>
          graph.source[edge] === graph.target[edge] && !isSeen?.(edge);
        const edges = indices(graph.edgeCount).filter((edge) => !isSetAside(edge));
        const downward = inner.prepare(subgraph(graph, indices(graph.nodeCount), edges), direction);
        addRoom(job, graph, downward, findBundles(graph, isSetAside), direction);
        return downward;
      },
    };
  },
  edges: drawLoops,
};

/** Draws each node's loops around it alone, and widens the node, evenly, by what they take. */
function addRoom(
  { features, settings: { routing } }: Job,
  whole: Graph,
  downward: Graph,
  bundles: number[][],
  direction: Direction,
): void {
  const looped = (downward.looped = sparse<Looped>(whole.nodeCount));
  const localOf = new Int32Array(whole.nodeCount);
  const style = { routing, directionOf: () => direction };
  for (const bundle of bundles) {
    const node = whole.source[bundle[0]];
    const alone = subgraph(whole, Int32Array.of(node), Int32Array.from(bundle), localOf);
    const around = connect(features, alone, emptyBoxes(alone), NO_SKETCH, style).bounds();
    const room = mapRect(around, (corner) => unturn(corner, direction));
    looped[node] = { size: { width: downward.width[node], height: downward.height[node] }, room };
    downward.width[node] = 2 * Math.max(-room.left, room.right);
    downward.height[node] = 2 * Math.max(-room.top, room.bottom);
  }
}
