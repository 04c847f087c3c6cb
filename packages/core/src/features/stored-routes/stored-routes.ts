// The routes of a stored drawing, which a layout that keeps the nodes' places may keep too.
import type { Path } from '../../graph/graph.js';
import { arePoints, isPoint, refuseFor } from '../../input/fields.js';
import type { Fields, Refuse } from '../../input/model.js';
import type { Feature } from '../../layout/pipeline.js';

export const routeFields: Fields = {
  afterEdges(model, drawing) {
    if (!drawing) return;
    const edges = model.edges() as Record<string, unknown>[];
    model.graph.stored = edges.map((fields, edge) =>
      readRoute(fields, refuseFor(model, 'edge', edge)),
    );
  },
};

export const storedRoutes: Feature = { fields: routeFields };

function readRoute(fields: Record<string, unknown>, refuse: Refuse): Path | undefined {
  const { points, label } = fields;
  if (points == null) return undefined;
  const junctions = fields.junctions ?? undefined;
  if (junctions !== undefined && !arePoints(junctions))
    return refuse('junctions', junctions, 'an array of { x, y }');
  const curve = fields.curve ?? 'line';
  if (
    arePoints(points) &&
    (curve === 'line' || (curve === 'bezier' && points.length % 3 === 1)) &&
    points.length !== 1
  ) {
    return { curve, points, label: isPoint(label) ? label : undefined, junctions };
  }
  const wanted = 'a "line" of two or more { x, y }, or a "bezier" of 3k + 1';
  return refuse('route', { curve, points }, wanted);
}
