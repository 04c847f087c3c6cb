// Where an edge can start or end: at a port, or at a node that has none.
import type { Box, Direction, DrawingPort, EdgeData, Point, Side } from '@espalier/core';
import {
  beyond,
  exitSide,
  leastBy,
  opposite,
  OUTWARD,
  pointOnSide,
  SIDES,
} from '@espalier/core/internal/view';
import type { Picture } from '../../picture/picture.js';
import type { EdgeSprite, NodeSprite } from '../../picture/sprites.js';
import type { Anchor } from '../sketch.js';

export type End = 'source' | 'target';

export const otherEnd = (end: End): End => (end === 'source' ? 'target' : 'source');

export interface Terminal {
  node: NodeSprite;
  port?: DrawingPort;
}

/** Whether an edge names this port at one end, or none if there is none. `1` and `'1'` are one port. */
export const endsAt = (
  edge: Partial<Pick<EdgeData, 'sourcePort' | 'targetPort'>> | undefined,
  end: End,
  port?: DrawingPort,
): boolean =>
  `${(end === 'source' ? edge?.sourcePort : edge?.targetPort) ?? ''}` === `${port?.id ?? ''}`;

/** How many edges are looked at to tell which way a picture, or a node, flows. */
const SAMPLE = 50;

export const sideTowards = (box: Box, point: Point): Side =>
  leastBy(SIDES, (side) => -beyond(box, side, point));

/** Without a port, it is in the middle of `side`. */
export function anchorOf({ node: { box, data }, port }: Terminal, side: Side): Anchor {
  if (!port) return { ...pointOnSide(box, side), way: OUTWARD[side] };
  return { x: port.x + box.x - data.x, y: port.y + box.y - data.y, way: OUTWARD[port.side] };
}

/** The side by which the edges at a node leave it, or would. A layout's `direction` may be unknown. */
export function flowOf(picture: Picture, node: NodeSprite, direction: unknown): Side {
  const votes = { top: 0, right: 0, bottom: 0.01, left: 0 };
  const vote = (edge: EdgeSprite, end: End, weight: number): void => {
    const point = edge.data.points.at(end === 'source' ? 0 : -1);
    const side = point && sideTowards(edge[end].data, point);
    if (side) votes[end === 'source' ? side : opposite(side)] += weight;
  };
  const [entering, leaving] = picture.edgesAt(node, SAMPLE);
  for (const edge of entering) vote(edge, 'target', 1);
  for (const edge of leaving) vote(edge, 'source', 1);
  // The rest of the picture only settles a tie, as the two halves of a mind map flow apart.
  const sample = picture.edges.slice(0, SAMPLE);
  for (const edge of sample) vote(edge, 'source', 0.9 / sample.length);
  const named = exitSide(direction as Direction);
  if (SIDES.includes(named)) votes[named] += 1.5;
  return leastBy(SIDES, (side) => -votes[side]);
}

export const terminalsOf = (node: NodeSprite): Terminal[] =>
  node.data.ports?.length ? node.data.ports.map((port) => ({ node, port })) : [{ node }];

/** The one end of an edge that a port is for, if its side and its edges agree on that. */
export function roleOf(picture: Picture, { node, port }: Terminal, flow: Side): End | undefined {
  if (!port) return undefined;
  const roles = new Set<End>();
  for (const { id, side, fraction } of picture.basis.source.model.graph.ports?.[node.sourceIndex] ??
    []) {
    // A port that was given no side has no fraction.
    if (id !== `${port.id}` || Number.isNaN(fraction)) continue;
    if (side === flow) roles.add('source');
    if (side === opposite(flow)) roles.add('target');
  }
  const [entering, leaving] = picture.edgesAt(node);
  if (entering.some(({ data }) => endsAt(data, 'target', port))) roles.add('target');
  if (leaving.some(({ data }) => endsAt(data, 'source', port))) roles.add('source');
  return roles.size === 1 ? [...roles][0] : undefined;
}
