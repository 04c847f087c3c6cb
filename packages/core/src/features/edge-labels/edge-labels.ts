// An edge's `label`. One that the layout has not placed stands beside the middle of its edge.
import { flatten, pointAlong } from '../../geometry/curves.js';
import { advance, between, heading, spanAlong } from '../../geometry/helpers.js';
import type { Point, Size } from '../../geometry/types.js';
import { boxOf } from '../../graph/boxes.js';
import type { Feature } from '../../layout/pipeline.js';
import { labelFields } from './read.js';

export const edgeLabels: Feature = {
  fields: labelFields,
  edges(steps) {
    const { graph, boxes, sketch, style } = steps;
    const { source, target, label: sizeOf } = graph;
    if (!sizeOf) return;
    steps.label = (path, { edge, lane, path: drawn }) => {
      const size = sizeOf[edge];
      if (!size || path.label) return;
      const ends = [boxOf(boxes, source[edge]), boxOf(boxes, target[edge])];
      if (style.routing === 'none') {
        path.label = (sketch.kind(edge) === 'drawn' && drawn?.label) || between(ends[0], ends[1]);
        return;
      }
      const away = source[edge] === target[edge] ? ends[0] : undefined;
      const line = path.points.length > 0 ? flatten(path) : ends;
      path.label = besideMiddle(line, size, lane?.across, away);
    };
    steps.stickOut.push((edge) => sizeOf[edge]);
  },
};

/** The centre for a label that stands beside the middle of a line, towards `across`. */
function besideMiddle(line: Point[], label: Size, across = { x: 1, y: -0.5 }, away?: Point): Point {
  const [middle, way] = pointAlong(line, 0.5);
  if (away) across = heading(away, middle);
  const sign = way.y * across.x < way.x * across.y ? -1 : 1;
  const normal = { x: way.y * sign, y: -way.x * sign };
  return advance(middle, normal, spanAlong(label, normal) / 2 + 3);
}
