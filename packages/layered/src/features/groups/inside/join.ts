// Makes one path of a leg and the rest of its edge, with bends as wide as the room allows.
import { distance, type Point, type Routing } from '@espalier/core';
import { atBothEnds, clipStart } from '@espalier/core/internal/features';
import { flatten, roundCorners, simplify } from '@espalier/core/internal/geometry';
import type { Obstacles, Request } from '@espalier/core/internal/router';
import { NONE, type Path } from '@espalier/core/toolkit';

/** A stretch of an edge to be routed: its head (`end` 0), its tail (1), or all of it. */
export type Stretch = Pick<Request, 'source' | 'target' | 'ends'> & {
  edge: number;
  end?: number;
  /** The node at the edge's other end, whose groups it may enter. */
  far: number;
};

/** Corners get the first of these that touches nothing, or else the last. */
const RADII = [40, 28, 14, 6];
const CLEARANCE = 3;
/** How many chords `flatten` makes of a straight piece and a bend. */
const FIRST_CHORDS = 16;

/** `line` leads from the member to the border, or from source to target if it is the whole edge. */
export function withLeg(
  path: Path,
  stretch: Stretch,
  line: Point[],
  routing: Routing,
  obstacles: () => Obstacles,
): Path {
  const { end, ends, source, target } = stretch;
  const whole = { source, target: stretch.far };
  const leg: Path = { curve: 'line', points: line };
  atBothEnds(leg, (at) => ends[at].floats && clipStart(leg, ends[at].box, ends[at].shape));
  const isCurved = end === undefined ? routing === 'spline' : path.curve === 'bezier';
  // Up to the end of its first bend a leg is near its own node anyway, and so from its last bend on.
  const isClear = (points: Point[]): boolean =>
    flatten({ curve: 'bezier', points }).every((point, at, all) => {
      const near = [
        at <= FIRST_CHORDS ? source : NONE,
        at >= all.length - FIRST_CHORDS ? target : NONE,
      ];
      return obstacles().blocker(all[at - 1] ?? point, point, CLEARANCE, whole, ...near) === NONE;
    });
  let own = leg.points;
  if (isCurved)
    RADII.some((radius) => {
      own = roundCorners(leg.points, radius);
      return leg.points.length < 3 || isClear(own);
    });
  if (end === undefined) return { ...path, curve: isCurved ? 'bezier' : 'line', points: own };

  const rest = end ? path.points.toReversed() : [...path.points];
  const points = [
    ...own,
    ...rest.slice(distance(own[own.length - 1], rest[0]) < 1e-3 || isCurved ? 1 : 0),
  ];
  if (end) points.reverse();
  return { ...path, points: isCurved ? points : simplify(points) };
}
