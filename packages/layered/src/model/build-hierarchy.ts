// Makes the hierarchy of a graph in layers: a vertex for each node, a chain for each edge, and a
// level for each layer and for the labels that find no room on one. Needs edges that all leave their
// layer. Features that have more to add extend `Builder`.
import { NONE } from '@espalier/core/toolkit';
import { Levels } from './levels.js';
import type { Plan } from './plan.js';
import { Kind, type HalfEdge, type Hierarchy } from './hierarchy.js';

/** A vertex, with how a chain is to meet it. */
export interface Attachment {
  vertex: number;
  halfEdge: HalfEdge;
}

const PLAIN: HalfEdge = { port: NONE, key: 0, join: NONE };

export const attachedTo = (vertex: number): Attachment => ({ vertex, halfEdge: PLAIN });

export function buildHierarchy(plan: Plan): Hierarchy {
  const { graph, layerOf } = plan;
  const { source, target, label } = graph;
  const levels = new Levels(plan, (need) =>
    label?.forEach((size, edge) => {
      const [from, to] = [layerOf[source[edge]], layerOf[target[edge]]];
      if (size && Math.abs(from - to) === 1) need((from + to) / 2, size.height);
    }),
  );
  const builder = new Builder(plan, levels);
  for (let node = 0; node < graph.nodeCount; node++)
    builder.addVertex(Kind.node, levels.of(layerOf[node]), 0);
  return builder.build((edge, steps) => {
    steps.push(builder.addChain(edge, attachedTo(source[edge]), attachedTo(target[edge])));
    if (label?.[edge]) builder.addLabel(edge, label[edge].height);
  });
}

export class Builder {
  protected readonly plan: Plan;
  protected readonly levels: Levels;
  protected readonly vertices: Record<'levelOf' | 'kind' | 'clusterOf' | 'portOf', number[]> = {
    levelOf: [],
    kind: [],
    clusterOf: [],
    portOf: [],
  };
  protected readonly chains: Record<'top' | 'bottom' | 'edgeOf' | 'labelLevel', number[]> = {
    top: [],
    bottom: [],
    edgeOf: [],
    labelLevel: [],
  };
  protected readonly halfEdges: HalfEdge[] = [];

  constructor(plan: Plan, levels: Levels) {
    this.plan = plan;
    this.levels = levels;
  }

  addVertex(kind: number, level: number, cluster = NONE, port = NONE): number {
    const { vertices } = this;
    vertices.kind.push(kind);
    vertices.clusterOf.push(cluster);
    vertices.portOf.push(port);
    return vertices.levelOf.push(level) - 1;
  }

  /** Returns the step that follows the new chain from `a` to `b`. */
  addChain(edge: number, a: Attachment, b: Attachment): number {
    const { chains } = this;
    const isUp = this.vertices.levelOf[a.vertex] > this.vertices.levelOf[b.vertex];
    const upper = isUp ? b : a;
    const lower = isUp ? a : b;
    chains.top.push(upper.vertex);
    chains.bottom.push(lower.vertex);
    chains.edgeOf.push(edge);
    chains.labelLevel.push(NONE);
    return this.halfEdges.push(upper.halfEdge, lower.halfEdge) - 2 + +isUp;
  }

  /** Finds a level for a chain's label between two others. Returns whether there is one. */
  addLabel(
    chain: number,
    height: number,
    top = this.vertices.levelOf[this.chains.top[chain]],
    bottom = this.vertices.levelOf[this.chains.bottom[chain]],
  ): boolean {
    return (this.chains.labelLevel[chain] = this.levels.forLabel(top, bottom, height)) !== NONE;
  }

  /** `addEdge` adds the steps of each edge in turn. */
  build(addEdge: (edge: number, steps: number[]) => void): Hierarchy {
    const { plan, levels, vertices, chains } = this;
    const { graph } = plan;
    const firstStep = new Int32Array(graph.edgeCount + 1);
    const steps: number[] = [];
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      addEdge(edge, steps);
      firstStep[edge + 1] = steps.length;
    }
    const pointsUp = new Uint8Array(chains.top.length);
    for (const step of steps) pointsUp[step >> 1] |= step & 1;
    const kind = new Uint8Array(vertices.kind);
    return {
      levelCount: levels.baseLevelAt.length,
      layerAt: new Int32Array(levels.layerAt),
      baseLevelAt: new Float64Array(levels.baseLevelAt),
      borderSignAt: new Int8Array(levels.borderSignAt),
      vertexCount: kind.length,
      levelOf: new Int32Array(vertices.levelOf),
      kind,
      isTurn: kind.map((own) => +(own === Kind.turn)),
      clusterOf: new Int32Array(vertices.clusterOf),
      portOf: new Int32Array(vertices.portOf),
      outlines: [],
      chainCount: pointsUp.length,
      top: new Int32Array(chains.top),
      bottom: new Int32Array(chains.bottom),
      edgeOf: new Int32Array(chains.edgeOf),
      weight: new Float64Array(chains.edgeOf.map((edge) => graph.weight?.[edge] ?? 1)),
      labelLevel: new Int32Array(chains.labelLevel),
      pointsUp,
      clusterRanges: [],
      halfEdges: this.halfEdges,
      firstStep,
      steps: new Int32Array(steps),
      ...plan,
    };
  }
}
