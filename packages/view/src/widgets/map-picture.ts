import type { Rect, Size } from '@espalier/core';
import { rect, toRect, union } from '@espalier/core/internal/view';
import type { Engine } from '../engine.js';
import type { Picture, Sprites } from '../picture/picture.js';
import { create } from './dock.js';
import { blank, paintDrawing, paintSelection, type Sheet } from './paint-map.js';
import { createPalette, type Palette } from './palette.js';
import { project, type Projection } from './projection.js';

/** With more nodes and edges than this, the map does not follow each frame of a move. */
const MOST_LIVE = 1500;
/** It is then painted at most once in this many milliseconds, as under a simulation. */
const PAUSE = 250;

const differ = (a: unknown[], b: unknown[]): boolean => a.some((value, at) => value !== b[at]);

/** The minimap's two canvases, each painted only when what it shows has changed. */
export class MapPicture {
  projection?: Projection;
  private readonly contexts: (CanvasRenderingContext2D | null)[];
  private readonly palette: Palette;
  /** What the drawing and the selection were last painted from. */
  private drawn: unknown[] = [];
  private marked: unknown[] = [];
  private restTimer = 0;
  private isBehind = false;

  constructor(
    private readonly engine: Engine,
    host: HTMLElement,
    signal: AbortSignal,
  ) {
    const repaint = (): void => {
      this.drawn = [];
      engine.wake();
    };
    this.contexts = [0, 1].map(() => {
      const canvas = host.appendChild(create(engine, 'canvas', { 'aria-hidden': true }));
      canvas.addEventListener('contextrestored', repaint, { signal });
      return (canvas as HTMLCanvasElement).getContext('2d');
    });
    this.palette = createPalette(host, repaint);
    const stop = engine.emitter.on('selection-change', () => (this.marked = []));
    signal.addEventListener('abort', () => {
      stop();
      clearTimeout(this.restTimer);
    });
  }

  draw(picture: Picture, size: Size): void {
    const [{ engine, palette }, [below, above]] = [this, this.contexts];
    if (!below || !above) return;
    const isLive = picture.nodes.length + picture.edges.length <= MOST_LIVE;
    const density = Math.max(2, devicePixelRatio);
    const { painter } = picture.look;
    const moment = isLive && picture.loose.size > 0 && {};
    const drawn = [picture, painter, size.width, size.height, density, moment];
    const sheet = (context: CanvasRenderingContext2D, projection: Projection): Sheet => {
      blank(context, size, density);
      return { ...projection, context, palette, isLive };
    };
    if (differ(drawn, this.drawn)) {
      this.isBehind = !isLive && !!this.restTimer;
      if (this.isBehind) return;
      if (painter !== this.drawn[1]) palette.clear();
      [this.drawn, this.marked] = [drawn, []];
      const sprites = spritesOf(picture, isLive);
      const bounds = moment ? boundsOf(sprites, picture.result.bounds) : picture.result.bounds;
      this.projection = project(bounds, size, sprites.nodes[0]?.data ?? bounds);
      paintDrawing(sheet(below, this.projection), sprites, painter.colors);
      if (!isLive) this.restTimer = window.setTimeout(() => this.resume(), PAUSE);
    }
    const { keys } = engine.state.selection;
    const marked = [keys, keys.size];
    if (!this.projection || !differ(marked, this.marked)) return;
    this.marked = marked;
    const nodes = [...keys].flatMap((key) => picture.node(key) ?? []);
    paintSelection(sheet(above, this.projection), nodes);
  }

  private resume(): void {
    this.restTimer = 0;
    if (this.isBehind) this.engine.wake();
  }
}

/** While they move, those that are leaving too. */
function spritesOf(picture: Picture, isLive: boolean): Sprites {
  const far = Number.MAX_SAFE_INTEGER;
  const sprites = picture.within(rect(-far, -far, far, far));
  if (isLive || picture.loose.size === 0) return sprites;
  return {
    groups: sprites.groups.filter((group) => picture.nodes[group.index] === group),
    edges: picture.edges,
    nodes: picture.nodes.filter((node) => !node.isGroup),
  };
}

/** Around the items where they are now, so that the map's scale changes as smoothly as they move. */
function boundsOf({ groups, edges, nodes }: Sprites, resting: Rect): Rect {
  const extents = [...groups, ...nodes, ...edges].map(({ extent }) => extent);
  return extents.length > 0 ? toRect(extents.reduce((all, own) => union(all, own))) : resting;
}
