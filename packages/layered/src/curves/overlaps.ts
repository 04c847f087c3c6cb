// Finds edges that lie on each other, where a reader cannot tell which goes on where. Only chords of
// nearly one direction can, so they are hashed by their direction and by the tiles that they pass.
import { NONE, type Steps } from '@espalier/core/toolkit';
import type { Line } from './line.js';

/** Chords overlap if they are this near for this long, and part by no more than this slope. */
const NEAR = 0.55;
const LONG = 1.9;
const SLOPE = 0.0025;
/** A tile is this many times as broad as it is high, or more if a row would have too many. */
const BREADTH = 8;
const MOST_COLUMNS = 256;
/** How many chords are looked at between two pauses. */
const SLICE = 50_000;

/**
 * Two lines and a height for each overlap, of those that `mayShare` does not allow. `band` is a
 * tile's height, about that of a long chord. `tolerance` scales how near and parallel they must be.
 * The search ends early once it has looked at `budget` chords.
 */
export function* findOverlaps(
  lines: Line[],
  band: number,
  mayShare: (line: number, other: number) => boolean,
  tolerance = 1,
  budget = Infinity,
): Steps<number[][]> {
  const count = lines.reduce((sum, { x }) => sum + x.length, 0);
  const mask = (2 << (32 - Math.clz32(count))) - 1;
  const latest = new Int32Array(mask + 1).fill(NONE);
  // Three numbers for each entry: the one before it with its hash, its line, and its chord's end.
  const entries: number[] = [];
  const found: number[][] = [];
  let work = 0;
  let reach = 0;
  for (const { x } of lines) for (const at of x) reach = Math.max(reach, Math.abs(at));
  const breadth = Math.max(BREADTH * band, reach / MOST_COLUMNS);

  /** Compares a chord with those of its kind in one tile, and files it there. */
  function visit(tile: number, kind: number, index: number, to: number): void {
    const line = lines[index];
    const left = Math.min(line.x[to], line.x[to - 1]) - NEAR;
    const right = Math.max(line.x[to], line.x[to - 1]) + NEAR;
    for (let near = (kind - 0.5) | 0; near <= kind + 0.5; near++) {
      for (let at = latest[(tile + near) & mask]; at !== NONE; at = entries[at], work++) {
        const otherIndex = entries[at + 1];
        const other = lines[otherIndex];
        const end = entries[at + 2];
        if (
          other !== line &&
          (other.x[end] > left || other.x[end - 1] > left) &&
          (other.x[end] < right || other.x[end - 1] < right) &&
          runTogether(line, to, other, end, tolerance) &&
          !mayShare(index, otherIndex)
        )
          found.push([index, otherIndex, middleOf(line, to, other, end)]);
      }
    }
    work++;
    const slot = (tile + (kind | 0)) & mask;
    latest[slot] = entries.push(latest[slot], index, to) - 3;
  }

  function add(index: number): void {
    const { x, y } = lines[index];
    for (let to = 1; to < x.length; to++) {
      const across = Math.abs(x[to] - x[to - 1]);
      const down = Math.abs(y[to] - y[to - 1]);
      if (across + down <= LONG) continue;
      // This changes no faster than the angle, so a chord to compare is of this kind or the next
      // nearest.
      const kind = across / (across + down) / (2 * SLOPE * tolerance) + 0.5;
      const left = Math.min(x[to], x[to - 1]) - NEAR;
      const top = Math.min(y[to], y[to - 1]) - NEAR;
      for (let row = Math.floor(top / band); row * band <= top + down + 2 * NEAR; row++) {
        let column = Math.floor(left / breadth);
        for (; column * breadth <= left + across + 2 * NEAR; column++)
          visit(Math.imul(row, 7919) + Math.imul(column, 104729), kind, index, to);
      }
    }
  }

  for (let index = 0, pause = SLICE; index < lines.length && work < budget; index++) {
    add(index);
    if (work < pause) continue;
    pause = work + SLICE;
    yield;
  }
  return found;
}

/** The height halfway along two chords that overlap. */
function middleOf({ y }: Line, to: number, other: Line, end: number): number {
  const heights = [y[to - 1], y[to], other.y[end - 1], other.y[end]].sort((a, b) => a - b);
  return (heights[1] + heights[2]) / 2;
}

/** For the chords that end at `to` of one line and at `end` of another. */
export function runTogether(
  { x, y }: Line,
  to: number,
  other: Line,
  end: number,
  tolerance = 1,
): boolean {
  const dx = x[to] - x[to - 1];
  const dy = y[to] - y[to - 1];
  const ex = other.x[end] - other.x[end - 1];
  const ey = other.y[end] - other.y[end - 1];
  const slope = (ey * dx - ex * dy) / (ex * dx + ey * dy);
  if (!(Math.abs(slope) <= SLOPE * tolerance)) return false;
  // The other chord's ends, as distances along this one, and its start as one away from it.
  const length = Math.sqrt(dx * dx + dy * dy);
  const cx = other.x[end - 1] - x[to - 1];
  const cy = other.y[end - 1] - y[to - 1];
  const from = (cx * dx + cy * dy) / length;
  const until = from + (ex * dx + ey * dy) / length;
  const away = (cy * dx - cx * dy) / length - from * slope;
  const first = Math.max(0, Math.min(from, until));
  const last = Math.min(length, Math.max(from, until));
  return (
    last - first > LONG &&
    Math.max(Math.abs(away + first * slope), Math.abs(away + last * slope)) < NEAR * tolerance
  );
}
