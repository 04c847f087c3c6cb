// Layering as a graph of *variables*. A node's variable is its own index, or that of the first node
// that it must share a layer with. A group's own index stands for its first layer, and one more for
// its last. *Bonds* are arcs that may never be turned round.
import { once } from '@espalier/core/internal';
import { indices, NONE, type Graph } from '@espalier/core/toolkit';
import { strongComponents } from '../cycles/strong-components.js';
import type { Regions } from '../model/regions.js';
import type { Sockets } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import type { Memory } from '../features/previous/memory.js';
import { addArc, noArcs, type Arcs } from '../simplex/simplex.js';

export interface Problem extends Pick<
  Graph,
  'nodeCount' | 'source' | 'target' | 'weight' | 'minLength' | 'width'
> {
  /** By node: the variable of its layer; for a group, those of its first layer and of its last. */
  variableOf: Int32Array;
  lastOf: Int32Array;
  /** The first arcs are bonds; this many. */
  bondCount: number;
  /** By arc: how much it matters that it is not turned round, if not by its weight. */
  firmness?: Float64Array;
  /** Wishes for the layers that have no direction. */
  ties?: Arcs;
}

/** What a layer more costs a group, in edges: far more than they gain, or less than an old node's move. */
const GROUP_WEIGHT = 64;
const OLD_GROUP_WEIGHT = 1.5;
const OLD_WEIGHT = 3;
/** In an unchanged graph, shorter edges and groups count for this little beside the old layers. */
const UNCHANGED_SHARE = 2 ** -10;

/** Each node is a variable, and each edge an arc. */
export function plainProblem(graph: Graph): Problem {
  const variableOf = indices(graph.nodeCount);
  return { ...graph, variableOf, lastOf: variableOf, bondCount: 0 };
}

const hasLoops = ({ source, target }: Graph): boolean =>
  source.some((node, edge) => node === target[edge]);

export function layeringProblem(
  graph: Graph,
  regions: Regions,
  sockets: Sockets,
  settings: LayeredSettings,
  memory: Memory | undefined,
): Problem {
  const { rules, affectsLayering, nodeSpacing } = settings;
  if (
    regions.count === 1 &&
    !rules &&
    !affectsLayering &&
    !memory &&
    sockets.list.length === 0 &&
    !hasLoops(graph)
  )
    return plainProblem(graph);

  const variableOf = indices(graph.nodeCount);
  const { insideOf, homeOf, groupOf } = regions;
  const leaves = variableOf.filter((node) => insideOf[node] === NONE);
  const leaders = new Map<number, number>();
  const lead = (key: number, node: number): number =>
    leaders.get(key) ?? (leaders.set(key, node) && node);
  const classes = new Map(
    rules?.flatMap(({ layerOf, isFirst, isLast }) =>
      isFirst || isLast ? [[layerOf, isFirst ? -1 : -2]] : [],
    ),
  );
  rules?.forEach(
    ({ layerOf }, node) => (variableOf[node] = lead(classes.get(layerOf) ?? layerOf, node)),
  );

  let count = graph.nodeCount;
  const lastOf = variableOf.map((variable, node) => (insideOf[node] === NONE ? variable : count++));
  const arcs = noArcs();
  const share = memory?.isUnchanged ? UNCHANGED_SHARE : 1;
  const bond = (from: number, to: number, length = 0, weight = 0): unknown =>
    from === to || addArc(arcs, from, to, length, share * weight);
  homeOf.forEach((home, node) => {
    const group = groupOf[home];
    if (insideOf[node] !== NONE)
      bond(node, lastOf[node], 0, memory ? OLD_GROUP_WEIGHT : GROUP_WEIGHT);
    if (group === NONE) return;
    bond(group, variableOf[node]);
    bond(lastOf[node], lastOf[group]);
  });
  const [first, last] = [leaders.get(-1), leaders.get(-2)];
  const phases = [...new Set(rules?.map(({ phase }) => phase))]
    .filter((phase) => phase !== NONE)
    .sort((a, b) => a - b);
  const firstDivide = count;
  count += phases.length;
  for (const node of rules ? leaves : []) {
    const variable = variableOf[node];
    if (first !== undefined) bond(first, variable);
    if (last !== undefined) bond(variable, last, +(variable === first));
    const phase = phases.indexOf(rules?.[node].phase ?? NONE);
    if (phase > 0) bond(firstDivide + phase - 1, variable, 1);
    if (phase >= 0 && phase + 1 < phases.length) bond(variable, firstDivide + phase);
  }

  const cycleOf = once(() => strongComponents(graph).componentOf);
  const bondCount = arcs.tail.length;
  const firmness = new Array<number>(bondCount).fill(1e6);
  graph.source.forEach((from, edge) => {
    const to = graph.target[edge];
    const holds = (group: number, node: number): boolean =>
      insideOf[group] !== NONE && regions.within(homeOf[node], insideOf[group]);
    if (from === to || affectsLayering?.[edge] === false) return;
    let [tail, head, length] = [lastOf[from], variableOf[to], graph.minLength?.[edge] ?? 1];
    if (holds(from, to)) [tail, length] = [from, 0];
    else if (holds(to, from)) [head, length] = [lastOf[to], 0];
    // An old edge keeps its direction.
    const drop =
      memory?.earlier(edge) && length > 0
        ? memory.firstLayerOf[to] - memory.lastLayerOf[from]
        : NaN;
    // On a cycle, the edges to point back are those whose sockets face that way.
    const facesBack =
      sockets.list[sockets.at[2 * edge]]?.side === 'top' ||
      sockets.list[sockets.at[2 * edge + 1]]?.side === 'bottom';
    // One that led back past the whole of a group still spans from the group's far side.
    if (drop < 0 && memory && memory.lastLayerOf[to] < memory.firstLayerOf[from])
      [tail, head] = [lastOf[to], variableOf[from]];
    else if (drop ? drop < 0 : facesBack && length > 0 && cycleOf()[from] === cycleOf()[to])
      [tail, head] = [head, tail];
    // A cycle through groups can leave an edge to one of them within a layer.
    if (drop === 0 && memory?.isUnchanged && (insideOf[from] !== NONE || insideOf[to] !== NONE))
      length = 0;
    if (tail === head) return;
    const weight = graph.weight?.[edge] ?? 1;
    addArc(arcs, tail, head, length, share * weight);
    firmness.push(drop ? 1e3 : weight);
  });

  const ties = memory && noArcs();
  if (memory && ties) {
    for (const node of leaves)
      if (memory.layerOf[node] >= 0)
        addArc(ties, count + memory.layerOf[node], variableOf[node], 0, OLD_WEIGHT, OLD_WEIGHT);
    for (let layer = 1; layer < memory.layerCount; layer++)
      addArc(
        ties,
        count + layer - 1,
        count + layer,
        1,
        0.25,
        memory.isUnchanged ? OLD_WEIGHT * count : 1,
      );
    count += memory.layerCount;
  }
  // What is no node takes no room, not even a gap.
  const width = new Float64Array(count).fill(-nodeSpacing);
  for (const node of leaves) width[variableOf[node]] += graph.width[node] + nodeSpacing;
  return {
    nodeCount: count,
    source: new Int32Array(arcs.tail),
    target: new Int32Array(arcs.head),
    weight: new Float64Array(arcs.pull),
    minLength: new Float64Array(arcs.length),
    firmness: new Float64Array(firmness),
    width,
    variableOf,
    lastOf,
    bondCount,
    ties,
  };
}
