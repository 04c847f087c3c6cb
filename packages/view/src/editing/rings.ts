// The order of siblings that stand round a middle.
import type { Point } from '@espalier/core';
import { NONE } from '@espalier/core/internal/view';
import type { Kinship } from './kinship.js';
import type { Row } from './row.js';
import { listsBy } from './topmost.js';

const TURN = 2 * Math.PI;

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
  const isClosed = isRoot && nodes.length > 2 && reach > TURN / 2;
  return { form: 'ring', nodes: sorted, axis: 'x', hub, isClosed };
}

/** How far off its ellipse a node may be, as a share of the radius. */
const SLACK = 0.1;

/** The nodes of one group in `circular`: all on one ring, or each connected part on its own. */
export function circles(kin: Kinship, nodes: number[]): Row[] {
  const { x, y } = kin.result;
  const { center, radiusX, radiusY } = kin.info as {
    center: Point;
    radiusX: number;
    radiusY: number;
  };
  const middleOf = (own: number[]): Point => {
    const mean = (all: Float64Array): number =>
      own.reduce((sum, node) => sum + all[node], 0) / own.length;
    return { x: mean(x), y: mean(y) };
  };
  if (kin.groupOf(nodes[0]) !== NONE) return [circle(kin, nodes, middleOf(nodes))];
  const isOn = (node: number): boolean =>
    Math.abs(Math.hypot((x[node] - center.x) / radiusX, (y[node] - center.y) / radiusY) - 1) <
    SLACK;
  if (nodes.every(isOn)) return [circle(kin, nodes, center)];
  const parts = listsBy(nodes, (node) => kin.parts()[node]);
  return [...parts.values()].map((own) => circle(kin, own, middleOf(own)));
}

/** Clockwise unless the data run the other way; from the end of an arc, or else the first in the data. */
function circle(kin: Kinship, nodes: number[], hub: Point): Row {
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
