// Old edges keep their direction, and old nodes stay near their layers.
import { NONE } from '@espalier/core/toolkit';
import type { Layering } from '../../layers/problem.js';
import { addArc, noArcs } from '../../simplex/simplex.js';
import type { Input, Join } from '../../steps/index.js';
import { greedyOrder } from '../strategies/greedy.js';
import type { Memory } from './memory.js';

/** What a layer more costs a group, and what an old node's move to the next layer costs, in edges. */
const GROUP_WEIGHT = 1.5;
const OLD_WEIGHT = 3;
/** In an unchanged graph, shorter edges and groups count for this little beside the old layers. */
const UNCHANGED_SHARE = 2 ** -10;

export const keepLayers: Join = (input, inner) => {
  const { memory, settings } = input;
  return (
    memory && {
      poseLayering: () => recall(inner.poseLayering(), memory, input),
      // The search from the start cannot hold old edges to their direction.
      orderVariables:
        settings.cycleRemoval === 'depth-first'
          ? inner.orderVariables
          : (arcs) => greedyOrder(arcs, false),
    }
  );
};

function recall(layering: Layering, memory: Memory, { graph, clusters }: Input): Layering {
  const { variableOf, lastOf, arcs, hardArcs } = layering;
  const { firstLayerOf, lastLayerOf, layerCount, isUnchanged } = memory;
  const isGroup = (node: number): boolean => clusters.insideOf[node] !== NONE;
  const share = isUnchanged ? UNCHANGED_SHARE : 1;
  for (const hardArc of hardArcs) hardArc.weight &&= share * GROUP_WEIGHT;
  arcs.forEach((arc, edge) => {
    arc.weight *= share;
    if (!memory.earlier(edge) || arc.length === 0 || arc.tail === arc.head) return;
    const [from, to] = [graph.source[edge], graph.target[edge]];
    const drop = firstLayerOf[to] - lastLayerOf[from];
    if (drop) [arc.pointsBack, arc.firmness] = [drop < 0, 1e3];
    // One that led back past the whole of a group still spans from the group's far side.
    if (drop < 0 && lastLayerOf[to] < firstLayerOf[from])
      [arc.tail, arc.head] = [variableOf[from], lastOf[to]];
    // A cycle through groups can leave an edge to one of them within a layer.
    if (drop === 0 && isUnchanged && (isGroup(from) || isGroup(to))) arc.length = 0;
  });

  // Each old layer is a variable, which its nodes are tied to.
  const ties = (layering.ties = noArcs());
  const first = layering.variableCount;
  layering.variableCount += layerCount;
  memory.layerOf.forEach((layer, node) => {
    if (layer >= 0) addArc(ties, first + layer, variableOf[node], 0, OLD_WEIGHT, OLD_WEIGHT);
  });
  for (let layer = first + 1; layer < first + layerCount; layer++)
    addArc(ties, layer - 1, layer, 1, 0.25, isUnchanged ? OLD_WEIGHT * first : 1);
  return layering;
}
