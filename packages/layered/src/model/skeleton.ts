// What the phases after layering work on. *Levels* are the layers, and between them extra ones for
// labels and turns. *Vertices* are the graph's nodes, under their own indices, then the turns.
// Every *chain* leads from a vertex down to a vertex on a later level, and an edge follows one or
// more chains:
//
//      a        c       b     d        a → b is one chain. The edge c → d within a layer is two,
//      │        ╰───────┬─────╯        which meet at a turn on the next level. A turn takes part in
//      b               turn            ordering only: it is drawn in the gap that leads to it.
import { NONE, type Graph } from '@espalier/core/toolkit';

export interface Skeleton {
  levelCount: number;
  /** By level: its layer, or `NONE`. */
  layerAt: Int32Array;
  vertexCount: number;
  /** By vertex. */
  levelOf: Int32Array;
  isTurn: Uint8Array;
  chainCount: number;
  /** By chain: its two vertices. */
  top: Int32Array;
  bottom: Int32Array;
  weight: Float64Array;
  /** By chain: 1 if an edge follows it upwards. */
  pointsUp: Uint8Array;
  /** By chain: the edge whose label stands beside it, or `NONE`, and the level where it does. */
  labelOf: Int32Array;
  labelLevel: Int32Array;
  /**
   * The steps of edge e, from its source, are `steps[firstStep[e]]` up to `steps[firstStep[e + 1]]`.
   * Step 2c goes down chain c, and step 2c + 1 up.
   */
  firstStep: Int32Array;
  steps: Int32Array;
}

export function buildSkeleton(graph: Graph, layerOf: Int32Array): Skeleton {
  const { edgeCount, source, target, label } = graph;
  const { levelAt, layerAt, thickness } = insertLevels(graph, layerOf);
  const levelOf = Array.from(layerOf, (layer) => levelAt[layer]);
  const [top, bottom, weight, labelOf, labelLevel, steps]: number[][] = [[], [], [], [], [], []];
  const firstStep = new Int32Array(edgeCount + 1);
  const addChain = (edge: number, from: number, to: number, hasLabel: boolean): void => {
    const isUp = levelOf[from] > levelOf[to];
    const [upper, lower] = isUp ? [to, from] : [from, to];
    steps.push(2 * top.length + +isUp);
    top.push(upper);
    bottom.push(lower);
    weight.push(graph.weight?.[edge] ?? 1);
    const size = hasLabel ? label?.[edge] : undefined;
    labelOf.push(size ? edge : NONE);
    labelLevel.push(
      size ? bestLevel(levelOf[upper], levelOf[lower], size.height, thickness) : NONE,
    );
  };
  for (let edge = 0; edge < edgeCount; edge++) {
    const [from, to] = [source[edge], target[edge]];
    if (levelOf[from] !== levelOf[to]) addChain(edge, from, to, true);
    else {
      const turn = levelOf.push(levelOf[from] + (label?.[edge] ? 2 : 1)) - 1;
      addChain(edge, from, turn, true);
      addChain(edge, turn, to, false);
    }
    firstStep[edge + 1] = steps.length;
  }
  const levelCount = levelOf.reduce((most, level) => Math.max(most, level)) + 1;
  const pointsUp = new Uint8Array(top.length);
  for (const step of steps) pointsUp[step >> 1] |= step & 1;
  return {
    levelCount,
    pointsUp,
    layerAt: Int32Array.from({ length: levelCount }, (_, level) => layerAt[level] ?? NONE),
    vertexCount: levelOf.length,
    levelOf: new Int32Array(levelOf),
    isTurn: new Uint8Array(levelOf.length).fill(1, graph.nodeCount),
    chainCount: top.length,
    top: new Int32Array(top),
    bottom: new Int32Array(bottom),
    weight: new Float64Array(weight),
    labelOf: new Int32Array(labelOf),
    labelLevel: new Int32Array(labelLevel),
    firstStep,
    steps: new Int32Array(steps),
  };
}

/** Adds a level under each layer where a labelled edge is too short to pass any other. */
function insertLevels(
  graph: Graph,
  layerOf: Int32Array,
): { levelAt: Int32Array; layerAt: number[]; thickness: Float64Array } {
  const layerCount = layerOf.reduce((most, layer) => Math.max(most, layer)) + 1;
  const labelRoom = new Float64Array(layerCount).fill(NONE);
  graph.label?.forEach((size, edge) => {
    const [a, b] = [layerOf[graph.source[edge]], layerOf[graph.target[edge]]];
    const upper = Math.min(a, b);
    if (size && Math.abs(a - b) <= 1) labelRoom[upper] = Math.max(labelRoom[upper], size.height);
  });
  const levelAt = new Int32Array(layerCount);
  const layerAt: number[] = [];
  for (let layer = 0; layer < layerCount; layer++) {
    levelAt[layer] = layerAt.push(layer) - 1;
    if (labelRoom[layer] !== NONE) layerAt.push(NONE);
  }
  const thickness = new Float64Array(layerAt.length);
  labelRoom.forEach((room, layer) => room !== NONE && (thickness[levelAt[layer] + 1] = room));
  layerOf.forEach((layer, node) => {
    thickness[levelAt[layer]] = Math.max(thickness[levelAt[layer]], graph.height[node]);
  });
  return { levelAt, layerAt, thickness };
}

/** The level between two others, near their middle, that a label thickens least. */
function bestLevel(top: number, bottom: number, height: number, thickness: Float64Array): number {
  const middle = (top + bottom) / 2;
  let [best, least] = [top + 1, Infinity];
  for (
    let level = Math.max(top + 1, Math.floor(middle) - 4);
    level < Math.min(bottom, middle + 5);
    level++
  ) {
    const cost = Math.max(0, height - thickness[level]) + Math.abs(level - middle);
    if (cost < least) [best, least] = [level, cost];
  }
  thickness[best] = Math.max(thickness[best], height);
  return best;
}
