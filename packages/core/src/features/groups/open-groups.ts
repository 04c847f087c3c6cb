// Groups that the algorithm lays out itself.
import { isSideways } from '../../geometry/sides.js';
import type { Boxes } from '../../graph/boxes.js';
import type { Graph } from '../../graph/graph.js';
import type { Feature, Part } from '../../layout/pipeline.js';

export const openGroups: Feature = {
  join: ({ model, parts }, inner) =>
    model.graph.parent && {
      *place(graph, direction) {
        const arranged = yield* inner.place(graph, direction);
        if (graph.nodeCount > 0) takeSizes(graph, parts[parts.length - 1], arranged);
        return arranged;
      },
    },
};

/** Gives the groups the sizes that the algorithm has found for them. */
function takeSizes({ group }: Graph, { placement, direction }: Part, boxes: Boxes): void {
  const { width, height } = placement;
  const [across, down] = isSideways(direction) ? [height, width] : [width, height];
  group?.forEach((own, node) => {
    if (!own) return;
    boxes.width[node] = across?.[node] ?? boxes.width[node];
    boxes.height[node] = down?.[node] ?? boxes.height[node];
  });
}
