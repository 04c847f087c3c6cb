import { EPSILON } from '../../geometry/curves.js';
import type { Point, Size } from '../../geometry/types.js';

/** A rectangle by its top left corner. */
type Room = Point & Size;
type Axis = keyof Point;

const SIZE = { x: 'width', y: 'height' } as const;

/** How many rooms of a strip the first sweep looks back at. The second makes up for any missed. */
const LOOK_BACK = 32;

const endOf = (room: Room, axis: Axis): number => room[axis] + room[SIZE[axis]];

/** How far one of two rooms would have to move along an axis to clear the other. */
const depthOf = (a: Room, b: Room, axis: Axis): number =>
  Math.min(endOf(a, axis) - b[axis], endOf(b, axis) - a[axis]);

/**
 * Moves rooms right or down until none overlap. Two that overlap part along the axis on which that
 * is the shorter way, and keep their order on it. Where none overlap, nothing moves.
 */
export function pushApart(rooms: Room[]): void {
  sweep(rooms, 'x', LOOK_BACK, (a, b) => depthOf(a, b, 'x') <= depthOf(a, b, 'y'));
  sweep(rooms, 'y', Infinity, () => true);
}

/** Takes the rooms in their order along an axis, and moves each past the earlier ones in its way. */
function sweep(
  rooms: Room[],
  axis: Axis,
  lookBack: number,
  mustPart: (a: Room, b: Room) => boolean,
): void {
  const across = axis === 'x' ? 'y' : 'x';
  const pitch = 1 + rooms.reduce((sum, room) => sum + room[SIZE[across]], 0) / rooms.length;
  /** Strips along the axis, each with its rooms so far as they were, and where those now end. */
  const strips = new Map<number, { was: Room; end: number; farthest: number }[]>();
  const middleOf = (room: Room): number => room[axis] + room[SIZE[axis]] / 2;
  for (const room of rooms.toSorted((a, b) => middleOf(a) - middleOf(b))) {
    if (room.width < EPSILON || room.height < EPSILON) continue;
    const was = { ...room };
    const first = Math.floor(room[across] / pitch);
    const own = Array.from(
      { length: Math.floor(endOf(room, across) / pitch) - first + 1 },
      (_, at) => strips.get(first + at) ?? [],
    );
    for (const strip of own) {
      for (let at = strip.length - 1; at >= Math.max(0, strip.length - lookBack); at--) {
        const other = strip[at];
        if (other.farthest <= room[axis] + EPSILON) break;
        const isInWay =
          other.end > room[axis] + EPSILON && depthOf(other.was, was, across) > EPSILON;
        if (isInWay && mustPart(other.was, was)) room[axis] = other.end;
      }
    }
    const end = endOf(room, axis);
    own.forEach((strip, at) => {
      strip.push({ was, end, farthest: Math.max(end, strip.at(-1)?.farthest ?? end) });
      strips.set(first + at, strip);
    });
  }
}
