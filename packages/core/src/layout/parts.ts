// A *part* is one run of the algorithm. It keeps the algorithm's own coordinates, so that its paths
// and rectangles can be carried to wherever its nodes end up.
import { connect, type Connections } from '../edges/connect.js';
import type { Sketch } from '../edges/types.js';
import { LayoutError } from '../errors.js';
import type { Direction, Point } from '../geometry/types.js';
import { emptyBoxes } from '../graph/boxes.js';
import type { Graph, Path, Sparse } from '../graph/graph.js';
import { inputEdgeOf, inputNodeOf, pick } from '../graph/subgraph.js';
import { nodeName } from '../input/fields.js';
import { inRanges, once, type Steps } from '../steps.js';
import type { Arrangement, Frame, Job, Part } from './pipeline.js';
import { mapPath, mapRect, turn, turnAll, unturn } from './turn.js';
import type { PartFacts, Placement } from './types.js';

/** Runs the algorithm on a graph, and turns what it makes to the direction. */
export function* runPart(job: Job, graph: Graph, direction: Direction): Steps<Arrangement> {
  const style = { ...job.style, directionOf: () => direction, restyle: undefined };
  const connections = (): Connections =>
    connect(job.features, graph, arranged, sketchOf(job, graph), style);
  const kept = once(connections);
  const arranged: Arrangement = {
    ...emptyBoxes(graph),
    bounds: () => connections().bounds(),
    path: (edge) => kept().path(edge),
  };
  if (graph.nodeCount === 0) return arranged;

  const downward = job.steps.prepare(graph, direction);
  const placement = yield* job.definition.run(downward, settingsFor(job, downward, direction));
  checkPlaces(job, graph, placement);
  addPart(job, { graph: downward, direction, placement });
  turnAll(placement, arranged, direction);
  return arranged;
}

export function addPart(job: Job, part: Part): void {
  const place = job.parts.push(part);
  const { inputEdge } = part.graph;
  if (!inputEdge) return;
  const partOf = (job.partOf ??= new Int32Array(job.model.graph.edgeCount));
  const localOf = (job.localOf ??= partOf.slice());
  inputEdge.forEach((edge, local) => {
    partOf[edge] = place;
    localOf[edge] = local;
  });
}

/** The part that has an edge of the input, if any does, and the edge's index there. */
export const partWith = ({ parts, partOf }: Job, edge: number): Part | undefined =>
  parts[partOf ? partOf[edge] - 1 : 0];
export const localEdgeOf = ({ localOf }: Job, edge: number): number => localOf?.[edge] ?? edge;

/** The settings for one part of the graph: its direction, and its share of each column. */
export function settingsFor(job: Job, graph: Graph, direction: Direction): Job['settings'] {
  const settings: Job['settings'] = { ...job.settings, direction };
  const { options = {} } = job.definition;
  for (const name in options) {
    const { column } = options[name];
    let values = column && (settings[name] as ArrayLike<unknown> | undefined);
    if (!values) continue;
    const chosen = column === 'edge' ? graph.inputEdge : graph.inputNode;
    if (chosen) values = pick(values, chosen);
    settings[name] =
      column === 'point'
        ? (values as Sparse<Point>).map((at) => at && unturn(at, direction))
        : values;
  }
  return settings;
}

function checkPlaces({ definition, model }: Job, graph: Graph, placed?: Placement<unknown>): void {
  const { x, y } = placed ?? {};
  let node = 0;
  inRanges(graph.nodeCount, (_, to) => {
    if (x && y) while (node < to && Number.isFinite(x[node] + y[node])) node++;
  });
  if (node === graph.nodeCount && x?.length === node && y?.length === node) return;
  throw new LayoutError(
    'invalid-layout',
    `${definition.name} gave ${nodeName(model, inputNodeOf(graph, node))} no finite position; give each an x and a y.`,
  );
}

/** Maps a part's own coordinates to the drawing's, going by where one of its nodes is now. */
export function mapperOf(part: Part, anchor: number, frame: Frame): (point: Point) => Point {
  const { graph, placement, direction } = part;
  const { scale = { x: 1, y: 1 } } = frame;
  const was = turn({ x: placement.x[anchor], y: placement.y[anchor] }, direction);
  const dx = frame.x[inputNodeOf(graph, anchor)] - was.x * scale.x;
  const dy = frame.y[inputNodeOf(graph, anchor)] - was.y * scale.y;
  return (point) => {
    const { x, y } = turn(point, direction);
    return { x: x * scale.x + dx, y: y * scale.y + dy };
  };
}

/** The algorithm's paths for a graph's edges: in the whole drawing's `frame`, or else only turned. */
export function sketchOf(job: Job, graph: Graph, frame?: Frame): Sketch {
  const only = job.partOf ? undefined : job.parts[0]?.placement;
  return {
    isAllLazy: !!only?.lazyPath && !only.paths,
    kind(own) {
      const edge = inputEdgeOf(graph, own);
      const placement = partWith(job, edge)?.placement;
      return placement?.paths?.[localEdgeOf(job, edge)] ? 'drawn' : placement?.lazyPath && 'lazy';
    },
    path(own) {
      const edge = inputEdgeOf(graph, own);
      const part = partWith(job, edge) as Part;
      const local = localEdgeOf(job, edge);
      return mapPath(
        (part.placement.paths?.[local] ?? part.placement.lazyPath?.(local)) as Path,
        frame
          ? mapperOf(part, part.graph.source[local], frame)
          : (point) => turn(point, part.direction),
      );
    },
  };
}

/** A part as `info` sees it. It is mapped by a node that was neither pinned nor fitted around others. */
export function factsOf({ model }: Job, part: Part, frame: Frame): PartFacts<unknown> {
  const { fixed, group } = model.graph;
  const inputNode = (node: number): number => inputNodeOf(part.graph, node);
  const anchor = part.placement.x.findIndex(
    (_, node) => !fixed?.[inputNode(node)] && !group?.[inputNode(node)],
  );
  const map = mapperOf(part, Math.max(0, anchor), frame);
  return {
    facts: part.placement.facts,
    inputNode,
    inputEdge: (edge) => inputEdgeOf(part.graph, edge),
    toDrawing: (area) => mapRect(area, map),
  };
}
