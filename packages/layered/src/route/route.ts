import {
  inSlices,
  sparse,
  stage,
  type Path,
  type Placement,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { canFitCurves } from '../curves/curves.js';
import type { LayeredSettings } from '../options.js';
import type { Pipeline } from '../steps/index.js';
import { aimAtCentres } from './aim.js';
import { drawBands } from './bands.js';
import { drawEdge, type Layout } from './draw-edge.js';
import { Ends } from './ends.js';
import { stackLevels } from './gaps.js';
import { seatLinks } from './seating.js';
import type { Levels, Placed } from './types.js';

/** Gives the nodes their boxes and draws the edges. */
export function* routeEdges(
  placed: Placed,
  settings: LayeredSettings,
  steps: Pipeline,
): Steps<Placement<Levels> & { facts: Levels }> {
  const { graph } = placed;
  const { routing } = settings;
  const linkEnds = seatLinks(placed, settings);
  const { levels, runOf } = yield* stage(stackLevels(placed, linkEnds, settings), 0, 0.3);
  if (routing !== 'orthogonal' && routing !== 'spline' && placed.pins.aiming.size > 0)
    aimAtCentres(placed, linkEnds, levels);
  const ends = new Ends(Object.assign({}, placed, linkEnds), levels, settings);
  const layout: Layout = { levels, runOf, ends, settings, ...placed, ...linkEnds };
  const paths = yield* stage(
    routing === 'spline' && canFitCurves(layout) ? steps.drawCurves(layout) : drawCourses(layout),
    0.3,
    1,
  );
  const [x, y, width, height] = [0, 0, 0, 0].map(() => new Float64Array(graph.nodeCount));
  for (let node = 0; node < graph.nodeCount; node++)
    ({ x: x[node], y: y[node], width: width[node], height: height[node] } = ends.box(node));
  return {
    x,
    y,
    width,
    height,
    paths,
    ports: ends.ports(),
    bands: drawBands(placed, levels, settings),
    facts: levels,
  };
}

function* drawCourses(layout: Layout): Steps<Sparse<Path>> {
  const { graph, settings } = layout;
  const paths = sparse<Path>(graph.edgeCount);
  yield* inSlices(graph.edgeCount, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      if (settings.routing !== 'none') paths[edge] = drawEdge(layout, edge);
      // A label has its room whether or not its edge is drawn.
      else if (graph.label?.[edge]) paths[edge] = { ...drawEdge(layout, edge), points: [] };
    }
  });
  return paths;
}
