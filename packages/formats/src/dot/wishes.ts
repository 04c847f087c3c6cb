// What a file asks of its layout.
import type { Id, Routing } from '@espalier/core';
import { disjointSets, show } from '@espalier/core/internal';
import type { FileEdge, FileOptions } from '../types.js';
import { assignGiven, lookUp, numberIn } from './attributes.js';
import { isCluster } from './clusters.js';
import { PIXELS_PER_INCH, type Context } from './context.js';
import type { DotFile, DotNode, Subgraph, Values } from './model.js';

const ROUTINGS: Readonly<Record<string, Routing>> = {
  true: 'spline',
  yes: 'spline',
  1: 'spline',
  spline: 'spline',
  curved: 'spline',
  compound: 'spline',
  false: 'straight',
  no: 'straight',
  0: 'straight',
  line: 'straight',
  polyline: 'polyline',
  ortho: 'orthogonal',
  none: 'none',
};

const RANKS = { same: 'same', min: 'first', source: 'first', max: 'last', sink: 'last' } as const;

const ORDERS = { out: 'outgoing', in: 'incoming' } as const;

type Order = (typeof ORDERS)[keyof typeof ORDERS];

/** DOT's least `nodesep` and `ranksep`, in inches. */
const LEAST_GAP = 0.02;

const isConstraint = (edge: FileEdge): boolean => edge.data?.constraint !== false;

export function readWishes(
  file: DotFile,
  edges: readonly FileEdge[],
  context: Context,
): FileOptions {
  const { graph, direction } = context;
  const gap = (name: string): number | undefined =>
    graph.read(name, 'a length in inches', (text) => {
      const [first, ...others] = text.split(/[\s:]/);
      if (others.length > 0 || first === 'equally') graph.keep(name);
      const inches = first === 'equally' ? 0.5 : numberIn(first, 0, 1000);
      return inches === undefined
        ? undefined
        : Math.round(Math.max(LEAST_GAP, inches) * PIXELS_PER_INCH);
    });
  const routing =
    graph.choice('splines', ROUTINGS) ?? (graph.peek('splines')?.text === '' ? 'none' : undefined);
  const isMerged = (graph.isOn('concentrate') && routing !== 'none') || undefined;
  return assignGiven<FileOptions>(
    {},
    {
      direction,
      routing,
      mergeEdges: isMerged,
      mergeParallel: isMerged,
      edgeOrder: readOrdering(file),
      cycleRemoval: mayHideStart(file, edges) ? 'as-written' : undefined,
      nodeSpacing: gap('nodesep'),
      layerSpacing: gap('ranksep'),
      ...readRanks(file, context),
      affectsLayering: edges.every(isConstraint) ? undefined : isConstraint,
    },
  );
}

/** Final states are often listed first, for their shape, and the start is then where the edges begin. */
function mayHideStart({ nodes }: DotFile, edges: readonly FileEdge[]): boolean {
  const start = edges[0]?.source;
  return start !== nodes[0]?.name && edges.some(({ target }) => target === start);
}

const orderIn = (values: Values): Order | undefined =>
  lookUp(ORDERS, values.get('ordering')?.text ?? '');

/** That of the graph wins over a subgraph's, and that over a node's own. */
function readOrdering({ root, nodes }: DotFile): FileOptions['edgeOrder'] {
  const whole = orderIn(root.own.graph);
  if (whole) return whole;
  const orders = new Map<Id, Order>();
  for (const { name, values } of nodes) {
    const order = orderIn(values);
    if (order) orders.set(name, order);
  }
  const visit = ({ own, members, children }: Subgraph): void => {
    const order = orderIn(own.graph);
    if (!order) children.forEach(visit);
    else for (const { name } of members) orders.set(name, order);
  };
  root.children.forEach(visit);
  return orders.size > 0 ? ({ id }) => orders.get(id) ?? 'free' : undefined;
}

function readRanks(file: DotFile, context: Context): FileOptions {
  const sameLayer: string[][] = [];
  const ends = { first: new Set<DotNode>(), last: new Map<DotNode, number>() };
  const layers = disjointSets(file.nodes.length);
  const visit = (subgraph: Subgraph): void => {
    const { own, members, children, place } = subgraph;
    let rank = own.graph.has('rank') && context.attributesOf(own.graph).choice('rank', RANKS);
    // Graphviz does not move a whole cluster into the first or the last layer.
    if (rank && rank !== 'same' && isCluster(subgraph, context)) rank = false;
    const nodes = rank ? [...members] : [];
    if (rank === 'same' && nodes.length > 1) sameLayer.push(nodes.map(({ name }) => name));
    for (const node of nodes) {
      if (rank === 'first') ends.first.add(node);
      else if (rank === 'last') ends.last.set(node, place);
      else layers.join(nodes[0].index, node.index);
    }
    children.forEach(visit);
  };
  file.root.children.forEach(visit);

  const firstLayers = new Set(Array.from(ends.first, ({ index }) => layers.find(index)));
  for (const [node, place] of ends.last) {
    if (!firstLayers.has(layers.find(node.index))) continue;
    const problem = `node ${show(node.name)} is ranked both first and last`;
    context.source.warn(place, problem, 'it was put first');
    ends.last.delete(node);
  }
  const names = (nodes: Iterable<DotNode>): string[] => Array.from(nodes, ({ name }) => name);
  const ifSome = <T>(list: T[]): T[] | undefined => (list.length > 0 ? list : undefined);
  return {
    sameLayer: ifSome(sameLayer),
    firstLayer: ifSome(names(ends.first)),
    lastLayer: ifSome(names(ends.last.keys())),
  };
}
