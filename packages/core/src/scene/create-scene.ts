import { isObject } from '../errors.js';
import { rect, toRect, union } from '../geometry/helpers.js';
import type { Rect } from '../geometry/types.js';
import { readBands } from '../input/read-bands.js';
import type { Drawing, DrawingEdge, DrawingNode } from '../result/drawing.js';
import type { LayoutResult } from '../result/types.js';
import { once } from '../steps.js';
import { measureText } from '../text/measure.js';
import type { EndNode } from './covers.js';
import { createPainter } from './painter.js';
import { checkDrawing, edgeName, groupsOutermostFirst, nodeName } from './read-drawing.js';
import { extentOfPart } from './rich/extent.js';
import { rich } from './rich/rich.js';
import type { SceneOptions } from './style.js';
import type { Scene, SceneEdge, SceneNode, SceneText } from './types.js';
import { fontOf } from '../text/wrap.js';

/**
 * Turns a layout's result or a stored drawing into paths, text and colours for any renderer.
 * O(nodes + route points + characters).
 *
 * A renderer passes its caller's options on whole. `renderer` gives its name, for error messages,
 * and the options that are its own, which are let through unchecked.
 */
export function createScene<N = DrawingNode, E = DrawingEdge>(
  input: LayoutResult<N, E> | Drawing,
  options?: NoInfer<SceneOptions<N, E>>,
  renderer: { name: string; options: readonly string[] } = { name: 'createScene', options: [] },
): Scene {
  const painter = createPainter<N, E>(options, renderer, () => rich);
  const isResult = isObject(input) && 'toJSON' in input && typeof input.toJSON === 'function';
  const drawing = checkDrawing(isResult ? (input as LayoutResult<N, E>).toJSON() : input);
  const [ownNodes, ownEdges] = [input.nodes as readonly N[], input.edges as readonly E[]];

  const { left, top, right, bottom } = drawing.bounds;
  let bounds = rect(left, top, right, bottom);
  const sceneNode = (index: number, isGroup: boolean): SceneNode => {
    const node = drawing.nodes[index];
    const styleOf = isGroup ? painter.groupStyle : painter.nodeStyle;
    const style = styleOf(ownNodes[index], index, () => nodeName(node));
    const drawn = painter.node(node, index, style, isGroup);
    if (style.overflow === 'visible') {
      if (drawn.text) bounds = union(bounds, extentOf(drawn.text));
      for (const part of drawn.parts ?? []) bounds = union(bounds, extentOfPart(part));
    }
    return drawn;
  };

  const groupIndices = new Set(groupsOutermostFirst(drawing.nodes));
  const groups = Array.from(groupIndices, (index) => sceneNode(index, true));
  const nodes: SceneNode[] = [];
  for (const index of drawing.nodes.keys()) {
    if (!groupIndices.has(index)) nodes.push(sceneNode(index, false));
  }

  const endNodes = once(() => {
    const byId = new Map<string, EndNode>();
    for (const { id, index, ports } of [...groups, ...nodes]) {
      const isGroup = groupIndices.has(index);
      byId.set(`${id}`, { node: drawing.nodes[index], isGroup, showsPorts: !!ports });
    }
    return byId;
  });
  const nodesHaveSpots = drawing.nodes.some((node) => node.sourceSpot ?? node.targetSpot);
  const edges: SceneEdge[] = [];
  drawing.edges.forEach((edge, index) => {
    if (edge.points.length === 0) return;
    const style = painter.edgeStyle(ownEdges[index], index, () => edgeName(edge, index));
    const nodeAt = (end: 'source' | 'target'): EndNode | undefined =>
      nodesHaveSpots || (edge[`${end}Port`] ?? edge[`${end}Spot`]) != null
        ? endNodes().get(`${edge[end]}`)
        : undefined;
    edges.push(painter.edge(edge, index, style, nodeAt));
  });

  const { colors, fontFamily, padding } = painter;
  const bands = painter.bands(readBands(drawing.bands) ?? []);
  const caption = painter.caption(bounds);
  const scene = { colors, fontFamily, bands, groups, edges, nodes };
  const all = toRect(caption?.bounds ?? bounds, padding);
  return { bounds: all, ...scene, ...(caption && { caption: caption.parts }) };
}

function extentOf({ lines, x, y, anchor, fontSize, bold }: SceneText): Rect {
  const { width, height } = measureText(lines.join('\n'), fontOf(fontSize, bold));
  const left = anchor === 'middle' ? x - width / 2 : x;
  return rect(left, y - fontSize, left + width, y - fontSize + height);
}
