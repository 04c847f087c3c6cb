// The steps that draw a flowchart's branches: their labels, their stubs and their trunks.
import { NONE } from '@espalier/core/toolkit';
import { halfEdgeAt } from '../model/hierarchy.js';
import { linkAt } from '../model/pieces.js';
import type { Join } from '../steps/index.js';
import { labelOver, labelUnder, makeRoom } from './labels.js';
import { portedOf, type Part, type Lines } from './part.js';
import { findNeighbours, type NeighbourOf } from './neighbours.js';
import { lengthenStubs } from './stubs.js';
import { closeUp, findTrunks, followTrunks, mergeAtTops, type Trunks } from './trunks.js';

/** Adds to `parted` the edges that were to go straight across, but cannot. */
export const routeBranches =
  (part: Part, lines: Lines, parted: number[]): Join =>
  ({ settings }, inner) => {
    const isSquare = settings.routing === 'orthogonal';
    let neighbourOf: NeighbourOf;
    let trunks: Trunks = [];
    return {
      pinEnds(arranged, isIdle) {
        const pins = inner.pinEnds(arranged, isIdle);
        const { hierarchy, ordered } = arranged;
        const { across } = portedOf(arranged);
        const isDirect = (edge: number): boolean =>
          !!pins.isIdle[linkAt(ordered, halfEdgeAt(hierarchy, edge, 0))];
        for (const edge of across) if (!isDirect(edge)) parted.push(edge);
        makeRoom(part, arranged, pins, lines.isFree, across.filter(isDirect));
        return pins;
      },
      measurePieces(pinned) {
        const breadths = inner.measurePieces(pinned);
        if (!isSquare) return breadths;
        neighbourOf = findNeighbours(pinned);
        trunks = findTrunks(pinned, neighbourOf, lines.isFree);
        return closeUp(pinned, breadths, trunks);
      },
      slideEnds(placed, reach) {
        const slid = inner.slideEnds(placed, reach);
        if (!isSquare) return slid;
        lengthenStubs(slid, neighbourOf, lines.isFree);
        followTrunks(slid, neighbourOf, trunks);
        mergeAtTops(slid, lines.isFree);
        return slid;
      },
      drawEdge(layout, edge, curves) {
        const path = inner.drawEdge(layout, edge, curves);
        const { graph, labelFlank, ports } = portedOf(layout);
        if (labelFlank[edge])
          path.label = labelOver(part, edge, labelFlank[edge], layout.x[graph.source[edge]], path);
        else if (
          isSquare &&
          path.label &&
          layout.hierarchy.isLabelEarly?.[edge] &&
          !graph.looped?.[graph.source[edge]]
        )
          path.label = labelUnder(layout, edge, path.label);
        // Edges that merge curve into their trunk, which shows the way that they go better than a dot.
        if (
          [0, 1].every((end) => (ports.list[ports.at[2 * edge + end]]?.declared ?? NONE) === NONE)
        )
          path.junctions = undefined;
        return path;
      },
      // Edges to one node merge, and so count as one.
      findNets: (hierarchy) => (part.graph.ports ? inner.findNets(hierarchy) : part.graph.target),
    };
  };
