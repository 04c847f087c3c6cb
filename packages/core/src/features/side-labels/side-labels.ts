// *Side labels*: those at the ends of an edge, and outside a node. This feature reads them, keeps
// their room and hands them to the result. `clearing` places them, once the edges are final.
import { advance, union } from '../../geometry/helpers.js';
import type { Box, Rect } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import type { Sparse } from '../../graph/graph.js';
import type { Feature } from '../../layout/pipeline.js';
import type { Option } from '../../options/option.js';
import type { OutsideLabel } from '../../result/drawing.js';
import { upright } from '../clearing/turned.js';
import { allHomes, findHomes, labellingOf } from './homes.js';
import { labelOption } from './options.js';
import { KINDS, sideLabelFields } from './read.js';
import { roomMaker, spaceForDots } from './room.js';

const hasDefaultSpacing: Option<never, boolean> = {
  isDerived: true,
  resolve: (_given, _name, _model, { nodeSpacing }) => nodeSpacing === undefined,
};

export const sideLabels: Feature = {
  fields: sideLabelFields,
  options: {
    sourceLabel: labelOption,
    targetLabel: labelOption,
    outsideLabel: labelOption,
    hasDefaultSpacing,
  },
  join(job, inner) {
    const labels = job.model.graph.sideLabels;
    if (!KINDS.some((kind) => labels?.[kind])) return undefined;
    const addRoom = roomMaker(job);
    if (labellingOf(job)) spaceForDots(job);
    return {
      prepare(graph, direction) {
        const downward = inner.prepare(graph, direction);
        return job.definition.handles?.frame ? downward : addRoom(downward, direction);
      },
      *place(graph, direction) {
        const arranged = yield* inner.place(graph, direction);
        if (graph.nodeCount === 0) return arranged;
        const part = job.parts[job.parts.length - 1];
        const homes = (part.homes = findHomes(job, part, arranged));
        return { ...arranged, bounds: () => around(arranged.bounds(), homes, arranged) };
      },
      measure: (frame) => around(inner.measure(frame), allHomes(job), frame),
      describe(drawn, node, boxes) {
        inner.describe?.(drawn, node, boxes);
        const label = boxes.sideLabels?.outsideLabel?.[node];
        if (label) drawn.outsideLabel = { ...label } as OutsideLabel;
      },
      describeRoute(route, edge, boxes) {
        for (const kind of ['sourceLabel', 'targetLabel'] as const) {
          const label = boxes.sideLabels?.[kind]?.[edge];
          if (label) route[kind] = { ...label } as Box;
        }
      },
      handOn: (graph, boxes) => ({ ...inner.handOn(graph, boxes), sideLabels: boxes.sideLabels }),
    };
  },
};

/** The bounds, widened for the homes of the nodes that have a place. */
const around = (bounds: Rect, homes: Sparse<OutsideLabel>, boxes: Boxes): Rect =>
  homes.reduce<Rect>(
    (all, home, node) =>
      home && !Number.isNaN(boxes.x[node])
        ? union(all, { ...upright(home), ...advance(home, boxOf(boxes, node)) })
        : all,
    bounds,
  );
