// Shortest edges leave a fork anywhere between its middle branches, and "in the middle" is no
// distance between two variables, so the simplex cannot be asked for it. But once the branches stand
// as close as they can, each one's distance from their middle is known, and can be held. So fans are
// tied from the innermost out, and the simplex runs again after each wave. For a tree, that is the
// bottom-up method of Reingold and Tilford.
import { bucket, NONE, stage, type Steps } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { halfEdgeAt } from '../model/hierarchy.js';
import { addArc, minimise, type Arcs } from '../simplex/simplex.js';
import type { Arranged } from './types.js';
import { TREE_WEIGHT } from './weights.js';

/** What holds a branch in its place: where only its fan leads to it, and where others do too. */
export const [OWN_WEIGHT, SHARED_WEIGHT] = [3, 0.2];
/** A fan widens by this much, or by this share of a half, to have its middle branch straight. */
const [WIDENING, WIDENING_SHARE] = [40, 0.3];
/** A branch that is this near to the middle would look crooked. */
const NEARLY = 12;
const WIDE = 200;
/** How many arcs the waves of fans may hand to the simplex in all. */
const WAVE_WORK = 2e6;

export interface Fan {
  node: number;
  /**
   * From the left: the half-edges at the node, and the first node or segment beyond each that is in
   * a layer.
   */
  halfEdges: number[];
  branches: number[];
  /** The branch that is to be straight, or `NONE`. */
  straight: number;
  weight: number;
  /** How many fans deep its branches go. */
  wave: number;
  /** Its first arc, once it is tied. */
  arc: number;
}

export function findFans({ graph, hierarchy, ordered }: Arranged): Fan[] {
  const { flow, layerAt, levelOf, edgeOf } = hierarchy;
  const { first, last, rank, chainOf } = ordered;
  const layersBefore = [0];
  layerAt.forEach((layer, level) => layersBefore.push(layersBefore[level] + +(layer !== NONE)));
  const isInLayer = (piece: number): boolean =>
    chainOf[piece] === NONE || layersBefore[last[piece] + 1] > layersBefore[first[piece]];
  const fans: Fan[] = [];
  const waveOf = new Int32Array(2 * graph.nodeCount);
  const nodes = bucket(levelOf.subarray(0, graph.nodeCount), layerAt.length).items;
  for (let end = 0; end < 2; end++) {
    const [far, beyond] = end ? [graph.source, ordered.upper] : [graph.target, ordered.lower];
    const isOwn = (edge: number): boolean => flow.chiefOf[2 * far[edge] + 1 - end] === edge;
    const rankOf = (halfEdge: number): number => rank[beyond[linkAt(ordered, halfEdge)]];
    // The far ends come first.
    for (let at = 0; at < nodes.length; at++) {
      const node = nodes[end ? at : nodes.length - 1 - at];
      const face = 2 * node + end;
      const [chief, edges] = [flow.chiefOf[face], flow.fans.get(face)];
      if (chief !== NONE && isOwn(chief)) waveOf[face] = waveOf[2 * far[chief] + end];
      if (!edges) continue;
      const all: number[] = [];
      // An edge that sets out the other way has no place in a fan.
      let isDownward = true;
      for (const edge of edges) {
        if (isOwn(edge)) waveOf[face] = Math.max(waveOf[face], waveOf[2 * far[edge] + end]);
        all.push(halfEdgeAt(hierarchy, edge, end));
        isDownward &&= halfEdgeAt(hierarchy, edge, 1) % 2 > halfEdgeAt(hierarchy, edge, 0) % 2;
      }
      if (!isDownward) continue;
      const halfEdges: number[] = [];
      const branches: number[] = [];
      let isWhole = true;
      for (const halfEdge of all.sort((a, b) => rankOf(a) - rankOf(b))) {
        let link = linkAt(ordered, halfEdge);
        while (!isInLayer(beyond[link])) link += end ? -1 : 1;
        if (beyond[link] === branches.at(-1)) continue;
        halfEdges.push(halfEdge);
        branches.push(beyond[link]);
        isWhole &&= beyond[link] !== far[edgeOf[halfEdge >> 1]] || isOwn(edgeOf[halfEdge >> 1]);
      }
      if (branches.length < 2) continue;
      fans.push({
        node,
        halfEdges,
        branches,
        straight: branches.length % 2 ? branches.length >> 1 : NONE,
        weight: flow.isTree ? TREE_WEIGHT : isWhole ? OWN_WEIGHT : SHARED_WEIGHT,
        wave: isWhole ? waveOf[face]++ : 0,
        arc: NONE,
      });
    }
  }
  return fans;
}

/** Ties the fans wave by wave, and twice more those that later ones have pushed out of shape. */
export function* centreFans(fans: Fan[], arcs: Arcs, x: Float64Array, budget: number): Steps<void> {
  const deepest = fans.reduce((most, { wave }) => Math.max(most, wave), 0);
  const last = Math.min(deepest, Math.floor(WAVE_WORK / arcs.tail.length));
  for (let round = 0; round <= last + 2; round++) {
    let mustMove = false;
    for (const fan of fans)
      if ((round > last || Math.min(fan.wave, last) === round) && tieFan(fan, arcs, x))
        mustMove = true;
    if (round > last && !mustMove) return;
    if (mustMove)
      yield* stage(minimise(arcs, x, budget), round / (last + 3), (round + 1) / (last + 3));
  }
}

/** Ties a fan's branches around its node, as far apart as they stand. Returns whether any must move. */
function tieFan(fan: Fan, arcs: Arcs, x: Float64Array): boolean {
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
