// From a layering problem to one without cycles.
import { createHeap } from '@espalier/core/internal';
import { bucket, indices, itemsOf, NONE } from '@espalier/core/toolkit';
import type { Digraph } from '../cycles/types.js';
import { invert } from '../model/pieces.js';
import type { Regions } from '../model/regions.js';
import type { Problem } from './problem.js';
import type { Dag } from './types.js';

/** Turns the arcs that go against the order which `orderOf` finds. Bonds are never turned. */
export function removeCycles(
  problem: Problem,
  regions: Regions,
  orderOf: (graph: Digraph) => Int32Array,
): Dag {
  const firm = { ...problem, weight: problem.firmness ?? problem.weight };
  const order =
    regions.count > regions.laneCount + 1 ? orderInGroups(firm, regions, orderOf) : orderOf(firm);
  return pointDown(problem, keepBonds(problem, order));
}

/**
 * A group's first layer leads to all its members, which would make each look entered. So the search
 * sees a group's first or last layer only if an edge uses it, and they then close round the members.
 */
function orderInGroups(
  problem: Problem,
  { count, laneCount, groupOf, homeOf, parent }: Regions,
  orderOf: (graph: Digraph) => Int32Array,
): Int32Array {
  const { nodeCount, source, target, weight, bondCount, variableOf, lastOf } = problem;
  const isUsed = new Uint8Array(nodeCount);
  for (let arc = bondCount; arc < source.length; arc++)
    isUsed[source[arc]] = isUsed[target[arc]] = 1;
  const isSeen = new Uint8Array(nodeCount).fill(1);
  for (let region = laneCount + 1; region < count; region++) {
    const [group, around] = [groupOf[region], groupOf[parent[region]]];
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
    weight: Float64Array.from(arcs, (arc) => weight?.[arc] ?? 1),
  }).forEach((local, place) => (placeOf[seen[local]] = place));

  // An arc out of a first layer, or into a last one, that points forwards has to stay so.
  const before = new Float64Array(nodeCount).fill(Infinity);
  const after = new Float64Array(nodeCount).fill(-Infinity);
  for (const arc of arcs) {
    const [from, to] = [source[arc], target[arc]];
    if (arc < bondCount || placeOf[from] > placeOf[to]) continue;
    before[from] = Math.min(before[from], placeOf[to]);
    after[to] = Math.max(after[to], placeOf[from]);
  }
  const members = bucket(homeOf, count);
  for (let region = count - 1; region > laneCount; region--) {
    const group = groupOf[region];
    let [first, last] = [before[group], after[lastOf[group]]];
    for (const node of itemsOf(members, region)) {
      first = Math.min(first, placeOf[variableOf[node]]);
      last = Math.max(last, placeOf[lastOf[node]]);
    }
    placeOf[group] = first - 0.5 / count;
    placeOf[lastOf[group]] = last + 0.5 / count;
  }
  return indices(nodeCount).sort((a, b) => placeOf[a] - placeOf[b]);
}

/** The nearest order in which every bond points forwards. */
function keepBonds(
  { nodeCount, source, target, bondCount }: Problem,
  order: Int32Array,
): Int32Array {
  if (bondCount === 0) return order;
  const placeOf = invert(order);
  const { start, items } = bucket(source.subarray(0, bondCount), nodeCount);
  const waiting = new Int32Array(nodeCount);
  for (const bond of items) waiting[target[bond]]++;
  const ready = createHeap();
  for (const variable of order) if (!waiting[variable]) ready.push(variable, placeOf[variable]);
  return order.map(() => {
    const variable = ready.pop();
    for (let slot = start[variable]; slot < start[variable + 1]; slot++) {
      const next = target[items[slot]];
      if (--waiting[next] === 0) ready.push(next, placeOf[next]);
    }
    return variable;
  });
}

/** Turns the arcs that go against the order. One that ends on a group then spans from its far side. */
export function pointDown(problem: Problem, order: Int32Array): Dag {
  const { nodeCount, weight, minLength, variableOf, lastOf } = problem;
  const placeOf = invert(order);
  const [source, target] = [problem.source.slice(), problem.target.slice()];
  const farSideOf = new Map<number, number>();
  lastOf.forEach(
    (last, node) => last === variableOf[node] || farSideOf.set(last, node).set(node, last),
  );
  problem.source.forEach((from, arc) => {
    const to = target[arc];
    if (placeOf[from] < placeOf[to]) return;
    const tail = Math.max(to, farSideOf.get(to) ?? to);
    const head = Math.min(from, farSideOf.get(from) ?? from);
    [source[arc], target[arc]] = placeOf[tail] < placeOf[head] ? [tail, head] : [to, from];
  });
  return { nodeCount, source, target, weight, minLength, order };
}
