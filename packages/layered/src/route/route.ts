import {
  sparse,
  stage,
  type Path,
  type Placement,
  type Sparse,
  type Steps,
} from '@espalier/core/toolkit';
import { canFitCurves } from '../curves/curves.js';
import { eachItem } from '../each-item.js';
import type { Pipeline } from '../steps/index.js';
import type { Layout, Levels, Placed } from './types.js';

/** Gives the nodes their boxes and draws the edges. */
export function* routeEdges(
  placed: Placed,
  steps: Pipeline,
): Steps<Placement<Levels> & { facts: Levels }> {
  const slid = steps.slideEnds(placed);
  yield;
  const thickness = steps.measureLevels(slid);
  const heights = steps.measureGaps(slid, thickness);
  const levels = yield* stage(steps.stackLevels(slid, thickness, heights), 0, 0.3);
  const boxes = steps.findBoxes(slid, levels);
  const ends = steps.findEnds(slid, levels, boxes);
  const layout: Layout = {
    levels,
    ends,
    drawEdge: steps.drawEdge,
    findNets: steps.findNets,
    ...slid,
  };
  yield 0.3;
  const isCurved = placed.settings.routing === 'spline' && canFitCurves(layout);
  const paths = yield* stage(isCurved ? steps.drawCurves(layout) : drawCourses(layout), 0.3, 1);
  const column = (name: 'x' | 'y' | 'width' | 'height'): Float64Array =>
    placed.graph.width.map((_, node) => boxes[node][name]);
  return {
    x: column('x'),
    y: column('y'),
    width: column('width'),
    height: column('height'),
    paths,
    ports: ends.ports,
    bands: levels.bands,
    facts: levels,
  };
}

function* drawCourses(layout: Layout): Steps<Sparse<Path>> {
  const { graph, settings, drawEdge } = layout;
  const paths = sparse<Path>(graph.edgeCount);
  yield* eachItem(graph.edgeCount, (edge) => {
    if (settings.routing !== 'none') paths[edge] = drawEdge(layout, edge);
    // A label has its room whether or not its edge is drawn.
    else if (graph.label?.[edge]) paths[edge] = { ...drawEdge(layout, edge), points: [] };
  });
  return paths;
}
