// The order of siblings that stand round a middle.
import type { Point } from '@espalier/core';
import { NONE } from '@espalier/core/internal/view';
import type { Kinship } from './kinship.js';
import type { Row } from './row.js';

const TURN = 2 * Math.PI;
/** The cosine below which two edges of a node count as one straight line. */
const STRAIGHT = -0.99;

/** How far it is clockwise from one angle to another. */
const turnFrom = (start: number, angle: number): number => (((angle - start) % TURN) + TURN) % TURN;

const bearingsFrom =
  ({ result }: Kinship, hub: Point) =>
  (node: number): number =>
    Math.atan2(result.y[node] - hub.y, result.x[node] - hub.x);

const clockwise = (nodes: number[], bearing: (node: number) => number, start: number): number[] =>
  nodes
    .map((node) => ({ node, turn: turnFrom(start, bearing(node)) }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ node }) => node);

/** The children of a node in `radial` or `balloon`, from its own edge or else from the first in the data. */
export function fan(kin: Kinship, nodes: number[], above: number): Row {
  const hub = kin.box(above);
  const { angle } = kin.info;
  const from = kin.above[above];
  const isRoot = from === NONE || kin.groupOf(from) !== kin.groupOf(above);
  // Seen from their parent, the nodes of a wide arc may pass behind each other.
  const bearing =
    angle instanceof Float64Array
      ? (node: number) => (angle[node] * TURN) / 360
      : bearingsFrom(kin, hub);
  const back = (): number => (angle ? bearing(above) + TURN / 2 : bearing(from));
  const sorted = clockwise(nodes, bearing, isRoot ? bearing(nodes[0]) : back());
  const reach = turnFrom(bearing(sorted[0]), bearing(sorted[sorted.length - 1]));
  // `balloon` turns a fan until its largest branch goes straight on, so there it has no ends.
  const isTrunk = (node: number): boolean =>
    kin.children(node).length > 0 && Math.cos(bearing(node) - back()) < STRAIGHT;
  const isClosed = nodes.length > 2 && (isRoot ? reach > TURN / 2 : !angle && nodes.some(isTrunk));
  return { form: 'ring', nodes: sorted, axis: 'x', hub, isClosed };
}

/**
 * The nodes of one group in `circular`: clockwise unless the data run the other way, from the end of
 * an arc or else from the first in the data.
 */
export function circle(kin: Kinship, nodes: number[]): Row {
  const mean = (all: Float64Array): number =>
    nodes.reduce((sum, node) => sum + all[node], 0) / nodes.length;
  const hub =
    kin.groupOf(nodes[0]) === NONE
      ? (kin.info.center as Point)
      : { x: mean(kin.result.x), y: mean(kin.result.y) };
  const bearing = bearingsFrom(kin, hub);
  const round = clockwise(nodes, bearing, bearing(nodes[0]));
  const end = round.findIndex(
    (node, at) => turnFrom(bearing(round.at(at - 1) as number), bearing(node)) > 0.49 * TURN,
  );
  const isClosed = nodes.length > 2 && end === NONE;
  const sorted =
    end > 0 && nodes.length > 2 ? [...round.slice(end), ...round.slice(0, end)] : round;
  const counter = isClosed ? [sorted[0], ...sorted.slice(1).reverse()] : sorted.toReversed();
  // Of three nodes, any swap gives the other way round.
  const isCounter = nodes.length > 3 && kin.ascents(counter) === nodes.length - 1;
  return { form: 'ring', nodes: isCounter ? counter : sorted, axis: 'x', hub, isClosed };
}
