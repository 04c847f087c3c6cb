// Turns one node, group or edge of a drawing into paths and text.
import type { Box, Point, Shape } from '../geometry/types.js';
import type { DrawingEdge, DrawingNode } from '../result/drawing.js';
import {
  EDGE_FONT,
  NODE_FONT,
  splitLines,
  TITLE_FONT,
  TITLE_MARGIN,
  type Font,
} from '../text/measure.js';
import type { ArrowheadShape } from './arrowhead-shapes.js';
import { endWithArrowhead } from './arrowheads.js';
import { portBox, stopAtCover, type Cover } from './covers.js';
import { fitText, type FittedText } from './fit-text.js';
import { textMargin } from './node-size.js';
import { BASELINE } from './metrics.js';
import { lidPath, roundedBox, routePath, shapePath } from './paths.js';
import type { EdgeStyle, NodeStyle } from './style.js';
import { textArea } from './text-area.js';
import { textColorOn } from './themes.js';
import type {
  SceneEdge,
  SceneNode,
  ScenePaint,
  ScenePath,
  SceneArrowhead,
  SceneText,
} from './types.js';
import { fontOf } from '../text/wrap.js';

/** Corner radii. A node's is so small that an edge to the very corner still looks attached. */
const RADIUS = { node: 3, group: 6, label: 3, dot: 2.5 };

function placeText(
  { lines, font }: FittedText,
  anchor: SceneText['anchor'],
  x: number,
  top: number,
): SceneText {
  const { size: fontSize, lineHeight, bold = false } = font;
  const y = top + lineHeight / 2 + fontSize * BASELINE;
  return { lines, x, y, anchor, fontSize, lineHeight, bold };
}

const centreText = (text: FittedText, { x, y }: Point): SceneText =>
  placeText(text, 'middle', x, y - (text.lines.length * text.font.lineHeight) / 2);

export function fit(
  text: string,
  area: Box,
  margin: number,
  style: NodeStyle,
  usual: Font,
): FittedText {
  const font = fontOf(style.fontSize ?? usual.size, style.bold ?? usual.bold ?? false);
  if (text === '') return { lines: [], font };
  if (style.overflow === 'visible') return { lines: splitLines(text), font };
  return fitText(text, area, margin, font);
}

function paintOf(style: NodeStyle, usualWidth: number, cutText?: string): ScenePaint {
  const { fill, stroke, strokeWidth = usualWidth, dash, opacity, className } = style;
  const { textColor = textColorOn(fill), tooltip = cutText } = style;
  return { fill, stroke, strokeWidth, dash, opacity, textColor, className, tooltip };
}

const boxOf = ({ x, y, width, height }: Box): Box => ({ x, y, width, height });

type Outlined = Pick<SceneNode, 'outline' | 'cornerRadius' | 'detail'>;

function rounded(box: Box, radius: number): Outlined {
  const cornerRadius = Math.min(radius, box.width / 2, box.height / 2);
  const outline = roundedBox(box, cornerRadius);
  // A box with no area shows as a line only if it is drawn as a path.
  return cornerRadius > 0 ? { outline, cornerRadius } : { outline };
}

function outlined(shape: Shape | undefined, box: Box): Outlined {
  // A node with no size is a point, which would be invisible.
  if (box.width === 0 && box.height === 0) {
    const side = 2 * RADIUS.dot;
    return { outline: roundedBox({ ...box, width: side, height: side }, RADIUS.dot) };
  }
  if (!shape) return rounded(box, RADIUS.node);
  return {
    outline: shapePath(shape, box),
    detail: shape === 'cylinder' ? lidPath(box) : undefined,
  };
}

const portMarks = ({ ports }: DrawingNode, style: NodeStyle): ScenePath[] | undefined =>
  ports?.length && style.showPorts !== false
    ? ports.map((port) => shapePath('rectangle', portBox(port)))
    : undefined;

export function drawNode(node: DrawingNode, index: number, style: NodeStyle): SceneNode {
  const [box, label, shape] = [boxOf(node), `${node.label ?? node.id}`, node.shape ?? undefined];
  const area = textArea(shape, box);
  const text = fit(label, area, textMargin(shape).width, style, NODE_FONT);
  return {
    index,
    id: node.id,
    box,
    ...outlined(shape, box),
    ports: portMarks(node, style),
    text: text.lines.length > 0 ? centreText(text, area) : undefined,
    paint: paintOf(style, 1, text.isCut ? label : undefined),
  };
}

/** Text in the top left corner of a box. */
export function drawTitle(
  label: string,
  box: Box,
  style: NodeStyle = {},
): { text?: SceneText; isCut?: boolean } {
  const text = fit(label, box, TITLE_MARGIN.x, style, TITLE_FONT);
  const left = box.x - box.width / 2 + TITLE_MARGIN.x;
  const top = box.y - box.height / 2 + TITLE_MARGIN.y;
  return {
    text: text.lines.length > 0 ? placeText(text, 'start', left, top) : undefined,
    isCut: text.isCut,
  };
}

/** A group shows only a label, never its id: the layout leaves room for no other title. */
export function drawGroup(group: DrawingNode, index: number, style: NodeStyle): SceneNode {
  const [box, label] = [boxOf(group), `${group.label ?? ''}`];
  const { text, isCut } = drawTitle(label, box, style);
  return {
    index,
    id: group.id,
    box,
    ...rounded(box, RADIUS.group),
    ports: portMarks(group, style),
    text,
    paint: paintOf(style, 1, isCut ? label : undefined),
  };
}

/** The arrowhead at one end of an edge, and what it must stay out from under. */
export interface EdgeEnd {
  shape: ArrowheadShape;
  cover?: Cover;
}

/** Needs a route that is not empty. `ends` are the source's and the target's. */
export function drawEdge(
  edge: DrawingEdge,
  index: number,
  style: EdgeStyle,
  ends: readonly (EdgeEnd | undefined)[],
): SceneEdge {
  const { id, source, target, curve, label } = edge;
  const paint = paintOf(style, 1.25);
  const arrowheads: SceneArrowhead[] = [];
  let points: readonly Point[] = edge.points;
  // Each pass turns the route round, so that the end at hand is its last point.
  for (const end of ends) {
    points = points.toReversed();
    if (end?.cover) points = stopAtCover(curve, points, end.cover);
  }
  ends.forEach((end, at) => {
    points = points.toReversed();
    if (!end) return;
    const share = ends[at + 1] ? 0.5 : 1;
    const ended = endWithArrowhead(curve, points, end.shape, paint.strokeWidth, share);
    points = ended.points;
    if (ended.arrowhead) arrowheads.push(ended.arrowhead);
  });
  const line = routePath(curve, points);
  const drawn: SceneEdge = { index, id: id ?? undefined, source, target, line, arrowheads, paint };
  if (edge.junctions?.length) {
    const side = 3 + 2 * paint.strokeWidth;
    drawn.junctions = edge.junctions.map(({ x, y }) =>
      shapePath('ellipse', { x, y, width: side, height: side }),
    );
  }
  if (label?.text != null && label.text !== '') {
    const font = style.fontSize ? fontOf(style.fontSize, false) : EDGE_FONT;
    const text = centreText({ lines: splitLines(`${label.text}`), font }, label);
    drawn.label = { plate: roundedBox(label, RADIUS.label), text };
  }
  return drawn;
}
