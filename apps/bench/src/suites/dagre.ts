import * as ours from '@espalier/dagre';
import { dependencyDag, nearPlanarGraph, randomDag } from '@espalier/testing';
import { loadPeer } from '../peer.js';
import { compareOnSets } from '../sets/compare.js';
import { judgePicture } from '../sets/judge.js';
import { flatten } from '../sets/read.js';
import type { GraphSet } from '../sets/types.js';
import type { Engine, Suite } from '../suite.js';

const GRAPHS = {
  'random DAG': randomDag,
  dependencies: dependencyDag,
  'near-planar': nearPlanarGraph,
};

const TERMS =
  "Both get the same calls at their defaults. The time is that of `layout` on a graph made by the library's own graphlib.";

const engineOf =
  ({ graphlib, layout }: typeof ours): Engine =>
  ({ nodes, edges }) => {
    const graph = new graphlib.Graph({ multigraph: true }).setGraph({});
    nodes.forEach((size, node) => graph.setNode(`${node}`, { ...size }));
    edges.forEach(({ source, target, label }, edge) =>
      graph.setEdge(`${source}`, `${target}`, { ...label }, `${edge}`),
    );
    return {
      run: () => layout(graph),
      judge: () =>
        judgePicture({
          nodes: graph.nodes().map((name) => graph.node(name)),
          edges: graph.edges().map((edge) => ({ curve: 'line', points: graph.edge(edge).points })),
        }),
    };
  };

const load = (engine: string): Engine =>
  engineOf(engine === 'dagre' ? (loadPeer('@dagrejs/dagre') as typeof ours) : ours);

/** For each kind of graph, one of every size from 10 to 200 nodes in steps of 10. */
const generateSets = (quick: boolean): GraphSet[] =>
  Object.entries(GRAPHS).map(([name, generate]) => ({
    name,
    graphs: Array.from({ length: quick ? 3 : 20 }, (_, at) => {
      const nodes = 10 * (at + 1);
      return flatten(`${name} of ${nodes}`, generate(nodes, { seed: nodes }));
    }),
  }));

/** The drop-in beside dagre itself. */
export const dagreSuite: Suite = {
  name: 'dagre',
  engines: ['espalier', 'dagre'],
  prepare: ({ engine, graph, nodes }) =>
    load(engine)(flatten(graph, GRAPHS[graph as keyof typeof GRAPHS](nodes))),
  load,
  async run(bench) {
    const { quick } = bench;
    const sections = await compareOnSets(bench, {
      generate: () => generateSets(quick),
      terms: TERMS,
      base: 'dagre',
      qualities: ['crossings', 'area', 'length'],
      seconds: quick ? 5 : 120,
    });
    return { samples: [], sections };
  },
};
