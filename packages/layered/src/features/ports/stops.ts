// Where curves start and end at sockets: square to the flow, or at the end of a stub.
import { NONE, ownSize } from '@espalier/core/toolkit';
import { obstacle, TINY } from '../../curves/corridor.js';
import type { Rows } from '../../curves/rows.js';
import { headOf, hold, LEAD, type Stop } from '../../curves/stops.js';
import { Kind, vertexAt } from '../../model/skeleton.js';
import { middleOf } from '../../route/ends.js';
import type { Layout } from '../../route/types.js';
import type { Join } from '../../steps/index.js';

/** What a stub leaves of its way along the node for rounding the corner into it. */
const STUB_ARM = 22;
/** Ends slide along a side only if it has no more seats than this. */
const MOST_SEATS = 1000;

export const stopAtSockets: Join = (_, inner) => ({
  stopAt(layout, rows, joint, isFree) {
    const { skeleton, levels, pins, x } = layout;
    const vertex = vertexAt(skeleton, joint);
    const { socket } = skeleton.joints[joint];
    if (skeleton.kind[vertex] === Kind.fork) {
      const y = middleOf(levels, rows.levelAt[joint]);
      return hold(layout, rows, joint, { x: x[vertex], y }, y);
    }
    if (socket !== NONE && pins.stubs.bySocket[socket]) return stopAtStub(layout, rows, joint);
    // Ends that share a side with sockets keep their places among those.
    const seats = pins.faces[2 * vertex + (joint & 1)] ?? [];
    const maySlide =
      pins.aiming.has(joint) ||
      skeleton.sockets.list.length === 0 ||
      (seats.length <= MOST_SEATS && seats.every((seat) => seat.socket === NONE));
    return inner.stopAt(layout, rows, joint, isFree && socket === NONE && maySlide);
  },
});

function stopAtStub(layout: Layout, rows: Rows, joint: number): Stop {
  const { graph, skeleton, levels, ends } = layout;
  const node = vertexAt(skeleton, joint);
  const facing = joint & 1 ? -1 : 1;
  const [point] = headOf(layout, joint).slice(-1);
  const after = (joint & 1 ? levels.top : levels.bottom)[rows.levelAt[joint]];
  const stop = hold(layout, rows, joint, point, after, STUB_ARM + LEAD);
  stop.y += facing * Math.min(STUB_ARM, Math.abs(stop.lead - point.y) / 2);
  stop.guards = [];
  if (skeleton.kind[node] !== Kind.node) return stop;
  // Until it has passed its node, the curve keeps off that.
  const { x, y } = stop;
  const box = ends.box(node);
  const border = box.y + (facing * box.height) / 2;
  const reach = Math.min(ownSize(graph, node, 'width') / 2 + 3, Math.abs(x - box.x));
  const wall = (x < box.x ? -box.x : box.x) + reach;
  if (facing * (border - y) > TINY)
    stop.guards.push(obstacle(+(x < box.x), Math.min(y, border), Math.max(y, border), wall));
  return stop;
}
