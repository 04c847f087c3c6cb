// `include`: lays out only some nodes. The others have NaN for their place until they are put back.
import { overlaps } from '../../geometry/helpers.js';
import type { Point, Rect } from '../../geometry/types.js';
import { boundsOfBoxes, boxOf, emptyBoxes, shiftBoxes, type Boxes } from '../../graph/boxes.js';
import { indices, NONE, type Sparse } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { copyBoxes } from '../../graph/pieces.js';
import { subgraph } from '../../graph/subgraph.js';
import { meanOffset, placeTheRest } from '../../layout/given-places.js';
import { keepsFrame } from '../../layout/kernel.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import { nodesOption } from '../../options/node-options.js';
import type { Option } from '../../options/option.js';
import type { Earlier } from '../previous/options.js';

/** By node: 1 if it takes part. A listed group brings its members, and a member its groups. */
const includeOption: Option<never, Uint8Array | undefined> = {
  resolve(given, name, model, others) {
    const { parent } = model.graph;
    const placeOf = nodesOption.resolve(given, name, model, others);
    const included = placeOf && Uint8Array.from(placeOf, (place) => +(place !== NONE));
    if (!included || !parent) return included;
    const { order } = nesting(parent);
    if (typeof given !== 'function') {
      for (const node of order) included[node] |= included[parent[node]];
    }
    for (const group of parent) included[group] = 0;
    for (const node of order.reverse()) included[parent[node]] |= included[node];
    return included;
  },
};

export const include: Feature<{ include: typeof includeOption }> = {
  options: { include: includeOption },
  join(job, inner) {
    const { include: included, boundingBox, origin } = job.settings;
    return (
      included && {
        *arrange(graph) {
          const nodes = indices(graph.nodeCount).filter((node) => included[node]);
          const edges = indices(graph.edgeCount).filter(
            (edge) => included[graph.source[edge]] && included[graph.target[edge]],
          );
          const boxes = emptyBoxes(graph);
          boxes.x.fill(NaN);
          boxes.y.fill(NaN);
          copyBoxes(yield* inner.arrange(subgraph(graph, nodes, edges)), boxes, nodes);
          return boxes;
        },
        move(frame) {
          inner.move?.(frame);
          const isAnchored = boundingBox || origin || keepsFrame(job) || job.model.graph.fixed;
          keepExcluded(job, frame, included, !isAnchored);
        },
      }
    );
  },
};

const boundsAmong = (boxes: Boxes, chosen: Uint8Array): Rect => {
  const [x, y] = [boxes.x, boxes.y].map((all) => all.map((at, node) => (chosen[node] ? at : NaN)));
  return boundsOfBoxes({ ...boxes, x, y });
};

/**
 * Puts the excluded nodes where they were. If the others `mayShift`, they gather around their own
 * earlier middle, or go to the right of the excluded ones if they would cover any.
 */
function keepExcluded(job: Job, frame: Frame, included: Uint8Array, mayShift: boolean): void {
  const { graph } = job.model;
  const { componentSpacing } = job.settings;
  const previous = job.settings.previous as Sparse<Point> | Earlier | undefined;
  const earlier = previous && 'nodes' in previous ? previous.nodes : previous;
  const excluded = included.map((isIn) => 1 - isIn);
  const putBack = (): void =>
    excluded.forEach((isOut, node) => {
      if (!isOut) return;
      for (const axis of ['x', 'y'] as const) {
        const given = graph[axis]?.[node] ?? NaN;
        frame[axis][node] = Number.isNaN(given) ? (earlier?.[node]?.[axis] ?? NaN) : given;
      }
    });
  const offset = meanOffset(graph, frame, (node) => mayShift && included[node]);
  shiftBoxes(frame, offset.x, offset.y);
  putBack();
  const moved = boundsAmong(frame, included);
  if (mayShift && excluded.some((isOut, node) => isOut && overlaps(moved, boxOf(frame, node)))) {
    shiftBoxes(frame, boundsAmong(frame, excluded).right + componentSpacing - moved.left, 0);
    putBack();
  }
  placeTheRest(graph, frame, componentSpacing);
}
