// Forces leave a drawing at any angle. These turn it.
import type { Network } from './network.js';
import { meanOf } from './options.js';

type Places = Pick<Network, 'x' | 'y'>;

function turnAbout({ x, y }: Places, angle: number, mirror: number, to: number[]): void {
  const [centreX, centreY, cos, sin] = [
    meanOf(x, 0),
    meanOf(y, 0),
    Math.cos(angle),
    Math.sin(angle),
  ];
  for (let node = 0; node < x.length; node++) {
    const dx = x[node] - centreX,
      dy = mirror * (y[node] - centreY);
    x[node] = to[0] + dx * cos - dy * sin;
    y[node] = to[1] + dx * sin + dy * cos;
  }
}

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
  turnAbout(places, -Math.atan2(2 * xy, xx - yy) / 2, 1, [0, 0]);
}

/** Turns, mirrors and moves the drawing to lie as near to an earlier one as it can (Procrustes). */
export function layOver(places: Places, earlier: Places): void {
  const [xx, xy, yx, yy] = products(places, earlier);
  const mirror = xx * yy - xy * yx < -1e-9 * (xx * xx + yy * yy + xy * xy + yx * yx) ? -1 : 1;
  turnAbout(places, Math.atan2(xy - mirror * yx, xx + mirror * yy), mirror, [
    meanOf(earlier.x, 0),
    meanOf(earlier.y, 0),
  ]);
}

export function scaleBy({ x, y }: Places, factor: number): void {
  const [centreX, centreY] = [meanOf(x, 0), meanOf(y, 0)];
  for (let node = 0; node < x.length; node++) {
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
  return drawn > 1e-9 * wanted ? wanted / drawn : 1;
}
