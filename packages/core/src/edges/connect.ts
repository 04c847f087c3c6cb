// Finishes the edges of placed nodes. The kernel passes on what the layout has drawn; features draw
// the rest, lead ends to ports, cut them at outlines and place labels.
import { rect, toPoint, union } from '../geometry/helpers.js';
import type { Rect } from '../geometry/types.js';
import { boundsOfBoxes, boxOf, type Boxes } from '../graph/boxes.js';
import type { Graph, Path } from '../graph/graph.js';
import type { Draft, EdgeFeature, EdgeSteps, EdgeStyle, Sketch } from './types.js';

/** The finished edges of placed nodes. Nothing is computed until it is asked for. */
export interface Connections {
  path(edge: number): Path;
  /** Around the nodes that have a place, and the routes and labels between them. */
  bounds(): Rect;
}

export const NO_SKETCH = { kind: () => undefined } as unknown as Sketch;

export function connect(
  features: readonly EdgeFeature[],
  graph: Graph,
  boxes: Boxes,
  sketch: Sketch,
  style: EdgeStyle,
): Connections {
  const { source, target } = graph;
  const steps: EdgeSteps = {
    graph,
    boxes,
    sketch,
    style,
    terminal(edge, end) {
      const node = (end ? target : source)[edge];
      const box = boxOf(boxes, node);
      return { box, shape: graph.shape?.[node], point: toPoint(box), floats: true };
    },
    course: (draft) => (draft.path ?? steps.direct?.(draft)) as Path,
    stickOut: sketch.isAllLazy ? [] : [(edge) => sketch.kind(edge) === 'drawn'],
  };
  for (const feature of features) feature.edges?.(steps);

  function path(edge: number): Path {
    const draft: Draft = { edge, ends: [], path: sketch.kind(edge) && sketch.path(edge) };
    let found = draft.path as Path;
    if (style.routing === 'none') found = { curve: 'line', points: [] };
    else if (!draft.path?.attached) {
      draft.ends = [steps.terminal(edge, 0), steps.terminal(edge, 1)];
      found = steps.course(draft);
      for (const end of draft.ends) {
        if (end.floats) steps.clip?.(found, end);
        found.points.reverse();
      }
    }
    steps.label?.(found, draft);
    return found;
  }

  function bounds(): Rect {
    let around = boundsOfBoxes(boxes);
    for (let edge = 0; steps.stickOut.length > 0 && edge < graph.edgeCount; edge++) {
      const isPlaced = !Number.isNaN(boxes.x[source[edge]] + boxes.x[target[edge]]);
      if (!isPlaced || !steps.stickOut.some((test) => test(edge))) continue;
      const found = path(edge);
      const size = graph.label?.[edge];
      let { left, top, right, bottom } = around;
      for (const { x, y } of (style.restyle?.(found, edge) ?? found).points) {
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
      }
      around = rect(left, top, right, bottom);
      if (size && found.label) around = union(around, { ...found.label, ...size });
    }
    return around.width >= 0 ? around : rect(0, 0, 0, 0);
  }

  return { path, bounds };
}
