// Overlaps go in three steps. The drawing grows, if most of it is too crowded for any moves to help.
// Boxes then push each other aside for some rounds. Any that still overlap go to the nearest free place.
import { indices, inSlices, stage, type Steps } from '@espalier/core/toolkit';
import { meanOf } from '../shared/options.js';
import { scaleBy } from '../shared/pose.js';
import { Cells, type Bodies } from './cells.js';

export type { Bodies };

/** The share of a neighbourhood that boxes may fill, for this share of the boxes. */
const FILL = 0.4;
const ROOMY = 0.75;
const ROUNDS = 40;
/** In a crowd, a box meets only this many others in a round. */
const MOST_MET = 48;
const TOUCH = 1e-6;
/** The most that boxes are pushed beyond what clears them. Any share of their size would compound. */
const MOST_EXTRA = 20;

export function* removeOverlaps(bodies: Bodies, gap: number): Steps<void> {
  yield* grow(bodies, gap, FILL);
  yield* separate(bodies, gap);
}

/** Spreads boxes that are all free by `least`, and on until most have room. Gives the factor. */
export function* grow(bodies: Bodies, gap: number, fill: number, least = 1): Steps<number> {
  if (bodies.fixed.length > 0) return 1;
  let total = least;
  scaleBy(bodies, least);
  for (let round = 0; round < 8 && bodies.x.length > 8; round++) {
    yield;
    const growth = Math.sqrt(crowding(bodies, gap, fill) / fill);
    if (growth < 1.02) break;
    scaleBy(bodies, growth);
    total *= growth;
    if (growth < 1.15) break;
  }
  return total;
}

/** How full the squares are, of about 16 boxes each, that the boxes lie in: for all but the most crowded. */
function crowding({ x, y, width, height }: Bodies, gap: number, fill: number): number {
  const areas = width.map((own, node) => Math.max(0, own + gap) * Math.max(0, height[node] + gap));
  const side = 4 * Math.sqrt(meanOf(areas, 1));
  const filled = new Float64Array(4 << (32 - Math.clz32(x.length)));
  const cellOf = (node: number): number =>
    (Math.floor(x[node] / side) + Math.imul(Math.floor(y[node] / side), 0x9e3779b1)) &
    (filled.length - 1);
  // One large box does not make a crowd.
  areas.forEach((area, node) => (filled[cellOf(node)] += Math.min(area / side ** 2, fill / 2)));
  return areas.map((_, node) => filled[cellOf(node)]).sort()[Math.floor(ROOMY * x.length)];
}

/** Moves boxes until each two are `gap` apart, but for two that are fixed. */
export function* separate(bodies: Bodies, gap: number): Steps<void> {
  const pusher = new Pusher(bodies, gap);
  const count = bodies.x.length;
  for (let round = 0; round < ROUNDS; round++) {
    if (pusher.push(1.5) === 0) return;
    if (count > 100) yield (0.8 * round) / ROUNDS;
  }
  yield* stage(pusher.settle(), 0.8, 1);
}

export class Pusher {
  /** By box: 1, or 0 if it is fixed. */
  readonly mobility: Float64Array;
  private readonly cells: Cells;

  constructor(
    private readonly bodies: Bodies,
    private readonly gap: number,
  ) {
    this.cells = new Cells(bodies, gap);
    this.mobility = new Float64Array(bodies.x.length).fill(1);
    for (const node of bodies.fixed) this.mobility[node] = 0;
  }

  /** Parts each two overlapping boxes by `strength` times their overlap. Returns how many there were. */
  push(strength: number): number {
    const { cells, gap, mobility } = this;
    const { x, y, width, height } = this.bodies;
    let overlaps = 0;
    cells.clear();
    for (let a = 0; a < x.length; a++) {
      const count = cells.near(a, true, MOST_MET);
      if (count === MOST_MET) overlaps++;
      for (let at = 0; at < count; at++) {
        const b = cells.found[at];
        const across = (width[a] + width[b]) / 2 + gap,
          down = (height[a] + height[b]) / 2 + gap;
        const dx = x[a] - x[b],
          dy = y[a] - y[b];
        const depthX = across - Math.abs(dx),
          depthY = down - Math.abs(dy);
        if (depthX < TOUCH || depthY < TOUCH || mobility[a] + mobility[b] === 0) continue;
        overlaps++;
        // The lighter box gives way, by the shorter way out.
        const massA = (width[a] + gap) * (height[a] + gap) + 1,
          massB = (width[b] + gap) * (height[b] + gap) + 1;
        const share = (mobility[a] * massB) / (mobility[a] * massB + mobility[b] * massA);
        const depth = Math.min(depthX, depthY);
        const far = Math.min(strength * depth, depth + MOST_EXTRA);
        if (depthX < depthY) {
          const move = dx < 0 ? -far : far;
          x[a] += move * share;
          x[b] -= move * (1 - share);
        } else {
          const move = dy < 0 ? -far : far;
          y[a] += move * share;
          y[b] -= move * (1 - share);
        }
      }
    }
    return overlaps;
  }

  /** Takes the boxes from the middle outwards, and moves each one that is not clear along a spiral until it is. */
  *settle(): Steps<void> {
    const { cells, gap, mobility } = this;
    const { x, y, width, height } = this.bodies;
    const [centreX, centreY] = [meanOf(x, 0), meanOf(y, 0)];
    const mean = meanOf(width, 0) + meanOf(height, 0);
    const rank = x.map((at, node) =>
      !mobility[node]
        ? -Infinity
        : width[node] + height[node] > 3 * mean
          ? -width[node] - height[node]
          : (at - centreX) ** 2 + (y[node] - centreY) ** 2,
    );
    const order = indices(x.length).sort((a, b) => rank[a] - rank[b] || a - b);
    const isClear = (a: number): boolean => {
      for (let at = 0, count = cells.near(a, false); at < count; at++) {
        const b = cells.found[at];
        if (
          (width[a] + width[b]) / 2 + gap - Math.abs(x[a] - x[b]) > TOUCH &&
          (height[a] + height[b]) / 2 + gap - Math.abs(y[a] - y[b]) > TOUCH
        )
          return false;
      }
      return true;
    };
    cells.clear();
    yield* inSlices(order.length, (from, to) => {
      for (const node of order.subarray(from, to)) {
        const [startX, startY] = [x[node], y[node]];
        const pitch = Math.max(Math.min(width[node], height[node]) + gap, 1) / 8;
        for (let step = 1, reach = 0; mobility[node] && !isClear(node); step++) {
          reach = Math.max(pitch * Math.sqrt(step), reach * 1.02);
          x[node] = startX + reach * Math.cos(2.399963 * step + node);
          y[node] = startY + reach * Math.sin(2.399963 * step + node);
        }
        cells.near(node, true, 0);
      }
    });
  }
}
