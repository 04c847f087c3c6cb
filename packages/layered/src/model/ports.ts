// A *port* is a demand on where edges end, in the downward frame: one that a node *declares* in
// the input, a spot, a diamond's corner or a shared trunk.
import type { Box, Direction, Point, Side, Size } from '@espalier/core';
import { turn } from '@espalier/core/internal/geometry';
import { NONE, ownSize, type Graph } from '@espalier/core/toolkit';

export interface Port {
  node: number;
  /** Its index among the ports that the node declares, or `NONE`. */
  declared: number;
  /** None if the top or the bottom will do. */
  side: Side | undefined;
  /** From 0 to 1 along its side, if its order there is given. */
  share?: number;
  /** Where it lies from the centre of a box of this size, if that is given too. */
  place?: (size: Size) => Point;
  offset?: number;
  /**
   * For an end that goes on into a closed group: how far from the middle it, or one with its share,
   * must be.
   */
  near?: number;
  /** For an end that is kept apart from others up to the last step: the port that it then goes to. */
  twinOf?: number;
  /** It only gathers edges into a trunk, and stands for no place that the caller chose. */
  isTrunk?: boolean;
}

export interface Ports {
  list: Port[];
  /** By 2 × edge, and one more for its target: that end's port, or `NONE`. */
  at: Int32Array;
}

export const isLateral = (side: Side | undefined): boolean => side === 'left' || side === 'right';

export const sizeOf = (graph: Graph, node: number): Size => ({
  width: ownSize(graph, node, 'width'),
  height: ownSize(graph, node, 'height'),
});

/** A box of the downward frame as it is drawn, around the origin. */
export function drawnBox({ width, height }: Size, direction: Direction): Box {
  const { x, y } = turn({ x: width, y: height }, direction);
  return { x: 0, y: 0, width: Math.abs(x), height: Math.abs(y) };
}

/** Whether the edges at a port share a trunk, and report where they part. */
export const hasTrunk = (port: Port | undefined): boolean =>
  !!port && (port.declared !== NONE || !!port.isTrunk);
