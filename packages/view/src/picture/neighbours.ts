import type { Point } from '@espalier/core';
import { distance } from '@espalier/core/internal/view';
import type { Picture } from './picture.js';
import type { NodeSprite } from './sprites.js';

export function cheapest<T>(items: Iterable<T>, costOf: (item: T) => number): T | undefined {
  let [best, least]: [T | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const cost = costOf(item);
    if (cost < least) [best, least] = [item, cost];
  }
  return best;
}

/** Where an arrow key leads: along an edge that leaves on that side, else to the nearest node that way. */
export function nodeTowards(
  picture: Picture,
  from: NodeSprite,
  way: Point,
): NodeSprite | undefined {
  const { x, y, width, height } = from.data;
  const along = (dx: number, dy: number): number => dx * way.x + dy * way.y;
  const across = (dx: number, dy: number): number => Math.abs(dx * way.y - dy * way.x);
  const isOnSide = (end: Point | undefined): boolean => {
    if (!end) return false;
    const [dx, dy] = [(end.x - x) / (width || 1), (end.y - y) / (height || 1)];
    return along(dx, dy) > across(dx, dy);
  };
  const isAhead = ({ data }: NodeSprite): boolean => along(data.x - x, data.y - y) > 0.5;
  const [entering, leaving] = picture.edgesAt(from);
  const joined = [
    ...entering.filter(({ data }) => isOnSide(data.points.at(-1))).map((edge) => edge.source),
    ...leaving.filter(({ data }) => isOnSide(data.points[0])).map((edge) => edge.target),
  ];
  return (
    cheapest(joined.filter(isAhead), ({ data }) => distance(data, from.data)) ??
    cheapest(picture.nodes.filter(isAhead), ({ data }) => {
      const [ahead, aside] = [along(data.x - x, data.y - y), across(data.x - x, data.y - y)];
      return aside > 2 * ahead ? Infinity : ahead + 4 * aside;
    })
  );
}
