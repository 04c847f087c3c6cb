// The minimap's picture.
import type { Box, Size } from '@espalier/core';
import type { Colors } from '@espalier/core/scene';
import type { Sprites } from '../picture/picture.js';
import type { EdgeSprite, NodeSprite } from '../picture/sprites.js';
import type { Palette } from './palette.js';
import type { Projection } from './projection.js';

/** What to paint on, and how. */
export interface Sheet extends Projection {
  context: CanvasRenderingContext2D;
  palette: Palette;
  /** Whether items are painted where they are at this moment, or where they will come to rest. */
  isLive: boolean;
}

/** A node that is smaller on the map than this many pixels is a dot with no outline. */
const LEAST_OUTLINED = 3.5;
const LEAST_DOT = 1.5;

/** Empties a canvas and gives it a size, in pixels of which each has `density` of its own. */
export function blank(context: CanvasRenderingContext2D, size: Size, density: number): void {
  context.canvas.width = Math.ceil(size.width * density);
  context.canvas.height = Math.ceil(size.height * density);
  context.scale(context.canvas.width / size.width, context.canvas.height / size.height);
}

function placeOf(
  { scale, shift }: Sheet,
  box: Box,
  least: number,
): [number, number, number, number] {
  const width = Math.max(box.width * scale.x, least);
  const height = Math.max(box.height * scale.y, least);
  const [x, y] = [box.x * scale.x + shift.x, box.y * scale.y + shift.y];
  return [x - width / 2, y - height / 2, width, height];
}

/** One number for a pixel of the map. */
const pixelAt = (x: number, y: number): number => (Math.round(x) << 12) + Math.round(y);

function paintNodes(sheet: Sheet, nodes: NodeSprite[], fill: string, stroke: string): void {
  const { context, palette, isLive } = sheet;
  const dotted = new Map<number, string>();
  context.lineWidth = 0.75;
  for (const node of nodes) {
    const place = placeOf(sheet, isLive ? node.box : node.data, LEAST_DOT);
    const [left, top, width, height] = place;
    const { style, shape } = node;
    const side = Math.min(width, height);
    context.globalAlpha = (style.opacity ?? 1) * (isLive ? node.presence : 1);
    if (side < LEAST_OUTLINED && !node.isGroup) {
      // The theme's fill is too pale for a dot.
      const own = style.fill === 'none' ? undefined : style.fill;
      const [color, pixel] = [own ?? style.stroke ?? stroke, pixelAt(left, top)];
      const before = dotted.get(pixel);
      // Of the nodes on one pixel, one that has a colour of its own is seen.
      if (before && width * height < 4 && (before === color || color === stroke)) continue;
      dotted.set(pixel, color);
      context.fillStyle = palette.resolve(color);
      context.fillRect(...place);
      continue;
    }
    context.fillStyle = palette.resolve(style.fill ?? fill);
    context.strokeStyle = palette.resolve(style.stroke ?? stroke);
    context.beginPath();
    const [x, y] = [left + width / 2, top + height / 2];
    if (shape === 'ellipse') context.ellipse(x, y, width / 2, height / 2, 0, 0, 2 * Math.PI);
    else if (shape === 'diamond') {
      context.moveTo(x, top);
      context.lineTo(left + width, y);
      context.lineTo(x, top + height);
      context.lineTo(left, y);
      context.closePath();
    } else context.roundRect(...place, Math.min(2, side / 5));
    context.fill();
    context.stroke();
  }
}

function paintEdges(sheet: Sheet, edges: EdgeSprite[], stroke: string): void {
  const { context, palette, scale, shift, isLive } = sheet;
  const drawn = new Set<number>();
  // Many edges are fainter, so that the nodes still show.
  const alpha = Math.max(0.15, Math.min(0.9, 25 / Math.sqrt(edges.length)));
  context.lineWidth = 0.75;
  for (const edge of edges) {
    const { curve, points } = isLive ? edge.route : edge.data;
    if (points.length === 0) continue;
    const x = (at: number): number => points[at].x * scale.x + shift.x;
    const y = (at: number): number => points[at].y * scale.y + shift.y;
    if (!isLive) {
      const last = points.length - 1;
      const ends = pixelAt(x(0), y(0)) * 2 ** 24 + pixelAt(x(last), y(last));
      if (drawn.size === drawn.add(ends).size) continue;
    }
    context.beginPath();
    context.moveTo(x(0), y(0));
    for (let at = 1; at < points.length; at++) {
      if (curve === 'bezier') {
        context.bezierCurveTo(x(at), y(at), x(at + 1), y(at + 1), x(at + 2), y(at + 2));
        at += 2;
      } else context.lineTo(x(at), y(at));
    }
    context.globalAlpha = alpha * (edge.style.opacity ?? 1) * (isLive ? edge.presence : 1);
    context.strokeStyle = palette.resolve(edge.style.stroke ?? stroke);
    context.stroke();
  }
}

export function paintDrawing(
  sheet: Sheet,
  { groups, edges, nodes }: Sprites,
  colors: Colors,
): void {
  const themed = (kind: 'group' | 'node'): [fill: string, stroke: string] => [
    `var(--espalier-${kind}-fill, ${colors[`${kind}Fill`]})`,
    `var(--espalier-${kind}-stroke, ${colors[`${kind}Stroke`]})`,
  ];
  paintNodes(sheet, groups, ...themed('group'));
  paintEdges(sheet, edges, `var(--espalier-edge-stroke, ${colors.edgeStroke})`);
  paintNodes(sheet, nodes, ...themed('node'));
}

/** Large enough to be found among any number of nodes. */
export function paintSelection(sheet: Sheet, nodes: Iterable<NodeSprite>): void {
  const { context, palette, isLive } = sheet;
  context.fillStyle = context.strokeStyle = palette.resolve('var(--espalier-ring)');
  context.lineWidth = 1.5;
  for (const node of nodes) {
    const place = placeOf(sheet, isLive ? node.box : node.data, 4);
    context[node.isGroup ? 'strokeRect' : 'fillRect'](...place);
  }
}
