// One band, node, group, edge or label in full. Its opacity is the caller's to set.
import type { SceneBand, SceneEdge, SceneNode, ScenePart } from '@espalier/core/scene';
import type { CanvasContext } from './context.js';
import { drawLine, drawParts } from './parts.js';
import { drawText, setFill, setStroke, trace, type Pen } from './pen.js';

/** The theme's colours for the two kinds of node. */
export const ROLES = {
  node: { fill: 'nodeFill', stroke: 'nodeStroke', text: 'nodeText' },
  group: { fill: 'groupFill', stroke: 'groupStroke', text: 'groupText' },
} as const;

export type NodeKind = keyof typeof ROLES;

export function drawBand(pen: Pen, band: SceneBand, withText = true): void {
  if (band.line) {
    trace(pen.context, band.line);
    setFill(pen, 'bandFill');
    if (band.isTinted) pen.context.fill();
    if (setStroke(pen, 'bandStroke', band)) pen.context.stroke();
  }
  if (band.text && withText) drawText(pen, band.text, 'bandText');
}

export function traceOutline(context: CanvasContext, node: SceneNode): void {
  if (node.cornerRadius === undefined) return trace(context, node.outline);
  const { x, y, width, height } = node.box;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, node.cornerRadius);
}

export function drawNode(pen: Pen, kind: NodeKind, node: SceneNode, withText = true): void {
  const { context } = pen;
  const { paint } = node;
  const roles = ROLES[kind];
  setFill(pen, roles.fill, paint.fill);
  const isStroked = setStroke(pen, roles.stroke, paint);
  traceOutline(context, node);
  context.fill();
  if (isStroked) context.stroke();
  if (isStroked && node.detail) {
    trace(context, node.detail);
    context.stroke();
  }
  if (node.parts) drawParts(pen, node.parts, roles, paint, withText);
  for (const port of node.ports ?? []) {
    if (node.parts) {
      setFill(pen, roles.fill, paint.fill);
      setStroke(pen, roles.stroke, paint);
    }
    context.setLineDash([]);
    trace(context, port);
    context.fill();
    if (isStroked) context.stroke();
  }
  if (node.text && withText) drawText(pen, node.text, roles.text, paint.textColor);
}

export function drawEdge(pen: Pen, edge: SceneEdge): void {
  if (setStroke(pen, 'edgeStroke', edge.paint)) {
    trace(pen.context, edge.line);
    pen.context.stroke();
  }
  setFill(pen, 'edgeStroke', edge.paint.stroke);
  drawMarks(pen.context, edge);
}

/** An edge's arrowheads and junctions. Needs its colour as both the fill and the stroke. */
export function drawMarks(context: CanvasContext, edge: SceneEdge): void {
  for (const arrowhead of edge.arrowheads) {
    trace(context, arrowhead);
    if (arrowhead.strokeWidth === undefined) context.fill();
    else if (arrowhead.strokeWidth > 0) {
      context.lineWidth = arrowhead.strokeWidth;
      context.setLineDash([]);
      context.lineCap = 'round';
      context.stroke();
      context.lineCap = 'butt';
    }
  }
  for (const dot of edge.junctions ?? []) {
    trace(context, dot);
    context.fill();
  }
}

const LABEL_ROLES = { fill: 'labelFill', stroke: 'edgeStroke', text: 'labelText' } as const;

export function drawLabel(pen: Pen, { label, parts, paint }: SceneEdge): void {
  if (label) {
    setFill(pen, 'labelFill');
    trace(pen.context, label.plate);
    pen.context.fill();
    drawText(pen, label.text, 'labelText', paint.textColor);
  }
  if (parts) drawParts(pen, parts, LABEL_ROLES, paint);
}

export function drawOutsideLabel(pen: Pen, { outsideLabel = [] }: SceneNode): void {
  for (const line of outsideLabel) drawLine(pen, line, 'nodeText', undefined, 'labelFill');
}

export function drawCaption(pen: Pen, caption: readonly ScenePart[] = []): void {
  drawParts(pen, caption, ROLES.node, {});
}
