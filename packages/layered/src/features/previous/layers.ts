// Old edges keep their direction, and old nodes stay near their layers.
import { indices, NONE } from '@espalier/core/toolkit';
import type { Layering } from '../../layers/problem.js';
import { topological } from '../../model/topological.js';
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
      // Groups can make the search turn an arc although there is no cycle.
      removeCycles(problem, layering) {
        const { source, target, nodeCount } = problem;
        const order = memory.isUnchanged ? topological(source, target, nodeCount) : [];
        return order.length === nodeCount
          ? { ...problem, order: new Int32Array(order) }
          : inner.removeCycles(problem, layering);
      },
      // The search from the start cannot hold old edges to their direction.
      orderVariables:
        settings.cycleRemoval === 'depth-first'
          ? inner.orderVariables
          : (arcs) => greedyOrder(arcs, false),
    }
  );
};

function recall(
  layering: Layering,
  memory: Memory,
  { graph, clusters, settings }: Input,
): Layering {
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
    if (drop > 0 || !isUnchanged || !(isGroup(from) || isGroup(to))) return;
    if (drop === 0) arc.length = 0;
    layering.isTied = true;
  });
  // Where layers were split, as where such a cycle was broken, depends on the edits that led there.
  const widths = new Float64Array(layerCount);
  const { maxLayerWidth = Infinity, nodeSpacing } = settings;
  const old = indices(graph.nodeCount).filter((node) => memory.layerOf[node] >= 0);
  for (const node of old) widths[memory.layerOf[node]] += graph.width[node] + nodeSpacing;
  const room = maxLayerWidth - widths.reduce((a, b) => Math.max(a, b));
  layering.isTied ||= isUnchanged && old.some((node) => graph.width[node] > room);

  // Each old layer is a variable, which its nodes are tied to.
  const ties = (layering.ties = noArcs());
  const first = layering.variableCount;
  layering.variableCount += layerCount;
  for (const node of old)
    addArc(ties, first + memory.layerOf[node], variableOf[node], 0, OLD_WEIGHT, OLD_WEIGHT);
  for (let layer = first + 1; layer < first + layerCount; layer++)
    addArc(ties, layer - 1, layer, 1, 0.25, isUnchanged ? OLD_WEIGHT * first : 1);
  return layering;
}
