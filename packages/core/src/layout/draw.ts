// From arranged boxes to the whole drawing at its final place.
import { connect, type Connections } from '../edges/connect.js';
import { union } from '../geometry/helpers.js';
import type { Band } from '../geometry/types.js';
import type { Graph } from '../graph/graph.js';
import { inputNodeOf, withEnds, type Job } from './job.js';
import { settle } from './settle.js';
import { placedBands, sketchOf, type Frame } from './sketch.js';
import type { Drawn } from './types.js';

/** Moves `frame` to its final place. `included` marks the nodes laid out, if not all were. */
export function draw(job: Job, frame: Frame, included?: Uint8Array): Drawn<unknown> {
  const { definition, model, settings, parts } = job;
  const { graph } = model;
  const style = {
    routing: settings.routing,
    directionOf: (node: number) => job.directions?.[node] ?? settings.direction,
    flows: definition.flows,
    cornerRadius: settings.cornerRadius,
  };
  const sketch = sketchOf(job, frame, graph);
  const connections = (): Connections => connect(graph, frame, sketch, style);
  const seen = graph.parent && definition.finish ? graphAsSeen(job) : undefined;
  const outerConnections = (): Connections | undefined =>
    seen && connect(seen, frame, sketchOf(job, frame, seen), style);
  const settled = settle(job, frame, included, (only) =>
    [...placedBands(job, frame), outerConnections()?.bounds(only) ?? []]
      .flat()
      .reduce(union, connections().bounds(only)),
  );
  const kept = keptBands(job, frame);
  const bands = [...kept, ...placedBands(job, frame)];

  const outer = outerConnections();
  return {
    graph,
    boxes: frame,
    bounds: kept.reduce(union, settled),
    bands: bands.length > 0 ? bands : undefined,
    facts: parts.filter((part) => !part.isForeign).map((part) => part.placement.facts),
    isMoved: !!(settings.boundingBox ?? settings.transform ?? included ?? graph.fixed),
    path: connections().path,
    outerPath(edge) {
      if (!seen || !outer || !sketch.kind(edge)) return undefined;
      const { source, target } = seen;
      if (source[edge] === graph.source[edge] && target[edge] === graph.target[edge])
        return undefined;
      return { path: outer.path(edge), standIns: [source[edge], target[edge]] };
    },
  };
}

/** The input's own bands hold while every node that had a place is still there. */
function keptBands({ definition, model: { bands, graph } }: Job, frame: Frame): Band[] {
  const hasMoved = (axis: 'x' | 'y'): unknown =>
    graph[axis]?.some((given, node) => Math.abs(given - frame[axis][node]) > 0);
  return bands && definition.handles?.frame && !hasMoved('x') && !hasMoved('y') ? bands : [];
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
