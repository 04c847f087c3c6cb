// A group is *closed* when its inside is laid out alone, after which it is a node of that size. The
// inside of a closed group, or the outside of them all, is a *scope*. A layout that handles groups
// closes only those with a layout or direction of their own.
import type { Boxes } from '../edges/terminals.js';
import { center } from '../geometry/helpers.js';
import type { Direction } from '../geometry/types.js';
import { bucket, itemsOf, NONE, sparse, type Graph, type Sparse } from '../graph/graph.js';
import { nesting } from '../graph/nesting.js';
import { subgraph } from '../graph/subgraph.js';
import { refuseOption } from '../options/option.js';
import type { InnerLayout } from '../options/types.js';
import { stage, type Steps } from '../steps.js';
import { arrangeComponents } from './arrange-components.js';
import { runInnerLayout } from './inner-layout.js';
import { copyBoxes, emptyBoxes, inputNodeOf, withEnds, type Job } from './job.js';

interface Scopes {
  /** Groups before their members. */
  order: Int32Array;
  /** By node: the nearest closed group around it, or `NONE`. */
  scopeOf: Int32Array;
  isClosed: Uint8Array;
  /** By group, for its inside. */
  directionIn: Direction[];
  layoutIn: Sparse<InnerLayout<unknown, unknown>>;
}

/** The least gap that an edge between a group and its member has to be seen in. */
const INNER_EDGE_ROOM = 24;

/** The padding that a closed group gains for each edge that `finish` may route in it, and in all. */
const TRACK_ROOM = 5;
const MOST_TRACK_ROOM = 40;

/** Lays out a graph with any groups, innermost scope first, in one coordinate frame. */
export function* arrangeGroups(job: Job, graph: Graph): Steps<Boxes> {
  const { direction } = job.settings;
  if (!graph.parent) return yield* arrangeComponents(job, graph, direction);
  const scopes = findScopes(job, graph, graph.parent);
  const { order, scopeOf, isClosed, directionIn, layoutIn } = scopes;
  const outermost = graph.nodeCount;
  const boxes = emptyBoxes(graph);
  const { lifted, scopeOfEdge, extraPadding } = liftEdges(graph, scopeOf);
  const entering = job.definition.finish && countEntering(graph, lifted, scopes);
  Object.assign(lifted, { width: boxes.width, height: boxes.height });
  lifted.group = graph.group?.map((group, node) => (isClosed[node] ? undefined : group));
  const nodesIn = bucket(
    scopeOf.map((scope) => (scope === NONE ? outermost : scope)),
    outermost + 1,
  );
  const edgesIn = bucket(scopeOfEdge, outermost + 1);
  const localOf = new Int32Array(graph.nodeCount);

  let done = 0;
  for (const scope of [...order.filter((node) => isClosed[node]).reverse(), outermost]) {
    const members = itemsOf(nodesIn, scope);
    if (members.length === 0) continue;
    if (job.definition.finish && !layoutIn[scope])
      aimInside(graph, lifted, itemsOf(edgesIn, scope), scopeOf, boxes);
    const inside = subgraph(lifted, members, itemsOf(edgesIn, scope), localOf);
    if (!inside.group?.some(Boolean)) inside.parent = inside.group = undefined;
    const [way, layout] = [directionIn[scope] ?? direction, layoutIn[scope]];
    const steps = layout
      ? runInnerLayout(job, layout, inside, way)
      : arrangeComponents(job, inside, way);
    const arranged = yield* stage(steps, done / outermost, (done += members.length) / outermost);
    const padding = graph.group?.[scope]?.padding;
    if (!padding) {
      copyBoxes(arranged, boxes, members);
      break;
    }
    const bounds = arranged.bounds();
    const { x, y } = center(bounds);
    const { left, right, top, bottom } = padding;
    // Members are held relative to their scope's centre until that is known.
    copyBoxes(arranged, boxes, members, (left - right) / 2 - x, (top - bottom) / 2 - y);
    const tracks = Math.min(TRACK_ROOM * (entering?.[scope] ?? 0), MOST_TRACK_ROOM);
    const extra = 2 * (extraPadding[scope] + tracks);
    boxes.width[scope] = Math.max(boxes.width[scope], bounds.width + left + right + extra);
    boxes.height[scope] = Math.max(boxes.height[scope], bounds.height + top + bottom + extra);
    yield done / outermost;
  }
  for (const node of order) {
    if (scopeOf[node] === NONE) continue;
    boxes.x[node] += boxes.x[scopeOf[node]];
    boxes.y[node] += boxes.y[scopeOf[node]];
  }
  return boxes;
}

function findScopes(job: Job, graph: Graph, parent: Int32Array): Scopes {
  const { definition, settings, model } = job;
  const count = graph.nodeCount;
  const scopes: Scopes = {
    order: nesting(parent).order,
    scopeOf: new Int32Array(count).fill(NONE),
    isClosed: new Uint8Array(count),
    directionIn: new Array<Direction>(count).fill(settings.direction),
    layoutIn: sparse(count),
  };
  const { scopeOf, isClosed, directionIn, layoutIn } = scopes;
  job.directions = new Array<Direction>(model.nodes.length).fill(settings.direction);
  for (const node of scopes.order) {
    const [above, group] = [parent[node], graph.group?.[node]];
    const around = directionIn[above] ?? settings.direction;
    job.directions[inputNodeOf(graph, node)] = around;
    if (above !== NONE) scopeOf[node] = isClosed[above] ? above : scopeOf[above];
    if (!group) continue;
    directionIn[node] = (definition.handles?.frame ? undefined : group.direction) ?? around;
    const own = settings.groupLayout?.(model.nodes[inputNodeOf(graph, node)]) ?? undefined;
    if (own !== undefined && typeof own !== 'function') {
      refuseOption("groupLayout's answer", own, 'a layout function or undefined');
    }
    layoutIn[node] = own;
    isClosed[node] = +(!definition.handles?.groups || !!own || directionIn[node] !== around);
    // A group inside another layout's scope goes to that layout whole, unless it has its own.
    if (!own && layoutIn[scopeOf[node]]) isClosed[node] = 0;
  }
  return scopes;
}

/**
 * Moves each end of an edge out to the closed group around it until both are in one scope. An edge
 * between a closed group and something inside it belongs to no scope, and only needs room.
 */
function liftEdges(
  graph: Graph,
  scopeOf: Int32Array,
): { lifted: Graph; scopeOfEdge: Int32Array; extraPadding: Float64Array } {
  const { outermostApart } = nesting(scopeOf);
  const source = graph.source.map((node, edge) => outermostApart(node, graph.target[edge]));
  const target = graph.target.map((node, edge) => outermostApart(node, graph.source[edge]));
  const extraPadding = new Float64Array(graph.nodeCount);
  const scopeOfEdge = source.map((from, edge) => {
    if (from !== target[edge] || graph.source[edge] === graph.target[edge])
      return scopeOf[from] === NONE ? graph.nodeCount : scopeOf[from];
    const { width = 0, height = 0 } = graph.label?.[edge] ?? {};
    const { left = 0, right = 0, bottom = 0 } = graph.group?.[from]?.padding ?? {};
    const room = Math.max(INNER_EDGE_ROOM, width + 8, height + 8) - Math.min(left, right, bottom);
    extraPadding[from] = Math.max(extraPadding[from], room);
    return NONE;
  });
  return { lifted: withEnds(graph, source, target), scopeOfEdge, extraPadding };
}

/** By closed group: how many edges cross its border or join it to something inside it. */
function countEntering(graph: Graph, lifted: Graph, { order, scopeOf }: Scopes): Int32Array {
  // An end counts from its own scope outwards, up to the scope of its stand-in.
  const counts = new Int32Array(graph.nodeCount);
  const add = (node: number, count: number): void => {
    if (scopeOf[node] !== NONE) counts[scopeOf[node]] += count;
  };
  for (const end of ['source', 'target'] as const) {
    for (const node of graph[end]) add(node, 1);
    for (const node of lifted[end]) add(node, -1);
  }
  for (const node of order.slice().reverse()) add(node, counts[node]);
  return counts;
}

/** Tells the ends that closed groups stand in for where their nodes are, which is known by now. */
function aimInside(
  graph: Graph,
  lifted: Graph,
  edges: Int32Array,
  scopeOf: Int32Array,
  boxes: Boxes,
): void {
  for (const [end, wishes] of [
    ['source', 'sourceEnd'],
    ['target', 'targetEnd'],
  ] as const) {
    for (const edge of edges) {
      if (graph[end][edge] === lifted[end][edge]) continue;
      const towards = { x: 0, y: 0 };
      for (let node = graph[end][edge]; node !== lifted[end][edge]; node = scopeOf[node]) {
        towards.x += boxes.x[node];
        towards.y += boxes.y[node];
      }
      (lifted[wishes] ??= sparse(graph.edgeCount))[edge] = { kind: 'outline', towards };
    }
  }
}
