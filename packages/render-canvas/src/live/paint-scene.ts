import type { LiveScene } from '@espalier/core/scene';
import { drawBand, drawCaption, drawLabel, drawOutsideLabel } from '../items.js';
import { prepare } from '../pen.js';
import { alphaOf } from './batches.js';
import type { Brush } from './brush.js';
import { paintEdges } from './paint-edges.js';
import { moved, paintNodes } from './paint-nodes.js';

/** Paints all but the background, under the context's transform. */
export function paintScene<N, E>(brush: Brush<N, E>, scene: LiveScene<N, E>): void {
  const hasText = brush.detail >= 1;
  prepare(brush.context);
  for (const band of scene.bands) drawBand(brush, band, hasText);
  paintNodes(brush, 'group', scene.groups);
  paintEdges(brush, scene.edges);
  paintNodes(brush, 'node', scene.nodes);
  brush.context.globalAlpha = 1;
  drawCaption(brush, scene.caption);
  if (!hasText) return;
  for (const node of scene.outsideLabels ?? []) {
    brush.context.globalAlpha = alphaOf(node);
    moved(brush.context, node, () => drawOutsideLabel(brush, node.scene));
  }
  for (const edge of scene.labels) {
    brush.context.globalAlpha = alphaOf(edge);
    drawLabel(brush, edge.scene);
  }
}
