import { defineWith } from '../features/all.js';
import { aspectRatioOption } from '../features/aspect-ratio/aspect-ratio.js';
import { packTowards } from '../features/aspect-ratio/pack-towards.js';
import { isSideways } from '../geometry/sides.js';
import { components } from '../graph/components.js';
import { indices, type Graph } from '../graph/graph.js';
import type { LayoutInput } from '../input/model.js';
import type { EdgeData, NodeData } from '../input/types.js';
import type { Placement } from '../layout/types.js';
import { nodeSpacingOption, seedOption } from '../options/shared.js';
import type { LayoutOptions, PackingOptions } from '../options/types.js';
import { createRandom, shuffle } from '../random.js';
import type { LayoutResult } from '../result/types.js';

/** The options of `random`. */
export interface RandomOptions<N = NodeData, E = EdgeData>
  extends LayoutOptions<N, E>, PackingOptions {
  /** The least clear gap between two nodes; `componentSpacing` if that is more and the graph is in parts. Default: 20. */
  nodeSpacing?: number;
  /** The same seed gives the same drawing. Default: 1. */
  seed?: number;
}

/** Scatters the nodes without overlap. Give `boundingBox` to scatter them over a rectangle. */
export const random: <N = NodeData, E = EdgeData>(
  input: LayoutInput<N, E>,
  options?: NoInfer<RandomOptions<N, E>>,
) => LayoutResult<N, E, Record<never, never>> = /* @__PURE__ */ defineWith(
  {},
  {
    name: 'random',
    options: { nodeSpacing: nodeSpacingOption, seed: seedOption, aspectRatio: aspectRatioOption },
    handles: { components: true },
    *run(graph, { nodeSpacing, componentSpacing, seed, aspectRatio, direction }) {
      yield;
      const gap =
        components(graph).count > 1 ? Math.max(nodeSpacing, componentSpacing) : nodeSpacing;
      const ratio = aspectRatio && (isSideways(direction) ? 1 / aspectRatio : aspectRatio);
      return scatter(graph, gap, createRandom(seed), ratio);
    },
  },
);

/** Gives each node, in random order, a cell with room to spare, and a random place in that cell. */
function scatter(
  { nodeCount, width, height }: Graph,
  spacing: number,
  next: () => number,
  ratio?: number,
): Placement {
  const order = shuffle(indices(nodeCount), next);
  const cells = Array.from(order, (node) => {
    const spare = (width[node] + height[node]) / 2 + Math.abs(spacing);
    return { width: width[node] + spare * (0.5 + next()), height: height[node] + spare };
  });
  const [x, y] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  packTowards(cells, spacing, ratio).forEach((corner, cell) => {
    const node = order[cell];
    x[node] = corner.x + width[node] / 2 + next() * (cells[cell].width - width[node]);
    y[node] = corner.y + height[node] / 2 + next() * (cells[cell].height - height[node]);
  });
  return { x, y };
}
