// This imports no library, so that a process has loaded none before it is timed.
import type * as Dagre from '@dagrejs/dagre';
import type * as Layered from '@espalier/layered';
import { SPACING } from '../layered/adapter.js';
import { edges, nodes } from './machine.js';

/** What to import, and how to draw the state machine with that. */
export interface FirstCall {
  specifier: string;
  draw(library: never): unknown;
}

/** `toJSON` leaves no route to be made on first use. */
const ours = ({ layered }: typeof Layered): unknown => layered({ nodes, edges }, SPACING).toJSON();

function dagre({ Graph, layout }: typeof Dagre): void {
  const graph = new Graph().setGraph({
    nodesep: SPACING.nodeSpacing,
    ranksep: SPACING.layerSpacing,
  });
  for (const { id, ...size } of nodes) graph.setNode(id, size);
  for (const { source, target, label } of edges) graph.setEdge(source, target, { ...label });
  layout(graph);
}

export const ENGINES: Record<string, FirstCall> = {
  espalier: { specifier: '@espalier/layered', draw: ours },
  'espalier-slim': { specifier: '@espalier/layered/slim', draw: ours },
  dagre: { specifier: '@dagrejs/dagre', draw: dagre },
};
