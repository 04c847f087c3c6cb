// From a graphlib graph to the input and options of `layered`, with dagre's defaults.
import { LayoutError, type Direction, type EdgeData, type NodeData } from '@espalier/core';
import { isObject } from '@espalier/core/internal';
import { layered, type LayeredOptions } from '@espalier/layered';
import type { DagreGraph } from './types.js';

type Fields = Record<string, unknown>;

/** A node or an edge, with the label to write to and that label's fields in lower case. */
export interface Node extends NodeData {
  id: string;
  parent: string | undefined;
  own: unknown;
  fields: Fields;
}
export interface Link extends EdgeData {
  own: unknown;
  fields: Fields;
}
export type Options = LayeredOptions<Node, Link>;

export interface Reading {
  nodes: Node[];
  edges: Link[];
  options: Options & { direction: Direction; layerSpacing: number };
  margin: { x: number; y: number };
  /** Where a node is in its rank: −1 at its start, 0 in its middle, 1 at its end. */
  rankAlign: number;
}

/** dagre takes names in any letter case. */
function fieldsOf(label: unknown): Fields {
  if (!isObject(label)) return {};
  const names = Object.keys(label);
  if (names.every((name) => name === name.toLowerCase())) return label;
  return Object.fromEntries(names.map((name) => [name.toLowerCase(), label[name]]));
}

const numberOf = (value: unknown, usual: number): number => (value == null ? usual : Number(value));

/** Values that dagre does not know mean its default. */
const choose = <T>(choices: Record<string, T>, value: unknown): T | undefined =>
  Object.hasOwn(choices, `${value}`) ? choices[`${value}`] : undefined;
const lower = (value: unknown): string => `${value}`.toLowerCase();

const DIRECTIONS = { tb: 'down', bt: 'up', lr: 'right', rl: 'left' } as const;
const CORNERS = { ul: 'top-left', ur: 'top-right', dl: 'bottom-left', dr: 'bottom-right' } as const;
const SIDES = { l: 'left', c: 'center', r: 'right' } as const;

function optionsOf(
  fields: Fields,
): Reading['options'] & { nodeSpacing: number; edgeSpacing: number } {
  if (typeof fields.ranker === 'function') {
    throw new LayoutError(
      'invalid-option',
      "A ranker function needs dagre's inner graph; give a ranker's name, or use the layering option of layered.",
    );
  }
  const align = choose(CORNERS, lower(fields.align));
  return {
    direction: choose(DIRECTIONS, lower(fields.rankdir)) ?? 'down',
    align,
    // Nodes line up by their centres only if their edges aim there.
    setsSpots: !align,
    nodeSpacing: numberOf(fields.nodesep, 50),
    edgeSpacing: numberOf(fields.edgesep, 20),
    layerSpacing: numberOf(fields.ranksep, 50),
    cycleRemoval: fields.acyclicer === 'greedy' ? 'greedy' : 'depth-first',
    // The best layering has a tight spanning tree, so it serves for 'tight-tree' too.
    layering: fields.ranker === 'longest-path' ? 'longest-path-sink' : 'network-simplex',
    routing: 'polyline',
    effort: 'fast',
    packComponents: false,
    labelSide: ({ fields: own }) => choose(SIDES, lower(own.labelpos ?? 'r')) ?? 'center',
    labelSpacing: ({ fields: own }) => Math.max(0, numberOf(own.labeloffset, 10)),
  };
}

export function read(graph: DagreGraph): Reading {
  const fields = fieldsOf(graph.graph());
  const options = optionsOf(fields);
  const nodes = graph.nodes().map((id): Node => {
    const own = graph.node(id);
    const given = fieldsOf(own);
    const parent = graph.parent(id) as string | undefined;
    return {
      id,
      parent,
      width: numberOf(given.width, 0),
      height: numberOf(given.height, 0),
      own,
      fields: given,
    };
  });
  const edges = graph.edges().map((edge): Link => {
    const own = graph.edge(edge);
    const given = fieldsOf(own);
    const [width, height] = [numberOf(given.width, 0), numberOf(given.height, 0)];
    return {
      source: edge.v,
      target: edge.w,
      weight: given.weight == null ? undefined : Number(given.weight),
      minLength: given.minlen == null ? undefined : Math.ceil(Number(given.minlen)),
      label: width !== 0 && height !== 0 ? { width, height } : undefined,
      own,
      fields: given,
    };
  });
  const clusters = new Set(nodes.map(({ parent }) => parent));
  const holdNodes = new Set(
    nodes.filter(({ id }) => !clusters.has(id)).map(({ parent }) => parent),
  );
  for (const node of nodes) {
    if (!clusters.has(node.id)) continue;
    // A cluster's size is the layout's to give, and is there from the last one.
    node.width = node.height = undefined;
    node.padding = paddingOf(options, holdNodes.has(node.id));
    if (node.fields.rankdir == null) continue;
    options.groupLayout = ({ fields: own }) =>
      own.rankdir == null
        ? undefined
        : (inside) => layered(inside, optionsOf({ ...fields, ...own }));
  }
  return {
    nodes,
    edges,
    options,
    margin: { x: numberOf(fields.marginx, 0), y: numberOf(fields.marginy, 0) },
    rankAlign: choose({ top: -1, bottom: 1 }, fields.rankalign) ?? 0,
  };
}

/** dagre keeps a cluster's border as far from its neighbours as an edge, and half a rank from its members. */
function paddingOf(
  { direction, nodeSpacing, edgeSpacing, layerSpacing }: ReturnType<typeof optionsOf>,
  holdsNodes: boolean,
): NodeData['padding'] {
  const [along, across] = [
    layerSpacing / 2,
    holdsNodes ? (nodeSpacing + edgeSpacing) / 2 : edgeSpacing,
  ].map((gap) => Math.max(0, gap));
  const [x, y] = direction === 'down' || direction === 'up' ? [across, along] : [along, across];
  return { top: y, right: x, bottom: y, left: x };
}
