// A node is drawn in one of four ways, by how large it is on the screen:
//
//   whole     with its text
//   shape     its outline and ports, without text
//   box       a plain rectangle, filled and stroked
//   speck     a plain rectangle in one colour
//
// Boxes and specks need no `scene`, and are drawn in batches, behind the others.
import type { LiveNode } from '@espalier/core/scene';
import { drawNode, ROLES, traceOutline, type NodeKind } from '../items.js';
import { drawOwn } from '../own-drawing.js';
import { setFill, setStroke } from '../pen.js';
import { alphaOf, batches, type Batch } from './batches.js';
import { USUAL, type Brush } from './brush.js';

type Way = 'whole' | 'shape' | 'box' | 'speck';

/** Where `detail` is 1, a node whose longer side is less than this is drawn so. */
const BELOW = { box: 20, speck: 12 };

function wayOf(detail: number, { box, shape, style }: LiveNode): Way {
  if ((detail * (style.fontSize ?? USUAL.fontSize)) / USUAL.fontSize >= 1) return 'whole';
  if (detail >= 1) return 'shape';
  const size = detail * Math.max(box.width, box.height);
  if (size < BELOW.speck) return 'speck';
  return size < BELOW.box || shape === undefined || shape === 'rectangle' ? 'box' : 'shape';
}

export function paintNodes<N, E>(
  brush: Brush<N, E>,
  kind: NodeKind,
  nodes: readonly LiveNode<N>[],
): void {
  const { context, zoom, detail } = brush;
  const draw = kind === 'node' ? brush.own.drawNode : brush.own.drawGroup;
  let single = nodes;
  // Groups lie on each other, so their order must stay.
  if (!draw && kind === 'node' && detail < 1) {
    const sorted = { box: [] as LiveNode<N>[], speck: [] as LiveNode<N>[] };
    single = nodes.filter((node) => {
      const way = wayOf(detail, node);
      if (way === 'whole' || way === 'shape') return true;
      sorted[way].push(node);
      return false;
    });
    for (const batch of batches(sorted.speck)) paintSpecks(brush, kind, batch);
    for (const batch of batches(sorted.box)) paintBoxes(brush, kind, batch);
  }
  for (const node of single) {
    context.globalAlpha = alphaOf(node);
    if (!draw) {
      paintOne(brush, kind, node);
      continue;
    }
    drawOwn(context, draw, node.item, {
      box: node.box,
      zoom,
      trace: () => moved(context, node, () => traceOutline(context, node.scene)),
      drawDefault: () => paintOne(brush, kind, node),
    });
  }
}

export function moved(context: CanvasRenderingContext2D, node: LiveNode, draw: () => void): void {
  const { x, y } = node.offset;
  if (x === 0 && y === 0) return draw();
  context.save();
  context.translate(x, y);
  draw();
  context.restore();
}

function paintOne<N, E>(brush: Brush<N, E>, kind: NodeKind, node: LiveNode<N>): void {
  const { context } = brush;
  const way = wayOf(brush.detail, node);
  if (way === 'whole' || way === 'shape') {
    moved(context, node, () => drawNode(brush, kind, node.scene, way === 'whole'));
  } else {
    const batch = { style: node.style, alpha: context.globalAlpha, items: [node] };
    (way === 'box' ? paintBoxes : paintSpecks)(brush, kind, batch);
  }
}

function paintBoxes<N, E>(brush: Brush<N, E>, kind: NodeKind, batch: Batch<LiveNode<N>>): void {
  const { context } = brush;
  const { fill, stroke, strokeWidth = USUAL.outlineWidth, dash } = batch.style;
  context.globalAlpha = batch.alpha;
  setFill(brush, ROLES[kind].fill, fill);
  const isStroked = setStroke(brush, ROLES[kind].stroke, { stroke, strokeWidth, dash });
  for (const { box } of batch.items) {
    const [left, top] = [box.x - box.width / 2, box.y - box.height / 2];
    context.fillRect(left, top, box.width, box.height);
    if (isStroked) context.strokeRect(left, top, box.width, box.height);
  }
}

/**
 * A theme's fill is close to its background, so a speck with no fill of its own takes the colour of
 * its stroke, at half strength to look like the box that it has been.
 */
function paintSpecks<N, E>(brush: Brush<N, E>, kind: NodeKind, batch: Batch<LiveNode<N>>): void {
  const { context } = brush;
  const { fill, stroke, strokeWidth } = batch.style;
  const hasFill = fill !== undefined && fill !== 'none';
  const takesStroke = !hasFill && stroke !== 'none' && strokeWidth !== 0;
  context.globalAlpha = batch.alpha * (takesStroke ? 0.5 : 1);
  if (takesStroke) setFill(brush, ROLES[kind].stroke, stroke);
  else setFill(brush, ROLES[kind].fill, fill);
  const least = 1 / brush.scale;
  for (const { box } of batch.items) {
    const isPoint = box.width === 0 && box.height === 0;
    const width = Math.max(isPoint ? USUAL.dot : box.width, least);
    const height = Math.max(isPoint ? USUAL.dot : box.height, least);
    context.fillRect(box.x - width / 2, box.y - height / 2, width, height);
  }
}
