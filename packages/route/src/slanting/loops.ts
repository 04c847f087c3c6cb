import type { Obstacles, Request, Traffic } from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';

const CORNERS = [
  ['right', 'top'],
  ['right', 'bottom'],
  ['left', 'top'],
  ['left', 'bottom'],
] as const;
const REACH = 18;

/** Sends a loop that may lie anywhere round the corner of its node where least is in the way. */
export function atFreestCorner(request: Request, obstacles: Obstacles, traffic: Traffic): Request {
  const { source, target, ends } = request;
  if (source !== target || !ends[0].floats || !ends[1].floats) return request;
  const { x, y, width, height } = ends[0].box;
  const costs = CORNERS.map(([across, along]) => {
    const corner = {
      x: x + (across === 'right' ? 1 : -1) * (width / 2 + REACH),
      y: y + (along === 'bottom' ? 1 : -1) * (height / 2 + REACH),
    };
    return [
      { x: corner.x, y },
      { x, y: corner.y },
    ].reduce(
      (sum, end) =>
        sum +
        (obstacles.blocker(corner, end, 0, request) === NONE
          ? traffic.crossed(corner, end).length
          : Infinity),
      0,
    );
  });
  const least = Math.min(...costs);
  const sides = CORNERS[costs.indexOf(least)];
  return least < Infinity
    ? { ...request, ends: ends.map((end, at) => ({ ...end, side: sides[at] })) }
    : request;
}
