// Too many items for an element each are drawn as a few paths, in whole screen pixels.
import type { Point } from '@espalier/core';
import type { LiveEdge, LiveNode } from '@espalier/core/scene';
import { color, element, number } from '../xml.js';

/** Pieces of path data by opacity and colour. Those that fall on the same pixels are drawn once. */
class Paths {
  private readonly byOpacity = new Map<number, Map<string | undefined, Set<string>>>();

  add(opacity: number, paint: string | undefined, piece: string): void {
    const byColor = this.byOpacity.get(opacity) ?? new Map<string | undefined, Set<string>>();
    this.byOpacity.set(
      opacity,
      byColor.set(paint, (byColor.get(paint) ?? new Set<string>()).add(piece)),
    );
  }

  markup(
    attributes: (paint: string | undefined) => Record<string, string | undefined>,
    origin: Point,
    zoom: number,
  ): string {
    const paths = [...this.byOpacity]
      .sort(([a], [b]) => a - b)
      .flatMap(([opacity, byColor]) =>
        [...byColor].map(([paint, pieces]) =>
          element('path', {
            d: [...pieces].join(''),
            opacity: opacity < 1 ? opacity : undefined,
            ...attributes(color(paint)),
          }),
        ),
      );
    const transform = `translate(${number(origin.x)} ${number(origin.y)}) scale(${1 / zoom})`;
    return element('g', { transform, 'stroke-width': 0.6 }, paths.join(''));
  }
}

export function nodeOutlines(nodes: readonly LiveNode[], origin: Point, zoom: number): string {
  const paths = new Paths();
  let [lastLeft, lastTop, lastOpacity] = [NaN, NaN, NaN];
  for (const node of nodes) {
    const { x, y, width, height } = node.box;
    const left = Math.round((x - width / 2 - origin.x) * zoom);
    const top = Math.round((y - height / 2 - origin.y) * zoom);
    if (left === lastLeft && top === lastTop && node.opacity <= lastOpacity) continue;
    [lastLeft, lastTop, lastOpacity] = [left, top, node.opacity];
    const across = Math.max(1, Math.round(width * zoom));
    paths.add(
      node.opacity,
      node.style.fill,
      `M${left} ${top}h${across}v${Math.max(1, Math.round(height * zoom))}h-${across}z`,
    );
  }
  return paths.markup((fill) => ({ fill }), origin, zoom);
}

export function edgeOutlines(edges: readonly LiveEdge[], origin: Point, zoom: number): string {
  const paths = new Paths();
  for (const edge of edges) {
    const { curve, points } = edge.route;
    let [lastX, lastY] = [NaN, NaN];
    for (let at = 0; at < points.length; at += curve === 'bezier' ? 3 : 1) {
      const point = points[at] as Point;
      const [x, y] = [
        Math.round((point.x - origin.x) * zoom),
        Math.round((point.y - origin.y) * zoom),
      ];
      if (at > 0 && (x !== lastX || y !== lastY))
        paths.add(edge.opacity, edge.style.stroke, `M${lastX} ${lastY}L${x} ${y}`);
      [lastX, lastY] = [x, y];
    }
  }
  return paths.markup((stroke) => ({ stroke, fill: 'none' }), origin, zoom);
}
