import type { Box } from '@espalier/core';
import type { ELK, ElkNode, ElkShape } from 'elkjs';
import { loadPeer } from '../../peer.js';
import { SPACING, type Adapter } from './adapter.js';

const GAPS = {
  'elk.spacing.nodeNode': `${SPACING.nodeSpacing}`,
  'elk.layered.spacing.nodeNodeBetweenLayers': `${SPACING.layerSpacing}`,
};
const OPTIONS = { 'elk.algorithm': 'layered', 'elk.direction': 'DOWN', ...GAPS };

/** Lays groups out together with the rest, and gives every place in the frame of the whole. */
const WITH_GROUPS = {
  'elk.hierarchyHandling': 'INCLUDE_CHILDREN',
  'elk.json.shapeCoords': 'ROOT',
  'elk.json.edgeCoords': 'ROOT',
};

/** ELK Layered in this thread, with orthogonal edges. It takes every node for a box. */
export function elk(): Adapter<ElkNode> {
  const engine = new (loadPeer('elkjs/lib/elk.bundled.js') as new () => ELK)();
  return ({ nodes, edges, groups = [] }) => {
    const leaves = nodes.map((size, at): ElkNode => ({ id: `n${at}`, ...size }));
    const grouped = new Set(groups.flat());
    const graph: ElkNode = {
      id: 'root',
      layoutOptions: { ...OPTIONS, ...(groups.length > 0 && WITH_GROUPS) },
      children: [
        ...leaves.filter((_, at) => !grouped.has(at)),
        ...groups.map((members, at) => ({
          id: `g${at}`,
          layoutOptions: { ...GAPS },
          children: members.flatMap((node) => leaves[node] ?? []),
        })),
      ],
      edges: edges.map(({ source, target, label }, at) => ({
        id: `e${at}`,
        sources: [`n${source}`],
        targets: [`n${target}`],
        // A label without text gets no room.
        labels: label ? [{ text: 'label', ...label }] : [],
      })),
    };
    return {
      run: () => engine.layout(graph),
      read: (placed) => ({
        nodes: leavesOf(placed).map(boxOf),
        edges: (placed.edges ?? []).map(({ sections = [], labels = [] }) => ({
          curve: 'line',
          points: sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
            startPoint,
            ...bendPoints,
            endPoint,
          ]),
          label: labels.map(boxOf)[0],
        })),
      }),
    };
  };
}

/** The nodes that are not groups, in the graph's order. */
const leavesOf = ({ children = [] }: ElkNode): ElkNode[] =>
  children
    .flatMap((node) => node.children ?? node)
    .sort((a, b) => Number(a.id.slice(1)) - Number(b.id.slice(1)));

/** ELK gives the top left corner. */
const boxOf = ({ x = NaN, y = NaN, width = 0, height = 0 }: ElkShape): Box => ({
  x: x + width / 2,
  y: y + height / 2,
  width,
  height,
});
