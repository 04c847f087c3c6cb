// A slanting edge leaves its node towards its other end. Once that is in another row, it has better
// ways to leave.
import type { Point } from '@espalier/core';
import type { Placement } from '@espalier/core/toolkit';
import type { Input } from '../../steps/index.js';
import { wishAt } from '../ports/wishes.js';
import type { Piece } from './types.js';

/** The shapes whose outline passes through the middle of each side of their box. */
const MEETS_SIDES = /rectangle|ellipse|diamond/;

/** For the piece at an edge's source (`end` 0) or target, from which the edge goes on to `nextRow`. */
export function freeEnd(
  piece: Piece,
  end: number,
  nextRow: number,
  { graph, settings }: Input,
  placed: Placement<unknown>,
  margin: number,
): void {
  const node = (end ? graph.target : graph.source)[piece.edge];
  const shape = graph.shape?.[node] ?? 'rectangle';
  if (piece.label ?? graph.group?.[node] ?? typeof shape === 'object') return;
  const [x, y, half] = [placed.x[node], placed.y[node], graph.width[node] / 2];
  const [own, tip] = [piece.points.at(-end), piece.points.at(end - 1)] as Point[];
  // An exit is down and to the right, and an entry up and to the left.
  const way = nextRow - piece.row;
  const isBound = wishAt(graph, piece.edge, end) ?? graph.looped?.[node] ?? settings.setsSpots;
  if (piece.points.some((point) => way * (point.x - x) > half + 1)) {
    if (!isBound && MEETS_SIDES.test(`${shape}`)) piece.flank = { x: x + way * half, y };
  } else if (
    way * (own.y - y) > 1 &&
    way * (tip.y - own.y) <= graph.height[node] / 2 + margin &&
    piece.points.every((point) => Math.abs(point.x - x) <= half && way * (point.y - own.y) >= 0)
  )
    piece.points = [own];
}
