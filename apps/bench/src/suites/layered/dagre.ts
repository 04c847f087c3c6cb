import type * as Dagre from '@dagrejs/dagre';
import type { Box } from '@espalier/core';
import { loadPeer } from '../../peer.js';
import { SPACING, type Adapter } from './adapter.js';

/** dagre, with polyline edges. It writes to its graph, so a call is good for one run. */
export function dagre(): Adapter<void> {
  const { Graph, layout } = loadPeer('@dagrejs/dagre') as typeof Dagre;
  return (input) => {
    const { groups = [] } = input;
    const graph = new Graph({ multigraph: true, compound: groups.length > 0 });
    graph.setGraph({ nodesep: SPACING.nodeSpacing, ranksep: SPACING.layerSpacing });
    const nodes = input.nodes.map((size): Dagre.NodeLabel => ({ ...size }));
    const edges = input.edges.map(({ label }): Dagre.EdgeLabel => ({ ...label }));
    nodes.forEach((node, at) => graph.setNode(`n${at}`, node));
    groups.forEach((members, at) => {
      graph.setNode(`g${at}`, { width: 0, height: 0 });
      for (const node of members) graph.setParent(`n${node}`, `g${at}`);
    });
    input.edges.forEach(({ source, target }, at) =>
      graph.setEdge(`n${source}`, `n${target}`, edges[at], `e${at}`),
    );
    return {
      run: () => void layout(graph),
      read: () => ({
        nodes: nodes.map(boxOf),
        edges: edges.map((edge) => ({
          curve: 'line',
          points: edge.points ?? [],
          label: edge.x === undefined ? undefined : boxOf(edge),
        })),
      }),
    };
  };
}

const boxOf = ({ x = NaN, y = NaN, width = 0, height = 0 }: Partial<Box>): Box => ({
  x,
  y,
  width,
  height,
});
