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
