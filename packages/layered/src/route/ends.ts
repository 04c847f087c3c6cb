// The boxes of the nodes, and the first and last few points of each edge.
import type { Box, Point, Side } from '@espalier/core';
import { OUTWARD, pullIn, turn, unturn } from '@espalier/core/internal';
import { NONE, sparse, type Sparse } from '@espalier/core/toolkit';
import { linkAt } from '../model/pieces.js';
import { jointAt, Kind, vertexAt } from '../model/skeleton.js';
import { drawnBox, isLateral, sizeOf } from '../model/sockets.js';
import type { LayeredSettings } from '../options.js';
import { JOG } from '../place/borders.js';
import type { Stub } from '../place/stubs.js';
import type { Levels, LinkEnds, Placed } from './types.js';

export const middleOf = ({ top, bottom }: Levels, level: number): number =>
  (top[level] + bottom[level]) / 2;

export class Ends {
  private readonly placed: Placed & LinkEnds;
  private readonly levels: Levels;
  private readonly settings: LayeredSettings;
  /** By socket: where the layout has it along its side, in the frame. */
  private readonly along: number[] = [];

  constructor(placed: Placed & LinkEnds, levels: Levels, settings: LayeredSettings) {
    const { skeleton, pins, x } = placed;
    [this.placed, this.levels, this.settings] = [placed, levels, settings];
    if (skeleton.sockets.list.length === 0) return;
    pins.faces.forEach((seats, face) =>
      seats?.forEach(
        ({ socket, offset }) => socket !== NONE && (this.along[socket] = x[face >> 1] + offset),
      ),
    );
    skeleton.socketOf.forEach((socket, gate) => socket !== NONE && (this.along[socket] = x[gate]));
    pins.stubs.bySocket.forEach(
      (stub, socket) => stub && (this.along[socket] = this.heightOf(stub)),
    );
  }

  box(node: number): Box {
    const {
      placed: { graph, skeleton, x },
      levels,
    } = this;
    const region = skeleton.regions.insideOf[node];
    if (region === NONE) {
      const { width, height } = sizeOf(graph, node);
      return {
        x: x[node],
        y: middleOf(levels, skeleton.levelOf[node]) - levels.lift[node],
        width,
        height,
      };
    }
    const [left, right, top, bottom] = [
      x[node],
      x[skeleton.outlines[region].right[0]],
      levels.regionTop[region],
      levels.regionBottom[region],
    ];
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      width: right - left,
      height: bottom - top,
    };
  }

  /** As in `Placement`. */
  ports(): Sparse<Sparse<Point>> | undefined {
    const { graph, skeleton } = this.placed;
    const all = graph.ports?.map((ports) => ports && sparse<Point>(ports.length));
    skeleton.sockets.list.forEach(({ node, port, side = 'top' }, socket) => {
      const [own, box] = [port === NONE ? undefined : all?.[node], this.box(node)];
      if (own)
        own[port] = isLateral(side)
          ? { x: 0, y: this.along[socket] - box.y }
          : { x: this.along[socket] - box.x, y: 0 };
    });
    return all;
  }

  private heightOf({ vertex, offset }: Stub): number {
    return (
      middleOf(this.levels, this.placed.skeleton.levelOf[vertex]) -
      (this.levels.lift[vertex] ?? 0) +
      offset
    );
  }

  /** Where the outline is first met, coming to a point from the direction `way`. */
  private onOutline(node: number, box: Box, point: Point, way: Point): Point {
    const { direction } = this.settings;
    const from = turn({ x: point.x - box.x, y: point.y - box.y }, direction);
    const { x, y } = unturn(
      pullIn(from, turn(way, direction), drawnBox(box, direction), this.placed.graph.shape?.[node]),
      direction,
    );
    return { x: box.x + x, y: box.y + y };
  }

  /** The point of a socket, or else that of a side at `along`. */
  private pointOf(node: number, box: Box, socket: number, side: Side, along: number): Point {
    const { place, port, twinOf } = this.placed.skeleton.sockets.list[socket] ?? {};
    if (twinOf !== undefined) return this.pointOf(node, box, twinOf, side, this.along[twinOf]);
    const given = place?.(box);
    if (given && port === NONE) return { x: box.x + given.x, y: box.y + given.y };
    const way = OUTWARD[side];
    const within = (centre: number, size: number): number =>
      Math.max(centre - size / 2, Math.min(centre + size / 2, along));
    const point = given
      ? { x: box.x + given.x, y: box.y + given.y }
      : way.x
        ? { x: box.x + (way.x * box.width) / 2, y: within(box.y, box.height) }
        : { x: within(box.x, box.width), y: box.y + (way.y * box.height) / 2 };
    return this.onOutline(node, box, point, way);
  }

  /** From a node out along a stub, to `x`. */
  alongStub(node: number, stub: Stub, side: Side, x: number): Point[] {
    const [box, y] = [this.box(node), this.heightOf(stub)];
    const point = this.pointOf(node, box, stub.socket, side, y);
    if (Math.abs(point.y - y) < 1e-5) return [point, { x, y: point.y }];
    const border = box.x + (OUTWARD[side].x * box.width) / 2;
    const jog = border + Math.sign(x - border) * JOG;
    return [point, { x: jog, y: point.y }, { x: jog, y }, { x, y }];
  }

  /**
   * From an edge's end outwards, to where it goes on straight down or up. Unless it `isExact`, a
   * free end stops on the box or at its centre, to be brought to the outline later.
   */
  of(edge: number, end: number, isExact: boolean): Point[] {
    const { graph, skeleton, ordered, pins, upperX, lowerX } = this.placed;
    const joint = jointAt(skeleton, edge, end);
    const [node, { socket }] = [(end ? graph.target : graph.source)[edge], skeleton.joints[joint]];
    const [x, box, vertex] = [
      (joint & 1 ? lowerX : upperX)[linkAt(ordered, joint)],
      this.box(node),
      vertexAt(skeleton, joint),
    ];
    const stub = socket === NONE ? undefined : pins.stubs.bySocket[socket];
    if (stub) return this.alongStub(node, stub, skeleton.sockets.list[socket].side as Side, x);
    const beside = this.placed.sideEnds.get(joint);
    if (beside) {
      const [way, y] = [{ x: beside.sign, y: 0 }, box.y + beside.drop];
      return [this.onOutline(node, box, { x: box.x + (way.x * box.width) / 2, y }, way), { x, y }];
    }

    const [level, facing] = [skeleton.levelOf[vertex], joint & 1 ? -1 : 1];
    const sign = skeleton.kind[vertex] === Kind.gate ? -skeleton.capAt[level] : facing;
    const border = box.y + (sign * box.height) / 2;
    if (pins.aiming.has(joint) && this.settings.routing !== 'spline') {
      const centre = { x: box.x, y: box.y };
      if (!isExact) return [centre];
      const y = facing > 0 ? this.levels.from[level] : this.levels.to[level - 1];
      const length = Math.hypot(x - box.x, y - box.y) || 1;
      return [
        this.onOutline(
          node,
          box,
          { x, y },
          { x: (x - box.x) / length, y: (y - box.y) / length || facing },
        ),
      ];
    }
    // A point's seats lie beside it, and are joined to it level with its centre.
    if (!isExact) return [{ x, y: box.width > 0 ? border : box.y }];
    const point = this.pointOf(node, box, socket, sign > 0 ? 'bottom' : 'top', x);
    if (Math.abs(point.x - x) < 1e-5) return [point];
    const isTwin = skeleton.sockets.list[socket]?.twinOf !== undefined;
    const jog =
      border +
      (isTwin || skeleton.kind[vertex] === Kind.gate
        ? facing * Math.min(JOG, this.settings.edgeSpacing * 0.6)
        : 0);
    return [point, { x: point.x, y: jog }, { x, y: jog }];
  }
}
