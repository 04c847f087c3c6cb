import type { Drawing, DrawingEdge, DrawingNode, LayoutResult, Route, Size } from '@espalier/core';
import { createScene, type Camera, type Scene, type SceneOptions } from '@espalier/core/scene';
import { refuse } from '@espalier/core/internal';
import type { CanvasContext } from './context.js';
import {
  drawBand,
  drawCaption,
  drawOutsideLabel,
  drawEdge,
  drawLabel,
  drawNode,
  traceOutline,
  type NodeKind,
} from './items.js';
import { checkOwnDrawing, drawOwn, isolated, OWN_DRAWING, type OwnDrawing } from './own-drawing.js';
import { prepare, setFill, traceRoute, type Pen } from './pen.js';
import { checkPlacement, fitTo, resizeTo, type Placement } from './placement.js';

/** The options of `renderCanvas`. */
export interface CanvasOptions<N = DrawingNode, E = DrawingEdge, Context = CanvasContext>
  extends SceneOptions<N, E>, OwnDrawing<N, E, Context> {
  /**
   * `'fit'` centres the drawing on the canvas, as large as it fits. `'resize'` gives the canvas the
   * drawing's size, which resets the context. `'as-is'` draws in the drawing's own coordinates,
   * under the context's transform. Default: `'fit'`.
   */
  placement?: Placement;
  /** With `'resize'`, the canvas's pixels for each of the drawing's. Default: 1. */
  scale?: number;
  /** Gives the picture of a style's `image`, which you have loaded. Default: none is drawn. */
  images?: (url: string) => Size | null | undefined;
}

const RENDERER = {
  name: 'renderCanvas',
  options: ['placement', 'scale', 'images', ...OWN_DRAWING],
};

/**
 * Draws a layout's result, or a stored drawing, on a canvas, an `OffscreenCanvas` or a Node canvas.
 * Returns where it went: a point of the drawing is at `point × zoom + (x, y)`. Throws a
 * `LayoutError` for a bad option or drawing, before the canvas is touched.
 */
export function renderCanvas<
  N = DrawingNode,
  E = DrawingEdge,
  Context extends CanvasContext = CanvasContext,
>(
  context: Context,
  input: LayoutResult<N, E> | Drawing,
  options?: NoInfer<CanvasOptions<N, E, Context>>,
): Camera {
  if (typeof context?.beginPath !== 'function') {
    refuse('invalid-option', 'The context of renderCanvas', context, "canvas.getContext('2d')");
  }
  const scene = createScene(input, options, RENDERER);
  const given = options ?? {};
  const placement = given.placement ?? 'fit';
  checkPlacement(placement, given.scale);
  checkOwnDrawing(RENDERER.name, given);
  const { images: image } = given;
  if (image != null && typeof image !== 'function')
    refuse('invalid-option', 'Option images of renderCanvas', image, 'a function of the URL');

  const { canvas } = context;
  const { bounds, colors, fontFamily } = scene;
  let camera = { x: 0, y: 0, zoom: 1 };
  if (placement === 'fit') camera = fitTo(canvas, bounds);
  if (placement === 'resize') camera = resizeTo(canvas, bounds, given.scale ?? 1);

  const pen = {
    context,
    colors,
    fontFamily,
    resolve: (color: string) => color,
    thinnest: 0,
    image,
  };
  isolated(context, () => {
    prepare(context);
    setFill(pen, 'background');
    if (placement === 'as-is') {
      context.fillRect(bounds.left, bounds.top, bounds.width, bounds.height);
    } else {
      context.setTransform(1, 0, 0, 1, 0, 0);
      context.fillRect(0, 0, canvas.width, canvas.height);
      context.setTransform(camera.zoom, 0, 0, camera.zoom, camera.x, camera.y);
    }
    drawItems(pen, scene, input, given, camera.zoom);
  });
  return camera;
}

function drawItems<N, E, Context extends CanvasContext>(
  pen: Pen<Context>,
  scene: Scene,
  input: LayoutResult<N, E> | Drawing,
  own: OwnDrawing<N, E, Context>,
  zoom: number,
): void {
  const { context } = pen;
  const [ownNodes, ownEdges] = [input.nodes as readonly N[], input.edges as readonly E[]];
  const routeOf = (index: number): Route =>
    'route' in input ? input.route(index) : input.edges[index];
  const alpha = context.globalAlpha;
  const fade = (opacity = 1): void => void (context.globalAlpha = alpha * opacity);

  const drawNodes = (kind: NodeKind, draw: typeof own.drawNode): void => {
    for (const node of scene[`${kind}s`]) {
      fade(node.paint.opacity);
      const drawDefault = (): void => drawNode(pen, kind, node);
      const trace = (): void => traceOutline(context, node);
      if (!draw) drawDefault();
      else
        drawOwn(context, draw, ownNodes[node.index], { box: node.box, zoom, trace, drawDefault });
    }
  };
  const drawEdges = (draw: typeof own.drawEdge): void => {
    for (const edge of scene.edges) {
      fade(edge.paint.opacity);
      const drawDefault = (): void => drawEdge(pen, edge);
      if (draw) {
        const route = routeOf(edge.index);
        const trace = (): void => traceRoute(context, route);
        drawOwn(context, draw, ownEdges[edge.index], { route, zoom, trace, drawDefault });
      } else drawDefault();
    }
  };

  for (const band of scene.bands) drawBand(pen, band);
  drawNodes('group', own.drawGroup);
  drawEdges(own.drawEdge);
  drawNodes('node', own.drawNode);
  fade();
  drawCaption(pen, scene.caption);
  for (const node of [...scene.groups, ...scene.nodes]) {
    if (!node.outsideLabel) continue;
    fade(node.paint.opacity);
    drawOutsideLabel(pen, node);
  }
  for (const edge of scene.edges) {
    fade(edge.paint.opacity);
    drawLabel(pen, edge);
  }
}
