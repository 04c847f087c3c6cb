import { countBelow } from '../geometry/grid.js';
import { advance, rect, union } from '../geometry/helpers.js';
import type { Direction, Rect } from '../geometry/types.js';
import { components } from '../graph/components.js';
import { bucket, itemsOf, type Graph, type Path } from '../graph/graph.js';
import { subgraph } from '../graph/subgraph.js';
import { stage, type Steps } from '../steps.js';
import { copyBoxes, emptyBoxes, previousOptionOf, type Arrangement, type Job } from './job.js';
import { pack } from './pack.js';
import { runPart } from './run-part.js';
import { mapPath } from './turn.js';

/** Lays out each connected part of a graph, and packs the parts. */
export function* arrangeComponents(
  job: Job,
  graph: Graph,
  direction: Direction,
  packer = pack,
): Steps<Arrangement> {
  const handles = job.definition.handles?.components;
  const isWhole =
    graph.nodeCount > 0 &&
    (graph.isPreorderTree || (typeof handles === 'function' ? handles(job.settings) : handles));
  const found = isWhole ? undefined : components(graph);
  if (!found || found.count === 1) return yield* runPart(job, graph, direction);

  const { count, componentOf } = found;
  const nodes = bucket(componentOf, count);
  const edges = bucket(
    graph.source.map((node) => componentOf[node]),
    count,
  );
  const boxes = emptyBoxes(graph);
  const localOf = new Int32Array(graph.nodeCount);
  const doneBefore = (component: number): number =>
    (nodes.start[component] + edges.start[component]) / (graph.nodeCount + graph.edgeCount);
  const extents: Rect[] = [];
  const paths: Arrangement['path'][] = [];
  for (let component = 0; component < count; component++) {
    const members = itemsOf(nodes, component);
    const piece = subgraph(graph, members, itemsOf(edges, component), localOf);
    const [from, to] = [doneBefore(component), doneBefore(component + 1)];
    const arranged = yield* stage(runPart(job, piece, direction), from, to);
    const extent = arranged.bounds();
    copyBoxes(arranged, boxes, members, -extent.left, -extent.top);
    extents.push(extent);
    paths.push(arranged.path);
    yield to;
  }

  const { componentSpacing: spacing, boundingBox, previous } = job.settings;
  const packing = {
    graph,
    componentOf,
    boxes,
    sizes: extents,
    spacing,
    pinned: job.pinned,
    isStretched: !!boundingBox,
  };
  const corners = previousOptionOf(job)?.pack?.(previous, packing) ?? packer(extents, spacing);
  componentOf.forEach((component, node) => {
    boxes.x[node] += corners[component].x;
    boxes.y[node] += corners[component].y;
  });
  const bounds = extents.reduce(
    (all, { width, height }, component) => {
      const { x, y } = corners[component];
      return union(all, rect(x, y, x + width, y + height));
    },
    rect(0, 0, 0, 0),
  );
  const path = (edge: number): Path => {
    const component = componentOf[graph.source[edge]];
    const [{ left, top }, { x, y }] = [extents[component], corners[component]];
    const own = paths[component](countBelow(itemsOf(edges, component), edge));
    return mapPath(own, (point) => advance(point, { x: x - left, y: y - top }));
  };
  return { ...boxes, bounds: () => bounds, path };
}
