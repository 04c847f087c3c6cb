// Placement after Gansner, Koutsofios, North and Vo: the x of the pieces minimise the distance that
// links run sideways, by their weights, plus a price on the drawing's width. The spacing holds
// throughout.
import { stage, type Steps } from '@espalier/core/toolkit';
import { addArc, minimise, noArcs, type Arcs } from '../simplex/simplex.js';
import { centreFans, findFans, type Fan } from './fans.js';
import { packedPlaces } from './packed.js';
import { offsetAt } from './pins.js';
import type { Spaced } from './types.js';

/** What a unit of width costs, in units that an edge runs sideways. */
const WIDTH_WEIGHT = 1.5;

export interface Problem {
  /** Those of the links come first, then those that keep the spacing, then `widthArc`. */
  arcs: Arcs;
  /** By arc, for the first. */
  links: number[];
  /** From the drawing's left to its right. */
  widthArc: number;
  /** The pieces' places, and after them the other variables. They satisfy the arcs. */
  x: Float64Array;
  fans: Fan[];
  /** Nothing but the arcs and the fans may move a piece. */
  isStrict: boolean;
}

/** The caller's weight of a link. */
export const givenWeight = ({ hierarchy, ordered }: Spaced, link: number): number =>
  Math.max(hierarchy.weight[ordered.linkChain[link]], 0.01);

export function poseProblem(spaced: Spaced, weights: Float64Array): Problem {
  const { ordered, pins, spacing } = spaced;
  const { left, right, distance, toLeft, toRight, reachLeft, reachRight, leaderOf } = spacing;
  const { count, upper, lower } = ordered;
  const arcs = noArcs();
  const links: number[] = [];
  for (let link = 0; link < weights.length; link++) {
    const [a, b] = [leaderOf[upper[link]], leaderOf[lower[link]]];
    if (a === b) continue;
    const cost = givenWeight(spaced, link) * weights[link];
    addArc(arcs, a, b, offsetAt(pins, 2 * link) - offsetAt(pins, 2 * link + 1), cost, cost);
    links.push(link);
  }
  for (let pair = 0; pair < left.length; pair++)
    addArc(arcs, left[pair], right[pair], distance[pair], 0);

  const [leftWall, rightWall] = [count, count + 1];
  const x = new Float64Array(count + 2);
  x.set(packedPlaces(spacing));
  x[leftWall] = Infinity;
  x[rightWall] = -Infinity;
  for (let piece = 0; piece < count; piece++) {
    if (pins.isUnseen[piece] || leaderOf[piece] !== piece) continue;
    x[leftWall] = Math.min(x[leftWall], x[piece] - reachLeft[piece]);
    x[rightWall] = Math.max(x[rightWall], x[piece] + reachRight[piece]);
    if (toLeft.start[piece] === toLeft.start[piece + 1])
      addArc(arcs, leftWall, piece, reachLeft[piece], 0);
    if (toRight.start[piece] === toRight.start[piece + 1])
      addArc(arcs, piece, rightWall, reachRight[piece], 0);
  }
  const widthArc = arcs.tail.length;
  addArc(arcs, leftWall, rightWall, 0, WIDTH_WEIGHT);
  return { arcs, links, widthArc, x, fans: findFans(spaced), isStrict: false };
}

/** Makes room for more variables, at 0, and returns the index of the first. */
export function addVariables(problem: Problem, count: number): number {
  const { x } = problem;
  (problem.x = new Float64Array(x.length + count)).set(x);
  return x.length;
}

/** How many arcs the simplex may visit. */
export const budgetOf = ({ widthArc }: Problem): number => 3e7 + 50 * widthArc;

export function* solve(problem: Problem): Steps<void> {
  const { arcs, x, fans } = problem;
  yield* stage(minimise(arcs, x, budgetOf(problem)), 0, 0.6);
  yield* stage(centreFans(fans, arcs, x, budgetOf(problem) / 4), 0.6, 1);
}
