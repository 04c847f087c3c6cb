import type { LiveEdge } from '@espalier/core/scene';
import { drawEdge, drawMarks } from '../items.js';
import { drawOwn } from '../own-drawing.js';
import { addPath, addRoute, setFill, setStroke, traceRoute } from '../pen.js';
import { alphaOf, batches, type Batch } from './batches.js';
import { USUAL, type Brush } from './brush.js';

/** A few dozen save most of the calls, and keep each path small enough to be painted quickly. */
const LINES_A_STROKE = 32;

export function paintEdges<N, E>(brush: Brush<N, E>, edges: readonly LiveEdge<E>[]): void {
  const { context, zoom } = brush;
  const draw = brush.own.drawEdge;
  if (!draw) {
    for (const batch of batches(edges)) paintBatch(brush, batch);
    return;
  }
  for (const edge of edges) {
    const { route, style } = edge;
    const alpha = alphaOf(edge);
    context.globalAlpha = alpha;
    drawOwn(context, draw, edge.item, {
      route,
      zoom,
      trace: () => traceRoute(context, route),
      drawDefault() {
        if (showsMarks(brush, style.strokeWidth)) drawEdge(brush, edge.scene);
        else paintBatch(brush, { style, alpha: context.globalAlpha, items: [edge] });
      },
    });
  }
}

/** Arrowheads grow with their line, so a wide line keeps them longer. */
const showsMarks = <N, E>({ detail }: Brush<N, E>, width = USUAL.lineWidth): boolean =>
  detail * Math.max(1, Math.sqrt(width / USUAL.lineWidth)) >= 1;

function paintBatch<N, E>(brush: Brush<N, E>, { style, alpha, items }: Batch<LiveEdge<E>>): void {
  const { context } = brush;
  const { stroke, strokeWidth = USUAL.lineWidth, dash } = style;
  const hasMarks = showsMarks(brush, strokeWidth);
  context.globalAlpha = alpha;
  if (setStroke(brush, 'edgeStroke', { stroke, strokeWidth, dash })) {
    // Lines in one stroke would not show through each other.
    const step = alpha < 1 ? 1 : LINES_A_STROKE;
    for (let first = 0; first < items.length; first += step) {
      context.beginPath();
      for (let at = first; at < Math.min(first + step, items.length); at++) {
        if (hasMarks) addPath(context, items[at].scene.line);
        else addRoute(context, items[at].route);
      }
      context.stroke();
    }
  }
  if (!hasMarks) return;
  setFill(brush, 'edgeStroke', stroke);
  for (const edge of items) drawMarks(context, edge.scene);
}
