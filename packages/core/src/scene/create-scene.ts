import { isObject } from '../errors.js';
import { rect, toRect, union } from '../geometry/helpers.js';
import type { Rect } from '../geometry/types.js';
import { readBands } from '../input/read-bands.js';
import type { Drawing, DrawingEdge, DrawingNode } from '../result/drawing.js';
import type { LayoutResult } from '../result/types.js';
import { once } from '../steps.js';
import { measureText } from '../text/measure.js';
import { arrowheadShapes } from './arrowhead-shapes.js';
import { drawBands } from './bands.js';
import { coverOf, type EndNode } from './covers.js';
import { drawEdge, drawGroup, drawNode, type EdgeEnd } from './items.js';
import { checkDrawing, edgeName, groupsOutermostFirst, nodeName } from './read-drawing.js';
import { readSettings } from './settings.js';
import type { Arrowhead, SceneOptions } from './style.js';
import type { Scene, SceneEdge, SceneNode, SceneText } from './types.js';
import { fontOf } from './wrap.js';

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
  const settings = readSettings<N, E>(options, renderer);
  const isResult = isObject(input) && 'toJSON' in input && typeof input.toJSON === 'function';
  const drawing = checkDrawing(isResult ? (input as LayoutResult<N, E>).toJSON() : input);
  const [ownNodes, ownEdges] = [input.nodes as readonly N[], input.edges as readonly E[]];

  const { left, top, right, bottom } = drawing.bounds;
  let bounds = rect(left, top, right, bottom);
  const sceneNode = (index: number, isGroup: boolean): SceneNode => {
    const node = drawing.nodes[index];
    const styleOf = isGroup ? settings.groupStyle : settings.nodeStyle;
    const style = styleOf(ownNodes[index], index, () => nodeName(node));
    const drawn = (isGroup ? drawGroup : drawNode)(node, index, style);
    if (drawn.text && style.overflow === 'visible') bounds = union(bounds, extentOf(drawn.text));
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
  const shapeOf = arrowheadShapes();
  const endOf = (
    edge: DrawingEdge,
    end: 'source' | 'target',
    arrowhead: Arrowhead,
  ): EdgeEnd | undefined => {
    const shape = shapeOf(arrowhead);
    if (!shape) return undefined;
    const hasWish = nodesHaveSpots || (edge[`${end}Port`] ?? edge[`${end}Spot`]) != null;
    const node = hasWish ? endNodes().get(`${edge[end]}`) : undefined;
    return { shape, cover: node && coverOf(edge, end, node) };
  };
  const edges: SceneEdge[] = [];
  drawing.edges.forEach((edge, index) => {
    if (edge.points.length === 0) return;
    const style = settings.edgeStyle(ownEdges[index], index, () => edgeName(edge, index));
    const { sourceArrow = 'none', targetArrow = 'triangle' } = style;
    const ends = [endOf(edge, 'source', sourceArrow), endOf(edge, 'target', targetArrow)];
    edges.push(drawEdge(edge, index, style, ends));
  });

  const { colors, fontFamily, padding } = settings;
  const bands = drawBands(readBands(drawing.bands) ?? []);
  return { bounds: toRect(bounds, padding), colors, fontFamily, bands, groups, edges, nodes };
}

function extentOf({ lines, x, y, anchor, fontSize, bold }: SceneText): Rect {
  const { width, height } = measureText(lines.join('\n'), fontOf(fontSize, bold));
  const left = anchor === 'middle' ? x - width / 2 : x;
  return rect(left, y - fontSize, left + width, y - fontSize + height);
}
