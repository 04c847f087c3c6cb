// Where curves start and end at ports: square to the flow, or at the end of a stub.
import { NONE, ownSize } from '@espalier/core/toolkit';
import { obstacle, TINY } from '../../curves/corridor.js';
import type { Rows } from '../../curves/rows.js';
import { headOf, hold, LEAD, type Stop } from '../../curves/stops.js';
import { Kind, vertexAt } from '../../model/hierarchy.js';
import { middleOf } from '../../route/ends.js';
import type { Layout } from '../../route/types.js';
import type { Join } from '../../steps/index.js';

/** What a stub leaves of its way along the node for rounding the corner into it. */
const STUB_ARM = 22;
/** Ends slide along a side only if it has no more pins than this. */
const MOST_PINS = 1000;

export const stopAtPorts: Join = (_, inner) => ({
  stopAt(layout, rows, halfEdge, isFree) {
    const { hierarchy, levels, pins, x } = layout;
    const vertex = vertexAt(hierarchy, halfEdge);
    const { port } = hierarchy.halfEdges[halfEdge];
    if (hierarchy.kind[vertex] === Kind.fork) {
      const y = middleOf(levels, rows.levelAt[halfEdge]);
      return hold(layout, rows, halfEdge, { x: x[vertex], y }, y);
    }
    if (port !== NONE && pins.stubs.byPort[port]) return stopAtStub(layout, rows, halfEdge);
    // Ends that share a side with ports keep their places among those.
    const facePins = pins.faces[2 * vertex + (halfEdge & 1)] ?? [];
    const maySlide =
      pins.aiming.has(halfEdge) ||
      hierarchy.ports.list.length === 0 ||
      (facePins.length <= MOST_PINS && facePins.every((pin) => pin.port === NONE));
    return inner.stopAt(layout, rows, halfEdge, isFree && port === NONE && maySlide);
  },
});

function stopAtStub(layout: Layout, rows: Rows, halfEdge: number): Stop {
  const { graph, hierarchy, levels, ends } = layout;
  const node = vertexAt(hierarchy, halfEdge);
  const facing = halfEdge & 1 ? -1 : 1;
  const [point] = headOf(layout, halfEdge).slice(-1);
  const after = (halfEdge & 1 ? levels.top : levels.bottom)[rows.levelAt[halfEdge]];
  const stop = hold(layout, rows, halfEdge, point, after, STUB_ARM + LEAD);
  stop.y += facing * Math.min(STUB_ARM, Math.abs(stop.lead - point.y) / 2);
  stop.guards = [];
  if (hierarchy.kind[node] !== Kind.node) return stop;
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
