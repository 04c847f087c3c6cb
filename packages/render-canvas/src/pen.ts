// Paths, colours and text, with the meaning that they have in SVG.
import type { Route, Size } from '@espalier/core';
import type { Colors, ScenePath, SceneText } from '@espalier/core/scene';
import type { CanvasContext } from './context.js';

/** A context, and what all the items of one picture share. */
export interface Pen<Context extends CanvasContext = CanvasContext> {
  context: Context;
  colors: Colors;
  fontFamily: string;
  /** Turns an item's own colour into one that a canvas can read. */
  resolve(color: string): string;
  /** No line is drawn thinner, unless its width is 0. */
  thinnest: number;
  /** The picture at a URL, if it has been loaded. */
  image?: ((url: string) => Size | null | undefined) | undefined;
}

/** What a line looks like. */
export interface Stroke {
  stroke?: string;
  strokeWidth: number;
  dash?: readonly number[];
}

/** Sets what no item changes. */
export function prepare(context: CanvasContext): void {
  context.lineJoin = 'round';
  context.lineCap = 'butt';
  context.lineDashOffset = 0;
  context.textBaseline = 'alphabetic';
}

const visible = (color: string): string => (color === 'none' ? 'transparent' : color);

// A context keeps its last colour when it cannot read a new one. With the theme's set first, an
// unreadable colour falls back on that, and not on the colour of the item before.
export function setFill(pen: Pen, role: keyof Colors, own?: string): void {
  pen.context.fillStyle = visible(pen.colors[role]);
  if (own !== undefined) pen.context.fillStyle = visible(pen.resolve(own));
}

/** Says whether there is anything to stroke: a context takes no width of 0. */
export function setStroke(pen: Pen, role: keyof Colors, look: Stroke): boolean {
  const { context } = pen;
  context.strokeStyle = visible(pen.colors[role]);
  if (look.stroke !== undefined) context.strokeStyle = visible(pen.resolve(look.stroke));
  if (look.strokeWidth === 0) return false;
  context.lineWidth = Math.max(look.strokeWidth, pen.thinnest);
  context.setLineDash(look.dash ? [...look.dash] : []);
  return true;
}

/** Adds to the current path. */
export function addPath(context: CanvasContext, { steps, coordinates: xy }: ScenePath): void {
  let at = 0;
  for (const step of steps) {
    if (step === 'M') context.moveTo(xy[at++], xy[at++]);
    else if (step === 'L') context.lineTo(xy[at++], xy[at++]);
    else if (step === 'Z') context.closePath();
    else context.bezierCurveTo(xy[at++], xy[at++], xy[at++], xy[at++], xy[at++], xy[at++]);
  }
}

/** Adds a route that is not empty to the current path. */
export function addRoute(context: CanvasContext, { curve, points }: Route): void {
  context.moveTo(points[0].x, points[0].y);
  if (curve === 'bezier') {
    for (let at = 3; at < points.length; at += 3) {
      const [first, second, end] = [points[at - 2], points[at - 1], points[at]];
      context.bezierCurveTo(first.x, first.y, second.x, second.y, end.x, end.y);
    }
  } else {
    for (let at = 1; at < points.length; at++) context.lineTo(points[at].x, points[at].y);
  }
}

/** Replaces the current path. */
export function trace(context: CanvasContext, path: ScenePath): void {
  context.beginPath();
  addPath(context, path);
}

/** Replaces the current path. */
export function traceRoute(context: CanvasContext, route: Route): void {
  context.beginPath();
  addRoute(context, route);
}

/** Node canvases throw on some control characters. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');

const STARTS_RTL = /^\P{L}*(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

/** A line takes its direction from its first letter, and not from the page. */
export const directionOf = (text: string): string => (STARTS_RTL.test(text) ? 'rtl' : 'ltr');

/** A line's spaces as SVG shows them. */
const collapsed = (line: string): string => line.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');

export function drawText(pen: Pen, text: SceneText, role: keyof Colors, own?: string): void {
  const { context } = pen;
  setFill(pen, role, own);
  context.font = `${text.bold ? 'bold ' : ''}${text.fontSize}px ${pen.fontFamily}`;
  context.textAlign = text.anchor === 'middle' ? 'center' : 'left';
  text.lines.forEach((line, row) => {
    context.direction = directionOf(line);
    context.fillText(printable(collapsed(line)), text.x, text.y + row * text.lineHeight);
  });
}
