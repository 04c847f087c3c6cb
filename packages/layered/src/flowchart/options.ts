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

/** The options of `flowchart`. Its `routing` is `'orthogonal'` by default, and its `cornerRadius` 8. */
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
   * The side by which an edge leaves its node, which also keeps it off the main line. `'left'` and
   * `'top'` stand for each other, as do `'right'` and `'bottom'`. Default: branches take the right,
   * and loops the left, unless that costs a crossing.
   */
  side?: (edge: E) => 'left' | 'right' | 'top' | 'bottom' | null | undefined;
}

export interface FlowchartSettings {
  /** By edge: whether the caller wants it on the main line. */
  mainPath: boolean[] | undefined;
  /** By edge: −1 for the left, 1 for the right, or 0. */
  side: number[] | undefined;
}

const mainPath: Option<unknown, boolean[] | undefined> = {
  column: 'edge',
  resolve(given, name, model, others) {
    if (given === undefined) return given;
    if (!Array.isArray(given)) return refuseOption(name, given, 'an array of nodes or ids');
    const { graph } = model;
    const nodes = given.map((item) => mustFind(model, item, `Option ${name}`));
    const nameOf = (node: number): string => show(model.ids()[node]);
    const refuse = (fault: string): never => {
      throw new LayoutError('invalid-option', `Option ${name} ${fault}.`);
    };
    const isTaken = new Uint8Array(graph.nodeCount);
    for (const node of nodes)
      if (isTaken[node]++) refuse(`has node ${nameOf(node)} twice; list each node once`);
    const sides = side.resolve(others.side, 'side', model, others);
    const wayBetween = wayFinder(graph, isTaken, sides);
    const isMain = new Array<boolean>(graph.edgeCount).fill(false);
    for (let at = 1; at < nodes.length; at++) {
      const way =
        wayBetween(nodes[at - 1], nodes[at]) ??
        refuse(
          `has no way from node ${nameOf(nodes[at - 1])} to node ${nameOf(nodes[at])}; list nodes in the order that edges lead` +
            (sides ? ', and give those edges no side' : ''),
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
  sides: number[] | undefined,
): (from: number, to: number) => number[] | undefined {
  const outgoing = bucket(source, nodeCount);
  return (from, to) => {
    const edgeTo = new Map([[from, NONE]]);
    for (const [node] of edgeTo) {
      for (const edge of itemsOf(outgoing, node)) {
        const next = target[edge];
        if (!sides?.[edge] && !edgeTo.has(next) && (next === to || !isTaken[next]))
          edgeTo.set(next, edge);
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

const side: Option<unknown, number[] | undefined, 'edge'> = {
  column: 'edge',
  resolve(given, name, ...rest) {
    if (given === undefined) return given;
    if (typeof given !== 'function') refuseOption(name, given, 'a function of the edge');
    const sides = choiceOption('left', 'right', 'top', 'bottom');
    return perEdge({
      resolve: (value, ...more) => (value === undefined ? 0 : SIGNS[sides.resolve(value, ...more)]),
    }).resolve(given, name, ...rest);
  },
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

export const FLOWCHART_OPTIONS = { mainPath, side, cornerRadius };
