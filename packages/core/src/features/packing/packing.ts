// Lays out each connected part of a graph alone, and packs the parts.
import { countBelow } from '../../geometry/grid.js';
import { advance, rect, union } from '../../geometry/helpers.js';
import type { Point, Rect } from '../../geometry/types.js';
import { emptyBoxes } from '../../graph/boxes.js';
import { components } from '../../graph/components.js';
import { bucket, itemsOf, type Graph, type Path } from '../../graph/graph.js';
import { copyBoxes } from '../../graph/pieces.js';
import { subgraph } from '../../graph/subgraph.js';
import { pack } from '../../layout/pack.js';
import type { Arrangement, Feature, Packer } from '../../layout/pipeline.js';
import { mapPath } from '../../layout/turn.js';
import { stage, type Steps } from '../../steps.js';

export const packing: Feature = {
  join(job, inner) {
    const handles = job.definition.handles?.components;
    if (typeof handles === 'function' ? handles(job.settings) : handles) return undefined;
    return {
      place: (graph, direction, packer = pack) =>
        placeApart(
          graph,
          (part) => inner.place(part, direction),
          (sizes, parts) => packer(sizes, job.settings.componentSpacing, parts),
        ),
    };
  },
};

function* placeApart(
  graph: Graph,
  place: (part: Graph) => Steps<Arrangement>,
  cornersOf: (sizes: Rect[], parts: Parameters<Packer>[2]) => Point[],
): Steps<Arrangement> {
  const found = graph.isPreorderTree ? undefined : components(graph);
  if (!found || found.count < 2) return yield* place(graph);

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
    const arranged = yield* stage(place(piece), from, to);
    const extent = arranged.bounds();
    copyBoxes(arranged, boxes, members, -extent.left, -extent.top);
    extents.push(extent);
    paths.push(arranged.path);
    yield to;
  }

  const corners = cornersOf(extents, { graph, componentOf, boxes });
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
