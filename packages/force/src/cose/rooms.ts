// Two siblings that both hold fixed nodes cannot be moved apart. A line is drawn between their
// *cores*, the least that each must cover, and each keeps its free members on its own side.
import { pick } from '@espalier/core/internal';
import { clamp } from '@espalier/core/internal/geometry';
import type { Sparse } from '@espalier/core/toolkit';
import { Cells } from '../overlap/cells.js';
import type { Compound } from './compound.js';

/** From and to, on each axis. */
export type Room = Record<'x' | 'y', number[]>;

const AXES = [
  ['x', 'width', 'left', 'right'],
  ['y', 'height', 'top', 'bottom'],
] as const;
const SLACK = 1e-3;

const span = (from: number, to: number): Room => ({ x: [from, to], y: [from, to] });

/** Narrows the rooms for the members of held groups that overlap. Returns whether there were any. */
export function narrowRooms(compound: Compound, rooms: Sparse<Room>, gap: number): boolean {
  const { bodies, homes, homeOf, order, isHeld, isFixed, paddings } = compound;
  const cores = coresOf(compound);
  /** Keeps a group's box within limits. One that is fixed grows evenly to both sides. */
  const confine = (group: number, side: number, from: number, to: number): void => {
    const [[axis, , before, after], padding] = [AXES[side], paddings[group]];
    if (!padding) return;
    const room = (rooms[group] ??= span(-Infinity, Infinity))[axis];
    const twice = 2 * bodies[axis][group];
    if (isFixed[group]) [from, to] = [Math.max(from, twice - to), Math.min(to, twice - from)];
    room[0] = Math.max(room[0], from + padding[before]);
    room[1] = Math.min(room[1], to - padding[after]);
  };
  const divide = (a: number, b: number): boolean => {
    const ways = AXES.map(([axis, size], side) => {
      const [low, high] = cores[a][axis][0] < cores[b][axis][0] ? [a, b] : [b, a];
      const end = bodies[axis][low] + bodies[size][low] / 2;
      const start = bodies[axis][high] - bodies[size][high] / 2;
      const [from, to] = [cores[low][axis][1], cores[high][axis][0]];
      // Cores that are nearer than the gap can still be kept from overlapping.
      const half = Math.min(gap, to - from) / 2;
      const line = clamp((end + start) / 2, from + half, to - half);
      const depth = to < from ? Infinity : end - start + 2 * half;
      return { side, low, high, line, half, depth };
    });
    const { side, low, high, line, half, depth } = ways[+(ways[1].depth < ways[0].depth)];
    if (depth < SLACK || depth === Infinity) return false;
    confine(low, side, -Infinity, line - half);
    confine(high, side, line + half, Infinity);
    return true;
  };
  let isNarrowed = false;
  for (const home of homes) {
    const held = compound.membersOf(home).filter((node) => isHeld[node]);
    if (held.length < 2) continue;
    const [x, y, width, height] = [bodies.x, bodies.y, bodies.width, bodies.height].map((all) =>
      pick(all, held),
    );
    const cells = new Cells({ x, y, width, height, fixed: held }, gap);
    held.forEach((node, at) => {
      for (const other of cells.found.subarray(0, cells.near(at, true, 48))) {
        const isClear = AXES.some(
          ([axis, size]) =>
            Math.abs(bodies[axis][node] - bodies[axis][held[other]]) + SLACK >
            (bodies[size][node] + bodies[size][held[other]]) / 2 + gap,
        );
        if (!isClear && divide(node, held[other])) isNarrowed = true;
      }
    });
  }
  for (const node of order) {
    const room = rooms[homeOf[node]];
    if (room && isHeld[node])
      AXES.forEach(([axis], side) => confine(node, side, room[axis][0], room[axis][1]));
  }
  return isNarrowed;
}

/** By held node: what it would cover without its free members. */
function coresOf(compound: Compound): Room[] {
  const { bodies, order, homeOf, isHeld, isFixed, paddings, least } = compound;
  const cores = Array.from(isHeld, () => span(Infinity, -Infinity));
  for (const node of order.toReversed()) {
    if (!isHeld[node]) continue;
    AXES.forEach(([axis, , before, after], side) => {
      const [core, around, centre] = [
        cores[node][axis],
        cores[homeOf[node]][axis],
        bodies[axis][node],
      ];
      const [from, to] = [
        core[0] - (paddings[node]?.[before] ?? 0),
        core[1] + (paddings[node]?.[after] ?? 0),
      ];
      const middle = isFixed[node] ? centre : (from + to) / 2;
      const half = Math.max(least[side][node] / 2, middle - from, to - middle);
      [core[0], core[1]] = [middle - half, middle + half];
      [around[0], around[1]] = [Math.min(around[0], core[0]), Math.max(around[1], core[1])];
    });
  }
  return cores;
}
