// Placing and routing with ports: those that the input declares, its spots, and the stems and
// corners that right angles add.
import { stage } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import type { Fan } from '../../place/fans.js';
import type { Pinned } from '../../place/types.js';
import { FIRM_WEIGHT } from '../../place/weights.js';
import type { Join } from '../../steps/index.js';
import { aimAtCentres } from './aim.js';
import { endsAtPorts } from './ends.js';
import { findJunctions } from './junctions.js';
import { findLoose, loosen, type Loose } from './loose-stubs.js';
import { netsOf, portEnds } from './nets.js';
import { roomToBend, thickenForPorts, widenForPins } from './room.js';
import { pinAtPorts } from './pins.js';
import { straighten } from './straighten.js';
import { findStubs, layStubs } from './stubs.js';
import { wishAt } from './wishes.js';

export const placePorts: Join = ({ graph, settings }, inner) => {
  const { routing, setsSpots } = settings;
  let loose: Loose;
  let settle: ((x: Float64Array) => void) | undefined;
  return {
    pinEnds(arranged, isIdle) {
      const mayAim = setsSpots === false || (graph.sourceEnd ?? graph.targetEnd);
      if (!arranged.hierarchy.ports.list.length && !mayAim && !settings.edgeOrder)
        return inner.pinEnds(arranged, isIdle);
      const pins = pinAtPorts(arranged, isIdle);
      layStubs(arranged, pins, findStubs(arranged, pins));
      return pins;
    },
    measurePieces: (pinned) => widenForPins(pinned, inner.measurePieces(pinned)),
    weighLinks(pinned, limits) {
      const weights = inner.weighLinks(pinned, limits);
      loose = findLoose(pinned);
      // A stub can grow into line, and so save the edge a second bend. With declared ports,
      // `straighten` sees to that.
      for (const { halfEdges } of graph.ports ? [] : [...loose.values()].flat()) {
        for (const link of halfEdges.map((halfEdge) => linkAt(pinned.ordered, halfEdge)))
          weights[link] = Math.max(weights[link], FIRM_WEIGHT);
      }
      return weights;
    },
    poseProblem(spaced, weights) {
      const problem = inner.poseProblem(spaced, weights);
      problem.fans = problem.fans.filter((fan) => fitFan(spaced, fan));
      settle = loose.size > 0 ? loosen(spaced, problem, loose) : undefined;
      return problem;
    },
    *solve(problem, spaced) {
      yield* stage(inner.solve(problem, spaced), 0, 0.7);
      if (graph.ports && !problem.isStrict) yield* stage(straighten(problem, spaced), 0.7, 1);
      settle?.(problem.x);
    },
    measureLevels: (slid, spacings) => thickenForPorts(slid, inner.measureLevels(slid, spacings)),
    measureGaps(slid, measured) {
      const heights = inner.measureGaps(slid, measured);
      const { upper, last } = slid.ordered;
      for (let link = 0; routing === 'spline' && link < upper.length; link++)
        heights[last[upper[link]]] = Math.max(heights[last[upper[link]]], roomToBend(slid, link));
      return heights;
    },
    findEnds(slid, levels, boxes) {
      if (routing !== 'orthogonal' && routing !== 'spline') aimAtCentres(slid, levels);
      return endsAtPorts(slid, levels, boxes, inner.findEnds(slid, levels, boxes));
    },
    drawEdge(layout, edge, curves) {
      const path = inner.drawEdge(layout, edge, curves);
      if (layout.hierarchy.ports.list.length > 0)
        path.junctions = findJunctions(layout, edge, !!curves);
      return path;
    },
    findNets: (hierarchy) => netsOf(graph.edgeCount, portEnds(hierarchy)),
  };
};

/**
 * Whether a fan is to be centred: an edge to a declared port, or into a closed group, stays
 * straight instead.
 */
function fitFan({ graph, hierarchy }: Pinned, fan: Fan): boolean {
  const { halfEdges, edgeOf, ports } = hierarchy;
  // Of two branches of which one leaves by a flank, the other is straight.
  const [left, right] = fan.halfEdges.map((halfEdge) => halfEdges[halfEdge].key);
  if (fan.halfEdges.length === 2 && Math.abs(left + right) > 1) fan.straight = +(left < -1);
  const isHeld = (edge: number, end: number): boolean =>
    wishAt(graph, edge, end)?.kind === 'port' ||
    ports.list[ports.at[2 * edge + end]]?.near !== undefined;
  return !fan.halfEdges.some(
    (halfEdge) => isHeld(edgeOf[halfEdge >> 1], 0) || isHeld(edgeOf[halfEdge >> 1], 1),
  );
}
