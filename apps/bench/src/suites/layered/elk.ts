import type { Box } from '@espalier/core';
import type { ELK, ElkNode, ElkShape } from 'elkjs';
import { loadPeer } from '../../peer.js';
import { SPACING, type Adapter } from './adapter.js';

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.spacing.nodeNode': `${SPACING.nodeSpacing}`,
  'elk.layered.spacing.nodeNodeBetweenLayers': `${SPACING.layerSpacing}`,
};

/** ELK Layered in this thread, with orthogonal edges. */
export function elk(): Adapter<ElkNode> {
  const engine = new (loadPeer('elkjs/lib/elk.bundled.js') as new () => ELK)();
  return ({ nodes, edges }) => {
    const graph: ElkNode = {
      id: 'root',
      layoutOptions: { ...OPTIONS },
      children: nodes.map((size, at) => ({ id: `n${at}`, ...size })),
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
        nodes: (placed.children ?? []).map(boxOf),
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

/** ELK gives the top left corner. */
const boxOf = ({ x = NaN, y = NaN, width = 0, height = 0 }: ElkShape): Box => ({
  x: x + width / 2,
  y: y + height / 2,
  width,
  height,
});
