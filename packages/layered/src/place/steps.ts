// Placement gives each piece its x. Routing then gives the levels their y, and draws the edges.
import { indices } from '@espalier/core/toolkit';
import { followCourse } from '../route/draw-edge.js';
import { findBoxes, findEnds } from '../route/ends.js';
import { measureLevels, stackLevels } from '../route/levels.js';
import { routeEdges } from '../route/route.js';
import { measureGaps } from '../route/slant-room.js';
import { slideEnds } from '../route/slide.js';
import type { Input } from '../steps/index.js';
import type { PlaceSteps } from '../steps/place.js';
import { chooseLabelSides } from './label-sides.js';
import { poseProblem, solve } from './network-simplex.js';
import { pinEnds } from './pins.js';
import { findSpacing, measurePieces } from './spacing.js';
import { weighLinks } from './weights.js';

export const placeSteps = ({ settings, steps }: Input): PlaceSteps => ({
  *place(hierarchy, ordered) {
    const { graph } = hierarchy;
    const isIdle = new Uint8Array(ordered.linkCount);
    const pins = steps.pinEnds({ graph, settings, hierarchy, ordered }, isIdle);
    const pinned = { graph, settings, hierarchy, ordered, pins };
    yield;
    chooseLabelSides(pinned);
    const spacing = findSpacing(pinned, steps.measurePieces(pinned));
    const x = yield* steps.placePieces({ graph, settings, hierarchy, ordered, pins, spacing });
    return { graph, settings, hierarchy, ordered, pins, spacing, x };
  },
  pinEnds,
  measurePieces,
  *placePieces(spaced) {
    const problem = steps.poseProblem(spaced, steps.weighLinks(spaced));
    yield;
    yield* steps.solve(problem, spaced);
    return problem.x.subarray(0, spaced.ordered.count);
  },
  weighLinks,
  poseProblem,
  solve,
  route: (placed) => routeEdges(placed, steps),
  slideEnds,
  measureLevels,
  measureGaps,
  stackLevels,
  findBoxes,
  findEnds,
  drawEdge: followCourse,
  findNets: ({ graph }) => indices(graph.edgeCount),
});
