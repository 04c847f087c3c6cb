import * as ours from '@espalier/dagre';
import { loadPeer } from '../peer.js';
import { compareOnSets } from '../sets/compare.js';
import { generateSets, KINDS } from '../sets/generate.js';
import { judgePicture } from '../sets/judge.js';
import { flatten } from '../sets/read.js';
import type { Engine, Suite } from '../suite.js';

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

/** The drop-in beside dagre itself. */
export const dagreSuite: Suite = {
  name: 'dagre',
  engines: ['espalier', 'dagre'],
  prepare: ({ engine, graph, nodes }) =>
    load(engine)(flatten(graph, KINDS[graph as keyof typeof KINDS](nodes))),
  load,
  async run(bench) {
    const { quick } = bench;
    const sections = await compareOnSets(bench, {
      generate: () => generateSets(KINDS, quick ? 30 : 200),
      terms: TERMS,
      base: 'dagre',
      qualities: ['crossings', 'area', 'length'],
      seconds: quick ? 5 : 120,
    });
    return { samples: [], sections };
  },
};
