import type { EdgeData, NodeData } from '@espalier/core';
import type { LiveFrame, LiveRenderer, LiveScene } from '@espalier/core/scene';
import { checkNames, isObject, refuse } from '@espalier/core/internal';
import { toRect } from '@espalier/core/internal/geometry';
import { checkOwnDrawing, isolated, OWN_DRAWING, type OwnDrawing } from '../own-drawing.js';
import { densityIn, watchDensity } from './density.js';
import { createImages } from './images.js';
import { paintScene } from './paint-scene.js';
import { createPalette } from './palette.js';
import { reachOf, within, type Reach } from './reach.js';
import { serves, sheetFor, transformOf, type Sheet } from './sheet.js';

/** The options of `canvasRenderer`. Colours and styles are options of the view. */
export interface CanvasRendererOptions<N = NodeData, E = EdgeData> extends OwnDrawing<
  N,
  E,
  CanvasRenderingContext2D
> {
  /**
   * Below this zoom, text and arrowheads of the usual size are left out, and small nodes become
   * plain boxes. 0 keeps every detail. Default: 0.35.
   */
  detailZoom?: number;
}

/**
 * A picture is slow if it has more work than this, counted in plain items. The clock cannot tell,
 * because a browser paints a canvas after the calls have returned.
 */
const SLOW_WORK = 1500;
/** The work of an item with its text or arrowheads, or one that the user draws. */
const DETAILED_WORK = 15;
/** How long the camera must be still, in milliseconds, for a moved bitmap to be painted anew. */
const REST = 120;
/** The least width of a line, in CSS pixels, so that a distant drawing does not fade away. */
const THINNEST = 0.3;
/** How far outside the screen, in CSS pixels, the user's functions are still called. */
const OWN_FRINGE = 100;

/**
 * A renderer for `createView` that paints on one canvas, for drawings with thousands of items on
 * the screen. Throws a `LayoutError` for a bad option.
 */
export function canvasRenderer<N = NodeData, E = EdgeData>(
  options: CanvasRendererOptions<N, E> = {},
): (host: HTMLElement) => LiveRenderer<N, E> {
  if (!isObject(options as unknown)) {
    refuse('invalid-option', 'What canvasRenderer got', options, 'an object');
  }
  checkNames('canvasRenderer', options, ['detailZoom', ...OWN_DRAWING]);
  checkOwnDrawing('canvasRenderer', options);
  const detailZoom = options.detailZoom ?? 0.35;
  if (!Number.isFinite(detailZoom) || detailZoom < 0) {
    const wanted = 'a finite number, 0 or more';
    refuse('invalid-option', 'Option detailZoom of canvasRenderer', detailZoom, wanted);
  }
  return (host) => mount(host, options, detailZoom);
}

/** What is on the canvas. */
interface Picture<N, E> {
  scene: LiveScene<N, E>;
  reach: Reach;
  sheet: Sheet;
  isSlow: boolean;
}

function mount<N, E>(
  host: HTMLElement,
  own: OwnDrawing<N, E, CanvasRenderingContext2D>,
  detailZoom: number,
): LiveRenderer<N, E> {
  const window = host.ownerDocument.defaultView ?? globalThis.window;
  const canvas = host.appendChild(host.ownerDocument.createElement('canvas'));
  canvas.style.cssText =
    'position:absolute;left:0;top:0;max-width:none;max-height:none;' +
    'transform-origin:0 0;pointer-events:none';
  canvas.setAttribute('aria-hidden', 'true');
  const context = canvas.getContext('2d');
  const isOwn = OWN_DRAWING.some((name) => own[name]);
  let latest: LiveFrame<N, E> | undefined;
  let picture: Picture<N, E> | undefined;
  let restTimer: number | undefined;

  const repaint = (): void => latest && paint(latest, true);
  const palette = createPalette(host, window, repaint);
  const stopWatching = watchDensity(
    host,
    window,
    () => densityIn(host, window) !== picture?.sheet.density && repaint(),
  );
  const images = createImages(window, repaint);
  const { fonts } = host.ownerDocument;
  fonts.addEventListener('loadingdone', repaint);
  canvas.addEventListener('contextrestored', repaint);

  function paint(frame: LiveFrame<N, E>, isMarginOfUse: boolean): void {
    window.clearTimeout(restTimer);
    if (!context) return;
    const { scene } = frame;
    const { zoom } = frame.camera;
    const [density, detail] = [densityIn(host, window), zoom / detailZoom];
    const reach = picture?.scene === scene ? picture.reach : reachOf(scene);
    const itemsOn = (sheet: Sheet): LiveScene<N, E> => {
      const area = toRect(sheet.area, isOwn ? OWN_FRINGE / zoom : 0);
      const nodes = within(scene.nodes, reach.nodes, area);
      return { ...scene, nodes, edges: within(scene.edges, reach.edges, area) };
    };

    let sheet = sheetFor(frame, density, false);
    let items = itemsOn(sheet);
    const count = items.nodes.length + items.edges.length + items.groups.length;
    const isSlow = count * (detail >= 1 || isOwn ? DETAILED_WORK : 1) > SLOW_WORK;
    if (isSlow && isMarginOfUse) {
      sheet = sheetFor(frame, density, true);
      items = itemsOn(sheet);
    }
    picture = { scene, reach, sheet, isSlow };

    const colors = palette.read(scene.colors);
    blank(context, sheet);
    canvas.style.transform = transformOf(sheet, frame);
    const [scale, thinnest] = [zoom * density, THINNEST / zoom];
    const pen = { context, colors, fontFamily: scene.fontFamily, resolve: palette.resolve };
    isolated(context, () => {
      context.setTransform(scale, 0, 0, scale, -sheet.area.left * scale, -sheet.area.top * scale);
      paintScene({ ...pen, image: images.get, own, thinnest, zoom, scale, detail }, items);
    });
  }

  return {
    draw(frame) {
      const [before, now] = [latest?.camera, frame.camera];
      const hasMoved =
        !!before && (before.x !== now.x || before.y !== now.y || before.zoom !== now.zoom);
      latest = { ...frame, camera: { ...now } };
      const isSame = picture?.scene === frame.scene;
      if (
        hasMoved &&
        isSame &&
        picture?.isSlow &&
        serves(picture.sheet, frame, picture.reach.all)
      ) {
        canvas.style.transform = transformOf(picture.sheet, frame);
        window.clearTimeout(restTimer);
        restTimer = window.setTimeout(repaint, REST);
      } else {
        // While the items change and the camera stands, a margin would be painted for nothing.
        paint(latest, hasMoved);
      }
    },
    destroy() {
      window.clearTimeout(restTimer);
      stopWatching();
      images.stop();
      fonts.removeEventListener('loadingdone', repaint);
      canvas.removeEventListener('contextrestored', repaint);
      palette.destroy();
      // Frees the bitmap now; Safari counts it against a quota until it is collected.
      canvas.width = canvas.height = 0;
      canvas.remove();
      latest = picture = undefined;
    },
  };
}

/** Makes the canvas an empty sheet. */
function blank(context: CanvasRenderingContext2D, { width, height, density }: Sheet): void {
  const { canvas } = context;
  if (canvas.width === width && canvas.height === height) context.clearRect(0, 0, width, height);
  else Object.assign(canvas, { width, height });
  canvas.style.width = `${width / density}px`;
  canvas.style.height = `${height / density}px`;
}
