// Forces leave a drawing at any angle. These turn it.
import { pick } from '@espalier/core/internal';
import type { Network } from './network.js';
import { meanOf } from './options.js';

export type Places = Pick<Network, 'x' | 'y'>;

type Centre = number[];

const centreOf = ({ x, y }: Places): Centre => [meanOf(x, 0), meanOf(y, 0)];

function turnAbout(
  { x, y }: Places,
  angle: number,
  mirror: number,
  from: Centre,
  to: Centre,
): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let node = 0; node < x.length; node++) {
    const dx = x[node] - from[0],
      dy = mirror * (y[node] - from[1]);
    x[node] = to[0] + dx * cos - dy * sin;
    y[node] = to[1] + dx * sin + dy * cos;
  }
}

/** A copy of the places of some nodes. */
export const placesOf = ({ x, y }: Places, nodes: Int32Array): Places => ({
  x: pick(x, nodes),
  y: pick(y, nodes),
});

/** The sums of the four products of two drawings' coordinates, from their centres. */
function products(a: Places, b: Places): number[] {
  const [ax, ay, bx, by] = [a.x, a.y, b.x, b.y].map((all) => meanOf(all, 0));
  let xx = 0,
    xy = 0,
    yx = 0,
    yy = 0;
  for (let node = 0; node < a.x.length; node++) {
    xx += (a.x[node] - ax) * (b.x[node] - bx);
    xy += (a.x[node] - ax) * (b.y[node] - by);
    yx += (a.y[node] - ay) * (b.x[node] - bx);
    yy += (a.y[node] - ay) * (b.y[node] - by);
  }
  return [xx, xy, yx, yy];
}

/** Lays the drawing's long axis level. */
export function layLevel(places: Places): void {
  const [xx, xy, , yy] = products(places, places);
  turnAbout(places, -Math.atan2(2 * xy, xx - yy) / 2, 1, centreOf(places), [0, 0]);
}

/** Turns, mirrors and moves the drawing so that some nodes lie as near to `wanted` as they can (Procrustes). */
export function layOver(places: Places, nodes: Int32Array, wanted: Places): void {
  const own = placesOf(places, nodes);
  const [xx, xy, yx, yy] = products(own, wanted);
  const mirror = xx * yy - xy * yx < -1e-9 * (xx * xx + yy * yy + xy * xy + yx * yx) ? -1 : 1;
  const angle = Math.atan2(xy - mirror * yx, xx + mirror * yy);
  turnAbout(places, angle, mirror, centreOf(own), centreOf(wanted));
}

export function scaleBy({ x, y }: Places, factor: number): void {
  const [centreX, centreY] = centreOf({ x, y });
  for (let node = 0; node < x.length && factor !== 1; node++) {
    x[node] = centreX + (x[node] - centreX) * factor;
    y[node] = centreY + (y[node] - centreY) * factor;
  }
}

/** How much the drawing must grow for its edges to have their lengths on average. */
export function lengthRatio({ x, y, source, target, length }: Network): number {
  let drawn = 0,
    wanted = 0;
  for (let edge = 0; edge < source.length; edge++) {
    drawn += Math.sqrt(
      (x[source[edge]] - x[target[edge]]) ** 2 + (y[source[edge]] - y[target[edge]]) ** 2,
    );
    wanted += length[edge];
  }
  return drawn > 1e-15 * wanted ? wanted / drawn : 1;
}

/** Near forces cannot open a start that is far too small, such as one in the unit square. */
export function enlargeTiny(network: Network): void {
  const ratio = lengthRatio(network);
  if (ratio > 3 && network.fixed.length === 0) scaleBy(network, ratio);
}
