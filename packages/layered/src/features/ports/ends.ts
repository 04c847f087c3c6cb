// The first and last few points of an edge that ends at a port, on a stub, or aims at a centre.
import type { Box, Point } from '@espalier/core';
import { advance, clamp, toPoint } from '@espalier/core/internal/geometry';
import { NONE, sparse } from '@espalier/core/toolkit';
import { halfEdgeAt, vertexAt } from '../../model/hierarchy.js';
import { isLateral } from '../../model/ports.js';
import { endAt } from '../../place/pins.js';
import type { Stub } from '../../place/types.js';
import { middleOf, doglegTo, xAt } from '../../route/ends.js';
import type { Ends, Levels, Slid } from '../../route/types.js';
import { onOutline } from '../shapes/place.js';

/** How far from a side an edge doglegs to a port that it could not come straight to. */
export const DOGLEG_ROOM = 6;

export interface PortEnds extends Ends {
  /** From a node out along a stub, to `x`. */
  alongStub(node: number, stub: Stub, x: number): Point[];
}

/** `free` has the other ends. */
export function endsAtPorts(slid: Slid, levels: Levels, boxes: Box[], free: Ends): PortEnds {
  const { graph, hierarchy, pins, settings } = slid;
  const { list } = hierarchy.ports;
  const heightOf = ({ vertex, offset }: Stub): number =>
    middleOf(levels, hierarchy.levelOf[vertex]) - (levels.lift[vertex] ?? 0) + offset;
  // By port: where the layout has it along its side.
  const along = new Float64Array(list.length);
  pins.faces.forEach((facePins, face) => {
    for (const { port, offset } of facePins ?? [])
      if (port !== NONE) along[port] = slid.x[face >> 1] + offset;
  });
  hierarchy.portOf.forEach(
    (port, borderPort) => port !== NONE && (along[port] = slid.x[borderPort]),
  );
  pins.stubs.byPort.forEach((stub, port) => stub && (along[port] = heightOf(stub)));

  /** The point of a port, or else that at `at` along the side that faces `way`. */
  const pointOf = (node: number, port: number, way: Point, at: number): Point => {
    const box = boxes[node];
    const own = port === NONE ? undefined : list[port];
    if (own?.twinOf !== undefined) return pointOf(node, own.twinOf, way, along[own.twinOf]);
    const given = own?.place?.(box);
    if (given && own?.declared === NONE) return advance(box, given);
    const [across, down] = [box.width / 2, box.height / 2];
    const point = given
      ? advance(box, given)
      : way.x
        ? { x: box.x + way.x * across, y: clamp(at, box.y - down, box.y + down) }
        : { x: clamp(at, box.x - across, box.x + across), y: box.y + way.y * down };
    return graph.shape?.[node] ? onOutline(slid, node, box, point, way) : point;
  };
  const alongStub = (node: number, stub: Stub, x: number): Point[] => {
    const y = heightOf(stub);
    const point = pointOf(node, stub.port, { x: stub.sign, y: 0 }, y);
    if (Math.abs(point.y - y) < 1e-5) return [point, { x, y: point.y }];
    const border = boxes[node].x + (stub.sign * boxes[node].width) / 2;
    const step = border + Math.sign(x - border) * DOGLEG_ROOM;
    return [point, { x: step, y: point.y }, { x: step, y }, { x, y }];
  };
  const of: Ends['of'] = (edge, end, isExact) => {
    const halfEdge = halfEdgeAt(hierarchy, edge, end);
    const node = (end ? graph.target : graph.source)[edge];
    const x = xAt(slid, halfEdge);
    const stub = pins.pinAt[endAt(slid, halfEdge)]?.stub;
    if (stub) return alongStub(node, stub, x);
    const [box, vertex, facing] = [
      boxes[node],
      vertexAt(hierarchy, halfEdge),
      halfEdge & 1 ? -1 : 1,
    ];
    if (pins.aiming.has(halfEdge) && settings.routing !== 'spline') {
      if (!isExact) return [toPoint(box)];
      const level = hierarchy.levelOf[vertex];
      const y = facing > 0 ? levels.from[level] : levels.to[level - 1];
      const length = Math.hypot(x - box.x, y - box.y) || 1;
      const way = { x: (x - box.x) / length, y: (y - box.y) / length || facing };
      return [onOutline(slid, node, box, { x, y }, way)];
    }
    const { port } = hierarchy.halfEdges[halfEdge];
    if (port === NONE) return free.of(edge, end, isExact);
    const border = boxes[vertex].y + (facing * boxes[vertex].height) / 2;
    const point = pointOf(node, port, { x: 0, y: Math.sign(border - box.y) || facing }, x);
    const stepsOff = list[port].twinOf !== undefined || vertex !== node;
    return doglegTo(
      point,
      x,
      border + +stepsOff * facing * Math.min(DOGLEG_ROOM, settings.edgeSpacing * 0.6),
    );
  };

  const places = graph.ports?.map((own) => own && sparse<Point>(own.length));
  list.forEach(({ node, declared, side }, port) => {
    const own = declared === NONE ? undefined : places?.[node];
    if (own)
      own[declared] = isLateral(side)
        ? { x: 0, y: along[port] - boxes[node].y }
        : { x: along[port] - boxes[node].x, y: 0 };
  });
  const areExact = free.areExact || list.length > 0 || !!(graph.sourceEnd ?? graph.targetEnd);
  return { box: free.box, of, areExact, ports: places, alongStub };
}
