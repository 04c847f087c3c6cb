import {
  pointAt,
  THIN_MARGIN,
  type Gate,
  type Obstacles,
  type Request,
  type Wire,
  type World,
} from '@espalier/core/internal/router';
import { NONE } from '@espalier/core/toolkit';

/** The size of a loop that comes back to the port that it left, if there is room. */
const CURL = 12;

/** Whether a loop's two ends are at one place. */
export const isCurl = ({ ends }: Request, [[start], [goal]]: Gate[][]): boolean =>
  !!ends[0].side && ends[0].side === ends[1].side && Math.abs(start.middle - goal.middle) < 1;

/** The wire of such a loop, unless it has no room at this margin. */
export function curlOf(
  obstacles: Obstacles,
  request: Request,
  [[start], [goal]]: Gate[][],
  margin: number,
): Wire | undefined {
  const { axis, sign, at, stub, middle } = start;
  const isThin = margin <= THIN_MARGIN;
  const near = pointAt(axis, stub, middle);
  if (obstacles.blocker(near, near, margin, request) !== NONE) return undefined;
  for (let size = CURL; size > (isThin ? THIN_MARGIN / 2 : CURL / 2); size /= 2) {
    for (const aside of [middle + size, middle - size]) {
      const far = stub + sign * size;
      const corners = [
        near,
        pointAt(axis, far, middle),
        pointAt(axis, far, aside),
        pointAt(axis, stub, aside),
      ];
      const isClear = corners.every(
        (corner, next) =>
          obstacles.blocker(corner, corners[(next + 1) % 4], isThin ? 0 : margin / 2, request) ===
          NONE,
      );
      if (!isClear) continue;
      return {
        axis,
        at: [at, middle, far, aside, stub, goal.middle, goal.at],
        made: { request, gates: [start, goal], margin },
      };
    }
  }
  return undefined;
}

/** The gates by which a loop may leave, each with those by which it may then come back. It goes round a corner, unless both of its ends are given. */
export function cornersOf([starts, goals]: Gate[][]): [Gate, Gate[]][] {
  return starts.flatMap((start): [Gate, Gate[]][] => {
    const others = goals.length > 1 ? goals.filter((goal) => goal.axis !== start.axis) : goals;
    return starts.length > 1 && others[0].axis === start.axis ? [] : [[start, others]];
  });
}

/** The cheapest wire of a loop. */
export function findLoop(
  { lines, search, gates }: World,
  request: Request,
  limit: number,
): Wire | undefined {
  const own = gates.get(request) as Gate[][];
  if (isCurl(request, own)) return curlOf(lines.obstacles, request, own, lines.margin);
  return cornersOf(own)
    .map(([start, goals]) => search.find(request, [start], goals, limit))
    .filter((found) => !!found)
    .sort((a, b) => a[1] - b[1])[0]?.[0];
}
