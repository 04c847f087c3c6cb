// Nodes that are `fixed` end up at their own `x` and `y`, whatever the algorithm made of them.
import { shiftBoxes } from '../../graph/boxes.js';
import { indices, NONE, type Graph } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { meanOffset } from '../../layout/given-places.js';
import { keepsFrame } from '../../layout/kernel.js';
import type { Feature, Frame } from '../../layout/pipeline.js';
import { fixedFields } from './read.js';

export const fixed: Feature = {
  fields: fixedFields,
  join: (job, inner) =>
    job.model.graph.fixed && {
      move(frame) {
        inner.move?.(frame);
        pin(job.model.graph, frame, !job.settings.boundingBox && !keepsFrame(job));
      },
    },
};

/** Moves the drawing as near to its fixed nodes as it can come, then those the rest of the way. */
function pin(graph: Graph, frame: Frame, mayShift: boolean): void {
  const { fixed, parent, x = frame.x, y = frame.y } = graph;
  // A node without a place has not been laid out.
  const isPinned = (node: number): unknown => fixed?.[node] && !Number.isNaN(frame.x[node]);
  if (mayShift) {
    const offset = meanOffset(graph, frame, isPinned);
    shiftBoxes(frame, offset.x, offset.y);
  }
  // A fixed group takes its members along.
  const [dx, dy] = [new Float64Array(graph.nodeCount), new Float64Array(graph.nodeCount)];
  for (const node of parent ? nesting(parent).order : indices(graph.nodeCount)) {
    const [above, pinned] = [parent?.[node] ?? NONE, isPinned(node)];
    dx[node] = pinned ? x[node] - frame.x[node] : (dx[above] ?? 0) || 0;
    dy[node] = pinned ? y[node] - frame.y[node] : (dy[above] ?? 0) || 0;
    frame.x[node] = pinned ? x[node] : frame.x[node] + dx[node];
    frame.y[node] = pinned ? y[node] : frame.y[node] + dy[node];
  }
}
