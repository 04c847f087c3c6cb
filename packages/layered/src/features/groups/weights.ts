// A region's width has a price, so what is drawn inside it has to weigh more, or it would be squeezed.
import { NONE } from '@espalier/core/toolkit';
import type { Flow } from '../../model/flow.js';
import { isInnerGap, jointAt, Kind, vertexAt, type Skeleton } from '../../model/skeleton.js';
import { OWN_WEIGHT } from '../../place/fans.js';
import type { Problem } from '../../place/network-simplex.js';
import type { Seated } from '../../place/types.js';
import { FIRM_WEIGHT, type Limits } from '../../place/weights.js';
import { addArc } from '../../simplex/simplex.js';

/** What a unit costs of a region's width, and of a gate's distance from its port. */
const [REGION_WEIGHT, GATE_WEIGHT] = [5, 50];

const factorIn = ({ regions: { parent } }: Skeleton, region: number): number =>
  region <= 0 ? 1 : parent[region] === 0 ? 3 : 9;

function factorOf(skeleton: Skeleton, edge: number): number {
  const { graph, regions } = skeleton;
  const { homeOf, common } = regions;
  return factorIn(skeleton, common(homeOf[graph.source[edge]], homeOf[graph.target[edge]]));
}

/** The branches that stay in a group are a fan of their own, which must not stretch it. Nor may a tree. */
export function flowInRegions({ graph, flow, regions: { homeOf, within } }: Skeleton): Flow {
  const fans = new Map<number, number[]>();
  flow.fans.forEach((edges, face) => {
    const far = face & 1 ? graph.source : graph.target;
    const staying = edges.filter((edge) => within(homeOf[far[edge]], homeOf[face >> 1]));
    fans.set(face, staying.length > 0 ? staying : edges);
  });
  return { ...flow, fans, isTree: false };
}

export function weighInRegions(
  seated: Seated,
  weighLinks: (seated: Seated, limits: Limits) => Float64Array,
): Float64Array {
  const { graph, skeleton, ordered } = seated;
  const { regions, regionOf, edgeOf } = skeleton;
  const { firstLink, upper, last } = ordered;
  const isInner = (link: number): boolean => isInnerGap(skeleton, last[upper[link]]);
  const [from, to] = [firstLink.slice(), firstLink.slice(1).map((link) => link - 1)];
  const most = Array.from(edgeOf, (edge, chain) => {
    // Between a node and its group's top or bottom, there is no room to bend.
    while (from[chain] < to[chain] && isInner(from[chain])) from[chain]++;
    while (from[chain] < to[chain] && isInner(to[chain])) to[chain]--;
    // An edge between groups gives way before a group widens for it.
    const isBetween = regions.homeOf[graph.source[edge]] !== regions.homeOf[graph.target[edge]];
    return isBetween ? REGION_WEIGHT - 0.5 : Infinity;
  });
  const weights = weighLinks(seated, { from, to, most });
  edgeOf.forEach((edge, chain) => {
    if (edge === NONE) return;
    const factor = factorOf(skeleton, edge);
    for (let link = firstLink[chain]; link < firstLink[chain + 1]; link++) {
      const isAtCap = link < from[chain] || link > to[chain];
      const home = isAtCap ? regionOf[vertexAt(skeleton, 2 * chain + +(link > to[chain]))] : 0;
      weights[link] =
        Math.max(weights[link], +isInner(link) * FIRM_WEIGHT) *
        Math.max(factor, factorIn(skeleton, home));
    }
  });
  return weights;
}

/** Prices the regions' widths, and ties their gates. */
export function addRegionArcs({ skeleton }: Seated, problem: Problem): Problem {
  const { floors, regions, outlines, flow, kind, regionOf, socketOf, sockets, edgeOf } = skeleton;
  const { arcs, fans } = problem;
  outlines.forEach(({ left, right }, region) => {
    // It costs more in a long region, which it leaves more empty.
    const layers =
      region > regions.laneCount
        ? floors.layersBefore[floors.bottom[region]] - floors.layersBefore[floors.top[region]]
        : 0;
    const weight = REGION_WEIGHT * factorIn(skeleton, regions.parent[region]);
    addArc(arcs, left[0], right[0], 0, weight * Math.max(1, Math.min(2.3, layers / 4)));
  });
  socketOf.forEach((socket, gate) => {
    const offset = socket === NONE ? undefined : sockets.list[socket].offset;
    if (offset !== undefined)
      addArc(arcs, outlines[regionOf[gate]].left[0], gate, offset, GATE_WEIGHT, GATE_WEIGHT);
  });
  for (const fan of fans)
    if (fan.weight === OWN_WEIGHT) fan.weight *= factorOf(skeleton, edgeOf[fan.joints[0] >> 1]);
  // The main line meets a group in its middle, as if the group's sides were its branches.
  flow.chiefOf.forEach((chief, face) => {
    if (chief === NONE) return;
    const node = vertexAt(skeleton, jointAt(skeleton, chief, face & 1));
    if (kind[node] !== Kind.gate || socketOf[node] !== NONE) return;
    const { left, right } = outlines[regionOf[node]];
    const [branches, weight] = [[left[0], right[0]], 3 * OWN_WEIGHT];
    fans.push({ node, joints: [], branches, straight: NONE, weight, wave: 2, arc: NONE });
  });
  return problem;
}
