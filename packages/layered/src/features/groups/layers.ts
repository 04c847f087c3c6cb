// Groups in layering. A group's own index is the variable of its first layer, and one more is that of
// its last. Hard arcs keep its members between the two.
import { bucket, indices, itemsOf, NONE } from '@espalier/core/toolkit';
import type { Digraph } from '../../cycles/types.js';
import { pointDown } from '../../layers/acyclic.js';
import { addHardArc, type Dag, type Layering, type Problem } from '../../layers/problem.js';
import { invert } from '../../model/pieces.js';
import type { Clusters } from '../../model/clusters.js';
import type { Input, Join } from '../../steps/index.js';
import { findBaseLevels } from './base-levels.js';

/** What a layer more costs a group, in edges: far more than they gain. */
const GROUP_WEIGHT = 64;

export const layerGroups: Join = (input, inner) => {
  const { clusters, steps } = input;
  const { homeOf, insideOf, groupOf, laneCount } = clusters;
  return {
    poseLayering: () => addGroups(inner.poseLayering(), input),
    removeCycles(problem, layering) {
      if (clusters.count === laneCount + 1) return inner.removeCycles(problem, layering);
      const order = orderInGroups(problem, layering, clusters, steps.orderVariables);
      return spanFromFarSides(pointDown(problem, order), problem, layering);
    },
    makePlan(layerOf, written) {
      // A group has the first of its members' layers.
      const groups = groupOf.slice(laneCount + 1).reverse();
      for (const group of groups) layerOf[group] = 2 ** 30;
      for (const node of [
        ...indices(homeOf.length).filter((node) => insideOf[node] === NONE),
        ...groups,
      ]) {
        const group = groupOf[homeOf[node]];
        if (group !== NONE) layerOf[group] = Math.min(layerOf[group], layerOf[node]);
      }
      return { ...inner.makePlan(layerOf, written), baseLevels: findBaseLevels(layerOf, clusters) };
    },
  };
};

function addGroups(layering: Layering, { graph, clusters }: Input): Layering {
  const { insideOf, homeOf, groupOf } = clusters;
  const lastOf = (layering.lastOf = layering.variableOf.map((node) =>
    insideOf[node] === NONE ? node : layering.variableCount++,
  ));
  homeOf.forEach((home, node) => {
    const group = groupOf[home];
    if (insideOf[node] !== NONE) addHardArc(layering, node, lastOf[node], 0, GROUP_WEIGHT);
    if (group === NONE) return;
    addHardArc(layering, group, node);
    addHardArc(layering, lastOf[node], lastOf[group]);
  });
  const holds = (group: number, node: number): boolean =>
    insideOf[group] !== NONE && clusters.within(homeOf[node], insideOf[group]);
  layering.arcs.forEach((arc, edge) => {
    const from = graph.source[edge];
    const to = graph.target[edge];
    if (from === to) return;
    if (!holds(from, to)) arc.tail = lastOf[from];
    if (holds(to, from)) arc.head = lastOf[to];
    if (holds(from, to) || holds(to, from)) [arc.length, arc.pointsBack] = [0, false];
  });
  return layering;
}

/** An arc that was turned, and that ends on a group, spans from the group's far side if it can. */
function spanFromFarSides(dag: Dag, { source }: Problem, { variableOf, lastOf }: Layering): Dag {
  const placeOf = invert(dag.order);
  const farSideOf = indices(dag.nodeCount);
  lastOf.forEach((last, node) => {
    if (last !== variableOf[node]) [farSideOf[last], farSideOf[node]] = [node, last];
  });
  source.forEach((from, arc) => {
    const to = dag.source[arc];
    const tail = Math.max(to, farSideOf[to]);
    const head = Math.min(from, farSideOf[from]);
    if (from !== to && placeOf[tail] < placeOf[head])
      [dag.source[arc], dag.target[arc]] = [tail, head];
  });
  return dag;
}

/**
 * A group's first layer leads to all its members, which would make each look entered. So the search
 * sees a group's first or last layer only if an edge uses it, and they then close round the members.
 */
function orderInGroups(
  { nodeCount, source, target, weight, hardArcCount }: Problem,
  { variableOf, lastOf }: Layering,
  { count, laneCount, groupOf, homeOf, parent }: Clusters,
  orderOf: (graph: Digraph) => Int32Array,
): Int32Array {
  const isUsed = new Uint8Array(nodeCount);
  for (let arc = hardArcCount; arc < source.length; arc++)
    isUsed[source[arc]] = isUsed[target[arc]] = 1;
  const isSeen = new Uint8Array(nodeCount).fill(1);
  for (let cluster = laneCount + 1; cluster < count; cluster++) {
    const [group, around] = [groupOf[cluster], groupOf[parent[cluster]]];
    for (const layerOf of [variableOf, lastOf])
      isSeen[layerOf[group]] =
        isUsed[layerOf[group]] | (around === NONE ? 0 : isSeen[layerOf[around]]);
  }
  const seen = indices(nodeCount).filter((variable) => isSeen[variable]);
  const localOf = new Int32Array(nodeCount);
  seen.forEach((variable, local) => (localOf[variable] = local));
  const arcs = indices(source.length).filter((arc) => isSeen[source[arc]] && isSeen[target[arc]]);
  const placeOf = new Float64Array(nodeCount);
  orderOf({
    nodeCount: seen.length,
    source: arcs.map((arc) => localOf[source[arc]]),
    target: arcs.map((arc) => localOf[target[arc]]),
    weight: weight.filter((_, arc) => isSeen[source[arc]] && isSeen[target[arc]]),
  }).forEach((local, place) => (placeOf[seen[local]] = place));

  // An arc out of a first layer, or into a last one, that points forwards has to stay so.
  const before = new Float64Array(nodeCount).fill(Infinity);
  const after = new Float64Array(nodeCount).fill(-Infinity);
  for (const arc of arcs) {
    const [from, to] = [source[arc], target[arc]];
    if (arc < hardArcCount || placeOf[from] > placeOf[to]) continue;
    before[from] = Math.min(before[from], placeOf[to]);
    after[to] = Math.max(after[to], placeOf[from]);
  }
  const members = bucket(homeOf, count);
  for (let cluster = count - 1; cluster > laneCount; cluster--) {
    const group = groupOf[cluster];
    let [first, last] = [before[group], after[lastOf[group]]];
    for (const node of itemsOf(members, cluster)) {
      first = Math.min(first, placeOf[variableOf[node]]);
      last = Math.max(last, placeOf[lastOf[node]]);
    }
    placeOf[group] = first - 0.5 / count;
    placeOf[lastOf[group]] = last + 0.5 / count;
  }
  return indices(nodeCount).sort((a, b) => placeOf[a] - placeOf[b]);
}
