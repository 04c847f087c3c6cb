// Second tries, where the first drawing reads badly and the user has left the matter open.
import type { Rect } from '@espalier/core';
import type { FileGraph, FileNode } from '@espalier/formats';
import type { LayoutName } from '@espalier/layouts';
import { withRoutes } from './bends.js';
import { isDot, scaleForDots } from './dots.js';
import type { LayoutFlags } from './layout-flags.js';
import type { Plan, Result } from './plan.js';
import { crowding, leavesOf, spread } from './positions.js';
import type { RouterFlags } from './router.js';

export interface Outcome {
  layout: LayoutName;
  plan: Plan;
  result: Result;
  /** The layout that ran, and what was adjusted for the user. */
  description: string;
}

/** Runs a layout, and the router if asked, with these defaults under the user's flags. */
export type Run = (
  graph: FileGraph,
  name: LayoutName,
  defaults?: LayoutFlags,
  router?: RouterFlags,
) => Promise<Outcome>;

export const noting = (outcome: Outcome, note: string): Outcome => ({
  ...outcome,
  description: `${outcome.description}, ${note}`,
});

const sets = ({ options }: Plan, names: readonly string[]): boolean =>
  names.some((name) => name in options);

/** Wider than a screen, and so flat that its text is unreadable when it is fitted to one. */
const isTooWide = ({ width, height }: Rect): boolean => width > 1800 && width > 3 * height;
/** The shape of most screens. */
const SCREEN = 1.6;
/** Beyond this many nodes no shape can be read whole, and folding only costs time and memory. */
const MOST_TO_FOLD = 100_000;

/** Its forks have no names, and its leaves are read down a column. */
function isDendrogram({ nodes, edges }: FileGraph): boolean {
  const forks = new Set(edges.map(({ source }) => source));
  return nodes.every(({ id, label, outsideLabel }) => forks.has(id) !== !!(label || outsideLabel));
}

/** Asks a tree that is too wide for the shape of a screen, or turns one that folding would spoil. */
export async function fittedTree(upright: Outcome, graph: FileGraph, run: Run): Promise<Outcome> {
  const { plan, result } = upright;
  if (sets(plan, ['direction', 'aspectRatio', 'alignment', 'breadthLimit', 'boundingBox']))
    return upright;
  if (!isTooWide(result.bounds)) return upright;
  // Folded edges share trunks, which would hide the looks of those that are meant to run apart.
  const { routing, parentSpot } = plan.options;
  const mustTurn =
    routing === 'straight' ||
    parentSpot ||
    graph.nodes.length > MOST_TO_FOLD ||
    isDendrogram(graph);
  const turned = { direction: 'right', ...(!!parentSpot && { parentSpot: 'right-side' }) } as const;
  const fitted = await run(graph, 'tree', mustTurn ? turned : { aspectRatio: SCREEN });
  if (fitted.result.bounds.width >= result.bounds.width) return upright;
  return noting(fitted, mustTurn ? 'turned right to fit' : 'folded to fit');
}

/** Up to this many edges are a diagram, in which each is followed; more are a network. */
const MOST_TO_ROUTE = 60;
/** Detours that only save a crossing would make it look unlike what its author drew. */
const DIRECT_ROUTES = { route: true, crossingCost: 0 } as const;

/** Keeps a file's positions, but makes room for labels and leads a diagram's edges around nodes. */
export async function tidiedPositions(
  given: Outcome,
  graph: FileGraph,
  run: Run,
): Promise<Outcome> {
  const { plan } = given;
  if (sets(plan, ['positions', 'boundingBox', 'include', 'previous'])) return given;
  if (graph.edges.some(({ points }) => points) && !sets(plan, ['routing']) && !plan.router) {
    return noting(await run(withRoutes(graph, given.result.toJSON()), 'preset'), 'bends kept');
  }
  const nodes = await uncrowded(plan.graph.nodes, graph, run);
  const isRouted =
    graph.edges.length > 0 && graph.edges.length <= MOST_TO_ROUTE && !sets(plan, ['routing']);
  if (!nodes && !isRouted) return given;
  const input = { ...graph, nodes: nodes ?? graph.nodes };
  const outcome = await (isRouted
    ? run(input, 'preset', { routing: 'polyline' }, DIRECT_ROUTES)
    : run(input, 'preset'));
  return nodes ? noting(outcome, 'spread to fit the labels') : outcome;
}

/** Enlarges the whole until most nodes are clear, and moves the rest aside. Nothing if all are clear. */
async function uncrowded(
  sized: FileNode[],
  graph: FileGraph,
  run: Run,
): Promise<FileNode[] | undefined> {
  if (sized.some(({ fixed }) => fixed)) return undefined;
  const growth = crowding(sized);
  const most = growth.at(-1) ?? 0;
  const median = growth[growth.length >> 1] ?? 1;
  const leaves = leavesOf(sized);
  const forBoxes = most <= 1 ? 1 : Math.max(1, most <= 2.5 * median ? 1.15 * most : 1.5 * median);
  const factor = leaves.every(isDot) ? scaleForDots(leaves) : forBoxes;
  if (most <= 1 && factor === 1) return undefined;
  const nodes = spread(sized, factor);
  if (factor >= most) return nodes;
  const { result } = await run({ ...graph, nodes }, 'spring-electrical', { maxIterations: 0 });
  return nodes.map((node) => ({ ...node, ...result.position(node.id) }));
}
