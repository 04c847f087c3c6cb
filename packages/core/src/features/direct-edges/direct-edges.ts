// Gives each edge that the layout has not drawn a path in any routing, between any two ends. It builds
// on `straight-edges`, which has the lanes and the simplest case.
import type { EdgeSteps, Lane, Terminals } from '../../edges/types.js';
import { exitSide } from '../../geometry/sides.js';
import type { Point } from '../../geometry/types.js';
import type { Feature } from '../../layout/pipeline.js';
import { assignLanes } from '../straight-edges/lanes.js';
import { directPath } from './direct.js';

export const directEdges: Feature = {
  edges(steps) {
    const { graph, style } = steps;
    steps.lanes = (bundle) => lanesOf(steps, bundle);
    steps.direct = (draft) => {
      const { edge, ends } = draft;
      const flow = style.flows ? exitSide(style.directionOf(graph.source[edge])) : undefined;
      return directPath(ends[0], ends[1], style.routing, (draft.lane = steps.laneOf?.(edge)), flow);
    };
  },
};

function lanesOf({ graph, boxes, sketch, style, terminal }: EdgeSteps, bundle: number[]): Lane[] {
  const { source, target } = graph;
  // Ends that are all spread along the sides of one node are apart already.
  const isFannedAt = (node: number): boolean =>
    bundle.every((edge) => terminal(edge, source[edge] === node ? 0 : 1).turn !== undefined);
  if (isFannedAt(source[bundle[0]]) || isFannedAt(target[bundle[0]])) return [];
  const isInner = terminal(bundle[0], 0).isAround || terminal(bundle[0], 1).isAround;
  const taken = isInner ? takenPoints(bundle, terminal) : undefined;
  // The middle is left to an edge that the layout has drawn.
  const middle = bundle.some((edge) => sketch.kind(edge)) ? 2.5 : 0;
  const isSquare = style.routing === 'orthogonal' || style.routing === 'spline';
  return assignLanes(graph, boxes, bundle, isSquare).map((lane) => ({
    ...lane,
    taken,
    offset: lane.offset || middle,
  }));
}

/** The points at which a bundle's edges are made to end, each once. */
function takenPoints(bundle: number[], terminals: Terminals): Point[] {
  const ends = bundle.flatMap((edge) => [terminals(edge, 0), terminals(edge, 1)]);
  const points = ends.filter(({ floats }) => !floats).map(({ point }) => point);
  return [...new Map(points.map((point) => [`${point.x} ${point.y}`, point])).values()];
}
