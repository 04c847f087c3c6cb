// Generations are the layers of a graph in which each union is a node between its parents and its
// children, and those who share a generation share a variable.
import { NONE, type Graph, type Steps } from '@espalier/core/toolkit';
import { groups } from '../features/groups/index.js';
import { findClusters } from '../features/groups/clusters.js';
import type { LayeredSettings } from '../options.js';
import { assemble } from '../pipeline.js';
import type { Feature } from '../steps/index.js';
import type { Kinship } from './unions.js';

/** A long stem is one line, so it costs less than siblings in different rows. */
const [STEM_WEIGHT, CHILD_WEIGHT] = [1, 3];

/** By node: its generation. */
export function* findGenerations(
  people: Graph,
  settings: LayeredSettings,
  { unions, groupEdges }: Kinship,
  leaderOf: Int32Array,
): Steps<Int32Array> {
  const [source, target, minLength, weight]: number[][] = [[], [], [], []];
  const addEdge = (from: number, to: number, length: number, pull: number): void => {
    source.push(from);
    target.push(to);
    minLength.push(length);
    weight.push(pull);
  };
  const most = (column: Float64Array | undefined, edges: number[]): number =>
    edges.reduce((found, edge) => Math.max(found, column?.[edge] ?? 1), 0);
  let nodeCount = people.nodeCount;
  for (const { parents, children } of unions) {
    if (children.length === 0) continue;
    // One child needs no node to gather its siblings.
    const stem = children.length > 1 ? nodeCount++ : NONE;
    for (const parent of stem === NONE ? [] : parents)
      addEdge(parent, stem, 0, STEM_WEIGHT / parents.length);
    for (const { node, edges } of children) {
      const length = Math.max(1, most(people.minLength, edges));
      const pull = most(people.weight, edges);
      if (stem !== NONE) addEdge(stem, node, length, CHILD_WEIGHT * pull);
      else
        for (const parent of parents)
          addEdge(parent, node, length, (STEM_WEIGHT * pull) / parents.length);
    }
  }
  for (const edge of groupEdges)
    addEdge(
      people.source[edge],
      people.target[edge],
      most(people.minLength, [edge]),
      most(people.weight, [edge]),
    );

  const parent = people.parent && new Int32Array(nodeCount).fill(NONE);
  parent?.set(people.parent ?? []);
  const graph: Graph = {
    nodeCount,
    edgeCount: source.length,
    width: new Float64Array(nodeCount),
    height: new Float64Array(nodeCount),
    parent,
    group: people.group,
    source: new Int32Array(source),
    target: new Int32Array(target),
    minLength: new Float64Array(minLength),
    weight: new Float64Array(weight),
  };
  const part = { graph, settings, clusters: findClusters(graph, settings) };
  const { layerOf } = yield* assemble(part, [groups, sharingLayers(leaderOf)]).assignLayers();
  const own = layerOf.slice(0, people.nodeCount);
  const first = own.reduce((least, layer) => Math.min(least, layer));
  return own.map((layer) => layer - first);
}

const sharingLayers = (leaderOf: Int32Array): Feature => ({
  join: (_, inner) => ({
    poseLayering() {
      const layering = inner.poseLayering();
      const shared = (variable: number): number => leaderOf[variable] ?? variable;
      layering.variableOf = layering.variableOf.map(shared);
      layering.lastOf = layering.lastOf.map(shared);
      for (const arc of [...layering.hardArcs, ...layering.arcs])
        [arc.tail, arc.head] = [shared(arc.tail), shared(arc.head)];
      return layering;
    },
  }),
});
