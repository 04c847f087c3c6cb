import { allocate } from '@espalier/core/internal';

/**
 * All the arrays of one run, by node or place. Those of floats are scratch space for the walk before
 * they get their own values, which keeps a tree of millions small.
 */
export type Room = Record<'x' | 'y' | 'middle' | 'thickness', Float64Array> &
  Record<'nodeAt' | 'firstChild' | 'depthOf' | 'edgeTo' | 'thread' | 'heightOf', Int32Array>;

export function reserveRoom(count: number): Room {
  const [floats, [firstChild, ...integers]] = allocate(count + 1, 4, 6);
  const [x, y, middle, thickness] = floats.map((all) => all.subarray(0, count));
  const [nodeAt, depthOf, edgeTo, thread, heightOf] = integers.map((all) => all.subarray(0, count));
  return { x, y, middle, thickness, nodeAt, firstChild, depthOf, edgeTo, thread, heightOf };
}
