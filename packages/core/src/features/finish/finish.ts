// A definition's `finish`: its last word on the whole drawing.
import { union } from '../../geometry/helpers.js';
import type { Graph } from '../../graph/graph.js';
import { withEnds } from '../../graph/pieces.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import { connectionsOf } from '../../layout/kernel.js';
import type { Feature, Frame, Job } from '../../layout/pipeline.js';
import type { Drawn } from '../../layout/types.js';
import { once } from '../../steps.js';

export const finish: Feature = {
  join(job, inner) {
    const { definition, model, settings } = job;
    const { graph } = model;
    if (!definition.finish) return undefined;
    const seen = once(() => graph.parent && graphAsSeen(job));
    return {
      measure(frame) {
        const [bounds, outer] = [inner.measure(frame), seen()];
        return outer ? union(bounds, connectionsOf(job, frame, outer).bounds()) : bounds;
      },
      *draw(frame) {
        const outcome = yield* inner.draw(frame);
        const parts = job.parts.filter((part) => !part.isForeign);
        const drawn: Drawn<unknown> = {
          ...outcome,
          graph,
          facts: parts.map((part) => part.placement.facts),
          isMoved: !!(settings.boundingBox ?? inner.move),
          outerPath: outerPaths(job, frame, seen()),
        };
        const work = definition.finish?.(drawn, settings) ?? drawn;
        const finished = Symbol.iterator in work ? yield* work : work;
        parts.forEach(
          (part, at) => (part.placement = { ...part.placement, facts: finished.facts[at] }),
        );
        const { boxes, bounds, bands } = finished;
        return {
          boxes: { scale: frame.scale, ...boxes },
          bounds,
          bands,
          path: (edge) => finished.path(edge),
        };
      },
    };
  },
};

function outerPaths(job: Job, frame: Frame, seen: Graph | undefined): Drawn['outerPath'] {
  if (!seen) return () => undefined;
  const { graph } = job.model;
  const [sketch, outer] = [job.steps.sketch(graph, frame), connectionsOf(job, frame, seen)];
  return (edge) => {
    const [source, target] = [seen.source[edge], seen.target[edge]];
    const isOwn = source === graph.source[edge] && target === graph.target[edge];
    return isOwn || !sketch.kind(edge)
      ? undefined
      : { path: outer.path(edge), standIns: [source, target] };
  };
}

/** The whole graph, with each edge between the nodes that its part saw; nothing if all saw their own. */
function graphAsSeen({ model, parts }: Job): Graph | undefined {
  const [source, target] = [model.graph.source.slice(), model.graph.target.slice()];
  for (const { graph } of parts) {
    graph.inputEdge?.forEach((edge, local) => {
      source[edge] = inputNodeOf(graph, graph.source[local]);
      target[edge] = inputNodeOf(graph, graph.target[local]);
    });
  }
  const isLifted = source.some(
    (node, edge) => node !== model.graph.source[edge] || target[edge] !== model.graph.target[edge],
  );
  return isLifted ? withEnds(model.graph, source, target) : undefined;
}
