// Some things move nodes after the forces, in ways that cannot be undone and that spoil their marks:
// a `boundingBox`, fixed nodes in closed groups, and other layouts in groups. With those, the graph is
// also drawn afresh, which shows whether anything at all has changed. If the earlier drawing is that
// one, or is sealed with its hash, it is given back as it is. A seal is a mark on the bounds.
import type { DrawingEdge, DrawingNode, Rect } from '@espalier/core';
import { startJob, type Feature, type Outcome } from '@espalier/core/internal/slim';
import { rect } from '@espalier/core/internal/geometry';
import {
  earlierOption,
  inSlices,
  stage,
  type Earlier,
  type Option,
  type Steps,
} from '@espalier/core/toolkit';
import { earlierBoxes } from './earlier.js';
import { mix, offsetOf } from './marks.js';

const GRAIN = 2 ** -22;

/** `previous` with its edges, where it takes this to repeat it. */
const drawing: Option<never, Partial<Earlier> | undefined> = {
  isDerived: true,
  resolve(_given, name, model, given) {
    const { fixed, parent } = model.graph;
    const isSpoilt = given.boundingBox ?? (parent && (fixed ?? given.groupLayout));
    // A transform is the caller's to call, once for each node.
    if (!given.previous || !isSpoilt || given.transform) return undefined;
    try {
      return earlierOption.resolve(given.previous, name, model, given);
    } catch {
      // Places without routes are a start, though not a drawing to repeat.
      return {};
    }
  },
};

export const repeat: Feature<{ drawing: typeof drawing }> = {
  options: { drawing },
  join(job, inner) {
    const { model, given, settings } = job;
    if (!settings.drawing) return undefined;
    const { edgeCount } = model.graph;
    let [key, same]: [number, Outcome?] = [0];
    return {
      *arrange(graph) {
        const { steps } = startJob(job, {
          model,
          given,
          settings: { ...settings, previous: undefined, drawing: undefined },
        });
        const fresh = yield* stage(
          steps.draw({ ...(yield* stage(steps.arrange(graph), 0, 0.4)) }),
          0.4,
          0.5,
        );
        key = yield* hashOf(fresh, edgeCount);
        const earlier = outcomeOf(settings.drawing);
        if (earlier) {
          const hash = yield* hashOf(earlier, edgeCount);
          const { right, bottom } = seal(earlier.bounds, hash ^ key);
          if (hash === key) same = fresh;
          else if (right === earlier.bounds.right && bottom === earlier.bounds.bottom)
            same = earlier;
        }
        return yield* stage(inner.arrange(graph), 0.5, 1);
      },
      *draw(frame) {
        if (same) return { ...same, boxes: { ...frame, ...same.boxes } };
        const outcome = yield* inner.draw(frame);
        const hash = yield* hashOf(outcome, edgeCount);
        return hash === key ? outcome : { ...outcome, bounds: seal(outcome.bounds, hash ^ key) };
      },
    };
  },
};

/** Nothing, unless it has just the nodes and edges of the graph at hand. */
function outcomeOf({ drawing, nodes = [], edges = [] }: Partial<Earlier> = {}):
  Outcome | undefined {
  const isWhole = (found: unknown[], all?: (DrawingNode | DrawingEdge)[]): boolean =>
    found.length === all?.length && found.every(Boolean);
  if (!drawing?.bounds || !isWhole(nodes, drawing.nodes) || !isWhole(edges, drawing.edges))
    return undefined;
  const { bounds, bands } = drawing;
  const ports = nodes.map((node) =>
    node?.ports?.map(({ x, y }) => ({ x: x - node.x, y: y - node.y })),
  );
  return {
    boxes: { ...earlierBoxes(nodes, 'down'), ports },
    bounds: { ...bounds },
    bands,
    path: (edge) => edges[edge] as DrawingEdge,
  };
}

function* hashOf(
  { boxes: { x, y, width, height }, path }: Outcome,
  edgeCount: number,
): Steps<number> {
  let hash = [x, y, width, height].reduce((all, column) => column.reduce(mix, all), 1);
  yield* inSlices(edgeCount, (from, to) => {
    for (let edge = from; edge < to; edge++) {
      const { points, label } = path(edge);
      for (const at of [...points, label]) hash = mix(mix(hash, at?.x), at?.y);
    }
  });
  return hash;
}

function seal({ left, top, right, bottom }: Rect, hash: number): Rect {
  const [x, y] = [right, bottom].map(
    (at, side) => (Math.floor(at / GRAIN) + offsetOf(hash, side)) * GRAIN,
  );
  return rect(left, top, x, y);
}
