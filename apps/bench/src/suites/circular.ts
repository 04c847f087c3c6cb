import { circular, concentric } from '@espalier/circular';
import type { GraphData, LayoutResult, Point } from '@espalier/core';
import { grid } from '@espalier/grid';
import { bushyTree } from '@espalier/testing';
import type cytoscape from 'cytoscape';
import { loadPeer } from '../peer.js';
import { scalingTable } from '../report/tables.js';
import { METHOD } from '../run/job.js';
import { compareOnSets } from '../sets/compare.js';
import { generateSets, KINDS } from '../sets/generate.js';
import { judgePicture } from '../sets/judge.js';
import type { SetGraph } from '../sets/types.js';
import type { Engine, Suite } from '../suite.js';

const GRAPHS = { ...KINDS, 'bushy tree': bushyTree };
const SCALED = ['near-planar', 'bushy tree'];

const OURS = {
  espalier: circular,
  'espalier-concentric': concentric,
  'espalier-grid': grid,
} satisfies Record<string, (input: GraphData) => LayoutResult>;
const COMPARED = ['espalier', 'avsdf'];

const TERMS =
  'Both engines run at their defaults and only place the nodes. Edges are judged as straight lines' +
  " between centres. avsdf's time includes making its headless Cytoscape instance, as ours includes" +
  ' reading the input.';

function judge({ nodes, edges }: SetGraph, centres: Point[]): Record<string, number> {
  return judgePicture({
    nodes: nodes.map((size, node) => ({ ...size, ...(centres[node] as Point) })),
    edges: edges
      .filter(({ source, target }) => source !== target)
      .map(({ source, target }) => ({
        curve: 'line',
        points: [centres[source], centres[target]] as Point[],
      })),
  });
}

const espalier: Engine = (graph) => {
  const input = {
    nodes: graph.nodes.map((size, id) => ({ id, ...size })),
    edges: graph.edges.map(({ source, target }) => ({ source, target })),
  };
  return {
    run: () => circular(input, { routing: 'none' }),
    judge: (result: LayoutResult) =>
      judge(
        graph,
        input.nodes.map(({ id }) => result.position(id)),
      ),
  };
};

function avsdf(): Engine {
  const create = loadPeer('cytoscape') as typeof cytoscape;
  create.use(loadPeer('cytoscape-avsdf') as cytoscape.Ext);
  return (graph) => ({
    run() {
      const instance = create({
        headless: true,
        styleEnabled: true,
        style: [{ selector: 'node', style: { width: 'data(width)', height: 'data(height)' } }],
        layout: { name: 'preset' },
        elements: {
          nodes: graph.nodes.map((size, id) => ({ data: { id: `${id}`, ...size } })),
          edges: graph.edges.map(({ source, target }, edge) => ({
            data: { id: `e${edge}`, source: `${source}`, target: `${target}` },
          })),
        },
      });
      instance.layout({ name: 'avsdf', animate: false } as cytoscape.LayoutOptions).run();
      const centres = instance.nodes().map((node) => ({ ...node.position() }));
      instance.destroy();
      return centres;
    },
    judge: (centres: Point[]) => judge(graph, centres),
  });
}

/** `circular` beside Cytoscape's avsdf; and it, `concentric` and `grid` up to 100,000 nodes. */
export const circularSuite: Suite = {
  name: 'circular',
  engines: [...Object.keys(OURS), 'avsdf'],

  prepare({ engine, graph, nodes }) {
    const input = GRAPHS[graph as keyof typeof GRAPHS](nodes);
    return { run: () => OURS[engine as keyof typeof OURS](input), judge: () => ({}) };
  },

  load: (engine) => (engine === 'avsdf' ? avsdf() : espalier),

  async run(bench) {
    const { quick, parts, engines, files, series } = bench;
    const rivals = engines.filter((engine) => COMPARED.includes(engine));
    const compared =
      parts.includes('comparison') && rivals.length > 0
        ? await compareOnSets(
            { ...bench, engines: rivals },
            {
              generate: () => generateSets(GRAPHS, quick ? 30 : 100),
              terms: TERMS,
              base: 'avsdf',
              qualities: ['crossings', 'area'],
              seconds: quick ? 5 : 60,
            },
          )
        : [];
    const sizes = quick ? [100, 1_000] : [1_000, 10_000, 100_000];
    const all = engines
      .filter((engine) => parts.includes('scaling') && files.length === 0 && engine in OURS)
      .flatMap((engine) => SCALED.map((graph) => series(engine, graph, sizes, 600)));
    const samples = all.flat();
    const note = 'A step is the time as a multiple of that for a tenth of the nodes.';
    const scaled = samples.length > 0 ? ['## Scaling', note, scalingTable(all, {}), METHOD] : [];
    return { samples, sections: [...compared, ...scaled] };
  },
};
