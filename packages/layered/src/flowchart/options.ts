import type { EdgeData, Id, NodeData } from '@espalier/core';
import { LayoutError } from '@espalier/core';
import { refuseOption, show } from '@espalier/core/internal';
import { mustFind } from '@espalier/core/internal/input';
import {
  bucket,
  choiceOption,
  itemsOf,
  NONE,
  numberOption,
  perEdge,
  type Graph,
  type Option,
} from '@espalier/core/toolkit';
import type { LayeredOptions } from '../options.js';
import { whenGiven } from '../when-given.js';

/** The options of `layered` that choose what a flowchart has settled. */
export const SETTLED = [
  'layerAlign',
  'layering',
  'maxLayerWidth',
  'initialOrder',
  'iterations',
  'placement',
  'align',
  'setsSpots',
  'mergeEdges',
  'mergeParallel',
  'edgeOrder',
  'labelSide',
] as const;

/** The options of `flowchart`. Its `routing` is `'orthogonal'` by default, its `cornerRadius` 8 and its `edgeSpacing` 16. */
export interface FlowchartOptions<N = NodeData, E = EdgeData> extends Omit<
  LayeredOptions<N, E>,
  (typeof SETTLED)[number]
> {
  /**
   * Nodes that the main line passes, in their order. Between two that no edge joins it takes the
   * shortest way, and it goes on beyond the first and the last. Default: found from the graph.
   */
  mainPath?: readonly (object | Id)[];
  /**
   * The side that short branches stand on, with loops on the other where they can be. A function gives
   * the side by which single edges must leave their nodes; of a node's exits, one without a side then
   * stays on the line, and if all have one, the graph tells which does. `'left'` and `'top'` stand for
   * each other, as do `'right'` and `'bottom'`. Default: `'right'`.
   */
  side?: BranchSide | ((edge: E) => BranchSide | null | undefined);
}

type BranchSide = 'left' | 'right' | 'top' | 'bottom';

export interface FlowchartSettings {
  /** By edge: whether the caller wants it on the main line. */
  mainPath: boolean[] | undefined;
  /** By edge: −1 for the left, 1 for the right, or 0. */
  side: number[] | undefined;
  /** The same for branches that have none of their own. */
  usualSide: number;
}

const mainPath: Option<unknown, boolean[] | undefined> = {
  column: 'edge',
  resolve(given, name, model) {
    if (given === undefined) return given;
    if (!Array.isArray(given)) return refuseOption(name, given, 'an array of nodes or ids');
    const { graph } = model;
    const nodes = given.map((item) => mustFind(model, item, `An entry of ${name}`));
    const nameOf = (node: number): string => show(model.ids()[node]);
    const refuse = (fault: string): never => {
      throw new LayoutError('invalid-option', `Option ${name} ${fault}.`);
    };
    const isTaken = new Uint8Array(graph.nodeCount);
    for (const node of nodes)
      if (isTaken[node]++) refuse(`has node ${nameOf(node)} twice; list each node once`);
    const wayBetween = wayFinder(graph, isTaken);
    const isMain = new Array<boolean>(graph.edgeCount).fill(false);
    for (let at = 1; at < nodes.length; at++) {
      const way =
        wayBetween(nodes[at - 1], nodes[at]) ??
        refuse(
          `has no way from node ${nameOf(nodes[at - 1])} to node ${nameOf(nodes[at])} that passes no node twice; list nodes in the order that edges lead`,
        );
      for (const edge of way) [isMain[edge], isTaken[graph.target[edge]]] = [true, 1];
    }
    return isMain;
  },
};

/** Gives a function that finds the edges of a shortest way past no node that is taken. */
function wayFinder(
  { nodeCount, source, target }: Graph,
  isTaken: Uint8Array,
): (from: number, to: number) => number[] | undefined {
  const outgoing = bucket(source, nodeCount);
  return (from, to) => {
    const edgeTo = new Map([[from, NONE]]);
    for (const [node] of edgeTo) {
      for (const edge of itemsOf(outgoing, node)) {
        const next = target[edge];
        if (!edgeTo.has(next) && (next === to || !isTaken[next])) edgeTo.set(next, edge);
      }
      if (!edgeTo.has(to)) continue;
      const way: number[] = [];
      for (let at = to; at !== from; at = source[way[way.length - 1]])
        way.push(edgeTo.get(at) as number);
      return way;
    }
    return undefined;
  };
}

const SIGNS = { left: -1, right: 1, top: -1, bottom: 1 };

const sign: Option<BranchSide, number> = {
  resolve: (given, ...rest) =>
    given === undefined
      ? 0
      : SIGNS[choiceOption('left', 'right', 'top', 'bottom').resolve(given, ...rest)],
};

const side: Option<unknown, number[] | undefined, 'edge'> = {
  column: 'edge',
  resolve: (given, ...rest) =>
    typeof given === 'function' ? perEdge(sign).resolve(given, ...rest) : undefined,
};

const usualSide: Option<never, number> = {
  isDerived: true,
  resolve: (_given, _name, model, others) =>
    (typeof others.side !== 'function' && sign.resolve(others.side, 'side', model, others)) || 1,
};

/** Core's own option, with another default. */
const cornerRadius: Option<unknown, number[] | undefined> = {
  resolve: (given, name, model, others) =>
    whenGiven(perEdge(numberOption(8))).resolve(
      given ?? ((others.routing ?? 'orthogonal') === 'orthogonal' ? 8 : undefined),
      name,
      model,
      others,
    ),
};

export const FLOWCHART_OPTIONS = {
  edgeSpacing: numberOption(16),
  mainPath,
  side,
  usualSide,
  cornerRadius,
};
