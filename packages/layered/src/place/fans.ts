// Shortest edges leave a fork anywhere between its middle branches, and "in the middle" is no
// distance between two variables, so the simplex cannot be asked for it. But once the branches stand
// as close as they can, each one's distance from their middle is known, and can be held. So fans are
// tied from the innermost out, and the simplex runs again after each wave. For a tree, that is the
// bottom-up method of Reingold and Tilford.
import { NONE } from '@espalier/core/toolkit';
import { linkAt, type Ordered } from '../model/pieces.js';
import { jointAt, Kind, vertexAt, type Skeleton } from '../model/skeleton.js';
import { addArc, type Arcs } from '../simplex/simplex.js';
import { innerFactor, isTidyTree, TREE_WEIGHT } from './weights.js';

/** What holds a branch in its place: where only its fan leads to it, and where others do too. */
const [OWN_WEIGHT, SHARED_WEIGHT] = [3, 0.2];
/** A fan widens by this much, or by this share of a half, to have its middle branch straight. */
const [WIDENING, WIDENING_SHARE] = [40, 0.3];
/** A branch that is this near to the middle would look crooked. */
const NEARLY = 12;
const WIDE = 200;

export interface Fan {
  node: number;
  /** From the left: the first node or segment of each branch that is in a layer. */
  branches: number[];
  /** The branch that is to be straight, or `NONE`. */
  straight: number;
  weight: number;
  /** How many fans deep its branches go. */
  wave: number;
  /** Its first arc, once it is tied. */
  arc: number;
}

export function findFans(skeleton: Skeleton, ordered: Ordered): Fan[] {
  const { graph, flow, layerAt, joints, kind, levelOf, regions, sockets } = skeleton;
  const { first, last, rank, chainOf } = ordered;
  const layersBefore = new Int32Array(layerAt.length + 1);
  layerAt.forEach(
    (layer, level) => (layersBefore[level + 1] = layersBefore[level] + +(layer !== NONE)),
  );
  const branchOf = (edge: number, end: number): number => {
    const [pieces, step] = end ? [ordered.upper, -1] : [ordered.lower, 1];
    for (let link = linkAt(ordered, jointAt(skeleton, edge, end)); ; link += step) {
      const piece = pieces[link];
      if (chainOf[piece] === NONE || layersBefore[last[piece] + 1] > layersBefore[first[piece]])
        return piece;
    }
  };
  // An edge to a port, or into a closed group, stays as straight as it can, wherever that leaves the fan.
  const isFree = (edge: number): boolean =>
    graph.sourceEnd?.[edge]?.kind !== 'port' &&
    graph.targetEnd?.[edge]?.kind !== 'port' &&
    [0, 1].every((end) => sockets.list[sockets.at[2 * edge + end]]?.near === undefined) &&
    (jointAt(skeleton, edge, 0) & 1) === 0 &&
    (jointAt(skeleton, edge, 1) & 1) === 1;

  const fans: Fan[] = [];
  const waveOf = new Int32Array(2 * graph.nodeCount);
  const inward = (face: number): number => (face & 1 ? 1 : -1) * levelOf[face >> 1];
  for (const face of [...waveOf.keys()].sort((a, b) => inward(a) - inward(b))) {
    const [node, end, chief] = [face >> 1, face & 1, flow.chiefOf[face]];
    const far = end ? graph.source : graph.target;
    const isOwn = (edge: number): boolean => flow.chiefOf[2 * far[edge] + 1 - end] === edge;
    let edges = [...(flow.fans.get(face) ?? (chief === NONE ? [] : [chief]))];
    // The branches that stay in a group are a fan of their own, which must not stretch it.
    const staying = edges.filter((edge) =>
      regions.within(regions.homeOf[far[edge]], regions.homeOf[node]),
    );
    if (staying.length > 0) edges = staying;
    for (const edge of edges)
      if (isOwn(edge)) waveOf[face] = Math.max(waveOf[face], waveOf[2 * far[edge] + end]);
    if (kind[node] !== Kind.node && chief !== NONE) {
      // The main line meets a group in its middle, as if the group's sides were its branches.
      const gate = vertexAt(skeleton, jointAt(skeleton, chief, end));
      const { left, right } = skeleton.outlines[regions.insideOf[node]];
      if (kind[gate] === Kind.gate && skeleton.socketOf[gate] === NONE)
        fans.push({
          node: gate,
          branches: [left[0], right[0]],
          straight: NONE,
          weight: 3 * OWN_WEIGHT,
          wave: 2,
          arc: NONE,
        });
    }
    if (edges.length < 2 || kind[node] !== Kind.node || !edges.every(isFree)) continue;
    const branchBy = new Map(edges.map((edge) => [branchOf(edge, end), edge]));
    // Only pieces on one level are in the order of their ranks.
    const rankOf = (branch: number): number =>
      rank[
        (end ? ordered.upper : ordered.lower)[
          linkAt(ordered, jointAt(skeleton, branchBy.get(branch) as number, end))
        ]
      ];
    const branches = [...branchBy.keys()].sort((a, b) => rankOf(a) - rankOf(b));
    if (branches.length < 2) continue;
    const keys = branches.map(
      (piece) => joints[jointAt(skeleton, branchBy.get(piece) as number, end)].key,
    );
    const isLopsided = keys.length === 2 && Math.abs(keys[0] + keys[1]) > 1;
    const isWhole = [...branchBy].every(([piece, edge]) => piece !== far[edge] || isOwn(edge));
    fans.push({
      node,
      branches,
      straight: isLopsided ? +(keys[0] < -1) : branches.length % 2 ? branches.length >> 1 : NONE,
      weight: isTidyTree(skeleton)
        ? TREE_WEIGHT
        : isWhole
          ? OWN_WEIGHT * innerFactor(skeleton, edges[0])
          : SHARED_WEIGHT,
      wave: isWhole ? waveOf[face]++ : 0,
      arc: NONE,
    });
  }
  return fans;
}

/** Ties a fan's branches around its node, as far apart as they stand. Returns whether any must move. */
export function tieFan(fan: Fan, arcs: Arcs, x: Float64Array): boolean {
  // A very wide fan is held by its two outer branches alone, which spares the simplex most of its work.
  const isWide = fan.branches.length > WIDE;
  const branches = isWide ? [fan.branches[0], fan.branches[fan.branches.length - 1]] : fan.branches;
  const [node, weight] = [fan.node, (fan.weight * fan.branches.length) / branches.length];
  const offsets = centred(
    isWide ? { ...fan, straight: NONE } : fan,
    branches.map((piece) => x[piece]),
  );
  if (fan.arc === NONE) {
    fan.arc = arcs.tail.length;
    for (const piece of branches) addArc(arcs, node, piece, 0, weight, weight);
  }
  offsets.forEach((offset, at) => (arcs.length[fan.arc + at] = offset));
  return offsets.some((offset, at) => Math.abs(x[branches[at]] - x[node] - offset) > 1e-3);
}

/** Where branches that stand at `places` should be, from their node. */
function centred({ straight, weight }: Fan, places: number[]): number[] {
  const [left, right] = [places[0], places[places.length - 1]];
  const middle = (left + right) / 2;
  const nearest = places.findIndex((place) => Math.abs(place - middle) < NEARLY);
  const axis = places[nearest !== NONE && places.length > 2 ? nearest : straight];
  if (axis === undefined) return places.map((place) => place - middle);
  const [short, long] = [axis - left, right - axis].sort((a, b) => a - b);
  const mayWiden =
    short > 0 &&
    weight > SHARED_WEIGHT &&
    long - short <= Math.max(WIDENING, WIDENING_SHARE * long);
  if (!mayWiden)
    return places.map((place) => place - (weight === TREE_WEIGHT && short > 0 ? middle : axis));
  return places.map(
    (place) => ((place - axis) * long) / (place < axis ? axis - left : right - axis),
  );
}
