// `previous` for `concentric`: each node wishes for the angle that it had.
import { distance, type Point } from '@espalier/core';
import { DEGREE } from '@espalier/core/internal/geometry';
import { itemsOf, NONE, type Sparse, type Steps } from '@espalier/core/toolkit';
import { neighboursOf } from '../order/neighbours.js';
import { keepsOrder } from './branches.js';
import { grantWishes, optimizedAngles, rounded } from './choose.js';
import { drawRings, type Circles } from './radii.js';
import type { Target } from './target.js';

/** Radii this near are the same. */
const CLOSE = 1e-4;
/** The centre is sought from this many of the fullest rings, and this many triples of nodes on each. */
const TRIES = 4;
/** Steps of this share of the sweep fill it evenly, however many there are. */
const GOLDEN = 0.618;

/** Gives nothing if the earlier places are not on rings within the sweep. */
export function* recallRings(target: Target, earlier: Sparse<Point>): Steps<Circles | undefined> {
  const { ringOf, least, parentOf } = target;
  const { startAngle, sweepAngle, winding } = target.settings;
  const centre = yield* findCentre(target, earlier);
  if (!centre) return undefined;
  const radiusOf = Float64Array.from(earlier, (at) => (at ? distance(at, centre) : NaN));
  const wishes = Float64Array.from(earlier, (at, node) => {
    if (!at || radiusOf[node] < CLOSE) return NaN;
    const angle = Math.atan2(at.y - centre.y, at.x - centre.x) / DEGREE - (startAngle % 360);
    return rounded(winding === 'clockwise' ? angle : -angle);
  });
  if (wishes.some((angle) => angle > sweepAngle + CLOSE)) return undefined;
  yield;

  // Angles that give the radii that they had still fit, and are kept exactly.
  const isComplete = wishes.every((angle, node) => angle >= 0 || least[ringOf[node]] === 0);
  if (isComplete && (!parentOf || keepsOrder(target, parentOf, wishes))) {
    const circles = yield* drawRings(
      target,
      wishes.map((angle) => angle || 0),
    );
    if (radiusOf.every((radius, node) => Math.abs(radius - circles.radii[ringOf[node]]) < CLOSE))
      return circles;
  }
  // The inside of a group is not told of the `boundingBox` around it.
  if (!radiusOf.includes(NaN)) {
    const fresh = yield* drawRings(target, yield* optimizedAngles(target));
    if (isStretchOf(fresh, earlier as Point[])) return fresh;
  }
  wishBesideNeighbours(target, wishes);
  return yield* drawRings(target, yield* grantWishes(target, wishes));
}

const isStretchOf = (circles: Circles, places: Point[]): boolean =>
  (['x', 'y'] as const).every((axis) => {
    const own = circles[axis].map((at) => at - circles[axis][0]);
    const other = places.map((at) => at[axis] - places[0][axis]);
    const far = own.reduce(
      (most, at, node) => (Math.abs(at) > Math.abs(own[most]) ? node : most),
      0,
    );
    const scale = Math.abs(own[far]) > CLOSE ? other[far] / own[far] : 1;
    return scale > 0 && own.every((at, node) => Math.abs(at * scale - other[node]) < CLOSE);
  });

/** The point from which the nodes of each ring were most nearly equally far, if half of them were. */
function* findCentre({ members, least }: Target, earlier: Sparse<Point>): Steps<Point | undefined> {
  const rings = least.map((_, ring) =>
    [...itemsOf(members, ring)].flatMap((node) => earlier[node] ?? []),
  );
  const candidates = least[0] === 0 ? [...rings[0]] : [];
  for (const places of rings.toSorted((a, b) => b.length - a.length).slice(0, TRIES)) {
    const third = Math.floor(places.length / 3);
    for (let at = 0; at < third; at += Math.ceil(third / TRIES)) {
      candidates.push(circumcentre(places[at], places[at + third], places[at + 2 * third]));
    }
  }
  let [best, leastMiss]: [Point | undefined, number] = [undefined, Infinity];
  for (const centre of candidates) {
    yield;
    let [miss, votes] = [0, 0];
    for (const places of rings) {
      for (let at = 1; at < places.length; at++) {
        const gap = Math.abs(distance(places[at], centre) - distance(places[at - 1], centre));
        // By the root, the few nodes that have changed rings count for little.
        miss += Math.sqrt(gap);
        votes += gap < CLOSE ? 1 : -1;
      }
    }
    if (votes >= 0 && miss < leastMiss) [best, leastMiss] = [centre, miss];
  }
  return best;
}

function circumcentre(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y];
  const [bb, cc, area] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)];
  return { x: a.x + (cy * bb - by * cc) / area, y: a.y + (bx * cc - cx * bb) / area };
}

/** Gives each node that has no wish that of the nearest along the edges that has one. */
function wishBesideNeighbours(
  { graph, ringOf, least, settings }: Target,
  wishes: Float64Array,
): void {
  const { nodeCount, edgeCount, source, target } = graph;
  // Edges at the centre point nowhere.
  const ends = Int32Array.from({ length: 2 * edgeCount }, (_, end) => {
    const isCentral = least[ringOf[source[end >> 1]]] * least[ringOf[target[end >> 1]]] === 0;
    return isCentral ? NONE : (end & 1 ? target : source)[end >> 1];
  });
  const neighbours = neighboursOf(ends, nodeCount);
  const queue = [...wishes.keys()].filter((node) => wishes[node] >= 0);
  for (let at = 0, next = 0; at < nodeCount; at++) {
    if (at === queue.length) {
      while (wishes[next] >= 0) next++;
      wishes[next] = ((next * GOLDEN) % 1) * settings.sweepAngle;
      queue.push(next);
    }
    for (const other of itemsOf(neighbours, queue[at])) {
      if (wishes[other] >= 0) continue;
      wishes[other] = wishes[queue[at]];
      queue.push(other);
    }
  }
}
