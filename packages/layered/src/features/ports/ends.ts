// The first and last few points of an edge that ends at a socket, on a stub, or aims at a centre.
import type { Box, Point } from '@espalier/core';
import { advance, clamp } from '@espalier/core/internal/geometry';
import { NONE, sparse } from '@espalier/core/toolkit';
import { jointAt, vertexAt } from '../../model/skeleton.js';
import { isLateral } from '../../model/sockets.js';
import { endAt } from '../../place/seats.js';
import type { Stub } from '../../place/types.js';
import { middleOf, jogTo, xAt } from '../../route/ends.js';
import type { Ends, Levels, Slid } from '../../route/types.js';
import { onOutline } from '../shapes/place.js';

/** How far from a side an edge jogs to a socket that it could not come straight to. */
export const JOG_ROOM = 6;

export interface SocketEnds extends Ends {
  /** From a node out along a stub, to `x`. */
  alongStub(node: number, stub: Stub, x: number): Point[];
}

/** `free` has the other ends. */
export function endsAtSockets(slid: Slid, levels: Levels, boxes: Box[], free: Ends): SocketEnds {
  const { graph, skeleton, pins, settings } = slid;
  const { list } = skeleton.sockets;
  const heightOf = ({ vertex, offset }: Stub): number =>
    middleOf(levels, skeleton.levelOf[vertex]) - (levels.lift[vertex] ?? 0) + offset;
  // By socket: where the layout has it along its side.
  const along = new Float64Array(list.length);
  pins.faces.forEach((seats, face) => {
    for (const { socket, offset } of seats ?? [])
      if (socket !== NONE) along[socket] = slid.x[face >> 1] + offset;
  });
  skeleton.socketOf.forEach((socket, gate) => socket !== NONE && (along[socket] = slid.x[gate]));
  pins.stubs.bySocket.forEach((stub, socket) => stub && (along[socket] = heightOf(stub)));

  /** The point of a socket, or else that at `at` along the side that faces `way`. */
  const pointOf = (node: number, socket: number, way: Point, at: number): Point => {
    const box = boxes[node];
    const own = socket === NONE ? undefined : list[socket];
    if (own?.twinOf !== undefined) return pointOf(node, own.twinOf, way, along[own.twinOf]);
    const given = own?.place?.(box);
    if (given && own?.port === NONE) return advance(box, given);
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
    const point = pointOf(node, stub.socket, { x: stub.sign, y: 0 }, y);
    if (Math.abs(point.y - y) < 1e-5) return [point, { x, y: point.y }];
    const border = boxes[node].x + (stub.sign * boxes[node].width) / 2;
    const step = border + Math.sign(x - border) * JOG_ROOM;
    return [point, { x: step, y: point.y }, { x: step, y }, { x, y }];
  };
  const of: Ends['of'] = (edge, end, isExact) => {
    const joint = jointAt(skeleton, edge, end);
    const node = (end ? graph.target : graph.source)[edge];
    const x = xAt(slid, joint);
    const stub = pins.seatAt[endAt(slid, joint)]?.stub;
    if (stub) return alongStub(node, stub, x);
    const [box, vertex, facing] = [boxes[node], vertexAt(skeleton, joint), joint & 1 ? -1 : 1];
    if (pins.aiming.has(joint) && settings.routing !== 'spline') {
      if (!isExact) return [{ x: box.x, y: box.y }];
      const level = skeleton.levelOf[vertex];
      const y = facing > 0 ? levels.from[level] : levels.to[level - 1];
      const length = Math.hypot(x - box.x, y - box.y) || 1;
      const way = { x: (x - box.x) / length, y: (y - box.y) / length || facing };
      return [onOutline(slid, node, box, { x, y }, way)];
    }
    const { socket } = skeleton.joints[joint];
    if (socket === NONE) return free.of(edge, end, isExact);
    const border = boxes[vertex].y + (facing * boxes[vertex].height) / 2;
    const point = pointOf(node, socket, { x: 0, y: Math.sign(border - box.y) || facing }, x);
    const stepsOff = list[socket].twinOf !== undefined || vertex !== node;
    return jogTo(
      point,
      x,
      border + +stepsOff * facing * Math.min(JOG_ROOM, settings.edgeSpacing * 0.6),
    );
  };

  const ports = graph.ports?.map((own) => own && sparse<Point>(own.length));
  list.forEach(({ node, port, side }, socket) => {
    const own = port === NONE ? undefined : ports?.[node];
    if (own)
      own[port] = isLateral(side)
        ? { x: 0, y: along[socket] - boxes[node].y }
        : { x: along[socket] - boxes[node].x, y: 0 };
  });
  const areExact = free.areExact || list.length > 0 || !!(graph.sourceEnd ?? graph.targetEnd);
  return { box: free.box, of, areExact, ports, alongStub };
}
