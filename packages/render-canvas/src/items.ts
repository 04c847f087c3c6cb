// One band, node, group, edge or label in full. Its opacity is the caller's to set.
import type { SceneBand, SceneEdge, SceneNode } from '@espalier/core/scene';
import type { CanvasContext } from './context.js';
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
  for (const port of node.ports ?? []) {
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

export function drawLabel(pen: Pen, { label, paint }: SceneEdge): void {
  if (!label) return;
  setFill(pen, 'labelFill');
  trace(pen.context, label.plate);
  pen.context.fill();
  drawText(pen, label.text, 'labelText', paint.textColor);
}
