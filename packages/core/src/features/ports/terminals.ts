// Turns spots and ports into points, each with the side by which an edge leaves it.
import type { Terminal, Terminals } from '../../edges/types.js';
import { lengthOf } from '../../geometry/curves.js';
import { advance, heading, toPoint } from '../../geometry/helpers.js';
import {
  beyond,
  leastBy,
  opposite,
  OUTWARD,
  pointOnSide,
  sideLength,
  SIDES,
} from '../../geometry/sides.js';
import type { Box, Point, Shape, Side } from '../../geometry/types.js';
import { boxOf, type Boxes } from '../../graph/boxes.js';
import { NONE, type End, type Graph } from '../../graph/graph.js';
import { once } from '../../steps.js';
import { meetsAgain, pullIn } from '../clipping/clip.js';
import { orthogonalLine, STUB } from '../direct-edges/orthogonal.js';

/** Where a port is: on the outline, straight in from its place on the side of the box. */
export function portPoint(graph: Graph, boxes: Boxes, node: number, port: number): Point {
  const box = boxOf(boxes, node);
  const { side, offset, fraction } = graph.ports?.[node]?.[port] ?? NO_PORT;
  const length = sideLength(box, side);
  const placed = boxes.ports?.[node]?.[port]?.[OUTWARD[side].x ? 'y' : 'x'];
  const from = offset ?? (placed === undefined ? fraction * length : placed + length / 2);
  const point = pointOnSide(box, side, Math.max(0, Math.min(from, length)) - length / 2);
  return pullIn(point, OUTWARD[side], box, graph.shape?.[node]);
}

/** Where a spot that is one point lies. */
export function spotPoint(end: End & { kind: 'point' }, box: Box, shape: Shape | undefined): Point {
  const point = { x: box.x + (end.x - 0.5) * box.width, y: box.y + (end.y - 0.5) * box.height };
  return end.onOutline
    ? pullIn(point, heading(box, point), box, shape)
    : advance(point, end.offset);
}

const NO_PORT = { side: 'top' as Side, offset: undefined, fraction: 0.5 };

/** An edge to a member leaves its group's border inwards. */
const leaving = (terminal: Terminal): Terminal =>
  terminal.isAround && terminal.side
    ? { ...terminal, side: opposite(terminal.side) }
    : { ...terminal };

export function createTerminals(
  graph: Graph,
  boxes: Boxes,
  holds: (group: number, node: number) => boolean,
): Terminals {
  const nodeAt = (edge: number, end: number): number => (end ? graph.target : graph.source)[edge];
  const wishAt = (edge: number, end: number): End | undefined =>
    (end ? graph.targetEnd : graph.sourceEnd)?.[edge];

  const atPort = (edge: number, end: number, port: number): Terminal => {
    const [node, other] = [nodeAt(edge, end), nodeAt(edge, 1 - end)];
    const [box, shape, wish] = [boxOf(boxes, node), graph.shape?.[node], wishAt(edge, end)];
    const terminal: Terminal = { box, shape, point: toPoint(box) };
    const facing = (sides: readonly Side[]): Side =>
      leastBy(sides, (side) => -beyond(box, side, boxOf(boxes, other)));
    if (wish?.kind === 'port') {
      terminal.point = portPoint(graph, boxes, node, port);
      terminal.side = graph.ports?.[node]?.[port].side;
    } else if (wish?.kind === 'sides') {
      terminal.side = facing(wish.sides);
      terminal.point = pointOnSide(box, terminal.side);
    } else if (wish?.kind === 'point') {
      const from = { x: wish.x - 0.5, y: wish.y - 0.5 };
      const reach = Math.max(Math.abs(from.x), Math.abs(from.y));
      const sides = SIDES.filter(
        (side) => OUTWARD[side].x * from.x + OUTWARD[side].y * from.y === reach,
      );
      terminal.point = spotPoint(wish, box, shape);
      // From a corner of a concave shape, one of the two ways out may lead through the shape.
      const far = box.width + box.height;
      const clear = sides.filter(
        (side) =>
          shape &&
          !meetsAgain([terminal.point, advance(terminal.point, OUTWARD[side], far)], box, shape),
      );
      if (reach > 0) terminal.side = facing(clear.length > 0 ? clear : sides);
    } else terminal.floats = true;
    terminal.isAround = holds(node, other);
    return terminal;
  };

  const choicesAt = (edge: number, end: number): Terminal[] => {
    const wish = wishAt(edge, end);
    const ports = wish?.kind === 'port' ? (wish.offered ?? [wish.port]) : [NONE];
    return ports.map((port) => atPort(edge, end, port));
  };
  /** By edge that has a choice of ports: the pair with the shortest way round its own two nodes. */
  const chosen = new Map<number, Terminal[]>();
  const single = (edge: number, end: number): Terminal => {
    const own = choicesAt(edge, end);
    if (own.length > 1 && !chosen.has(edge)) {
      const pairs = choicesAt(edge, 0).flatMap((from) =>
        choicesAt(edge, 1).map((to) => [from, to]),
      );
      chosen.set(
        edge,
        leastBy(pairs, ([from, to]) => {
          const line = orthogonalLine(leaving(from), leaving(to));
          return lengthOf(line) + STUB * line.length;
        }),
      );
    }
    return own.length > 1 ? (chosen.get(edge) as Terminal[])[end] : own[0];
  };

  /** The ends on side spots, by 2 × edge + end. */
  const spread = once(() => {
    const fans = new Map<
      string,
      { key: number; terminal: Terminal; angle: number; tie: number }[]
    >();
    for (let key = 0; key < 2 * graph.edgeCount; key++) {
      const [edge, end] = [key >> 1, key & 1];
      if (wishAt(edge, end)?.kind !== 'sides') continue;
      const terminal = single(edge, end);
      const { point, side = 'top' } = terminal;
      const way = OUTWARD[terminal.isAround ? opposite(side) : side];
      const to = single(edge, 1 - end).point;
      // Rounded, so that ties do not depend on where the drawing lies.
      const [dx, dy] = [to.x - point.x, to.y - point.y].map((by) => Math.round(by * 1e4) + 0);
      const angle = Math.atan2(way.x ? dy : dx, dx * way.x + dy * way.y);
      // Parallel edges run clockwise at one node and the other way at the other, so never cross.
      const isFirst =
        nodeAt(edge, end) < nodeAt(edge, 1 - end) ||
        (end === 0 && graph.source[edge] === graph.target[edge]);
      const tie = edge * (isFirst ? 1 : -1) * (way.x - way.y);
      const name = `${nodeAt(edge, end)} ${side}`;
      if (!fans.get(name)?.push({ key, terminal, angle, tie }))
        fans.set(name, [{ key, terminal, angle, tie }]);
    }
    const terminals = new Map<number, Terminal>();
    for (const fan of fans.values()) {
      fan.sort((a, b) => a.angle - b.angle || a.tie - b.tie);
      fan.forEach(({ key, terminal, angle }, place) => {
        const { box, side = 'top' } = terminal;
        const along = ((place + 1) / (fan.length + 1) - 0.5) * sideLength(box, side);
        terminal.point = pullIn(pointOnSide(box, side, along), OUTWARD[side], box, terminal.shape);
        if (sideLength(box, side) > 0) terminal.turn = angle > 0 ? fan.length - 1 - place : place;
        terminal.fanSize = fan.length;
        terminals.set(key, terminal);
      });
    }
    return terminals;
  });

  return (edge, end) => {
    const isSpread = wishAt(edge, end)?.kind === 'sides';
    return leaving((isSpread && spread().get(2 * edge + end)) || single(edge, end));
  };
}
