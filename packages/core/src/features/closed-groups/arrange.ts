// Lays out the inside of each closed group, and then the scope around it. See scopes.ts for the words.
import { center } from '../../geometry/helpers.js';
import { emptyBoxes, type Boxes } from '../../graph/boxes.js';
import { bucket, itemsOf, NONE, type Graph } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { copyBoxes, withEnds } from '../../graph/pieces.js';
import { subgraph } from '../../graph/subgraph.js';
import type { Job } from '../../layout/pipeline.js';
import { stage, type Steps } from '../../steps.js';
import { runInnerLayout } from './inner-layout.js';
import type { ScopedGraph, ScopeHooks, Scopes } from './scopes.js';

/** The least gap that an edge between a group and its member has to be seen in. */
const INNER_EDGE_ROOM = 24;

/** Lays out a graph with any groups, innermost scope first, in one coordinate frame. */
export function* arrangeScopes(
  job: Job,
  graph: Graph,
  scopes: Scopes,
  hooks?: ScopeHooks,
): Steps<Boxes> {
  const { direction } = job.settings;
  const { order, scopeOf, isClosed, directionIn, layoutIn } = scopes;
  const outermost = graph.nodeCount;
  const boxes = emptyBoxes(graph);
  const lifting = liftEdges(graph, scopeOf);
  const { lifted, scopeOfEdge, extraPadding } = lifting;
  Object.assign(lifted, { width: boxes.width, height: boxes.height });
  lifted.group = graph.group?.map((group, node) => (isClosed[node] ? undefined : group));
  const nodesIn = bucket(
    scopeOf.map((scope) => (scope === NONE ? outermost : scope)),
    outermost + 1,
  );
  const edgesIn = bucket(scopeOfEdge, outermost + 1);
  const localOf = new Int32Array(graph.nodeCount);
  const membersOf = (scope: number): Int32Array => itemsOf(nodesIn, scope);
  const edgesOf = (scope: number): Int32Array => itemsOf(edgesIn, scope);
  const insideOf = (scope: number): Graph => {
    const inside = subgraph(lifted, membersOf(scope), edgesOf(scope), localOf);
    if (!inside.group?.some(Boolean)) inside.parent = inside.group = undefined;
    return inside;
  };
  const scoped = { ...scopes, ...lifting, graph, boxes, membersOf, edgesOf, insideOf };
  const fitter = hooks && isClosed.includes(1) ? yield* hooks.start(job, scoped) : undefined;

  let done = 0;
  for (const scope of [...order.filter((node) => isClosed[node]).reverse(), outermost]) {
    const members = membersOf(scope);
    if (members.length === 0) continue;
    fitter?.enter?.(scope);
    const inside = insideOf(scope);
    const [way, layout] = [directionIn[scope] ?? direction, layoutIn[scope]];
    const steps = layout
      ? runInnerLayout(job, layout, inside, way)
      : job.steps.place(inside, way, fitter?.packer?.(scope));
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
    const extra = 2 * extraPadding[scope];
    boxes.width[scope] = Math.max(boxes.width[scope], bounds.width + left + right + extra);
    boxes.height[scope] = Math.max(boxes.height[scope], bounds.height + top + bottom + extra);
    if (fitter?.fit) yield* stage(fitter.fit(scope, arranged), done / outermost, done / outermost);
    yield done / outermost;
  }
  for (const node of order) {
    if (scopeOf[node] === NONE) continue;
    boxes.x[node] += boxes.x[scopeOf[node]];
    boxes.y[node] += boxes.y[scopeOf[node]];
  }
  return boxes;
}

/**
 * Moves each end of an edge out to the closed group around it until both are in one scope. An edge
 * between a closed group and something inside it belongs to no scope, and only needs room.
 */
function liftEdges(
  graph: Graph,
  scopeOf: Int32Array,
): Pick<ScopedGraph, 'lifted' | 'scopeOfEdge' | 'extraPadding'> {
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
