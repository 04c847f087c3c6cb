// A cluster's width has a price, so what is drawn inside it has to weigh more, or it would be squeezed.
import { NONE } from '@espalier/core/toolkit';
import type { Flow } from '../../model/flow.js';
import { isInnerGap, halfEdgeAt, Kind, vertexAt, type Hierarchy } from '../../model/hierarchy.js';
import { OWN_WEIGHT } from '../../place/fans.js';
import type { Problem } from '../../place/network-simplex.js';
import type { Pinned } from '../../place/types.js';
import { FIRM_WEIGHT, type Limits } from '../../place/weights.js';
import { addArc } from '../../simplex/simplex.js';

/** What a unit costs of a cluster's width, and of a border port's distance from its given place. */
const [CLUSTER_WEIGHT, BORDER_PORT_WEIGHT] = [5, 50];

const factorIn = ({ clusters: { parent } }: Hierarchy, cluster: number): number =>
  cluster <= 0 ? 1 : parent[cluster] === 0 ? 3 : 9;

function factorOf(hierarchy: Hierarchy, edge: number): number {
  const { graph, clusters } = hierarchy;
  const { homeOf, common } = clusters;
  return factorIn(hierarchy, common(homeOf[graph.source[edge]], homeOf[graph.target[edge]]));
}

/** The branches that stay in a group are a fan of their own, which must not stretch it. Nor may a tree. */
export function flowInClusters({ graph, flow, clusters: { homeOf, within } }: Hierarchy): Flow {
  const fans = new Map<number, number[]>();
  flow.fans.forEach((edges, face) => {
    const far = face & 1 ? graph.source : graph.target;
    const staying = edges.filter((edge) => within(homeOf[far[edge]], homeOf[face >> 1]));
    fans.set(face, staying.length > 0 ? staying : edges);
  });
  return { ...flow, fans, isTree: false };
}

export function weighInClusters(
  pinned: Pinned,
  weighLinks: (pinned: Pinned, limits: Limits) => Float64Array,
): Float64Array {
  const { graph, hierarchy, ordered } = pinned;
  const { clusters, clusterOf, edgeOf } = hierarchy;
  const { firstLink, upper, last } = ordered;
  const isInner = (link: number): boolean => isInnerGap(hierarchy, last[upper[link]]);
  const [from, to] = [firstLink.slice(), firstLink.slice(1).map((link) => link - 1)];
  const most = Array.from(edgeOf, (edge, chain) => {
    // Between a node and its group's top or bottom, there is no room to bend.
    while (from[chain] < to[chain] && isInner(from[chain])) from[chain]++;
    while (from[chain] < to[chain] && isInner(to[chain])) to[chain]--;
    // An edge between groups gives way before a group widens for it.
    const isBetween = clusters.homeOf[graph.source[edge]] !== clusters.homeOf[graph.target[edge]];
    return isBetween ? CLUSTER_WEIGHT - 0.5 : Infinity;
  });
  const weights = weighLinks(pinned, { from, to, most });
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE) return;
    const factor = factorOf(hierarchy, edge);
    for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++) {
      const isAtBorderLevel = link < from[chain] || link > to[chain];
      const home = isAtBorderLevel
        ? clusterOf[vertexAt(hierarchy, 2 * chain + +(link > to[chain]))]
        : 0;
      weights[link] =
        Math.max(weights[link], +isInner(link) * FIRM_WEIGHT) *
        Math.max(factor, factorIn(hierarchy, home));
    }
  });
  return weights;
}

/** Prices the clusters' widths, and ties their border ports. */
export function addClusterArcs({ hierarchy }: Pinned, problem: Problem): Problem {
  const { baseLevels, clusters, outlines, flow, kind, clusterOf, portOf, ports, edgeOf } =
    hierarchy;
  const { arcs, fans } = problem;
  outlines.forEach(({ left, right }, cluster) => {
    // It costs more in a long cluster, which it leaves more empty.
    const layers =
      cluster > clusters.laneCount
        ? baseLevels.layersBefore[baseLevels.bottom[cluster]] -
          baseLevels.layersBefore[baseLevels.top[cluster]]
        : 0;
    const weight = CLUSTER_WEIGHT * factorIn(hierarchy, clusters.parent[cluster]);
    addArc(arcs, left[0], right[0], 0, weight * Math.max(1, Math.min(2.3, layers / 4)));
  });
  portOf.forEach((port, borderPort) => {
    const offset = port === NONE ? undefined : ports.list[port].offset;
    if (offset !== undefined)
      addArc(
        arcs,
        outlines[clusterOf[borderPort]].left[0],
        borderPort,
        offset,
        BORDER_PORT_WEIGHT,
        BORDER_PORT_WEIGHT,
      );
  });
  for (const fan of fans)
    if (fan.weight === OWN_WEIGHT) fan.weight *= factorOf(hierarchy, edgeOf[fan.halfEdges[0] >> 1]);
  // The main line meets a group in its middle, as if the group's sides were its branches.
  flow.chiefOf.forEach((chief, face) => {
    if (chief === NONE) return;
    const node = vertexAt(hierarchy, halfEdgeAt(hierarchy, chief, face & 1));
    if (kind[node] !== Kind.borderPort || portOf[node] !== NONE) return;
    const { left, right } = outlines[clusterOf[node]];
    const [branches, weight] = [[left[0], right[0]], 3 * OWN_WEIGHT];
    fans.push({ node, halfEdges: [], branches, straight: NONE, weight, wave: 2, arc: NONE });
  });
  return problem;
}
