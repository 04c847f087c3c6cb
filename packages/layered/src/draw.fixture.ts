// What the tests of small, written-out graphs share.
import type { EdgeData, GraphData, LayoutResult, NodeData } from '@espalier/core';
import { checkDrawing } from '@espalier/testing';
import { layered, type LayeredInfo, type LayeredOptions } from './index.js';

/** From words such as `a>b b>c`. */
export const edgesOf = (text: string): EdgeData[] =>
  text.split(' ').map((pair) => ({ source: pair.split('>')[0], target: pair.split('>')[1] }));

/** Lays a graph out, and throws unless the drawing passes every check. */
export function draw(
  input: GraphData,
  options?: LayeredOptions,
): LayoutResult<NodeData, EdgeData, LayeredInfo> {
  const result = layered(input, options);
  checkDrawing(result.toJSON(), {
    input,
    clear: true,
    unmerged: true,
    labels: true,
    labelsClear: true,
    groupsRespected: true,
  });
  return result;
}

/** From words such as `a>b a>c:no`, where an underscore in a label is a space. */
export const labelledEdges = (text: string): EdgeData[] =>
  text.split(' ').map((word) => {
    const [source, target, label] = word.split(/[>:]/);
    return { source, target, label: label?.replaceAll('_', ' ') };
  });

/** A graph of `labelledEdges` whose nodes show their ids. One that ends in `?` is a diamond. */
export function flowchartOf(
  text: string,
  fields: Record<string, Partial<NodeData>> = {},
): GraphData {
  const edges = labelledEdges(text);
  const ids = new Set([
    ...edges.flatMap(({ source, target }) => [`${source}`, `${target}`]),
    ...Object.keys(fields),
  ]);
  const groups = new Set(Object.values(fields).map(({ parent }) => parent));
  const nodes = [...ids].map((id): NodeData => {
    const size = id.endsWith('?')
      ? { shape: 'diamond' as const, width: 20 + 13 * id.length, height: 44 }
      : { width: 25 + 7 * id.length, height: 30 };
    return { id, label: id, ...(groups.has(id) ? {} : size), ...fields[id] };
  });
  return { nodes, edges };
}
