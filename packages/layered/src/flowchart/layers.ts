// Layers in which each line's steps follow closely, and a branch starts in its decision's layer.
import { NONE } from '@espalier/core/toolkit';
import { greedyOrder } from '../features/strategies/greedy.js';
import { Role, type Flow } from '../model/flow.js';
import type { Plan } from '../model/plan.js';
import type { Join } from '../steps/index.js';
import type { Part, Lines } from './part.js';

/** What a layer more costs an edge of a line, a branch to a node beside, and an edge that rejoins. */
const [LINE_WEIGHT, BESIDE_WEIGHT, REJOIN_WEIGHT] = [4, 3, 0.1];
/** How much it matters that an edge is not turned round: one of `mainPath`, and an old one. */
const [MAIN_FIRMNESS, OLD_FIRMNESS] = [1e5, 1e3];

/** The edges of `mainPath` point forwards, and those of `previous` the way that they did. */
export const keepDirections =
  ({ graph: { source, target }, settings, memory }: Part): Join =>
  (_, inner) => ({
    poseLayering() {
      const layering = inner.poseLayering();
      layering.arcs.forEach((arc, edge) => {
        const drop = memory?.earlier(edge)
          ? memory.firstLayerOf[target[edge]] - memory.lastLayerOf[source[edge]]
          : NaN;
        if (settings.mainPath?.[edge]) arc.firmness = MAIN_FIRMNESS;
        else if (drop > 0) arc.firmness = OLD_FIRMNESS;
      });
      return layering;
    },
    orderVariables(arcs) {
      const order = inner.orderVariables(arcs);
      const placeOf = order.slice();
      order.forEach((variable, place) => (placeOf[variable] = place));
      const turnsFirm = arcs.weight?.some(
        (firmness, arc) =>
          firmness >= OLD_FIRMNESS && placeOf[arcs.source[arc]] > placeOf[arcs.target[arc]],
      );
      return turnsFirm ? greedyOrder(arcs, false) : order;
    },
  });

export const layerLines =
  (lines: Lines): Join =>
  ({ graph: { source, target } }, inner) => ({
    poseLayering() {
      const layering = inner.poseLayering();
      const { wayOn, wayIn, beside, isMain, entries } = lines;
      layering.arcs.forEach((arc, edge) => {
        const [from, to] = [source[edge], target[edge]];
        if (beside[to] === edge) [arc.length, arc.weight] = [0, BESIDE_WEIGHT * arc.weight];
        else if (source[beside[from]] === to) arc.length = 0;
        // A side line hangs from its decision, and not from where it meets another.
        else if (wayIn[to] === edge && !isMain[to] && entries[to].length > 1)
          arc.weight *= 2 * REJOIN_WEIGHT;
        else if (wayIn[to] === edge) arc.weight *= LINE_WEIGHT;
        else if (wayOn[from] === edge) arc.weight *= REJOIN_WEIGHT;
      });
      return layering;
    },
    makePlan(layerOf, written) {
      const plan = inner.makePlan(layerOf, written);
      return { ...plan, flow: flowAlong(lines, plan) };
    },
  });

/** Tells ordering and placement about the lines. */
function flowAlong({ wayOn, wayIn, isFree }: Lines, { graph, flow }: Plan): Flow {
  const { source, target } = graph;
  const roleOf = flow.roleOf.map((role, edge) =>
    role === Role.back
      ? role
      : wayIn[target[edge]] === edge
        ? Role.main
        : Math.min(role, Role.branch),
  );
  const chiefOf = flow.chiefOf.map((_, face) => {
    const edge = (face & 1 ? wayIn : wayOn)[face >> 1];
    return edge === NONE || roleOf[edge] === Role.back ? NONE : flow.leaderOf[edge];
  });
  const fans = new Map(
    [...flow.fans].filter(
      ([face, edges]) =>
        chiefOf[face] === NONE &&
        (!isFree[face >> 1] || edges.every((edge) => wayOn[source[edge]] === edge)),
    ),
  );
  return { ...flow, roleOf, chiefOf, fans, isTree: false };
}
