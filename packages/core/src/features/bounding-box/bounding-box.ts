// `boundingBox`: stretches positions, but not sizes, to fill a rectangle.
import { center, rect, toRect } from '../../geometry/helpers.js';
import type { Box, Point, Rect } from '../../geometry/types.js';
import { shiftBoxes } from '../../graph/boxes.js';
import type { Graph } from '../../graph/graph.js';
import { isCoordinate, isLength, isPoint } from '../../input/fields.js';
import type { Feature, Frame } from '../../layout/pipeline.js';
import { refuseOption, type Option } from '../../options/option.js';
import { fitGroups } from '../groups/fit.js';

const boxOption: Option<unknown, Rect | undefined> = {
  resolve(given, name) {
    if (given === undefined) return undefined;
    const { left, top, right, bottom, width, height } = (
      isPoint(given) && !('left' in given) ? toRect(given as Box) : Object(given)
    ) as Rect;
    const area = rect(left, top, right ?? left + width, bottom ?? top + height);
    return [left, top].every(isCoordinate) && [area.width, area.height].every(isLength)
      ? area
      : refuseOption(name, given, '{ left, top, width, height } or { left, top, right, bottom }');
  },
};

export const boundingBox: Feature<{ boundingBox: typeof boxOption }> = {
  options: { boundingBox: boxOption },
  join(job) {
    const box = job.settings.boundingBox;
    return (
      box && {
        position(frame) {
          const { x, y } = center(box);
          if (frame.x.length === 0) return rect(x, y, x, y);
          stretch(job.model.graph, frame, box, () => job.steps.measure(frame));
          return undefined;
        },
      }
    );
  },
};

/** Finds each axis's scale by the secant method: the bounds grow with it, but nodes do not. */
function stretch(graph: Graph, frame: Frame, box: Rect, measure: () => Rect): void {
  const [x, y, width, height] = [frame.x, frame.y, frame.width, frame.height].map((all) =>
    all.slice(),
  );
  const apply = (scale: Point): Rect => {
    frame.scale = scale;
    for (let node = 0; node < graph.nodeCount; node++) {
      frame.x[node] = x[node] * scale.x;
      frame.y[node] = y[node] * scale.y;
      if (!graph.group?.[node]) continue;
      frame.width[node] = Math.max(width[node] * scale.x, graph.width[node]);
      frame.height[node] = Math.max(height[node] * scale.y, graph.height[node]);
    }
    frame.isDisturbed = Math.min(scale.x, scale.y) < 1 && !!graph.parent;
    if (frame.isDisturbed) fitGroups(graph, frame, () => false);
    return measure();
  };
  let [before, boundsBefore] = [{ x: 2, y: 2 }, apply({ x: 2, y: 2 })];
  let bounds = apply({ x: 1, y: 1 });
  for (let round = 0; round < 12; round++) {
    const now = frame.scale as Point;
    const next = (axis: 'x' | 'y', size: 'width' | 'height'): number => {
      const slope = (bounds[size] - boundsBefore[size]) / (now[axis] - before[axis]);
      const error = box[size] - bounds[size];
      if (Math.abs(error) < 1e-9) return now[axis];
      // Where the largest node alone sets the size, a small stretch changes nothing: try a large one.
      if (!(slope > 1e-9))
        return error > 0 && round < 6 && now[axis] !== before[axis] ? now[axis] * 4 : now[axis];
      return Math.max(1e-9, now[axis] + error / slope);
    };
    const scale = { x: next('x', 'width'), y: next('y', 'height') };
    if (scale.x === now.x && scale.y === now.y) break;
    [before, boundsBefore, bounds] = [now, bounds, apply(scale)];
  }
  shiftBoxes(frame, center(box).x - center(bounds).x, center(box).y - center(bounds).y);
}
