// The last look at a whole drawing: edges are led round what is in their way, and labels moved to
// where they are clear.
import { connect } from '../../edges/connect.js';
import { advance, rect, union } from '../../geometry/helpers.js';
import type { Point, Rect } from '../../geometry/types.js';
import { shiftBoxes } from '../../graph/boxes.js';
import type { Path } from '../../graph/graph.js';
import { keepsFrame } from '../../layout/kernel.js';
import type { Feature, Frame, Job, Outcome } from '../../layout/pipeline.js';
import { mapPath, mapRect } from '../../layout/turn.js';
import type { Steps } from '../../steps.js';
import { placeSideLabels } from '../side-labels/place.js';
import { findClutter, type Clutter } from './clutter.js';
import { placeLabels } from './place-labels.js';
import { upright, type Turned } from './turned.js';

/** Gives what replaces some of the paths of a drawing, or nothing if none can need it. */
export type Detours = (
  job: Job,
  frame: Frame,
) => ((clutter: Clutter, paths: Path[]) => Steps<void>) | undefined;

/** How a layout of ours says that its flat drawings need no look. It is no part of the API. */
export interface ClearByDesign {
  isClear?(settings: Job['settings']): boolean;
}

export const clearing = (detours?: Detours): Feature => ({
  join: (job, inner) => ({
    *draw(frame) {
      const outcome = yield* inner.draw(frame);
      const { boxes } = outcome;
      const { graph } = job.model;
      const boundingBox = job.settings.boundingBox as Rect | undefined;
      const isAsPlaced = !boundingBox && !inner.move && !graph.parent;
      const isClear = isAsPlaced && (job.definition as ClearByDesign).isClear?.(job.settings);
      const hasSideLabels = !!inner.describeRoute;
      if (isClear && !hasSideLabels) return outcome;
      const sketch = job.steps.sketch(graph, boxes);
      // A layout that keeps the caller's places keeps the places of the labels that it drew too.
      const sizes = graph.label?.map((size, edge) =>
        job.definition.handles?.frame && sketch.kind(edge) ? undefined : size,
      );
      const lead = isClear ? undefined : detours?.(job, boxes);
      if (!sizes?.some(Boolean) && !lead && !hasSideLabels) return outcome;

      const drawn: Path[] = [];
      for (let edge = 0; edge < graph.edgeCount; edge++) {
        drawn.push(outcome.path(edge));
        if (edge % 64 === 63) yield;
      }
      const paths = [...drawn];
      const survey = (): Steps<Clutter> =>
        findClutter(graph, boxes, paths, boundingBox && outcome.bounds);
      if (lead) yield* lead(yield* survey(), paths);
      if (sizes || hasSideLabels) {
        const clutter = yield* survey();
        graph.label?.forEach((size, edge) => {
          const { label } = paths[edge];
          if (size && label && !sizes?.[edge]) clutter.addBlock(label, size);
        });
        // These have the least choice, so they go first.
        if (hasSideLabels) boxes.sideLabels = yield* placeSideLabels(job, clutter, boxes, paths);
        if (sizes) yield* placeLabels(clutter, sizes, paths);
      }
      if (!hasSideLabels && paths.every((path, edge) => path === drawn[edge])) return outcome;
      return withPaths(job, outcome, paths, !inner.move && (!!boundingBox || !keepsFrame(job)));
    },
  }),
});

/** The outcome with other paths. If it `mayShift`, it keeps its corner, or its middle in a bounding box. */
function withPaths(job: Job, outcome: Outcome, paths: Path[], mayShift: boolean): Outcome {
  const { boxes, bands = [] } = outcome;
  const sketch = {
    kind: () => 'drawn' as const,
    path: (edge: number) => ({ ...paths[edge], attached: true }),
  };
  const sideLabels = Object.values(boxes.sideLabels ?? {})
    .flat()
    .filter(Boolean) as Turned[];
  const { left, top, width, height } = [
    ...bands,
    ...sideLabels.map((label) => upright(label)),
  ].reduce<Rect>(
    union,
    connect([], job.model.graph, boxes, sketch, { ...job.style, routing: 'polyline' }).bounds(),
  );
  const [was, share] = [outcome.bounds, job.settings.boundingBox ? 0.5 : 0];
  const x = mayShift ? was.left + share * (was.width - width) : left;
  const y = mayShift ? was.top + share * (was.height - height) : top;
  const shift = (point: Point): Point => advance(point, { x: x - left, y: y - top });
  shiftBoxes(boxes, x - left, y - top);
  for (const label of sideLabels) Object.assign(label, shift(label));
  return {
    boxes,
    bounds: rect(x, y, x + width, y + height),
    bands: bands.map((band) => ({ ...band, ...mapRect(band, shift) })),
    path: (edge) => mapPath(paths[edge], shift),
  };
}
