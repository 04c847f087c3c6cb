// Runs the algorithm on one graph: turned downwards, its loops set aside, its columns cut to fit.
import { connect, NO_SKETCH, type Connections, type Sketch } from '../edges/connect.js';
import { LayoutError, show } from '../errors.js';
import { isSideways } from '../geometry/sides.js';
import { rect, union } from '../geometry/helpers.js';
import type { Direction, Point, Routing } from '../geometry/types.js';
import { indices, sparse, type Graph, type Looped, type Sparse } from '../graph/graph.js';
import { pick, subgraph } from '../graph/subgraph.js';
import { findBundles } from '../edges/lanes.js';
import { inRanges, once, type Steps } from '../steps.js';
import { inputNodeOf, type Arrangement, type Job, type Part } from './job.js';
import { mapPath, mapRect, turn, turnAll, unturn, unturnGraph } from './turn.js';

export function* runPart(job: Job, whole: Graph, direction: Direction): Steps<Arrangement> {
  const { definition, settings } = job;
  const { loops } = definition.handles ?? {};
  const hasLoops = loops !== true && !whole.isPreorderTree && someLoop(whole);
  const isSeen = hasLoops && loops ? loops(whole, direction) : undefined;
  const isSetAside = (edge: number): boolean =>
    whole.source[edge] === whole.target[edge] && !isSeen?.(edge);
  const edges = hasLoops ? indices(whole.edgeCount).filter((edge) => !isSetAside(edge)) : undefined;
  const graph = edges ? subgraph(whole, indices(whole.nodeCount), edges) : whole;
  const downward = unturnGraph(graph, direction);
  if (edges) addLoopRoom(whole, downward, isSetAside, direction, settings.routing);

  const [x, y] = [new Float64Array(graph.nodeCount), new Float64Array(graph.nodeCount)];
  const placement = yield* definition.run(downward, settingsFor(job, graph, direction));
  checkPlaces(job, graph, placement?.x, placement?.y);
  const part: Part = { graph, direction, placement };
  job.parts.push(part);

  turnAll(placement, { x, y }, direction);
  const sized = isSideways(direction)
    ? [placement.height, placement.width]
    : [placement.width, placement.height];
  const [width, height] = [whole.width, whole.height].map((given, axis) =>
    whole.group
      ? given.map((size, node) => (whole.group?.[node] && sized[axis]?.[node]) ?? size)
      : given,
  );
  const connections = (): Connections => {
    const localOf = edges && new Map(Array.from(edges, (edge, local) => [edge, local]));
    const local = (edge: number): number => (localOf ? (localOf.get(edge) ?? -1) : edge);
    const sketch: Sketch = {
      kind: (edge) => (local(edge) < 0 ? undefined : kindOf(part, local(edge))),
      path: (edge) => mapPath(pathOf(part, local(edge)), (point) => turn(point, direction)),
    };
    const style = {
      routing: settings.routing,
      directionOf: () => direction,
      flows: definition.flows,
    };
    const ports = placement.ports?.map((list) => list?.map((at) => at && turn(at, direction)));
    return connect(whole, { x, y, width, height, ports }, sketch, style);
  };
  const kept = once(connections);
  return {
    x,
    y,
    width,
    height,
    bounds: () =>
      (placement.bands ?? [])
        .map((band) => mapRect(band, (point) => turn(point, direction)))
        .reduce(union, connections().bounds()),
    path: (edge) => kept().path(edge),
  };
}

export const kindOf = ({ placement }: Part, edge: number): ReturnType<Sketch['kind']> =>
  placement.paths?.[edge] ? 'drawn' : placement.lazyPath && 'lazy';

export const pathOf = ({ placement }: Part, edge: number): ReturnType<Sketch['path']> =>
  (placement.paths?.[edge] ?? placement.lazyPath?.(edge)) as ReturnType<Sketch['path']>;

function someLoop({ source, target, edgeCount }: Graph): boolean {
  for (let edge = 0; edge < edgeCount; edge++) if (source[edge] === target[edge]) return true;
  return false;
}

/** Draws each node's loops around it alone, and widens the node, evenly, by what they take. */
function addLoopRoom(
  whole: Graph,
  downward: Graph,
  isSetAside: (edge: number) => boolean,
  direction: Direction,
  routing: Routing,
): void {
  const looped = (downward.looped = sparse<Looped>(whole.nodeCount));
  const localOf = new Int32Array(whole.nodeCount);
  for (const loops of findBundles(whole, isSetAside)) {
    const node = whole.source[loops[0]];
    const alone = subgraph(whole, Int32Array.of(node), Int32Array.from(loops), localOf);
    const boxes = { ...alone, x: Float64Array.of(0), y: Float64Array.of(0), ports: undefined };
    const around = connect(alone, boxes, NO_SKETCH, {
      routing,
      directionOf: () => direction,
    }).bounds();
    const a = unturn({ x: around.left, y: around.top }, direction);
    const b = unturn({ x: around.right, y: around.bottom }, direction);
    const room = rect(a.x, Math.min(a.y, b.y), b.x, Math.max(a.y, b.y));
    looped[node] = { size: { width: downward.width[node], height: downward.height[node] }, room };
    downward.width[node] = 2 * Math.max(-room.left, room.right);
    downward.height[node] = 2 * Math.max(-room.top, room.bottom);
  }
}

/** The settings for one part of the graph: its direction, and its share of each column. */
export function settingsFor(job: Job, graph: Graph, direction: Direction): Job['settings'] {
  const settings = { ...job.settings, direction } as Job['settings'] & Record<string, unknown>;
  for (const [name, { column }] of Object.entries(job.definition.options ?? {})) {
    let values = settings[name] as ArrayLike<unknown> | undefined;
    if (!column || !values) continue;
    const chosen = column === 'edge' ? graph.inputEdge : graph.inputNode;
    if (chosen) values = pick(values, chosen);
    settings[name] =
      column === 'point'
        ? (values as Sparse<Point>).map((at) => at && unturn(at, direction))
        : values;
  }
  return settings;
}

function checkPlaces(job: Job, graph: Graph, x?: Float64Array, y?: Float64Array): void {
  let node = 0;
  inRanges(graph.nodeCount, (_, to) => {
    if (x && y) while (node < to && Number.isFinite(x[node] + y[node])) node++;
  });
  if (node === graph.nodeCount && x?.length === node && y?.length === node) return;
  throw new LayoutError(
    'invalid-layout',
    `${job.definition.name} gave node ${show(job.model.ids()[inputNodeOf(graph, node)])} no finite ` +
      'position; its run must return an x and a y for every node.',
  );
}
