// What editing draws over the picture. It is in the screen's pixels, so that handles keep their size
// at any zoom, and is the same over every renderer.
import type { Box, Point, Route } from '@espalier/core';
import type { Camera } from '@espalier/core/scene';
import { advance, ahead, clamp, distance, heading, toRect } from '@espalier/core/internal/view';
import { toScreen } from '../camera/framing.js';
import { pathData, SVG, withAttributes } from '../dom/elements.js';
import { Pool } from '../dom/pool.js';

/** Each is a class after `espalier-`, and a CSS part. */
export type Look =
  | 'handle'
  | 'handle-sign'
  | 'handle-reach'
  | 'selected-edge'
  | 'preview'
  | 'preview-head'
  | 'target'
  | 'refused'
  | 'ghost'
  | 'gap'
  | 'marquee';

/** A point of the drawing, and the way in which a line leaves it; any way, if there is none. */
export interface Anchor extends Point {
  way?: Point;
}

const HEAD = 9;

const line = (...points: Point[]): string => pathData({ curve: 'line', points });

/** Shapes are named anew in each frame, between `begin` and `end`. Their arguments are the drawing's. */
export class Sketch {
  readonly element: SVGSVGElement;
  private readonly paths: Pool<SVGPathElement>;
  private camera!: Camera;
  private counts = new Map<Look, number>();

  constructor(root: HTMLElement) {
    const document = root.ownerDocument;
    this.element = withAttributes(document.createElementNS(SVG, 'svg'), {
      class: 'espalier-sketch',
      'aria-hidden': true,
    });
    this.paths = new Pool(root.appendChild(this.element), () =>
      document.createElementNS(SVG, 'path'),
    );
  }

  begin(camera: Camera): void {
    [this.camera, this.counts] = [camera, new Map()];
  }

  end(): void {
    this.paths.sweep();
  }

  private path(look: Look, d: string): Element {
    const count = this.counts.get(look) ?? 0;
    this.counts.set(look, count + 1);
    const { element, key } = this.paths.want(`${look} ${count}`);
    if (!this.paths.hasChanged(key, 'path', d)) return element;
    return withAttributes(element, { class: `espalier-${look}`, part: look, d });
  }

  /** `radius` is in the screen's pixels, as are all lengths below. */
  circle(look: Look, centre: Point, radius: number): Element {
    const { x, y } = toScreen(this.camera, centre);
    const half = `a${radius} ${radius} 0 0 0 `;
    return this.path(look, `M${x - radius} ${y}${half}${2 * radius} 0${half}${-2 * radius} 0z`);
  }

  plus(centre: Point, arm: number): void {
    const { x, y } = toScreen(this.camera, centre);
    this.path('handle-sign', `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`);
  }

  box(look: Look, box: Box, margin = 0): void {
    const { zoom } = this.camera;
    const shown = { width: box.width * zoom, height: box.height * zoom };
    const { left, top, width, height } = toRect(
      { ...toScreen(this.camera, box), ...shown },
      margin,
    );
    const round = Math.min(look === 'marquee' ? 0 : 6, width / 2, height / 2);
    const [across, down] = [width - 2 * round, height - 2 * round];
    const corner = (x: number, y: number): string =>
      `a${round} ${round} 0 0 1 ${x * round} ${y * round}`;
    this.path(
      look,
      `M${left + round} ${top}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}` +
        `h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`,
    );
  }

  /** As one path, since a selection may hold thousands. */
  routes(look: Look, routes: readonly Route[]): void {
    const paths = routes
      .filter(({ points }) => points.length > 0)
      .map(({ curve, points }) =>
        pathData({ curve, points: points.map((at) => toScreen(this.camera, at)) }),
      );
    if (paths.length > 0) this.path(look, paths.join(''));
  }

  /** An edge that is not there yet. */
  arrow(from: Anchor, to: Anchor): void {
    const [start, tip] = [from, to].map((at) => toScreen(this.camera, at));
    const span = distance(start, tip);
    if (span < HEAD) return;
    const way = from.way ?? heading(start, tip);
    const pull = clamp(ahead(start, tip, way) / 2, Math.min(span / 5, 30), 90);
    const first = advance(start, way, pull);
    const back = to.way ?? heading(tip, first);
    const base = advance(tip, back, HEAD);
    const points = [start, first, advance(base, back, to.way ? pull : 0), base];
    const aside = { x: -back.y, y: back.x };
    this.path('preview', pathData({ curve: 'bezier', points }));
    this.path('preview-head', line(tip, advance(base, aside, 4.5), advance(base, aside, -4.5)));
  }
}
