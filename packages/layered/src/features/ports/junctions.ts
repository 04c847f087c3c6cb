import type { Point } from '@espalier/core';
import { NONE } from '@espalier/core/toolkit';
import { linkAt } from '../../model/pieces.js';
import { halfEdgeAt, Kind, vertexAt } from '../../model/hierarchy.js';
import { hasTrunk } from '../../model/ports.js';
import { endAt } from '../../place/pins.js';
import { middleOf } from '../../route/ends.js';
import type { Layout } from '../../route/types.js';

/** Where an edge parts from those that it shares a trunk with. Nothing if it has no trunk. */
export function findJunctions(
  layout: Layout,
  edge: number,
  isCurved: boolean,
): Point[] | undefined {
  const { hierarchy, ordered, pins, levels, settings, x } = layout;
  const { firstStep, steps, halfEdges, ports } = hierarchy;
  const ends = [halfEdgeAt(hierarchy, edge, 0), halfEdgeAt(hierarchy, edge, 1)];
  const isShared = ends.some((halfEdge) => hasTrunk(ports.list[halfEdges[halfEdge].port]));
  if (!isShared) return undefined;
  const junctions: Point[] = [];
  for (let at = firstStep[edge]; at < firstStep[edge + 1]; at++) {
    const isUp = steps[at] & 1;
    const last = linkAt(ordered, steps[at] ^ 1);
    for (
      let link = linkAt(ordered, steps[at]);
      isUp ? link >= last : link <= last;
      link += isUp ? -1 : 1
    ) {
      for (const { x, y, isJunction } of levels.corners[link] ?? [])
        if (isJunction && (junctions.at(-1)?.x !== x || junctions.at(-1)?.y !== y))
          junctions.push({ x, y });
    }
    const fork = vertexAt(hierarchy, steps[at] ^ 1);
    if (hierarchy.kind[fork] !== Kind.fork || settings.routing === 'orthogonal') continue;
    const level = hierarchy.levelOf[fork];
    const partsBelow = halfEdges[isUp ? steps[at] ^ 1 : steps[at + 1]].join !== NONE;
    const y = partsBelow ? levels.from[level] : levels.to[level - 1];
    junctions.push({ x: x[fork], y: isCurved ? middleOf(levels, level) : y });
  }
  // A port that has edges both ways parts them at its nearest pin.
  ends.forEach((halfEdge, end) => {
    const { stub, offset = 0 } = pins.pinAt[endAt(layout, halfEdge)] ?? {};
    const offsets = stub?.pins.map((pin) => pin.offset).filter((own) => own * offset > 0) ?? [];
    if (stub && offsets.length > 1)
      junctions.push({
        x: x[stub.vertex] + (offset > 0 ? Math.min : Math.max)(...offsets),
        y: (layout.ends.of(edge, end, true).at(-1) as Point).y,
      });
  });
  return junctions;
}
