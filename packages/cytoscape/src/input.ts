// Cytoscape's elements as a layout's input.
import { fromGraph, type GraphSource, type NodeData } from '@espalier/core';
import type cytoscape from 'cytoscape';
import {
  bodyOf,
  hasStyles,
  isPresent,
  labelOf,
  numberOf,
  paddingOf,
  textOf,
  withLabel,
} from './measure.js';
import type { Options } from './options.js';
import { outlineOf } from './outlines.js';
import type { Edge, Node } from './types.js';

export interface Input {
  graph: GraphSource<Node, Edge>;
  /** The nodes to move. Cytoscape draws the others around these. */
  leaves: Node[];
}

/** Reads the elements at once, so that they may change while an `async` layout runs. */
export function readElements(
  cy: cytoscape.Core,
  eles: cytoscape.Collection,
  { run, accessors, own }: Options,
  needsPositions: boolean,
): Input {
  const isStyled = hasStyles(cy);
  const nodes = eles.nodes().toArray().filter(isPresent);
  const ids = new Set(nodes.map((node) => node.id()));
  const edges = eles
    .edges()
    .toArray()
    .filter(
      (edge) => isPresent(edge) && ids.has(edge.source().id()) && ids.has(edge.target().id()),
    );

  const parents = nodes.map((node) => {
    let above = node.parent().first();
    while (above.length > 0 && !ids.has(above.id())) above = above.parent().first();
    return above.length > 0 ? above.id() : undefined;
  });
  const groups = new Set(parents);
  const countsLabels = run.nodeDimensionsIncludeLabels ?? false;
  const describe = (node: Node, at: number): NodeData => {
    const data: NodeData = {
      id: node.id(),
      parent: parents[at],
      fixed: node.locked() || undefined,
    };
    const isGroup = groups.has(data.id as string);
    const stays = data.fixed || (!isGroup && (needsPositions || own.include));
    Object.assign(data, (!data.fixed && accessors.position?.(node)) || (stays && node.position()));
    if (!isStyled) return data;
    if (isGroup) {
      const padding = paddingOf(node, countsLabels);
      const title = labelOf(node)?.width ?? 0;
      const width = Math.max(title, numberOf(node, 'min-width') + padding.left + padding.right);
      const height = numberOf(node, 'min-height') + padding.top + padding.bottom;
      return { ...data, padding, width, height };
    }
    const body = bodyOf(node);
    const size = countsLabels ? withLabel(node) : body;
    const isBare = size.width === body.width && size.height === body.height;
    data.label = textOf(node, 'label') || undefined;
    data.shape = isBare ? outlineOf(node)?.shape : undefined;
    return own.nodeSize ? data : { ...data, ...size };
  };
  const described = new Map(nodes.map((node, at) => [node, describe(node, at)]));
  const field =
    <Name extends keyof NodeData>(name: Name) =>
    (node: Node): NodeData[Name] | undefined =>
      described.get(node)?.[name];
  const labels = new Map(isStyled ? edges.map((edge) => [edge, labelOf(edge)]) : []);

  const graph = fromGraph<Node, Edge>({
    ...accessors,
    nodes,
    edges,
    id: (node) => node.id(),
    source: (edge) => edge.source().id(),
    target: (edge) => edge.target().id(),
    edgeId: (edge) => edge.id(),
    edgeLabel: (edge) => labels.get(edge),
    position: undefined,
    parent: field('parent'),
    fixed: field('fixed'),
    x: field('x'),
    y: field('y'),
    width: field('width'),
    height: field('height'),
    label: field('label'),
    shape: field('shape'),
    padding: field('padding'),
  });
  return { graph, leaves: nodes.filter((node) => !groups.has(node.id())) };
}
