// The edge to a child, in its parent's frame: a *head* from the parent, the bar and any lane, and a
// *tail* into the child.
import type { Point } from '@espalier/core';
import { clamp, roundCorners, simplify } from '@espalier/core/internal/geometry';
import type { End, Path } from '@espalier/core/toolkit';
import { straightOn } from '../tidy/tree-edges.js';
import { approach, reframe } from './approach.js';
import { Role } from './family.js';
import { Side, type Plan } from './plan.js';
import { roundNode, spotAt, spotSide } from './spots.js';

const CORNER_RADIUS = 12;
/** A child that is nearly in line is entered off its middle by up to this, rather than by a jog. */
const SLACK = 6;

/** Also gives the y of the bar, which a head that leaves sideways may move. */
function headOf(
  plan: Plan,
  parent: number,
  slot: number,
  spot: End | undefined,
): [Point[], number] {
  const { order, roleOf, forest } = plan.family;
  const [child, way, first, end] = [
    order[slot],
    plan.way(parent),
    forest.firstChild[parent],
    forest.firstChild[parent + 1],
  ];
  const [exit, bar] = [plan.exit[child], plan.bar[child]];
  const leaving = spotSide(spot, way, exit);
  const start = spotAt(plan, parent, spot, way, leaving, (slot - first + 1) / (end - first + 1));
  if (roleOf[child] === Role.comment) return [[start], start.y];
  // Between assistants the stem must be in the middle.
  const mustCentre =
    spot && exit === Side.bottom && plan.flags[parent] & 2 && roleOf[order[first]] !== Role.child;
  if (leaving !== exit || mustCentre)
    return [roundNode(plan, parent, way, start, leaving, exit), bar];
  if (exit === Side.bottom) return [[start], bar];
  if (spot && start.y <= bar) return [[start], start.y];
  const half = plan.ownHalf(parent, true);
  if (!spot && bar > half) return [[spotAt(plan, parent, spot, way, Side.bottom, 0)], bar];
  if (!spot)
    return [
      [
        spotAt(
          plan,
          parent,
          { kind: 'sides', sides: [] },
          way,
          exit,
          Math.max(bar / half + 1, 0) / 2 || 0,
        ),
      ],
      bar,
    ];
  return [[start, { x: (2 - exit) * plan.half(parent, false), y: start.y }], bar];
}

/** From the parent's centre. Also gives a point in line with where it enters the child's subtree. */
function tailOf(
  plan: Plan,
  parent: number,
  child: number,
  spot: End | undefined,
): [Point[], Point] {
  const way = plan.way(parent);
  const move = ({ x, y }: Point): Point => ({ x: x + plan.x[child], y: y + plan.y[child] });
  const { corners, side, at } = approach(plan, child, way);
  const entry = spotSide(spot, way, side);
  const point = spotAt(plan, child, spot, way, entry, 0.5);
  if (
    entry === side &&
    corners.length === 0 &&
    !(spot && (plan.label[child] || !Number.isNaN(plan.lane[child])))
  ) {
    const end = move(point);
    return [[end], end];
  }
  const last = spot ? roundNode(plan, child, way, point, entry, side).reverse() : [point];
  return [[...corners, ...last].map(move), move({ x: at, y: at })];
}

export function edgeTo(plan: Plan, parent: number, slot: number): Path {
  const {
    family: { order, styleOf, roleOf, forest, graph },
    settings: { routing },
  } = plan;
  const [child, style] = [order[slot], styleOf[parent]];
  const [parentSpot, childSpot] =
    roleOf[child] === Role.comment
      ? []
      : [
          style.setsParentSpot ? style.parentSpot : undefined,
          style.setsChildSpot ? style.childSpot : undefined,
        ];
  const [head, bar] = headOf(plan, parent, slot, parentSpot);
  const [tail, door] = tailOf(plan, parent, child, childSpot);
  const [lane, rung, stem] = [plan.lane[child], plan.rung[child], head[head.length - 1].x];
  const label = plan.label[child] && {
    x: plan.x[child] + plan.label[child].x,
    y: plan.y[child] + plan.label[child].y,
  };
  const isSimple =
    Number.isNaN(lane) &&
    head.length + tail.length === 2 &&
    plan.exit[child] === Side.bottom &&
    plan.way(child) === plan.way(parent);
  const maySlide =
    isSimple &&
    routing === 'orthogonal' &&
    style.setsChildSpot &&
    !childSpot &&
    !label &&
    !graph.shape?.[forest.nodeAt[child]];
  if (maySlide && Math.abs(door.x - stem) < Math.min(SLACK, plan.ownHalf(child, false) / 2))
    door.x = stem;

  const middle = [{ x: stem, y: bar }];
  if (!Number.isNaN(rung)) middle.push({ x: lane, y: bar }, { x: lane, y: rung });
  const [x, { y }] = [plan.aisle[child], middle[middle.length - 1]];
  if (plan.door[child] === Side.top) middle.push({ x: door.x, y });
  else middle.push({ x, y }, { x, y: door.y });

  const isStraight = routing === 'straight' && !label && !style.isFolded;
  const slants =
    isSimple &&
    routing !== 'orthogonal' &&
    !style.isFolded &&
    roleOf[order[forest.firstChild[parent]]] === Role.child;
  const [start, end] = [head[0], tail[tail.length - 1]];
  const from = (isStraight || slants) && !style.setsParentSpot ? { x: 0, y: 0 } : start;
  const to =
    (isStraight || slants) && !style.setsChildSpot ? { x: plan.x[child], y: plan.y[child] } : end;
  let points = isStraight
    ? [from, to]
    : slants
      ? slant(plan, parent, child, from, to, from !== start, to !== end && !label)
      : simplify([...head, ...middle, ...tail]);
  if (routing === 'spline' && !slants)
    points = roundCorners(
      points,
      Math.min(
        CORNER_RADIUS,
        Number.isNaN(rung)
          ? Infinity
          : 2 + Math.min(style.lane ?? style.rowIndent, style.rowSpacing),
      ),
    );
  const edge = forest.edgeTo[forest.nodeAt[child]];
  const hasWish = graph.sourceEnd?.[edge] ?? graph.targetEnd?.[edge];
  return {
    curve: routing === 'spline' ? 'bezier' : 'line',
    points,
    label,
    attached: !hasWish && from === start && to === end,
  };
}

/** Slants or curves within the gap, which is as far above the bar as below. An end that aims leaves within its node's breadth. */
function slant(
  plan: Plan,
  parent: number,
  child: number,
  from: Point,
  to: Point,
  aimsOut: boolean,
  aimsIn: boolean,
): Point[] {
  const isCurved = plan.settings.routing === 'spline';
  const bar = plan.bar[child];
  const reach = Math.min(
    plan.family.styleOf[parent].layerSpacing / 2,
    bar - plan.slotBottom(parent),
  );
  const slope = (to.x - from.x) / (to.y - from.y) || 0;
  const along = (end: Point, place: number, aims: boolean, y: number): Point => {
    const half = aims ? plan.ownHalf(place, false) : 0;
    return { x: end.x + (clamp(slope * (y - end.y), -half, half) || 0), y };
  };
  const out = along(from, parent, aimsOut, bar - reach);
  const into = along(to, child, aimsIn, bar + reach - (isCurved ? Math.min(9, reach / 2) : 0));
  if (!isCurved) return simplify([from, out, into, to]);
  return [
    from,
    ...straightOn(from, out),
    along(from, parent, aimsOut, bar),
    along(to, child, aimsIn, bar),
    into,
    ...straightOn(into, to),
  ];
}

/** Carries a path from a parent's frame to the graph's. */
export function carry(plan: Plan, parent: number, path: Path, x: number, y: number): Path {
  const map = (point: Point): Point => {
    const turned = reframe(point, plan.way(parent), plan.settings.direction);
    return { x: turned.x + x, y: turned.y + y };
  };
  return { ...path, points: path.points.map(map), label: path.label && map(path.label) };
}
