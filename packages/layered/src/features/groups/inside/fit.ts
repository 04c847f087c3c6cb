// Once the inside of a closed group is laid out, its legs are given their courses. The group grows
// where they need room, and the layout around it is told where they meet the border.
import { center, union, type Box, type Direction, type Point, type Rect } from '@espalier/core';
import {
  createTerminals,
  type Arrangement,
  type ScopedGraph,
} from '@espalier/core/internal/features';
import {
  advance,
  boxOf,
  flatten,
  isSideways,
  OUTWARD,
  SIDES,
  toRect,
  turn,
  unturn,
} from '@espalier/core/internal/geometry';
import { Traffic } from '@espalier/core/internal/router';
import { TITLE_MARGIN } from '@espalier/core/internal/scene';
import { NONE, sparse, type Sparse, type Steps } from '@espalier/core/toolkit';
import { findCourse, GAP, WIDE_ARM, type Room } from './course.js';
import { labelBox, obstaclesOf, outlineOf } from './obstacles.js';
import type { Entry, InsideSettings, Leg } from './types.js';

/** The least gap between a leg and a border that it runs beside. */
const BORDER_GAP = 16;
/** More legs than this find no places around one member. They are spread along the whole border. */
const MOST_LEGS = 60;
/** The most padding that is added for legs that are left to the general router. */
const MOST_SPARE = 40;

export function* fitGroup(
  scoped: ScopedGraph,
  group: number,
  legsOf: Leg[][],
  arranged: Sparse<Arrangement>,
  { routing, inside, maxLayerWidth }: InsideSettings,
): Steps<void> {
  const { graph, lifted, boxes } = scoped;
  const [legs, own] = [legsOf[group], graph.group?.[group]];
  if (!legs || !own || !inside) return;
  const { padding, title } = own;
  // An edge between the group and a member needs the search, which must be free to move the legs aside.
  const hasInner = legs.some(({ way }) => !way);
  const isLed = routing !== 'straight' && routing !== 'none';
  const [room, itemOf] = survey(scoped, group, legsOf, arranged, routing === 'spline');
  const terminals = createTerminals(graph, boxes, () => false);
  const placeOf = ({ member }: Leg): Box => room.boxes[itemOf[member]];
  const start = toRect({ ...boxOf(boxes, group), x: 0, y: 0 });
  let area = start;
  const cover = (point: Point): Rect => (area = union(area, { ...point, width: 0, height: 0 }));
  const sides = [...new Set(legs.flatMap(({ way }) => way ?? []))].map((way) => {
    // Those nearest to the border choose first, and the others go round them.
    const depth = (leg: Leg): number => Math.round(unturn(placeOf(leg), way).y);
    const all = legs.filter((leg) => leg.way === way);
    return { way, all: all.sort((a, b) => depth(b) - depth(a) || a.member - b.member) };
  });

  for (const { way, all } of isLed ? sides : []) {
    const taken: number[] = [];
    const border = borderOf(start, way) + WIDE_ARM;
    // Legs that run past each other in opposite ways keep to opposite sides. A title is at the top left.
    const hand =
      isSideways(way) === isSideways(scoped.directionIn[group]) &&
      (way === 'down' || way === 'left')
        ? -1
        : 1;
    const counts: number[] = [];
    for (const { member } of all) counts[member] = (counts[member] ?? 0) + 1;
    let offset = 0;
    for (const [at, leg] of all.entries()) {
      const { edge, end, member } = leg;
      if (counts[member] > MOST_LEGS) continue;
      // A member's legs lie evenly around its middle, as far as they are likely to fit there.
      if (member !== all[at - 1]?.member) offset = (GAP * (Math.min(counts[member], 5) + 1)) / 2;
      offset = Math.max(offset - GAP, -2 * GAP);
      const reach = (graph.shape?.[member] ?? 'rectangle') === 'rectangle' ? 1 : 0.7;
      const wish = (end ? graph.targetEnd : graph.sourceEnd)?.[edge];
      const held = wish && wish.kind !== 'sides' ? terminals(edge, end as 0 | 1) : undefined;
      const found = findCourse(room, {
        item: itemOf[member],
        way,
        border,
        offset,
        hand,
        reach,
        fixed: held?.side && [advance(held.point, held.box, -1), OUTWARD[held.side]],
        taken,
      });
      yield 0;
      if (!found) continue;
      const { line, isClear } = found;
      leg.line = line;
      leg.isClear = isClear && !hasInner && (!wish || wish.kind === 'outline');
      if (isClear) room.traffic.add(line);
      const corner = line[line.length - 2];
      const { x, y } = unturn(corner, way);
      taken.push(x);
      if (way === 'up' && title) cover({ x: x - title.width - 2 * TITLE_MARGIN.x, y: 0 });
      if (line.length < 3) continue;
      cover(turn({ x, y: y + (room.isCurved ? WIDE_ARM : 0) }, way));
      for (const side of SIDES)
        cover(advance(corner, OUTWARD[side], Math.max(padding[side], BORDER_GAP)));
    }
  }
  // Wrapping may bring a leg to another side than was foreseen, where it needs some room too.
  const isTight = maxLayerWidth !== undefined && SIDES.some((side) => padding[side] < GAP / 2);
  const unplanned = isLed ? legs.filter(({ isClear }) => isTight || !isClear).length : 0;
  area = toRect(area, Math.min(MOST_SPARE, (GAP / 2) * unplanned));

  const middle = center(area);
  [boxes.width[group], boxes.height[group]] = [area.width, area.height];
  for (const node of scoped.membersOf(group)) {
    boxes.x[node] -= middle.x;
    boxes.y[node] -= middle.y;
  }
  for (const { way, all } of sides) {
    const trackOf = (leg: Leg): number => unturn(leg.line?.at(-1) ?? placeOf(leg), way).x;
    let [last, order]: [Leg | undefined, number] = [undefined, 0];
    for (const leg of all
      .filter(({ line }) => line || !isLed)
      .sort((a, b) => trackOf(a) - trackOf(b))) {
      const { edge, end, member, line = [] } = leg;
      const entry = turn({ x: trackOf(leg), y: borderOf(area, way) }, way);
      const towards = advance(entry, middle, -1);
      if (last?.member !== member || last.isClear !== leg.isClear) order = unturn(towards, way).x;
      const wish: Entry = { kind: 'outline', towards, order };
      (lifted[end ? 'targetEnd' : 'sourceEnd'] ??= sparse(graph.edgeCount))[edge] = wish;
      leg.line = [...line.slice(0, -1), entry].map((point) => advance(point, placeOf(leg), -1));
      if (leg.isClear) (inside.lines[graph.inputNode?.[member] ?? member] ??= []).push(leg.line);
      last = leg;
    }
  }
}

/** How far along `way` a rectangle reaches. */
const borderOf = ({ left, top, right, bottom }: Rect, way: Direction): number =>
  ({ down: bottom, up: -top, right, left: -left })[way];

/**
 * All that is in a closed group, from its centre; and by node, its index there. Of the closed groups
 * inside it, only those that a leg enters are looked into.
 */
function survey(
  { graph, boxes: placed, scopeOf, membersOf, edgesOf }: ScopedGraph,
  group: number,
  legsOf: Leg[][],
  arranged: Sparse<Arrangement>,
  isCurved: boolean,
): [Room, number[]] {
  const [nodes, itemOf]: number[][] = [[], []];
  const [boxes, labels]: Box[][] = [[], []];
  const lines: Point[][] = [];
  const addLine = (line: Point[], shift: Point): unknown =>
    lines.push(line.map((point) => advance(point, shift)));
  const [scopes, entered] = [[group], new Set([group])];
  for (const scope of scopes) {
    for (const { member } of legsOf[scope] ?? [])
      for (let at = scopeOf[member]; !entered.has(at); at = scopeOf[at]) entered.add(at);
    const [members, inside] = [membersOf(scope), arranged[scope] as Arrangement];
    for (const node of members) {
      const box = boxOf(placed, node);
      itemOf[node] = nodes.push(node) - 1;
      boxes.push({ ...box, ...advance(box, boxes[itemOf[scope]] ?? { x: 0, y: 0 }) });
      if (entered.has(node)) scopes.push(node);
      if (graph.group?.[node]) lines.push(outlineOf(boxes[itemOf[node]]));
    }
    const shift = advance(boxes[itemOf[members[0]]], { x: inside.x[0], y: inside.y[0] }, -1);
    edgesOf(scope).forEach((edge, local) => {
      const path = inside.path(local);
      if (path.points.length > 0) addLine(flatten(path), shift);
      for (const box of labelBox(graph, edge, path))
        labels.push({ ...box, ...advance(box, shift) });
    });
  }
  for (const { line, member } of scopes.flatMap((scope) => legsOf[scope] ?? []))
    if (line) addLine(line, boxes[itemOf[member]]);
  const obstacles = obstaclesOf(
    [...boxes, ...labels],
    nodes.map((node) => itemOf[graph.parent?.[node] ?? NONE] ?? NONE),
    nodes.map((node) => graph.group?.[node]),
  );
  const traffic = new Traffic(obstacles);
  for (const line of lines) traffic.add(line);
  return [{ obstacles, traffic, boxes, isCurved }, itemOf];
}
