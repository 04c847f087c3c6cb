// An edge *turns* if it cannot just go down or up: it stays in its layer, leaves by a port that faces
// back, or goes round a group. It then runs sideways on a track in a gap, or if it joins neighbours
// in a layer, straight across to them.
import { NONE } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { isInnerGap, vertexAt } from '../../model/hierarchy.js';
import type { Arranged } from '../../place/types.js';
import type { Slid } from '../../route/types.js';
import type { Feature, Join } from '../../steps/index.js';
import { endsAtPorts, type PortEnds } from '../ports/ends.js';
import { FAR, pinAtPorts, type Precedence } from '../ports/pins.js';
import {
  drawFlat,
  findFlatEdges,
  layFlatEdges,
  thickenForLabels,
  type FlatEdges,
} from './flat-edges.js';
import { setHeights, stackWithRuns, type Filled, type Gap } from './runs.js';
import { findSideLoops } from './side-loops.js';
import { stopBeforeTurn } from './stops.js';
import { assignTracks } from './tracks.js';

const join: Join = ({ settings }, inner) => {
  /** Nothing if no edge turns. */
  let flat: FlatEdges | undefined;
  let ends: PortEnds;
  return {
    pinEnds(arranged, isIdle) {
      const { isTurn, edgeOf } = arranged.hierarchy;
      flat = undefined;
      if (!isTurn.includes(1)) return inner.pinEnds(arranged, isIdle);
      const leftEnds = findFlatEdges(arranged);
      const { loops, taken } = findSideLoops(arranged);
      const isDirect = (chain: number): number =>
        +(leftEnds.has(edgeOf[chain]) || loops.has(edgeOf[chain]));
      const { linkChain, chainOf } = arranged.ordered;
      linkChain.forEach((chain, link) => (isIdle[link] |= isDirect(chain)));
      const pins = pinAtPorts(arranged, isIdle, (halfEdge) => precedenceOfTurn(arranged, halfEdge));
      chainOf.forEach((chain, piece) => {
        pins.isUnseen[piece] = chain === NONE ? isTurn[piece] : isDirect(chain);
      });
      flat = layFlatEdges(arranged, pins, leftEnds, taken);
      for (const [edge, lay] of loops) flat.set(edge, lay(pins));
      return pins;
    },
    measureLevels(slid, spacings) {
      const measured = inner.measureLevels(slid, spacings);
      if (flat) thickenForLabels(slid, measured, flat);
      return measured;
    },
    stackLevels: (slid, measured, heights) =>
      flat && settings.routing !== 'orthogonal'
        ? stackWithRuns(slid, measured, heights, fillWithTurns, inner.stackLevels)
        : inner.stackLevels(slid, measured, heights),
    findEnds(slid, levels, boxes) {
      const free = inner.findEnds(slid, levels, boxes);
      if (flat?.size) ends = endsAtPorts(slid, levels, boxes, free);
      return free;
    },
    stopAt: (layout, rows, halfEdge, isFree) =>
      layout.hierarchy.isTurn[vertexAt(layout.hierarchy, halfEdge)]
        ? stopBeforeTurn(layout, rows, halfEdge)
        : inner.stopAt(layout, rows, halfEdge, isFree),
    drawEdge(layout, edge, curves) {
      const own = flat?.get(edge);
      return own ? drawFlat(layout, ends, edge, own) : inner.drawEdge(layout, edge, curves);
    },
  };
};

/** Edges that turn back in a gap, or stay in their layer. Only the layers tell whether there are any. */
export const turns = { join } satisfies Feature;

/**
 * A link to a turn crosses least from the end of the side that is nearest to where it goes on, and
 * parallel ones then nest.
 */
function precedenceOfTurn(
  { hierarchy, ordered }: Arranged,
  halfEdge: number,
): Precedence | undefined {
  const { isTurn, edgeOf, halfEdges } = hierarchy;
  const { upper, lower, rank } = ordered;
  const [link, chain] = [linkAt(ordered, halfEdge), halfEdge >> 1];
  const [near, far] = halfEdge & 1 ? [lower, upper] : [upper, lower];
  if (!isTurn[far[link]]) return undefined;
  // An edge's chains are numbered in a row.
  const onward = halfEdge + (vertexAt(hierarchy, (halfEdge ^ 1) + 2) === far[link] ? 2 : -2);
  const way = rank[near[linkAt(ordered, onward ^ 1)]] - rank[near[link]];
  if (way === 0)
    return { order: (halfEdges[onward].key < halfEdges[halfEdge].key ? -2 : 2) * FAR, tie: chain };
  return { order: Math.sign(way) * FAR - way, tie: Math.sign(way) * edgeOf[chain] };
}

/** Turns lie close to the level that they come from, and the other links slant between them. */
function fillWithTurns(
  { index, least, margins, runs }: Gap,
  { hierarchy, settings }: Slid,
): Filled {
  const { edgeSpacing } = settings;
  const sides = [
    runs.filter(({ below }) => below.length === 0),
    runs.filter(({ below }) => below.length > 0),
  ];
  const [above, below] = sides.map(
    (own, end) => own.length && margins[end] + (assignTracks(own) - 1) * edgeSpacing,
  );
  const height =
    above + (isInnerGap(hierarchy, index) ? Math.max(least, edgeSpacing + 4) : least) + below;
  setHeights(sides[0], margins[0], edgeSpacing);
  setHeights(sides[1], height - below, edgeSpacing);
  return [height, above && above + 2, below && below + 2];
}
