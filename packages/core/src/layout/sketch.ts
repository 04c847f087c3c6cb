// Carries each part's paths and rectangles to where the part's nodes have ended up.
import { atBothEnds, moveStart } from '../edges/clip.js';
import type { Sketch } from '../edges/connect.js';
import { boxOf, type Boxes } from '../edges/terminals.js';
import { EPSILON, simplify } from '../geometry/curves.js';
import { advance, distance } from '../geometry/helpers.js';
import type { Band, Point } from '../geometry/types.js';
import { NONE, sparse, type Graph, type Sparse } from '../graph/graph.js';
import { inputEdgeOf, inputNodeOf, type Job, type Part } from './job.js';
import { kindOf, pathOf } from './run-part.js';
import { mapPath, mapRect, turn } from './turn.js';
import type { PartFacts } from './types.js';

/** The final boxes, and what has been done to them since the parts were arranged. */
export interface Frame extends Boxes {
  /** How far positions were stretched to fill a bounding box. */
  scale: Point;
  /** Some nodes were moved one by one, so a path between them may no longer fit. */
  isDisturbed?: boolean;
}

const placeIn = ({ placement, direction }: Part, node: number): Point =>
  turn({ x: placement.x[node], y: placement.y[node] }, direction);

/** Maps the part's own coordinates to the drawing's, going by where one of its nodes is now. */
function mapperOf(part: Part, anchor: number, frame: Frame): (point: Point) => Point {
  const [was, now] = [placeIn(part, anchor), boxOf(frame, inputNodeOf(part.graph, anchor))];
  const [dx, dy] = [now.x - was.x * frame.scale.x, now.y - was.y * frame.scale.y];
  return (point) => {
    const { x, y } = turn(point, part.direction);
    return { x: x * frame.scale.x + dx, y: y * frame.scale.y + dy };
  };
}

/** `whole` is the input's graph, or one with other ends to its edges. */
export function sketchOf({ parts, settings, definition }: Job, frame: Frame, whole: Graph): Sketch {
  const isOnePart = parts.length === 1 && !parts[0].graph.inputEdge;
  const partOf = new Int32Array(isOnePart ? 0 : whole.edgeCount).fill(NONE);
  const localOf = partOf.slice();
  parts.forEach(({ graph }, part) =>
    graph.inputEdge?.forEach((edge, local) => {
      partOf[edge] = part;
      localOf[edge] = local;
    }),
  );

  const { boundingBox, transform, include } = settings;
  const isInPlace =
    isOnePart &&
    definition.handles?.frame &&
    !boundingBox &&
    !transform &&
    !include &&
    !whole.fixed;

  const stillFits = (part: Part, edge: number): boolean => {
    const [from, to] = [part.graph.source[edge], part.graph.target[edge]];
    const expected = mapperOf(
      part,
      from,
      frame,
    )({ x: part.placement.x[to], y: part.placement.y[to] });
    return distance(expected, boxOf(frame, inputNodeOf(part.graph, to))) < 1e3 * EPSILON;
  };

  return {
    get isAllLazy() {
      return (
        isOnePart &&
        !frame.isDisturbed &&
        !parts[0].placement.paths &&
        !!parts[0].placement.lazyPath
      );
    },
    kind(edge) {
      const part = isOnePart ? parts[0] : parts[partOf[edge]];
      const local = isOnePart ? edge : localOf[edge];
      const kind = part && kindOf(part, local);
      return kind && frame.isDisturbed && !stillFits(part, local) ? undefined : kind;
    },
    path(edge) {
      const [part, local] = isOnePart ? [parts[0], edge] : [parts[partOf[edge]], localOf[edge]];
      if (isInPlace) return mapPath(pathOf(part, local), (point) => point);
      const ends = [part.graph.source[local], part.graph.target[local]];
      const path = mapPath(pathOf(part, local), mapperOf(part, ends[0], frame));
      const { scale } = frame;
      const isPlain = scale.x === 1 && scale.y === 1 && !whole.group;
      if (isPlain || path.points.length === 0) return path;
      let wasMoved = false;
      atBothEnds(path, (end) => {
        const node = (end ? whole.target : whole.source)[edge];
        const box = boxOf(frame, node);
        let to: Point = { x: box.x, y: box.y };
        if (node !== inputNodeOf(part.graph, ends[end])) {
          // The layout saw only the closed group around this end.
          path.attached = false;
        } else if ((scale.x !== 1 || scale.y !== 1) && !whole.group?.[node]) {
          // Nodes keep their size under a stretch, so ends keep their distance from the centre.
          const { x, y } = path.points[0];
          to = advance(to, { x: (x - box.x) / scale.x, y: (y - box.y) / scale.y });
        } else return;
        moveStart(path, to, settings.routing === 'orthogonal');
        wasMoved = true;
      });
      return wasMoved && path.curve === 'line' ? { ...path, points: simplify(path.points) } : path;
    },
  };
}

/** By node of the input: where layouts have put its ports. */
export function placedPorts({ parts, model }: Job): Boxes['ports'] {
  if (!model.graph.ports) return undefined;
  const all = sparse<Sparse<Point>>(model.graph.nodeCount);
  for (const { graph, placement, direction } of parts) {
    placement.ports?.forEach((ports, node) => {
      all[inputNodeOf(graph, node)] = ports?.map((at) => at && turn(at, direction));
    });
  }
  return all;
}

/** Maps a part as a whole, going by a node that was neither pinned nor fitted around others. */
function partMapperOf({ model }: Job, part: Part, frame: Frame): (point: Point) => Point {
  const { fixed, group } = model.graph;
  const anchor = part.placement.x.findIndex((_, local) => {
    const node = inputNodeOf(part.graph, local);
    return !fixed?.[node] && !group?.[node];
  });
  return mapperOf(part, Math.max(0, anchor), frame);
}

/** The bands of all parts, where those are now. */
export const placedBands = (job: Job, frame: Frame): Band[] =>
  job.parts.flatMap((part) => {
    const { bands } = part.placement;
    if (!bands) return [];
    const map = partMapperOf(job, part, frame);
    return bands.map((band) => ({ kind: band.kind, label: band.label, ...mapRect(band, map) }));
  });

export function factsOf(job: Job, part: Part, frame: Frame, facts: unknown): PartFacts<unknown> {
  const map = partMapperOf(job, part, frame);
  return {
    facts,
    inputNode: (node) => inputNodeOf(part.graph, node),
    inputEdge: (edge) => inputEdgeOf(part.graph, edge),
    toDrawing: (area) => mapRect(area, map),
  };
}
