import type { EdgeData, EdgeLabel, Id, NodeData, Spot } from '@espalier/core';
import fc from 'fast-check';
import type { TestGraph } from './graphs.js';
import * as parts from './parts.js';
import { defined, sometimes } from './parts.js';

/** What generated nodes and edges may have. Every flag is off by default. */
export interface ArbitraryOptions {
  /** Default: 30 for a tree and 12 for a graph. */
  maxNodes?: number;
  /** Labels on edges, nodes and groups. */
  labels?: boolean;
  /** Every named shape, and polygons. */
  shapes?: boolean;
  /** Spots of every kind, on nodes and edges. */
  spots?: boolean;
  /** Ports, and edges that end at them. */
  ports?: boolean;
  /** Nodes with no width, no height or neither. */
  zeroSizes?: boolean;
}

/** What a generated tree may have. */
export interface ArbitraryTreeOptions extends ArbitraryOptions {
  /** More than one root. */
  forest?: boolean;
  /** Up to three groups, some nested, whose members come from anywhere in the tree. */
  groups?: boolean;
}

/** What a generated graph may have. */
export interface ArbitraryGraphOptions extends ArbitraryOptions {
  /** Default: twice `maxNodes`. */
  maxEdges?: number;
  /** Edges from a node to itself. */
  loops?: boolean;
  /** Several edges between two nodes, in either direction. */
  parallel?: boolean;
  /** Nested groups, empty ones included. */
  groups?: boolean;
  /** Edges that end at groups, also from their own members. Implies `groups`. */
  groupEdges?: boolean;
  /** No cycles, apart from loops when `loops` is set. */
  acyclic?: boolean;
}

/** An edge but for its ends. A port is a number, to be wrapped to those that the node has. */
interface EdgePlan {
  label: EdgeLabel | undefined;
  sourceSpot: Spot | undefined;
  targetSpot: Spot | undefined;
  sourcePort: number | undefined;
  targetPort: number | undefined;
}

/** A number to be wrapped to a list's length. Plans hold these so that any part can shrink away. */
const pick = fc.nat(9999);

function nodePlan(options: ArbitraryOptions): fc.Arbitrary<Omit<NodeData, 'id'>> {
  return fc
    .record({
      size: parts.size(options.zeroSizes),
      ports: sometimes(options.ports, parts.ports, 2),
      label: sometimes(options.labels, parts.text),
      shape: sometimes(options.shapes, parts.shape, 2),
      sourceSpot: sometimes(options.spots, parts.spot, 5),
      targetSpot: sometimes(options.spots, parts.spot, 5),
    })
    .map(({ size, ports, ...rest }) => defined({ ...size, ...rest, ports: ports?.(size) }));
}

function edgePlan(options: ArbitraryOptions): fc.Arbitrary<EdgePlan> {
  return fc.record({
    label: sometimes(options.labels, parts.edgeLabel),
    sourceSpot: sometimes(options.spots, parts.spot, 4),
    targetSpot: sometimes(options.spots, parts.spot, 4),
    sourcePort: sometimes(options.ports, pick, 2),
    targetPort: sometimes(options.ports, pick, 2),
  });
}

function join(source: NodeData, target: NodeData, plan: EdgePlan): EdgeData {
  const port = ({ ports }: NodeData, at: number | undefined): string | undefined =>
    at === undefined ? undefined : ports?.[at % ports.length].id;
  return defined({
    source: source.id,
    target: target.id,
    ...plan,
    sourcePort: port(source, plan.sourcePort),
    targetPort: port(target, plan.targetPort),
  });
}

/**
 * Trees of at least one node, deep and broad, with mixed sizes and awkward ids. The first node is
 * a root, a parent comes before its children, and edges point to children.
 */
export function arbitraryTree(options: ArbitraryTreeOptions = {}): fc.Arbitrary<TestGraph> {
  const plan = fc.record({
    node: nodePlan(options),
    edge: edgePlan(options),
    // How far back the parent is: near makes a tree deep, and anywhere makes it bushy.
    back: fc.oneof(fc.nat(2), fc.noBias(pick)),
    isRoot: sometimes(options.forest, fc.constant(true), 6),
    ...(options.groups && { group: fc.noBias(fc.nat(5)) }),
  });
  const plans = fc.array(plan, { minLength: 1, maxLength: options.maxNodes ?? 30, size: 'max' });
  return fc.tuple(plans, parts.naming).map(([plans, idOf]) => {
    const nodes = plans.map(({ node }, at) => ({ id: idOf(at), ...node }));
    const edges = plans.flatMap(({ edge, back, isRoot }, at) =>
      at === 0 || isRoot ? [] : join(nodes[at - 1 - (back % at)], nodes[at], edge),
    );
    if (!options.groups) return { nodes, edges };
    const groups = [0, 1, 2].map((at) => ({ id: idOf(nodes.length + at), isGroup: true }));
    const members = nodes.map((node, at) =>
      defined({ ...node, parent: groups[plans[at].group ?? 3]?.id }),
    );
    return {
      nodes: [...members, groups[0], groups[1], { ...groups[2], parent: groups[1].id }],
      edges,
    };
  });
}

/** Graphs with mixed sizes and awkward ids; empty and disconnected ones are among them. */
export function arbitraryGraph(options: ArbitraryGraphOptions = {}): fc.Arbitrary<TestGraph> {
  const { maxNodes = 12, maxEdges = 2 * maxNodes } = options;
  const hasGroups = options.groups || options.groupEdges;
  const node = fc.record({
    fields: nodePlan(options),
    isGroup: sometimes(hasGroups, fc.constant(true), 4),
    group: sometimes(hasGroups, pick, 2),
    rank: pick,
  });
  const edge = fc.record({
    fields: edgePlan(options),
    from: fc.noBias(pick),
    to: fc.noBias(pick),
    twin: sometimes(options.parallel, fc.constantFrom('same', 'opposite'), 6),
  });
  const nodes = fc.array(node, { maxLength: maxNodes, size: 'max' });
  const edges = fc.array(edge, { maxLength: maxEdges, size: 'max' });

  return fc.tuple(nodes, edges, parts.naming).map(([nodePlans, edgePlans, idOf]) => {
    const nodes = nest(nodePlans, idOf);
    const groups = new Set(nodes.map(({ parent }) => parent));
    // An acyclic graph follows the ranks, so that the input's order is not already topological.
    const ends = [...nodes.keys()]
      .sort((a, b) => nodePlans[a].rank - nodePlans[b].rank)
      .map((at) => nodes[at])
      .filter(({ id, isGroup }) => options.groupEdges || !(isGroup || groups.has(id)));
    const edges: EdgeData[] = [];
    const joined = new Set<number>();
    let [source, target] = [0, 0];
    for (const { fields, from, to, twin } of ends.length > 0 ? edgePlans : []) {
      if (!twin) [source, target] = [from % ends.length, to % ends.length];
      if (options.acyclic ? source > target : twin === 'opposite') {
        [source, target] = [target, source];
      }
      const pair = Math.min(source, target) * ends.length + Math.max(source, target);
      if ((source === target && !options.loops) || (joined.has(pair) && !options.parallel))
        continue;
      joined.add(pair);
      edges.push(join(ends[source], ends[target], fields));
    }
    return { nodes, edges };
  });
}

/** Puts nodes in groups. A group may be listed after its members, but is never inside itself. */
function nest(
  plans: { fields: Omit<NodeData, 'id'>; isGroup?: boolean; group?: number; rank: number }[],
  idOf: (node: number) => Id,
): NodeData[] {
  const groups = [...plans.keys()].filter((at) => plans[at].isGroup);
  const parentOf = plans.map(({ isGroup, group }, at) => {
    const choices = isGroup ? groups.filter((other) => plans[other].rank < plans[at].rank) : groups;
    return group === undefined ? undefined : choices.at(group % choices.length);
  });
  return plans.map(({ fields, isGroup }, at) => {
    const parent = parentOf[at];
    return defined({
      id: idOf(at),
      ...fields,
      shape: isGroup ? undefined : fields.shape,
      parent: parent === undefined ? undefined : idOf(parent),
      isGroup: parentOf.includes(at) ? undefined : isGroup,
    });
  });
}
