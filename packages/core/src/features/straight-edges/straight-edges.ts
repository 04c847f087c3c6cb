// Gives each edge that the layout has not drawn a straight line, and parallel edges a lane each.
import { findBundles } from '../../edges/bundles.js';
import type { Lane } from '../../edges/types.js';
import type { Feature } from '../../layout/pipeline.js';
import { once } from '../../steps.js';
import { assignLanes } from './lanes.js';
import { cutAtBox, straightLine } from './straight.js';

/** The part that `direct-edges` builds on. It brings its own lanes and lines. */
export const parallelEdges = {
  edges(steps) {
    const { graph, sketch } = steps;
    const laneOf = once(() => {
      const found = new Map<number, Lane>();
      for (const bundle of findBundles(graph, (edge) => graph.source[edge] !== graph.target[edge]))
        steps.lanes?.(bundle).forEach((lane, at) => found.set(bundle[at], lane));
      return found;
    });
    steps.laneOf = (edge) => (graph.isPreorderTree ? undefined : laneOf().get(edge));
    steps.clip = cutAtBox;
    if (!sketch.isAllLazy)
      steps.stickOut.push((edge) => !sketch.kind(edge) && steps.laneOf?.(edge));
  },
} satisfies Feature;

export const straightEdges: Feature = {
  edges(steps) {
    parallelEdges.edges(steps);
    steps.lanes = (bundle) => assignLanes(steps.graph, steps.boxes, bundle, false);
    steps.direct = (draft) => ({
      curve: 'line',
      points: straightLine(draft.ends[0], draft.ends[1], (draft.lane = steps.laneOf?.(draft.edge))),
    });
  },
};
