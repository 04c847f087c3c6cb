// A bend costs the same however long its run, which a sum of lengths cannot say. Weights that fall
// as runs grow come near to it (Candès, Wakin and Boyd). Then each link that still bends is made
// straight if pushing others aside allows that without bending any.
import { bucket, indices, stage, type Steps } from '@espalier/core/toolkit';
import { budgetOf, givenWeight, type Problem } from '../../place/network-simplex.js';
import { crossesGap } from '../../place/pins.js';
import type { Spaced } from '../../place/types.js';
import { minimise, type Arcs } from '../../simplex/simplex.js';

/** What a bend costs, in units that an edge runs sideways. */
const BEND = 200;
/** How far the drawing may widen to save one. */
const WIDENING = 50;
/** For each round, the run at which a link's weight is halved. */
const SOFTNESS = [60, 1];

export function* straighten(problem: Problem, spaced: Spaced): Steps<void> {
  const { arcs, x, links, widthArc } = problem;
  const { hierarchy, ordered } = spaced;
  const [wall, budget] = [arcs.head[widthArc], budgetOf(problem)];
  const edgesOn = new Int32Array(hierarchy.chainCount);
  for (const step of hierarchy.steps) edgesOn[step >> 1]++;
  // By arc that is a link: how much it counts that it bends.
  const loads = links.map((link) =>
    crossesGap(spaced, link) ? edgesOn[ordered.linkChain[link]] * givenWeight(spaced, link) : 0,
  );
  const lengths = arcs.pull.slice(0, loads.length);
  for (const [round, softness] of SOFTNESS.entries()) {
    if (round === SOFTNESS.length - 1) pushStraight(arcs, x, loads, wall, budget / 4);
    loads.forEach((load, arc) => {
      arcs.pull[arc] = arcs.push[arc] =
        lengths[arc] / 4 + (BEND * load) / (Math.abs(runOf(arcs, x, arc)) + softness);
    });
    yield* stage(
      minimise(arcs, x, budget / 2),
      round / SOFTNESS.length,
      (round + 1) / SOFTNESS.length,
    );
  }
}

const runOf = ({ head, tail, length }: Arcs, x: Float64Array, arc: number): number =>
  x[head[arc]] - x[tail[arc]] - length[arc];

function pushStraight(
  arcs: Arcs,
  x: Float64Array,
  loads: number[],
  wall: number,
  budget: number,
): void {
  const { tail, head, push } = arcs;
  const [leaving, entering] = [bucket(tail, x.length), bucket(head, x.length)];
  const isRigid = new Uint8Array(tail.length);
  const worth = loads.map((load, arc) => load / (Math.abs(runOf(arcs, x, arc)) + 5 * BEND));
  /** The places before this link was tried, and what has moved since. */
  const before = x.slice();
  const queue: number[] = [];
  let work = 0;
  const move = (piece: number, by: number): void => {
    if (by < 1e-6) return;
    x[piece] += by;
    queue.push(piece);
  };
  const tryLink = (link: number): boolean => {
    const run = runOf(arcs, x, link);
    const still = (run > 0 ? head : tail)[link];
    const limit = x[wall] + WIDENING * loads[link];
    move((run > 0 ? tail : head)[link], Math.abs(run));
    for (let at = 0; at < queue.length; at++) {
      if (x[still] > before[still] || x[wall] > limit || ++work > budget) return false;
      const piece = queue[at];
      for (let slot = leaving.start[piece]; slot < leaving.start[piece + 1]; slot++) {
        const arc = leaving.items[slot];
        if (isRigid[arc] || push[arc] === Infinity) move(head[arc], -runOf(arcs, x, arc));
      }
      for (let slot = entering.start[piece]; slot < entering.start[piece + 1]; slot++) {
        const arc = entering.items[slot];
        if (isRigid[arc]) move(tail[arc], runOf(arcs, x, arc));
      }
    }
    return true;
  };
  for (const link of indices(loads.length).sort((a, b) => worth[b] - worth[a])) {
    isRigid[link] = +(loads[link] > 0 && tryLink(link));
    for (const piece of queue.splice(0))
      if (isRigid[link]) before[piece] = x[piece];
      else x[piece] = before[piece];
  }
}
