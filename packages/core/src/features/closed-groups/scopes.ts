// A group is *closed* when its inside is laid out alone, after which it is a node of that size. The
// inside of a closed group, or the outside of them all, is a *scope*. A layout that handles groups
// closes only those with a layout or direction of their own, and any that its hooks ask for.
import type { Direction } from '../../geometry/types.js';
import type { Boxes } from '../../graph/boxes.js';
import { NONE, sparse, type Graph, type Sparse } from '../../graph/graph.js';
import { nesting } from '../../graph/nesting.js';
import { inputNodeOf } from '../../graph/subgraph.js';
import type { pack } from '../../layout/pack.js';
import type { Arrangement, Job } from '../../layout/pipeline.js';
import { refuseOption } from '../../options/option.js';
import type { InnerLayout, LayoutOptions } from '../../options/types.js';
import type { Steps } from '../../steps.js';

export type GroupLayout = Required<LayoutOptions<unknown, unknown>>['groupLayout'];

export interface Scopes {
  /** Groups before their members. */
  order: Int32Array;
  /** By node: the nearest closed group around it, or `NONE`. */
  scopeOf: Int32Array;
  isClosed: Uint8Array;
  /** By group, for its inside. */
  directionIn: Direction[];
  layoutIn: Sparse<InnerLayout<unknown, unknown>>;
}

/** A graph whose scopes are being laid out. The outermost scope's number is the node count. */
export interface ScopedGraph extends Scopes {
  graph: Graph;
  /** The same, with each edge between the nodes that stand for its ends in one scope. */
  lifted: Graph;
  /** By edge: that scope, or `NONE` if it joins a closed group to something inside it. */
  scopeOfEdge: Int32Array;
  /** By closed group: the room that edges need inside it, beyond its padding. */
  extraPadding: Float64Array;
  /** A node's place is from the centre of its scope. */
  boxes: Boxes;
  membersOf(scope: number): Int32Array;
  edgesOf(scope: number): Int32Array;
  insideOf(scope: number): Graph;
}

/** How a layout of ours takes part in closing groups. It is no part of the API. */
export interface ScopeHooks {
  /** More groups to close. */
  close?(graph: Graph, settings: Job['settings']): ((group: number) => boolean) | undefined;
  /** Called before any scope is laid out, if a group is closed. */
  start(job: Job, scoped: ScopedGraph): Steps<ScopeFitter>;
}

/** Makes room for the edges that enter closed groups, and aims them. */
export interface ScopeFitter {
  /** Called before a scope is laid out. */
  enter?(scope: number): void;
  /** Another way to pack the separate parts of a scope. */
  packer?(scope: number): typeof pack | undefined;
  /** Called when a closed group has its size. It may enlarge the group, and move its members. */
  fit?(group: number, inside: Arrangement): Steps<void>;
}

export function findScopes(job: Job, graph: Graph, parent: Int32Array, hooks?: ScopeHooks): Scopes {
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
  const closes = hooks?.close?.(graph, settings);
  const groupLayout = settings.groupLayout as GroupLayout | undefined;
  for (const node of scopes.order) {
    const [above, group] = [parent[node], graph.group?.[node]];
    const around = directionIn[above] ?? settings.direction;
    if (above !== NONE) scopeOf[node] = isClosed[above] ? above : scopeOf[above];
    if (!group) continue;
    directionIn[node] = (definition.handles?.frame ? undefined : group.direction) ?? around;
    const own = groupLayout?.(model.nodes[inputNodeOf(graph, node)]) ?? undefined;
    if (own !== undefined && typeof own !== 'function') {
      refuseOption("groupLayout's answer", own, 'a layout function or undefined');
    }
    layoutIn[node] = own;
    isClosed[node] = +(
      !definition.handles?.groups ||
      !!own ||
      directionIn[node] !== around ||
      !!closes?.(node)
    );
    // A group inside another layout's scope goes to that layout whole, unless it has its own.
    if (!own && layoutIn[scopeOf[node]]) isClosed[node] = 0;
  }
  return scopes;
}
