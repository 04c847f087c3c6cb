// A drawing that was itself made from an earlier one cannot be made again to the last point. So
// where nothing has changed, and it still satisfies the options, it is taken over as it is.
import { distance, type Band, type DrawingNode, type Point } from '@espalier/core';
import { nesting, once } from '@espalier/core/internal';
import {
  createTerminals,
  portPoint,
  screenFor,
  WORTH_MOVING,
} from '@espalier/core/internal/features';
import {
  boundsOfBoxes,
  boxOf,
  isSideways,
  OUTWARD,
  pierces,
  rect,
  SIDES,
  toRect,
} from '@espalier/core/internal/geometry';
import { pathOfKind, wireOf } from '@espalier/core/internal/router';
import { indices, NONE, ownSize, type Boxes, type Drawn, type Path } from '@espalier/core/toolkit';
import { Kind } from '../../model/hierarchy.js';
import type { LayeredSettings } from '../../options.js';
import { offeredAt, wishAt } from '../ports/wishes.js';
import type { Facts } from '../../pipeline.js';
import type { InsideSettings } from '../groups/inside/types.js';
import type { Memory } from './memory.js';

const SLACK = 1e-3;

/** Whether a part, laid out again, has the layers and orders that it had, and had the gaps now asked for. */
export function stillHolds(facts: Facts, memory: Memory, settings: LayeredSettings): boolean {
  const {
    graph,
    hierarchy: { kind, levelOf },
    x,
    levels,
  } = facts;
  const { thickness, least } = levels;
  const nodes = indices(graph.nodeCount)
    .filter((node) => kind[node] === Kind.node)
    .sort((a, b) => levelOf[a] - levelOf[b] || x[a] - x[b]);
  // A closed group is as large as the routes in it, which need not come out as they were.
  const isResized = (node: number): boolean => {
    const was = settings.previous?.nodes[graph.inputNode?.[node] ?? node] as DrawingNode;
    const area = ownSize(graph, node, 'width') * ownSize(graph, node, 'height');
    return Math.abs(was.width * was.height - area) > SLACK;
  };
  const [spareBefore, spareNow] = [[Infinity], [Infinity]];
  for (let at = 1; at < nodes.length; at++) {
    const [a, b] = [nodes[at - 1], nodes[at]];
    const [above, below] = [levelOf[a], levelOf[b]];
    if (memory.layerOf[b] - memory.layerOf[a] !== +(above < below)) return false;
    if (above === below) {
      const gap =
        memory.x[b] - memory.x[a] - (ownSize(graph, a, 'width') + ownSize(graph, b, 'width')) / 2;
      const isAsked = !isResized(a) && !isResized(b);
      if (isAsked ? gap < settings.nodeSpacing - SLACK : memory.x[b] < memory.x[a]) return false;
      continue;
    }
    const [isCut, wasCut] = [levels.rows?.rowOf, memory.rowOf].map((of) => of?.[a] !== of?.[b]);
    if (isCut !== wasCut) return false;
    if (isCut) continue;
    let needed = 0;
    for (let level = above; level < below; level++)
      needed += least[level] + (thickness[level] + thickness[level + 1]) / 2;
    spareBefore.push(memory.y[b] + levels.lift[b] - memory.y[a] - levels.lift[a] - needed);
    spareNow.push(
      (levels.top[below] + levels.bottom[below] - levels.top[above] - levels.bottom[above]) / 2 -
        needed,
    );
  }
  // If every gap is off the same way, it is the spacing that has changed.
  const changes = spareBefore.slice(1).map((spare, at) => spare - spareNow[at + 1]);
  const isRespaced =
    !nodes.some(isResized) &&
    changes.length > (facts.hierarchy.clusters.count > 1 ? 2 : 0) &&
    (changes.every((by) => by > SLACK) || changes.every((by) => by < -SLACK));
  // But a gap or two may just have grown for edges that took other ways, where they have a choice.
  const isTelling =
    changes.length > 2 ||
    Math.abs(changes[0] - changes[1]) < SLACK ||
    graph.edgeCount < graph.nodeCount ||
    facts.ordered.count === graph.nodeCount;
  return !(
    isRespaced &&
    ((isTelling && spareNow.some((spare) => spare < SLACK)) ||
      spareBefore.some((spare) => spare < -SLACK))
  );
}

/** The earlier drawing in place of `drawn`, if it may stand for it. */
export function keepEarlier(
  drawn: Drawn<Facts>,
  {
    previous,
    routing,
    portOrder,
    direction,
    origin,
    inside,
    labelSide,
    labelSpacing,
    aspectRatio,
  }: InsideSettings & { origin?: Point },
): Drawn<Facts> | undefined {
  const { graph, facts } = drawn;
  if (!previous || drawn.isMoved || !facts.every(({ holds }) => holds)) return undefined;
  const { drawing } = previous;
  if (
    drawing.nodes.length !== graph.nodeCount ||
    drawing.edges.length !== graph.edgeCount ||
    previous.nodes.includes(undefined)
  )
    return undefined;
  const nodes = previous.nodes as DrawingNode[];
  const [dx, dy] = (['left', 'top'] as const).map((side) => {
    const was = drawing.bounds?.[side];
    // Legs may reach beyond the origin, by another length each time; and rounding is no shift.
    const stays = (inside && !origin && was < SLACK) || Math.abs(drawn.bounds[side] - was) < 1e-6;
    return stays ? 0 : drawn.bounds[side] - was;
  });
  const move = ({ x, y }: Point): Point => ({ x: x + dx, y: y + dy });
  const moveRect = ({ left, top, right, bottom }: Drawn['bounds']): Drawn['bounds'] =>
    rect(left + dx, top + dy, right + dx, bottom + dy);
  const [x, y, width, height] = (['x', 'y', 'width', 'height'] as const).map((name, at) =>
    Float64Array.from(nodes, (node) => node[name] + [dx, dy, 0, 0][at]),
  );
  const ports = nodes.map((node) =>
    node.ports?.map((port) => ({ x: port.x - node.x, y: port.y - node.y })),
  );
  const boxes = { x, y, width, height, ports };
  const screenOf = (own: Boxes, ratio: number): number => screenFor(boundsOfBoxes(own), ratio);
  // The parts have been packed anew, for another shape.
  if (
    aspectRatio &&
    facts.length > 1 &&
    screenOf(boxes, aspectRatio) > WORTH_MOVING * screenOf(drawn.boxes, aspectRatio)
  )
    return undefined;
  const bands = drawing.bands?.map((band) => ({ ...band, ...moveRect(band) }));
  if (
    !Number.isFinite(dx + dy) ||
    !nodes.every((was, node) => isSameNode(drawn, boxes, bands, was, node))
  )
    return undefined;

  const isInOrder = (own: Point[] | undefined, node: number): boolean =>
    SIDES.every((side) => {
      const along = (own ?? [])
        .filter(
          (_, port) =>
            graph.ports?.[node]?.[port].side === side &&
            graph.ports[node][port].offset === undefined,
        )
        .map((at) => at[OUTWARD[side].x ? 'y' : 'x']);
      return along.every((at, port) => !(at < along[port - 1] - SLACK));
    });
  if (ports.some((own, node) => portOrder?.[node] === 'fixed' && !isInOrder(own, node)))
    return undefined;

  const tree = graph.parent && nesting(graph.parent);
  const terminals = createTerminals(graph, boxes, (group, node) => !!tree?.holds(group, node));
  const paths: Path[] = [];
  for (const [edge, was] of previous.edges.entries()) {
    const path = was && (routing === 'none' ? was : pathOfKind(was, routing));
    const size = graph.label?.[edge];
    if (!was || !path || was.label?.width !== size?.width || was.label?.height !== size?.height)
      return undefined;
    const points = path.points.map(move);
    for (const end of [0, 1] as const) {
      const wish = wishAt(graph, edge, end);
      const point = points.at(-end);
      if (!point || (wish?.kind !== 'port' && wish?.kind !== 'point')) continue;
      const node = (end ? graph.target : graph.source)[edge];
      const places = offeredAt(graph, 2 * edge + end)?.map((port) =>
        portPoint(graph, boxes, node, port),
      );
      if ((places ?? [terminals(edge, end).point]).every((place) => distance(place, point) > SLACK))
        return undefined;
    }
    paths.push({
      curve: path.curve,
      points,
      label: was.label && move(was.label),
      junctions: was.junctions?.map(move),
    });
  }
  const now = once(() => paths.map((_, edge) => drawn.path(edge)));
  const flow = isSideways(direction) ? 'x' : 'y';
  // Straight lines are good polylines, unless they cut through a node.
  const cuts = ({ points: [a, b] }: Path, edge: number): boolean =>
    now()[edge].points.length > 2 &&
    nodes.some(
      (_, node) =>
        !graph.group?.[node] &&
        node !== graph.source[edge] &&
        node !== graph.target[edge] &&
        pierces(a, b, boxOf(boxes, node)),
    );
  // Polylines may happen to be square, but run sideways only out of a flank or at a turn.
  const runsOf = ({ points }: Path): number =>
    points.filter((to, at) => Math.abs(to[flow] - points[at - 1]?.[flow]) < SLACK).length;
  const runsMore = (path: Path, edge: number): boolean => runsOf(path) > runsOf(now()[edge]);
  if (routing === 'polyline' || routing === 'straight') {
    const [before, after] = [paths, now()].map(styleOf);
    if (
      before !== after &&
      (routing === 'straight'
        ? after
        : before && paths.some(before === 'straight' ? cuts : runsMore))
    )
      return undefined;
  }
  // Where the two agree, the new numbers are the exact ones, unless the old can be taken as they are.
  const isAlike = (a: Point[], b: Point[]): boolean =>
    a.length === b.length && a.every((point, at) => distance(point, b[at]) < SLACK);
  const isSame = (): boolean =>
    nodes.every((_, node) => distance(boxOf(boxes, node), boxOf(drawn.boxes, node)) < SLACK) &&
    paths.every(({ points }, edge) => isAlike(points, now()[edge].points));
  const isAsItWas = ({ curve, label }: Path, edge: number): boolean =>
    curve === previous.edges[edge]?.curve &&
    (!label || !(labelSide ?? labelSpacing) || isAlike([label], [now()[edge].label ?? label]));
  const hasItsSize = (_: unknown, node: number): boolean =>
    Math.hypot(width[node] - drawn.boxes.width[node], height[node] - drawn.boxes.height[node]) <
    SLACK;
  if ((dx || dy || !paths.every(isAsItWas) || !nodes.every(hasItsSize)) && isSame())
    return undefined;
  return { ...drawn, boxes, bands, bounds: moveRect(drawing.bounds), path: (edge) => paths[edge] };
}

/** Whether a node had the size, shape, ports, group and bands that it has now. */
function isSameNode(
  { graph, boxes: now, bands: bandsNow }: Drawn<Facts>,
  boxes: Boxes,
  bands: Band[] | undefined,
  was: DrawingNode,
  node: number,
): boolean {
  const [box, parent] = [boxOf(boxes, node), graph.parent?.[node] ?? NONE];
  const sizes = [box.width - graph.width[node], box.height - graph.height[node]];
  if (!sizes.every((more) => more > -SLACK && (graph.group?.[node] || more < SLACK))) return false;
  const describe = (
    shape: unknown,
    ports: { id: string; side: string }[] | undefined,
    own: Band[] | undefined,
    { x, y }: Point,
  ): string =>
    JSON.stringify([
      shape,
      ports?.map(({ id, side }) => [id, side]),
      own?.map((band) => [
        band.label,
        graph.group?.[node] ||
          (band.left <= x && x <= band.right && band.top <= y && y <= band.bottom),
      ]),
    ]);
  if (
    (was.shape ?? was.ports ?? bands ?? graph.shape ?? graph.ports ?? bandsNow) &&
    describe(was.shape, was.ports, bands, box) !==
      describe(graph.shape?.[node], graph.ports?.[node], bandsNow, boxOf(now, node))
  )
    return false;
  const padding = graph.group?.[parent]?.padding;
  if (!padding) return was.parent === undefined;
  const [inner, outer] = [toRect(box), toRect(boxOf(boxes, parent))];
  return SIDES.every(
    (side) =>
      (inner[side] - outer[side]) * (side === 'left' || side === 'top' ? 1 : -1) >
      padding[side] - SLACK,
  );
}

/** What some polylines look like, if all are alike. */
function styleOf(paths: Path[]): 'straight' | 'orthogonal' | undefined {
  if (paths.every(({ points }) => wireOf(points)) && paths.some(({ points }) => points.length > 3))
    return 'orthogonal';
  return paths.every(({ points }) => points.length === 2) ? 'straight' : undefined;
}
