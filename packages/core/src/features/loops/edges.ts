import { findBundles, hasLoop } from '../../edges/bundles.js';
import type { EdgeSteps } from '../../edges/types.js';
import type { Path } from '../../graph/graph.js';
import { once } from '../../steps.js';
import { loopPaths } from './draw.js';

/** All that an algorithm needs which sees loops itself, but may leave them undrawn. */
export function drawLoops(steps: EdgeSteps): void {
  const { graph, sketch, direct } = steps;
  if (!hasLoop(graph)) return;
  const isOurs = (edge: number): boolean =>
    graph.source[edge] === graph.target[edge] && !sketch.kind(edge);
  const pathOf = once(() => {
    const paths = new Map<number, Path>();
    for (const bundle of findBundles(graph, isOurs))
      loopPaths(steps, bundle).forEach((path, at) => paths.set(bundle[at], path));
    return paths;
  });
  steps.direct = (draft) => {
    const path = pathOf().get(draft.edge);
    return path ? { ...path, points: [...path.points] } : (direct?.(draft) as Path);
  };
  steps.stickOut.push(isOurs);
}
